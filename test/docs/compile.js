import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fromRoot } from "../../.scripts/paths.js";

const config = {
  extends: fromRoot("test/tsconfig.json"),
  compilerOptions: {
    rootDir: "/",
    moduleDetection: "force",
    types: ["node", "@testing-library/jest-dom/vitest"],
  },
  include: ["."],
  exclude: ["node_modules"],
};

/**
 * Type-checks each block as a module of its own, and gives the errors, each as `page:line: text`.
 * @param {{ path: string, line: number, extension: string, code: string }[]} blocks
 */
export function compile(blocks) {
  const folder = mkdtempSync(join(tmpdir(), "dictform-docs-"));
  try {
    symlinkSync(fromRoot("node_modules"), join(folder, "node_modules"), "junction");
    writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config));
    for (const { path, line, extension, code } of blocks) {
      const file = join(folder, path, `${line}.${extension}`);
      mkdirSync(dirname(file), { recursive: true });
      // With blank lines before it, the code has the line numbers that it has in its page.
      writeFileSync(file, "\n".repeat(line) + code);
    }

    const args = [fromRoot("node_modules/typescript/bin/tsc"), "--pretty", "false"];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, {
      cwd: folder,
      encoding: "utf8",
    });
    if (status === 0) return [];
    return (stdout + stderr)
      .trim()
      .split(/\n(?=\S)/)
      .map((error) => error.replace(/^(\S+\.md)\/\d+\.tsx?\((\d+),\d+\)/, "$1:$2"));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
