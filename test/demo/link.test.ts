import fc from "fast-check";
import { expect, test } from "vitest";
import { findHazards } from "../../demo/playground/hazards";
import { fromHash, MAX_LINK_LENGTH, toHash } from "../../demo/playground/link";
import { PRESETS, stateOf } from "../../demo/playground/presets";
import { compile, formatRules } from "../../demo/playground/rules";

const state = stateOf(PRESETS[0]);
const seeded = { seed: 1, numRuns: 200 };

test("any text survives a link, which needs no escaping", () => {
  const text = fc.string({ unit: "binary" }).map((each) => `x${each}`);
  fc.assert(
    fc.property(text, text, (rules, query) => {
      const hash = toHash({ ...state, rules, query });
      expect(hash).toMatch(/^#state=[\w-]+$/);
      expect(fromHash(hash)).toEqual({ state: { ...state, rules, query } });
    }),
    seeded,
  );
});

test("a link that is cut short is reported", () => {
  const hash = toHash(state);
  for (let length = "#state=".length; length < hash.length; length += 7) {
    expect(fromHash(hash.slice(0, length))).toEqual({ problem: expect.stringMatching(/cut/) });
  }
});

test("a wrong member is named, a long link refused, and another hash ignored", () => {
  expect(fromHash(toHash({ ...state, language: "constructor" })).problem).toContain("language");
  expect(fromHash(toHash({ ...state, json: "x".repeat(MAX_LINK_LENGTH) })).problem).toMatch(/long/);
  expect(fromHash("#main")).toEqual({});
});

test.each([
  ['{ "a": { "$type": "str", "pattern": "(a+)+b" } }', ["pattern: (a+)+b"]],
  ['{ "a": [{ "b": { "$type": "str", "r\\u0065gex": "x*" } }] }', ["regex: x*"]],
  ['{ "$types": { "t": "int" }, "a": "t" }', ["$types"]],
  ['{ "parent": "$self" }', ["$self"]],
  ['{ "a": { "$type": [{ "b": "int" }], "default": [{}, {}] } }', ["a default with groups in it"]],
  ['{ "a": "int" }', []],
  ["{ broken", []],
])("the hazards of %s", (rules, hazards) => {
  expect(findHazards({ ...state, rules })).toEqual(hazards);
});

test("many rows of many fields are a hazard, though neither is alone", () => {
  const fields = Array.from({ length: 300 }, (_, index) => [`f${index}`, "str"]);
  const rules = JSON.stringify({ rows: [Object.fromEntries(fields)] });
  const json = JSON.stringify({ rows: fields.map(() => ({})) });
  const form = fields.map((_, index) => `rows[${index}].f0=x`).join("&");
  expect(findHazards({ ...state, rules, json })).toHaveLength(1);
  expect(findHazards({ ...state, rules, form })).toHaveLength(1);
  expect(findHazards({ ...state, rules, form: "rows[99].f0=x" })).toHaveLength(1);
  expect(findHazards({ ...state, rules })).toEqual([]);
  expect(findHazards({ ...state, json })).toEqual([]);
});

test("no preset is held back", () => {
  expect(PRESETS.flatMap((preset) => findHazards(preset))).toEqual([]);
});

test("rules that the search for hazards cannot read never run", () => {
  const rules = '{ "a": { "$type": "str", "pattern": "(a+)+b" } }';
  expect(compile(rules).compiled).toBeDefined();
  expect(compile(JSON.stringify(rules)).compiled).toBeUndefined();
  expect(compile(`\uFEFF${rules}`).compiled).toBeUndefined();
});

test("laying out JSON keeps its meaning", () => {
  fc.assert(
    fc.property(fc.json({ stringUnit: "binary" }), (text) => {
      const value = JSON.parse(text);
      expect(JSON.stringify(JSON.parse(formatRules(value)))).toBe(JSON.stringify(value));
    }),
    seeded,
  );
});
