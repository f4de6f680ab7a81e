// Installs the kits, type-checks the recipes against them, and builds one script for each page.
import { existsSync, readFileSync } from "node:fs";
import { build } from "esbuild";
import { fromRoot } from "../../.scripts/paths.js";
import { run } from "../../.scripts/run.js";

const folder = fromRoot("test/kits");
export const builtPages = `${folder}/dist`;

function readJson(path) {
  const file = `${folder}/${path}`;
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : undefined;
}

function install() {
  const isInstalled = ([name, version]) =>
    readJson(`node_modules/${name}/package.json`)?.version === version;
  const wanted = Object.entries(readJson("package.json").dependencies);
  // npm writes this file last, so it is absent after an interrupted install.
  if (readJson("node_modules/.package-lock.json") && wanted.every(isInstalled)) return;
  if (!run("npm ci --ignore-scripts --no-audit --no-fund", [], { cwd: folder, shell: true }))
    throw new Error("The kits could not be installed.");
}

export default async function prepare() {
  install();
  if (!run(process.execPath, [fromRoot("node_modules/typescript/bin/tsc"), "-p", folder]))
    throw new Error("The recipes do not compile.");
  await build({
    absWorkingDir: folder,
    entryPoints: ["pages/*.jsx"],
    outdir: builtPages,
    bundle: true,
    jsx: "automatic",
    // The tests look for development warnings, React's and ours.
    define: { "process.env.NODE_ENV": '"development"' },
    // So that the source in src/ gets the kits' copy of React too.
    alias: { react: "react", "react-dom": "react-dom" },
    tsconfig: "tsconfig.json",
    logLevel: "error",
  });
}
