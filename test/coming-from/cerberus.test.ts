import {
  bool,
  dict,
  DictionaryParser,
  fromRules,
  int,
  list,
  oneOf,
  pipe,
  refine,
  str,
} from "dictform";
import { describe, expect, test } from "vitest";

const group = (options) => new DictionaryParser(options);
const having = (type, options) => group().addParam("v", type, options);
const faults = ({ issues }) => issues.map(({ dest, code }) => `${dest} ${code}`);
const passes = (parser, ...values) => values.map((v) => parser.safeParse({ v }).success);

describe("Cerberus", () => {
  test("dependencies", () => {
    const parser = group()
      .addParam("card", str)
      .addParam("cvc", str, { validate: (_, { card }) => card !== null || "Give the card too" })
      .addParam("expiry", str, { required: true, when: ({ card }) => card });
    expect(parser.safeParse({ cvc: "123" }).errors).toEqual({ cvc: "Give the card too" });
    expect(faults(parser.safeParse({ card: "1" }))).toEqual(["expiry required"]);
  });

  test("read-only fields", () => {
    const parser = having(int, { default: 7, validate: () => "This cannot be set" });
    expect(parser.parseDict({}).v).toBe(7);
    expect(parser.safeParse({ v: 7 }).errors).toEqual({ v: "This cannot be set" });
  });

  test("update mode", () => {
    const parser = having(int, { required: true }).addParam("w", int, { default: 1 });
    expect(parser.parseDict({ w: "2" }, { partial: true }).toDict()).toEqual({ w: 2 });
  });

  test("any, all, none and exactly one of", () => {
    const rules = [refine(int, { min: 0, max: 10 }), refine(int, { min: 5, max: 20 })];
    const parsers = rules.map((rule) => having(rule));
    const count = (v) => parsers.filter((parser) => parser.safeParse({ v }).success).length;
    const outcomes = (parser) => passes(parser, 1, 7, 30);
    expect(outcomes(having(oneOf(...rules)))).toEqual([true, true, false]);
    expect(outcomes(having(pipe(...rules)))).toEqual([false, true, false]);
    expect(outcomes(having(int, { validate: (v) => count(v) === 0 }))).toEqual([
      false,
      false,
      true,
    ]);
    expect(outcomes(having(int, { validate: (v) => count(v) === 1 }))).toEqual([
      true,
      false,
      false,
    ]);
  });

  test("rules for keys and values, at the root too", () => {
    const keys = refine(str, { pattern: "[a-z]+" });
    expect(faults(having(dict(int, { keys, min: 1 })).safeParse({ v: { A: 1, b: 0 } }))).toEqual([
      "v.A pattern",
      "v.b min",
    ]);

    const root = group({ extra: refine(int, { min: 1 }) }).check((values) =>
      Object.keys(values).every((key) => /^[a-z]+$/.test(key)),
    );
    expect(root.parseDict({ a: "1" }).a).toBe(1);
    expect(faults(root.safeParse({ A: 1, b: 0 }))).toEqual(["b min", " custom"]);
  });

  test("a schema for unknown keys", () => {
    const parser = group({ extra: group({ extra: "ignore" }).addParam("n", int) }).addParam(
      "name",
      str,
    );
    expect(faults(parser.safeParse({ name: "a", x: { n: 1 }, y: { n: "?" } }))).toEqual([
      "y.n type",
    ]);
  });

  test("at least one row has this key", () => {
    const parser = having(list(group().addParam("main", bool)), {
      validate: (rows) => rows.some(({ main }) => main !== null),
    });
    expect(passes(parser, [{}, { main: false }], [{}, {}])).toEqual([true, false]);
  });

  test("equal lengths, with no crash when one list is missing", () => {
    const parser = group()
      .addParam("xs", list(int), { required: true })
      .addParam("ys", list(int), { default: [] })
      .check(({ xs, ys }) => xs.length === ys.length, { dest: "ys" });
    expect(faults(parser.safeParse({ xs: [1], ys: [2] }))).toEqual([]);
    expect(faults(parser.safeParse({ xs: [1] }))).toEqual(["ys custom"]);
    expect(faults(parser.safeParse({ ys: [1] }))).toEqual(["xs required"]);
  });

  test("a wrong schema is refused up front", () => {
    expect(() => having(int, { minimum: 1 })).toThrow("'minimum' is no option");
    expect(() => fromRules({ a: { b: "integer" } })).toThrow("Bad rules at a.b");
  });
});
