import {
  bool,
  custom,
  dict,
  DictionaryParser,
  email,
  explain,
  float,
  fromRules,
  int,
  lazy,
  list,
  oneOf,
  pipe,
  refine,
  set,
  str,
  url,
} from "dictform";
import { describe, expect, test } from "vitest";

const group = (options) => new DictionaryParser(options);
const having = (type, options) => group().addParam("v", type, options);
const faults = ({ issues }) => issues.map(({ dest, code }) => `${dest} ${code}`);
const passes = (parser, ...values) => values.map((v) => parser.safeParse({ v }).success);

describe("validdict", () => {
  test("literals", () => {
    expect(passes(having(undefined, { choices: [2] }), 2, "2", 3)).toEqual([true, false, false]);
  });

  test("key rules", () => {
    const parser = having(dict(int, { keys: refine(str, { pattern: "x-.+" }) }));
    expect(faults(parser.safeParse({ v: { "x-a": 1, b: 2 } }))).toEqual(["v.b pattern"]);
  });

  test("composition, and a pass or fail report for every field", () => {
    const point = group().addParam("x", int).addParam("y", int);
    const report = explain(group().addParam("from", point).addParam("to", point), {
      from: { x: 1, y: 2 },
      to: { x: "?", y: 2 },
    });
    expect(report.map(({ dest, status }) => `${dest} ${status}`)).toEqual([
      "from given",
      "from.x given",
      "from.y given",
      "to refused",
      "to.x refused",
      "to.y given",
    ]);
  });
});

describe("dschema", () => {
  const text = JSON.stringify({
    $types: { port: { $type: "int", min: 1, max: 65_535 } },
    server: {
      $type: { port: "port", mode: "upper", tls: { on: { $type: "bool", default: true } } },
      required: true,
    },
    plugins: "dict",
  });
  const upper = custom({ name: "upper", read: (raw) => raw.toUpperCase() });
  const parser = fromRules(text, { types: { upper } });

  test("a schema kept as JSON with named types, and nested dot access", () => {
    const { server } = parser.parseDict({ server: { port: "80", mode: "dev", tls: {} } });
    expect([server.port, server.mode, server.tls.on]).toEqual([80, "DEV", true]);
    expect(faults(parser.safeParse({ server: { port: 0 } }))).toEqual(["server.port min"]);
  });

  test("required groups", () => {
    expect(faults(parser.safeParse({}))).toEqual(["server required"]);
  });

  test("raw dicts passed through", () => {
    const plugins = { a: { b: [1, "", null] }, c: "" };
    expect(parser.parseDict({ server: {}, plugins }).plugins).toEqual(plugins);
  });
});

describe("song2", () => {
  const parser = group().addParam("tags", list(str)).addParam("stock", dict(int));

  test("immutable results", () => {
    const result = parser.parseDict({ tags: ["a"], stock: { a: 1 } }, { freeze: true });
    expect(() => result.tags.push("b")).toThrow(TypeError);
    expect(() => (result.stock.a = 2)).toThrow(TypeError);
    expect(() => (result.tags = [])).toThrow(TypeError);
  });

  test("typed arrays and dicts", () => {
    expect(faults(parser.safeParse({ tags: [{}], stock: { a: "x" } }))).toEqual([
      "tags[0] type",
      "stock.a type",
    ]);
  });

  test("null and empty control", () => {
    expect(passes(having(list(int)), null, [])).toEqual([true, true]);
    expect(passes(having(list(int), { minLength: 1 }), null, [])).toEqual([true, false]);
    expect(passes(having(list(int), { required: true }), null, [])).toEqual([false, false]);
    expect(
      passes(
        having(list(int)).check(({ v }) => v !== null),
        null,
        [],
      ),
    ).toEqual([false, true]);
  });

  test("extra keys kept, dropped or refused", () => {
    expect(parser.safeParse({ x: 1 }, { extra: "keep" }).data).toHaveProperty("x", 1);
    expect(parser.safeParse({ x: 1 }).data).not.toHaveProperty("x");
    expect(faults(parser.safeParse({ x: 1 }, { strict: true }))).toEqual(["x unknown"]);
  });
});

