import Ajv from "ajv/dist/2020.js";
import {
  bool,
  DictionaryParser,
  float,
  fromRules,
  int,
  json,
  lazy,
  list,
  password,
  pipe,
  refine,
  str,
  toJsonSchema,
} from "dictform";
import { expect, test } from "vitest";
import { z } from "zod";
import stored from "./fixtures/rules-v1.json";

const group = () => new DictionaryParser();
const compile = (parser) => new Ajv({ strict: true }).compile(toJsonSchema(parser));

test("is keyed by name, and carries labels and defaults but no password", () => {
  const parser = new DictionaryParser({ description: "Sign up", strict: true })
    .addParam("full-name", str, { dest: "name", required: true, maxLength: 9, label: "Name" })
    .addParam("height", float, { min: 0, description: "In metres" })
    .addParam("news", bool, { default: false })
    .addParam("pin", password, { default: "1234" });
  expect(toJsonSchema(parser)).toStrictEqual({
    $schema: "https://json-schema.org/draft/2020-12/schema",
    type: "object",
    description: "Sign up",
    properties: {
      "full-name": { type: "string", maxLength: 9, pattern: "\\S", title: "Name" },
      height: { type: ["number", "null"], minimum: 0, description: "In metres" },
      news: { type: ["boolean", "null"], default: false },
      pin: { type: ["string", "null"], writeOnly: true },
    },
    required: ["full-name"],
    additionalProperties: false,
  });
});

test("every built-in type compiles in strict mode", () => {
  const validate = compile(fromRules(stored));
  const least = { "full-name": "Sample", address: { city: "Oslo" } };
  expect(validate({ ...least, parent: least })).toBe(true);
  expect(validate({ ...least, parent: {} })).toBe(false);
});

test.each([
  ["trim", str, { trim: true, maxLength: 1 }, " a "],
  ["before", int, { before: Number }, "1"],
  ["when", int, { required: true, when: () => false }, undefined],
  ["onInvalid", int, { onInvalid: "default" }, "x"],
  ["an optional regex", str, { regex: "a" }, "b"],
  ["a flag", str, { pattern: /a/i }, "A"],
  ["choices after an action", str, { action: (text) => text.length, choices: [1] }, "a"],
  [
    "bounds after a pipe",
    pipe(refine(str, { action: (text) => text.repeat(3) }), str),
    { minLength: 3 },
    "a",
  ],
  ["a step from min", int, { min: 1, step: 2 }, 3],
  ["JSON text", json(int), {}, "1"],
  ["another library's schema", z.number(), { required: true }, 1],
])("what it cannot state refuses nothing: %s", (_, type, options, v) => {
  const parser = group().addParam("v", type, options);
  expect(parser.safeParse({ v }, { coerce: false }).success).toBe(true);
  expect(compile(parser)({ v })).toBe(true);
});

test("states a list's choices on its items, and a required regex", () => {
  const validate = compile(
    group()
      .addParam("a", list(str), { choices: ["x"] })
      .addParam("b", str, { regex: "\\d", required: true }),
  );
  expect(
    [{ a: ["x"], b: "1z" }, { a: ["y"], b: "1" }, { b: "z1" }].map((data) => validate(data)),
  ).toEqual([true, false, false]);
});

test("ends on a lazy that makes a new parser each time", () => {
  const tree = () => group().addParam("left", lazy(tree)).addParam("right", lazy(tree));
  expect(toJsonSchema(tree()).$defs).toHaveProperty("type2");
});
