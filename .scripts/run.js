import { spawnSync } from "node:child_process";
import { fromRoot } from "./paths.js";

/**
 * Runs a program from the top of the repository, shows its output and tells whether it succeeded.
 * @param {string} program
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 */
export function run(program, args, options) {
  const result = spawnSync(program, args, { cwd: fromRoot("."), stdio: "inherit", ...options });
  if (result.error) console.error(`Could not run ${program}: ${result.error.message}`);
  return result.status === 0;
}
