// Installs and runs projects outside the checkout, where none of its node_modules can be found.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, writeFileSync } from "node:fs";
import { basename, delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { fromRoot } from "../../.scripts/paths.js";

/** The environment of a user's shell: without what `npm run` adds, such as our tools on PATH. */
function userEnv(): NodeJS.ProcessEnv {
  const kept = Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|FORCE_COLOR)/.test(name),
  );
  const folders = process.env.PATH!.split(delimiter);
  return {
    ...Object.fromEntries(kept),
    PATH: folders.filter((folder) => !folder.endsWith(".bin")).join(delimiter),
    NEXT_TELEMETRY_DISABLED: "1",
    NO_COLOR: "1",
  };
}

/** Runs a program and gives its output. If it fails, the error holds all that it printed. */
export function exec(cwd: string, program: string, args: string[]): string {
  const result = spawnSync(program, args, { cwd, env: userEnv(), encoding: "utf8" });
  if (result.status === 0) return result.stdout;
  const output = result.error?.message ?? result.stdout + result.stderr;
  throw new Error(`${program} ${args.join(" ")} failed in ${cwd}:\n${output}`);
}

/** The file that `npm pack` made of the work tree. */
export function tarball(): string {
  return join(process.env.PACKAGE_SCRATCH!, "dictform.tgz");
}

interface InstallOptions {
  /** `"git"` installs the last commit, and `"pack"` the work tree. */
  from?: "pack" | "git";
  /** Whether to run the project's `build` script. */
  build?: boolean;
  /** Files of the checkout that the project needs too, by their paths in it. */
  shared?: Record<string, string>;
}

/** Copies a project out of the checkout, installs dictform in it and gives its folder. */
export function install(project: string, options: InstallOptions = {}): string {
  const { from = "pack", build, shared = {} } = options;
  const folder = join(process.env.PACKAGE_SCRATCH!, `${basename(project)}-${from}`);
  // Playwright runs `beforeAll` again after each failed test.
  const marker = `${folder}.done`;
  if (existsSync(marker)) return folder;

  cpSync(fromRoot(project), folder, { recursive: true });
  for (const [path, file] of Object.entries(shared)) cpSync(fromRoot(file), join(folder, path));
  const source = from === "git" ? `git+${pathToFileURL(fromRoot("."))}` : tarball();
  exec(folder, "npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", source]);
  if (build) exec(folder, "npm", ["run", "build"]);
  writeFileSync(marker, "");
  return folder;
}

/** Starts a Node program and waits until `url` answers. The result stops it. */
export async function serve(cwd: string, args: string[], url: string) {
  const server = spawn(process.execPath, args, {
    cwd,
    env: userEnv(),
    stdio: ["ignore", "ignore", "inherit"],
  });
  const exited = once(server, "exit");
  async function stop() {
    server.kill();
    await exited;
  }
  try {
    await expect(() => fetch(url)).toPass({ timeout: 60_000 });
  } catch (error) {
    await stop();
    throw error;
  }
  return stop;
}
