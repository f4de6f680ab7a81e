import { copyFileSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build, normalizePath } from "vite";
import { compile } from "../../.scripts/build/compile.js";
import { fromRoot } from "../../.scripts/paths.js";

/** Builds the package as it is published, but into `folder`, so that dist/ can stay in use. */
export function buildPackage(folder) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  copyFileSync(fromRoot("package.json"), join(folder, "package.json"));
  compile(join(folder, "dist"));
}

function aliasesOf(folder) {
  const { name, exports } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  return Object.entries(exports).map(([path, target]) => ({
    find: new RegExp(`^${name}${path.slice(1)}$`),
    replacement: normalizePath(join(folder, target.default ?? target)),
  }));
}

/** One production chunk of `entry`, in which `dictform` is the package in `packageFolder`. */
export async function bundle(entry, { packageFolder, root, withReact = false, minify = true }) {
  // Vite would otherwise follow the shell's setting, and pick development code.
  process.env.NODE_ENV = "production";
  const { output } = await build({
    root,
    configFile: false,
    publicDir: false,
    logLevel: "error",
    resolve: { alias: aliasesOf(packageFolder), dedupe: ["react", "react-dom"] },
    oxc: { jsx: { runtime: "automatic" } },
    // Not library mode, which keeps white space and leaves NODE_ENV open.
    build: {
      write: false,
      minify,
      sourcemap: withReact && minify ? false : "hidden",
      modulePreload: false,
      reportCompressedSize: false,
      rolldownOptions: {
        input: entry,
        external: withReact ? [] : [/^react(-dom)?($|\/)/],
        preserveEntrySignatures: "strict",
        output: { codeSplitting: false },
      },
    },
  });
  return output[0];
}

/** The size of a chunk in bytes, minified and then also gzipped. */
export function sizeOf({ code }) {
  return { minified: Buffer.byteLength(code), gzipped: gzipSync(code, { level: 9 }).length };
}
