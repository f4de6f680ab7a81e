import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { fromRoot } from "../../.scripts/paths.js";
import { exec, install, tarball } from "../../e2e/consumers/scratch.js";

const project = () => install("test/package/project");
const run = (tool: string, ...args: string[]) =>
  exec(project(), join(project(), "node_modules/.bin", tool), args);

test("publint has nothing to say", () => {
  expect(run("publint", "run", tarball(), "--strict")).toContain("All good!");
});

// attw models Node 16, which cannot `require` an ES module. Every Node that we support can.
test("attw finds no problem in any resolution mode", () => {
  const output = run("attw", tarball(), "--ignore-rules", "cjs-resolves-to-esm");
  expect(output).toContain("No problems found");
});

test('dictform/react alone is marked "use client"', () => {
  const read = (file: string) =>
    readFileSync(join(project(), "node_modules/dictform/dist", file), "utf8");
  expect(read("react/index.js")).toMatch(/^"use client";/);
  expect(read("index.js") + read("messages/index.js")).not.toContain("use client");
});

const { exports } = JSON.parse(readFileSync(fromRoot("package.json"), "utf8"));

for (const [path, { types }] of Object.entries<{ types?: string }>(exports)) {
  if (!types) continue;
  const name = `dictform${path.slice(1).replace("/", "-")}`;

  test(`the API is as in api/${name}.txt (to accept a change: npm run test:package -- -u -g API)`, () => {
    // API Extractor does not look into what lies under node_modules.
    cpSync(join(project(), "node_modules/dictform/dist"), join(project(), "dist"), {
      recursive: true,
    });
    const config = {
      projectFolder: ".",
      mainEntryPointFilePath: types,
      compiler: {
        overrideTsconfig: {
          compilerOptions: { strict: true, module: "nodenext", target: "es2022", types: [] },
          files: [types],
        },
      },
      // Types that are not exported still shape the signatures of those that are.
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: ".",
        includeForgottenExports: true,
      },
      docModel: { enabled: false },
      dtsRollup: { enabled: false },
      tsdocMetadata: { enabled: false },
      newlineKind: "lf",
      messages: {
        extractorMessageReporting: Object.fromEntries(
          ["ae-forgotten-export", "ae-missing-release-tag", "ae-unresolved-link"].map((id) => [
            id,
            { logLevel: "none", addToApiReportFile: false },
          ]),
        ),
      },
    };
    writeFileSync(join(project(), "api-extractor.json"), JSON.stringify(config));
    run("api-extractor", "run", "--local");
    expect(readFileSync(join(project(), `${name}.api.md`), "utf8")).toMatchSnapshot(`${name}.txt`);
  });
}
