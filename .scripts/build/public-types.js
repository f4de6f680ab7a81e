import { dirname, resolve } from "node:path";
import { SyntaxKind as Kind } from "typescript/ast";
import { isEngineType } from "./engine-types.js";
import { lookUp, nodesIn, reach } from "./syntax.js";

/** What a statement declares, one node for each name. */
function declarationsIn(statement) {
  const { importClause, exportClause, declarationList } = statement;
  const bindings = importClause?.namedBindings ?? exportClause;
  const named = [
    ...(bindings?.elements ?? declarationList?.declarations ?? [bindings ?? statement]),
  ];
  return importClause?.name ? [importClause, ...named] : named;
}

/** The module that a declaration imports or exports from. */
function specifierOf(node) {
  return node && (node.moduleSpecifier?.text ?? specifierOf(node.parent));
}

/** The declarations, in `files`, that the declaration files at `entryPaths` lead to. */
export function publicDeclarations(files, entryPaths) {
  const pathOf = (node) => resolve(node.getSourceFile().fileName);
  const all = files.flatMap((file) => [...file.statements].flatMap(declarationsIn));
  const inFile = lookUp(all.map((node) => [pathOf(node), node]));
  const inModule = (from, specifier) =>
    inFile(resolve(dirname(pathOf(from)), specifier.replace(/\.js$/, ".d.ts")));
  const named = (nodes, name) => nodes.filter((node) => node.name?.text === name);

  function next(declaration) {
    if (isEngineType(declaration) && !specifierOf(declaration)) return [];
    const specifier = specifierOf(declaration);
    if (specifier) {
      const offered = inModule(declaration, specifier);
      const isOneName = [Kind.ImportSpecifier, Kind.ExportSpecifier].includes(declaration.kind);
      const found =
        isOneName && named(offered, (declaration.propertyName ?? declaration.name).text);
      // With `*` or a default, the whole module counts.
      return found?.length ? found : offered;
    }
    const neighbours = inFile(pathOf(declaration));
    return nodesIn(declaration).flatMap((node) => {
      if (node.kind === Kind.ImportType) return inModule(node, node.argument.literal.text);
      return node.kind === Kind.Identifier ? named(neighbours, node.text) : [];
    });
  }

  const unread = entryPaths.find((path) => inFile(path).length === 0);
  if (unread) throw new Error(`Cannot tell what is public: ${unread} is missing or empty.`);
  const augmentations = all.filter((node) => node.kind === Kind.ModuleDeclaration);
  return [...reach([...entryPaths.flatMap(inFile), ...augmentations], next)].filter(
    (node) => !isEngineType(node),
  );
}
