import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { installDebianPackages } from "../../../.scripts/debian.js";

function onPath(names) {
  const folders = process.env.PATH.split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** The path of the first of `names` on PATH. If there is none, installs the Debian packages. */
export function ensureProgram(names, packages) {
  if (!onPath(names)) installDebianPackages(packages);
  return onPath(names);
}
