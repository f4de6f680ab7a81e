import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, test } from "@playwright/test";
import { fromRoot } from "../../.scripts/paths.js";
import { exec, install } from "./scratch.js";

const app = "e2e/consumers/node-app";

for (const from of ["pack", "git"] as const) {
  test.describe(`installed from ${from}`, () => {
    test("React is not installed with it", () => {
      expect(existsSync(join(install(app, { from }), "node_modules/react"))).toBe(false);
    });

    for (const script of ["import.js", "require.cjs", "hono.js"]) {
      test(`Node runs ${script}`, () => {
        const args = ["--disallow-code-generation-from-strings", script];
        expect(exec(install(app, { from }), process.execPath, args)).toBe("ok\n");
      });
    }
  });
}

function installedFiles(from: "pack" | "git") {
  const folder = join(install(app, { from }), "node_modules/dictform");
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(
    files.map((file) => [relative(folder, file), readFileSync(file, "utf8")]),
  );
}

// So what the other apps show of the tarball holds for a git install too.
test("git and pack install the same files", () => {
  const inputs = ["src", "package.json", "tsconfig.json", "README.md", "LICENSE", "docs"];
  const changes = exec(fromRoot("."), "git", ["status", "--porcelain", "--", ...inputs]);
  test.skip(changes !== "", "The work tree differs from the last commit.");
  expect(installedFiles("git")).toEqual(installedFiles("pack"));
});