describe("simple-schema-validator", () => {
  const owner = group().addParam("id", int, { required: true }).addParam("active", bool);
  const parser = group({ coerce: false, strict: true }).addParam("owner", owner);

  test("no coercion; missing keys, additional keys and type errors by path", () => {
    expect(faults(parser.safeParse({ owner: { active: "true", x: 1 } }))).toEqual([
      "owner.id required",
      "owner.active type",
      "owner.x unknown",
    ]);
  });

  test("optional branches", () => {
    expect(parser.parseDict({ owner: null }).owner).toBeNull();
  });
});

describe("json_checker", () => {
  test("And, Or, optional keys", () => {
    const even = refine(int, { validate: (n) => n % 2 === 0 });
    const parser = having(oneOf(pipe(even, refine(int, { min: 10 })), email));
    expect(passes(parser, 12, "a@example.test", undefined, 11, 2, "x")).toEqual([
      true,
      true,
      true,
      false,
      false,
      false,
    ]);
  });

  test("first error or all", () => {
    const parser = group().addParam("a", int).addParam("b", int);
    expect(() => parser.parseDict({ a: "x", b: "y" })).toThrow("parameter 'a'");
    expect(faults(parser.safeParse({ a: "x", b: "y" }))).toEqual(["a type", "b type"]);
  });
});

test("parseable: nested and self-referring schemas, defaults, and output as plain JSON", () => {
  const parser = fromRules({
    text: "str",
    by: { id: { $type: "int", default: 0 } },
    answers: "$self",
  });
  const result = parser.parseDict({ text: "b", answers: { text: "a", by: {} } });
  expect(JSON.stringify(result)).toBe(
    '{"text":"b","by":null,"answers":{"text":"a","by":{"id":0},"answers":null}}',
  );
});

describe("Voluptuous", () => {
  test("All, Any, Range, Length, Url and sets", () => {
    expect(
      passes(
        having(pipe(refine(str, { maxLength: 2 }), refine(int, { min: 1, max: 20 }))),
        "20",
        "020",
        "21",
      ),
    ).toEqual([true, false, false]);
    expect(passes(having(oneOf(int, url)), 1, "https://example.test", "x")).toEqual([
      true,
      true,
      false,
    ]);
    expect(having(set(int)).parseDict({ v: new Set(["1", 1, 2]) }).v).toEqual(new Set([1, 2]));
  });

  test("extend", () => {
    const base = having(int);
    expect(base.extend().addParam("w", int).safeParse({ v: 1, w: 2 }).data).toEqual({ v: 1, w: 2 });
    expect(base.params).toHaveLength(1);
  });

  test("Self, and errors with full paths", () => {
    const node = having(int);
    node.addParam("more", list(lazy(() => node)));
    expect(node.safeParse({ more: [{ more: [{}, { v: "x" }] }] }).issues).toMatchObject([
      { dest: "more[0].more[1].v", path: ["more", 0, "more", 1, "v"] },
    ]);
  });

  test("objects", () => {
    class Box {
      v = "3";
    }
    expect(having(int).parseDict(new Box()).v).toBe(3);
  });

  test("all-required", () => {
    const parser = group();
    for (const [name, type] of Object.entries({ a: int, b: str }))
      parser.addParam(name, type, { required: true });
    expect(faults(parser.safeParse({}))).toEqual(["a required", "b required"]);
  });

  test("rules over several fields", () => {
    const parser = having(float)
      .addParam("w", float)
      .check(({ v, w }) => v < w || "Too low", { dest: "w" });
    expect(parser.safeParse({ v: 2, w: 1 }).errors).toEqual({ w: "Too low" });
  });
});
