import { existsSync } from "node:fs";
import { run } from "./run.js";

/** Whether this process may install Debian packages: it is root on Debian or a derivative. */
export function canInstallDebianPackages() {
  return process.getuid?.() === 0 && existsSync("/etc/debian_version");
}

/**
 * Installs Debian packages, or throws an error that says how to install them.
 * @param {string[]} names
 */
export function installDebianPackages(names) {
  const list = names.join(" ");
  if (!canInstallDebianPackages()) {
    throw new Error(`Install ${list} first. On Debian: sudo apt-get install ${list}`);
  }

  console.log(`Installing with apt-get: ${list}`);
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  // One unreachable source fails the update, yet the install may not need that source.
  run("apt-get", ["update"], { env });
  if (!run("apt-get", ["install", "--yes", "--no-install-recommends", ...names], { env })) {
    throw new Error(`apt-get could not install ${list}. Its output is above.`);
  }
}
