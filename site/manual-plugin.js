import { spawn } from "node:child_process";
import { once } from "node:events";
import { createReadStream, existsSync, statSync } from "node:fs";
import { extname, join, resolve, sep } from "node:path";
import { fromRoot } from "../.scripts/paths.js";

const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".png": "image/png",
};

const WAITING_PAGE =
  '<!doctype html><meta http-equiv="refresh" content="3"><title>dictform</title>' +
  "<p>The manual is being built, which takes about a minute. This page reloads by itself.";

async function succeeds(command, args, options) {
  const child = spawn(command, args, { cwd: fromRoot("site"), stdio: "inherit", ...options });
  return (await once(child, "exit"))[0] === 0;
}

/** The site's tools are large, so a normal install leaves them out. */
async function buildManual(folder) {
  // On Windows, npm is a batch file, which only a shell can start.
  const isInstalled =
    (await succeeds("npm ls --include=dev", [], { shell: true, stdio: "ignore" })) ||
    (await succeeds("npm ci --include=dev --ignore-scripts --no-audit --no-fund", [], {
      shell: true,
    }));
  const env = { ...process.env, NODE_ENV: "production" };
  if (!isInstalled || !(await succeeds(process.execPath, ["build.js", folder], { env })))
    throw new Error("The manual does not build.");
}

function sendFile(folder, url, response, next) {
  let file = join(folder, decodeURIComponent(new URL(url, "http://localhost").pathname));
  if (existsSync(file) && statSync(file).isDirectory()) file = join(file, "index.html");
  if (!file.startsWith(folder + sep) || !existsSync(file)) return next();
  response.setHeader("content-type", TYPES[extname(file)] ?? "application/octet-stream");
  createReadStream(file).pipe(response);
}

/** Puts the manual under `docs/`, beside the playground: in a build, and in the dev server. */
export function manual() {
  let outDir;
  return {
    name: "manual",
    // The browser tests of the playground build it in development mode, and need no manual.
    apply: (_, { command, mode }) =>
      command === "build" ? mode === "production" : mode !== "test",
    configResolved({ command, root, build }) {
      if (command === "build") outDir = resolve(root, build.outDir, "docs");
    },
    closeBundle: () => outDir && buildManual(outDir),
    configureServer({ middlewares }) {
      const folder = fromRoot("site/dist");
      let state = "unbuilt";
      // Only when it is asked for, so that the playground starts at once.
      middlewares.use("/docs", ({ url }, response, next) => {
        if (state === "built") return sendFile(folder, url, response, next);
        if (state instanceof Error) return next(state);
        if (state === "unbuilt") {
          state = "building";
          buildManual(folder).then(
            () => (state = "built"),
            (error) => (state = error),
          );
        }
        response.writeHead(200, { "content-type": TYPES[".html"] }).end(WAITING_PAGE);
      });
    },
  };
}
