// Gathers the site's pages: the README, docs/ and an API reference that is generated from the JSDoc.
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Application } from "typedoc";
import { fromRoot } from "../.scripts/paths.js";

export const pagesFolder = fromRoot("site/.pages");

const read = (path) => readFileSync(fromRoot(path), "utf8");

/** In the repository, links lead to files. On the site, to pages and to the playground. */
function relink(markdown) {
  return markdown
    .replace(/\]\((?:\.\/)?docs\//g, "](./")
    .replace(/\]\(\.\.\/README\.md/g, "](./index.md")
    .replace(/\]\((?:\.\.\/)?LICENSE\)/g, "](./licence.md)")
    .replace(/\]\(\.\/api\.md\)|\]\(api\.md\)/g, "](./api/index.md)")
    .replace(
      /\[([^\]]+)\]\((?:\.\.\/)?demo\/examples\/([\w-]+)\.tsx\)/g,
      '<a href="../$2.html" target="_self">$1</a>',
    );
}

function isPrivate({ name, parent }) {
  if (parent?.name === "ParamType") return name !== "name" && name !== "input";
  return name.startsWith("~") && name !== "~standard";
}

async function writeReference() {
  const { exports } = JSON.parse(read("package.json"));
  const entryPoints = Object.values(exports).flatMap(({ types }) =>
    types ? fromRoot(types.replace("./dist", "src").replace(".d.ts", ".ts")) : [],
  );
  const app = await Application.bootstrapWithPlugins({
    entryPoints,
    tsconfig: fromRoot("tsconfig.json"),
    plugin: [import.meta.resolve("typedoc-plugin-markdown")].map((url) => new URL(url).pathname),
    name: "API reference",
    readme: "none",
    entryFileName: "index",
    out: join(pagesFolder, "api"),
    // `npm run typecheck` does that, with the project's own compiler.
    skipErrorChecking: true,
    excludeInternal: true,
    excludePrivate: true,
    excludeExternals: true,
    disableSources: true,
    validation: { notExported: false },
    logLevel: "Warn",
    hidePageHeader: true,
    useCodeBlocks: true,
    sanitizeComments: true,
    indexFormat: "table",
    parametersFormat: "table",
    typeDeclarationFormat: "table",
  });
  const project = await app.convert();
  if (!project) throw new Error("TypeDoc could not read the source.");
  for (const entry of project.children)
    entry.name = entry.name === "index" ? "dictform" : `dictform/${entry.name}`;
  for (const member of Object.values(project.reflections)) {
    // TypeDoc's name for a destructured parameter.
    if (member.name === "__namedParameters")
      member.name = /^[A-Z]/.test(member.parent.name) ? "props" : "options";
    // Type parameters only carry the inference, and would come before what a reader needs.
    if (isPrivate(member) || member.variant === "typeParam") project.removeReflection(member);
  }
  await app.generateOutputs(project);
}

export async function writePages() {
  rmSync(pagesFolder, { recursive: true, force: true });
  mkdirSync(join(pagesFolder, "public"), { recursive: true });
  const write = (name, text) => writeFileSync(join(pagesFolder, name), text);
  for (const name of readdirSync(fromRoot("docs"))) {
    if (name.endsWith(".md")) write(name, relink(read(`docs/${name}`)));
    else cpSync(fromRoot(`docs/${name}`), join(pagesFolder, name));
  }
  write("index.md", relink(read("README.md")));
  write("licence.md", `# Licence\n\n${read("LICENSE").replaceAll("<", "&lt;")}`);
  cpSync(fromRoot("demo/site/mark.svg"), join(pagesFolder, "public/mark.svg"));
  await writeReference();
}
