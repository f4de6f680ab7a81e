import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { explain, formatHelp, fromRules, toJsonSchema } from "dictform";
import { afterAll, describe, expect, test } from "vitest";
import { fromRoot } from "../../.scripts/paths.js";
import { readQuery } from "../../demo/playground/outcome";
import { TYPES, withType } from "../../demo/playground/param-edits";
import { PRESETS } from "../../demo/playground/presets";
import { toTypeScript } from "../../demo/playground/to-typescript";

const cases = [
  ...PRESETS.map(({ title, rules, form, query, json }) => ({
    title: `the preset ${title}`,
    rules: JSON.parse(rules),
    inputs: [new URLSearchParams(form), readQuery(query), json],
    isChain: true,
  })),
  {
    title: "every type in the menu",
    rules: Object.fromEntries(TYPES.map((type, index) => [`p${index}`, withType("str", type)])),
    inputs: [Object.fromEntries(TYPES.map((_, index) => [`p${index}`, "1"]))],
    isChain: true,
  },
  {
    title: "values that JSON cannot hold",
    rules: {
      sizes: { $type: "set", of: "bigint", choices: ["1", "2"], default: ["2"] },
      starts: { $type: "datetimeIn", timeZone: "Europe/Berlin", default: "2027-03-09T09:30" },
      count: { $type: "localInt", locale: "de-DE", default: "1.000" },
      ids: { $type: "list", of: { $type: "int", min: 1 }, separator: "," },
    },
    inputs: [{ sizes: ["3"], ids: "0,2" }],
    isChain: true,
  },
  {
    title: "names and texts that look like code",
    rules: {
      'a"); throw 1; ("': { $type: "str", default: "`${x}`\\\n\u2028*/", dest: "a-b" },
      on: "bool",
      b: { $type: "int", required: true, when: { "a-b": ["x", 'y"'], on: true } },
    },
    inputs: [{ 'a"); throw 1; ("': "x", on: "yes" }],
    isChain: true,
  },
  {
    title: "groups whose names would clash",
    rules: { a: { a: { b: "int" } }, Dictionary: [{ c: "date" }], "x-y": { d: "bool" } },
    inputs: [{ "a.a.b": "1", Dictionary: [{ c: "x" }] }],
    isChain: true,
  },
  { title: "no params", rules: {}, inputs: [{ a: 1 }], isChain: true },
  {
    title: "a condition on a list",
    rules: { tags: ["str"], why: { $type: "str", required: true, when: { tags: "other" } } },
    inputs: [{ tags: ["other"] }],
    isChain: false,
  },
  {
    title: "the whole format",
    rules: JSON.parse(readFileSync(fromRoot("test/tools/fixtures/rules-v1.json"), "utf8")),
    inputs: [{ "full-name": "Sample", plan: "pro", share: 7 }],
    isChain: false,
  },
];

mkdirSync(fromRoot("test-results"), { recursive: true });
const folder = mkdtempSync(fromRoot("test-results/typescript-"));
afterAll(() => rmSync(folder, { recursive: true }));
cases.forEach(({ rules }, index) => writeFileSync(`${folder}/${index}.ts`, toTypeScript(rules)));

test("every module compiles under strict TypeScript, with no unused import", () => {
  const config = {
    extends: fromRoot("test/tsconfig.json"),
    include: ["*.ts"],
    compilerOptions: { noUnusedLocals: true },
  };
  writeFileSync(`${folder}/tsconfig.json`, JSON.stringify(config));
  const tsc = fromRoot("node_modules/typescript/bin/tsc");
  const { stdout, status } = spawnSync(process.execPath, [tsc, "-p", folder], { encoding: "utf8" });
  expect(stdout).toBe("");
  expect(status).toBe(0);
}, 120_000);

describe.each(cases.map((each, index) => ({ ...each, index })))("$title", (each) => {
  test("gives the same results as its rules", async () => {
    const { parser } = await import(/* @vite-ignore */ `${folder}/${each.index}.ts`);
    const original = fromRules(each.rules);
    for (const input of [{}, ...each.inputs]) {
      for (const form of [false, true]) {
        expect(parser.safeParse(input, { form })).toEqual(original.safeParse(input, { form }));
        expect(explain(parser, input, { form })).toEqual(explain(original, input, { form }));
      }
    }
    expect(formatHelp(parser)).toBe(formatHelp(original));
    expect(toJsonSchema(parser)).toEqual(toJsonSchema(original));
    expect(toTypeScript(each.rules).includes("fromRules")).toBe(!each.isChain);
  });
});
