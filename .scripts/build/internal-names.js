// Finds the property names that never leave the package. A name is shortened everywhere or nowhere,
// so one doubtful use keeps it long. Types are matched by name, which errs the same way.
import { SyntaxKind as Kind } from "typescript/ast";
import { isEngineType } from "./engine-types.js";
import { identifiersIn, isMember, lookUp, membersIn, nodesIn, reach } from "./syntax.js";

const TYPES = [Kind.ClassDeclaration, Kind.InterfaceDeclaration, Kind.TypeAliasDeclaration];
const CLAIMS = [Kind.AsExpression, Kind.TypeAssertionExpression, Kind.TypePredicate];
const TEXTS = [
  Kind.StringLiteral,
  Kind.NoSubstitutionTemplateLiteral,
  Kind.TemplateHead,
  Kind.TemplateMiddle,
  Kind.TemplateTail,
];
const NOT_JSON = /^((Readonly|Weak)?(Map|Set)|Promise|Abort\w+|(HTML\w*)?Element)$/;

const isClass = (node) => node.kind === Kind.ClassDeclaration;
const isImport = (node) => node.parent.moduleSpecifier === node;
const isInType = (node) => node.parent.kind === Kind.LiteralType;
const isAmbient = (node) => node.modifiers?.some(({ kind }) => kind === Kind.DeclareKeyword);
const placeOf = (node) => `${node.getSourceFile().fileName}:${node.pos}:${node.kind}`;

/** The classes and types whose objects are made and read by the package alone. */
function internalTypes(nodes, publicNames) {
  const types = nodes.filter((node) => TYPES.includes(node.kind) && node.name);
  const typesNamed = lookUp(types.map((node) => [node.name.text, node]));
  const partsOf = (name) =>
    typesNamed(name).flatMap((node) => (isClass(node) ? [] : identifiersIn(node)));

  // Outside data gets its type from a cast, a type guard or `declare`.
  const claims = nodes.flatMap((node) => {
    if (CLAIMS.includes(node.kind)) return node.type ?? [];
    return isAmbient(node) ? node : [];
  });
  const claimed = reach(claims.flatMap(identifiersIn), partsOf);

  // Whatever JSON can hold might be stored or sent.
  const isCode = (node) => node.kind === Kind.FunctionType || node.kind === Kind.MethodSignature;
  const isLive = (name) =>
    NOT_JSON.test(name) ||
    typesNamed(name).some((node) => isClass(node) || nodesIn(node).some(isCode));
  const isData = (name) => ![...reach([name], partsOf)].some(isLive);

  return types.filter((node) => {
    const name = node.name.text;
    if (isEngineType(node)) return true;
    return !publicNames.has(name) && (isClass(node) || !(claimed.has(name) || isData(name)));
  });
}

/** For a node that reads or writes a property: the name, and a way to get the object's type. */
function propertyUse(node, checker) {
  if (node.kind === Kind.PropertyAccessExpression) {
    return [node.name.text, () => checker.getTypeAtLocation(node.expression)];
  }
  if (node.parent?.kind === Kind.ObjectBindingPattern && !node.dotDotDotToken) {
    return [(node.propertyName ?? node.name).text, () => checker.getTypeAtLocation(node.parent)];
  }
  if (node.parent?.kind === Kind.ObjectLiteralExpression) {
    return [node.name?.text, () => checker.getContextualType(node.parent)];
  }
  if (node.kind === Kind.JsxAttribute) return [node.name.text, () => undefined];
  return [];
}

function declarationsOfProperty(type, name, checker) {
  if (!type) return [];
  if (type.isUnionType()) {
    return type.getTypes().flatMap((member) => declarationsOfProperty(member, name, checker));
  }
  const property = checker.getPropertyOfType(checker.getApparentType(type), name);
  return property?.declarations.map((handle) => handle.resolve()) ?? [];
}

/**
 * The names that are safe to shorten, most used first, and all the names that are taken.
 * `libraries` are the platform's and the peers' declarations; `published` are the public ones.
 */
export function findInternalNames({ checker, sources, libraries, published }) {
  const nodes = sources.flatMap((file) => nodesIn(file));
  const publicNames = new Set(published.map((node) => node.name?.text));
  const ownMembers = internalTypes(nodes, publicNames)
    .flatMap((type) => (isClass(type) ? [...type.members, ...parametersOf(type)] : nodesIn(type)))
    .filter(isMember);
  const ownPlaces = new Set(ownMembers.map(placeOf));
  const isOwn = (node) => ownPlaces.has(placeOf(node));

  const kept = new Set([
    ...published.flatMap(membersIn),
    ...libraries.flatMap(membersIn),
    ...nodes.filter((node) => isMember(node) && !isOwn(node)).map((node) => node.name.text),
    // Any word of a string may become a key, as in `"min max".split(" ")`.
    ...nodes
      .filter((node) => TEXTS.includes(node.kind) && !isImport(node) && !isInType(node))
      .flatMap((node) => node.text.match(/[\w$~]+/g) ?? []),
  ]);

  const usesOf = lookUp(nodes.map((node) => propertyUse(node, checker)).filter(([name]) => name));
  const isAlwaysOwn = (name) =>
    usesOf(name).every((typeOfObject) => {
      const found = declarationsOfProperty(typeOfObject(), name, checker);
      return found.length > 0 && found.every(isOwn);
    });
  const internal = [...new Set(ownMembers.map((node) => node.name.text))]
    .filter((name) => /^[a-z]\w{2,}$/i.test(name ?? "") && !kept.has(name) && isAlwaysOwn(name))
    .sort((a, b) => usesOf(b).length - usesOf(a).length || (a < b ? -1 : 1));
  const declared = new Set(sources.flatMap(membersIn));
  const isTaken = (name) => kept.has(name) || declared.has(name) || usesOf(name).length > 0;
  return { internal, isTaken };
}

function parametersOf({ members }) {
  return [...members].flatMap((node) =>
    node.kind === Kind.Constructor ? [...node.parameters] : [],
  );
}
