import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { buildSync } from "esbuild";
import { API } from "typescript/sync";
import { fromRoot } from "../paths.js";
import { run } from "../run.js";
import { findInternalNames } from "./internal-names.js";
import { publicDeclarations } from "./public-types.js";

// By how common they are in minified code, which suits gzip.
const LETTERS = [..."etnrisoalcudfphmgvybxwkSCETAOIDRNMPLFjqzBUVHWGKJYXZQ"];
const SHORT_NAMES = ["", ...LETTERS].flatMap((first) => LETTERS.map((last) => first + last));

function filesIn(folder, ending) {
  return readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, name));
}

/** The declaration file of each module in `exports`, however its conditions are nested. */
function declarationPaths(target) {
  if (typeof target !== "string") return Object.values(target ?? {}).flatMap(declarationPaths);
  return /\.(js|d\.ts)$/.test(target) ? [target.replace(/\.js$/, ".d.ts")] : [];
}

/** The short name for each internal one. */
function chooseNames(root, outDir) {
  const { exports } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const entries = declarationPaths(exports).map((path) => resolve(outDir, relative("dist", path)));
  const api = new API({ cwd: root });
  try {
    const config = join(root, "tsconfig.json");
    const snapshot = api.createSnapshot({ openProjects: [config] });
    const { program, checker } = snapshot.getConfiguredProject(config);
    const files = program.getSourceFileNames().map((name) => program.getSourceFile(name));
    const parse = (path) => api.createSourceFile(path, readFileSync(path, "utf8")).sourceFile;
    const { internal, isTaken } = findInternalNames({
      checker,
      sources: files.filter((file) => !file.isDeclarationFile),
      libraries: files.filter((file) => file.isDeclarationFile),
      published: publicDeclarations(filesIn(outDir, ".d.ts").map(parse), entries),
    });
    const free = SHORT_NAMES.filter((name) => !isTaken(name));
    return Object.fromEntries(internal.map((name, index) => [name, free[index]]));
  } finally {
    api.close();
  }
}

/**
 * Builds the package in `root` into `outDir`: a module, a source map and declarations for each
 * file. An app's minifier cannot know which properties are internal, so they are shortened here.
 * Gives the short name of each.
 */
export function compile(outDir, { root = fromRoot("."), checkTypes = false } = {}) {
  rmSync(outDir, { recursive: true, force: true });
  const tsc = fromRoot("node_modules/typescript/bin/tsc");
  const args = [tsc, "-p", root, "--outDir", outDir, "--sourceMap", "--inlineSources"];
  if (!checkTypes) args.push("--noCheck");
  if (!run(process.execPath, args)) throw new Error("The package does not build.");

  const shortNames = chooseNames(resolve(root), outDir);
  buildSync({
    entryPoints: filesIn(outDir, ".js"),
    outbase: outDir,
    outdir: outDir,
    allowOverwrite: true,
    // For a browser, esbuild would settle `process.env.NODE_ENV`, which is the app's to set.
    platform: "neutral",
    tsconfigRaw: {},
    charset: "utf8",
    sourcemap: true,
    mangleProps: new RegExp(`^(${Object.keys(shortNames).join("|")})$`),
    mangleCache: shortNames,
  });
  return shortNames;
}
