// Brings node_modules in step with the lock file, and does nothing when it already is.
import { existsSync, readFileSync } from "node:fs";
import { fromRoot } from "./paths.js";
import { run } from "./run.js";

function readJson(path) {
  const file = fromRoot(path);
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : undefined;
}

function isInstalled([folder, locked]) {
  const installed = readJson(`${folder}/package.json`);
  // Most optional packages are binaries for other platforms.
  if (!installed) return locked.optional === true;
  return locked.link || installed.version === locked.version;
}

function isInStep() {
  const locked = readJson("package-lock.json")?.packages;
  // npm writes this file last, so it is absent after an interrupted first install.
  if (!locked || !existsSync(fromRoot("node_modules/.package-lock.json"))) return false;

  const wanted = Object.entries(readJson("package.json").devDependencies);
  return (
    wanted.every(([name, range]) => locked[""].devDependencies[name] === range) &&
    Object.entries(locked)
      .filter(([folder]) => folder.includes("node_modules/"))
      .every(isInstalled)
  );
}

if (!isInStep()) {
  console.log("Installing dependencies...");
  // No dependency needs an install script, and the demo and tests do not need ours: they read src/.
  const command = "npm install --include=dev --no-save --ignore-scripts --no-audit --no-fund";
  // On Windows, npm is a batch file, which only a shell can start.
  if (!run(command, [], { shell: true })) process.exit(1);
}
