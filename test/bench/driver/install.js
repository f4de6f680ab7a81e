import { existsSync, readFileSync } from "node:fs";
import { fromRoot } from "../../../.scripts/paths.js";
import { run } from "../../../.scripts/run.js";

function readJson(path) {
  const file = fromRoot(`test/bench/${path}`);
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : undefined;
}

/** The exact version of each peer. */
export const { dependencies: versions } = readJson("package.json");

/** Installs the peers, unless they are there. Its output stays out of the tables, on stderr. */
export function installPeers() {
  const isInstalled = ([name, version]) =>
    readJson(`node_modules/${name}/package.json`)?.version === version;
  // npm writes this file last, so it is absent after an interrupted install.
  if (readJson("node_modules/.package-lock.json") && Object.entries(versions).every(isInstalled))
    return;

  console.error("Installing the peers...");
  const options = { cwd: fromRoot("test/bench"), shell: true, stdio: ["ignore", 2, 2] };
  if (!run("npm ci --ignore-scripts --no-audit --no-fund", [], options)) process.exit(1);
}
