import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";
import { fromRoot } from "../.scripts/paths.js";

const CORE = ["base/", "parser/", "shape/", "write/"];
const FORM_STORE = ["form/controls/", "form/values/", "form/validation/", "form/store/"];
const FORM = [...FORM_STORE, "form/features/"];

/**
 * What each part of src/ may import besides itself, type imports included. A name that ends in `/`
 * is a folder, and any other is a package. A new folder or entry file needs a line here.
 */
const MAY_IMPORT = {
  "base/": [],
  "parser/": ["base/"],
  "shape/": ["base/", "parser/"],
  "write/": ["base/", "parser/", "shape/"],
  "param-types/": CORE,
  "inputs/": CORE,
  "devtools/": [...CORE, ...FORM, "react/", "react"],
  "csv/": [...CORE, "inputs/", "papaparse"],
  "tools/": [...CORE, "param-types/"],
  "messages/": ["parser/", "param-types/"],
  "url/": CORE,
  "form/controls/": CORE,
  "form/values/": [...CORE, "form/controls/"],
  "form/validation/": [...CORE, "form/controls/"],
  "form/store/": [...CORE, ...FORM_STORE],
  "form/features/": [...CORE, ...FORM, "url/"],
  "react/": [...CORE, ...FORM, "url/", "react"],
  "index.ts": [...CORE, "param-types/", "inputs/", "tools/"],
};

function partOf(file) {
  return Object.keys(MAY_IMPORT).find((part) => file.startsWith(part));
}

/** The specifiers of `import`, `export … from`, `import()` and `require()`, outside comments. */
function specifiersIn(source) {
  const code = source.replace(/^\s*(\/\/|\/?\*).*$/gm, "");
  const matches = code.matchAll(/(?<![\w."'])(?:from |import |(?:import|require)\(\s*)"([^"]+)"/g);
  return Array.from(matches, ([, specifier]) => specifier);
}

/** What is wrong with the imports of one file, given by its path under src/. */
function violationsIn(file, source) {
  const part = partOf(file);
  if (!part) return [`${file} is in no folder that has a rule`];
  const allowed = [part, ...MAY_IMPORT[part]];
  return specifiersIn(source).flatMap((specifier) => {
    const target = specifier.startsWith(".")
      ? partOf(posix.join(posix.dirname(file), specifier))
      : /^(@[^/]+\/)?[^/]+/.exec(specifier)[0];
    return allowed.includes(target) ? [] : [`${file} may not import ${specifier}`];
  });
}

const files = readdirSync(fromRoot("src"), { recursive: true })
  .map((file) => file.replaceAll("\\", "/"))
  .filter((file) => /\.[cm]?[jt]sx?$/.test(file));

test("every import in src/ follows the table", () => {
  const violations = files.flatMap((file) =>
    violationsIn(file, readFileSync(fromRoot(`src/${file}`), "utf8")),
  );
  expect(violations).toEqual([]);
});

test("every rule is for a part that exists", () => {
  expect(Object.keys(MAY_IMPORT).filter((part) => !files.some((f) => partOf(f) === part))).toEqual(
    [],
  );
});

test("only index.ts may import tools/", () => {
  const importers = Object.keys(MAY_IMPORT).filter((part) => MAY_IMPORT[part].includes("tools/"));
  expect(importers).toEqual(["index.ts"]);
});

test.each([
  ["an import upwards", "base/a.ts", 'import { a } from "../parser/a.js";'],
  ["a type import", "parser/a.ts", 'import type {\n  A,\n} from "../shape/a.js";'],
  ["an inline type import", "parser/a.ts", 'type A = import("../shape/a.js").A;'],
  ["a re-export", "react/index.ts", 'export * from "../tools/help.js";'],
  ["an import for its effect", "url/a.ts", 'import "../form/store/a.js";'],
  ["an import between siblings", "form/values/a.ts", 'import { a } from "../validation/a.js";'],
  ["an import of the entry", "tools/a.ts", 'import { a } from "../index.js";'],
  ["React below react/", "form/store/a.ts", 'import type { Ref } from "react";'],
  ["another package", "react/a.ts", 'import { z } from "zod/mini";'],
  ["a folder with no rule", "extras/a.ts", ""],
  ["a file directly in form/", "form/a.ts", ""],
])("the check finds %s", (_, file, source) => {
  expect(violationsIn(file, source)).toHaveLength(1);
});
