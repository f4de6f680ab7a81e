import {
  bool,
  dict,
  DictionaryParser,
  float,
  int,
  list,
  ParserDuplicateKeyError,
  ParserError,
  ParserInvalidChoiceError,
  ParserInvalidDataTypeError,
  ParserInvalidParameterError,
  ParserRequiredParameterError,
  ParserTypeError,
  ParserValidationError,
  set,
  str,
  tuple,
} from "dictform";
import { describe, expect, test } from "vitest";
import { form, one, read, refused, thrownBy } from "./support.js";

const book = new DictionaryParser({ description: "Add a book" })
  .addParam("book-title", str, { dest: "title", required: true, description: "On the spine" })
  .addParam("pages", int)
  .addParam("cover", str, { choices: ["soft", "hard"], default: "soft" });

describe("params", () => {
  test.each([
    ["str", str, 42, "42"],
    ["int", int, "42", 42],
    ["float", float, "4.25", 4.25],
    ["bool", bool, "No", false],
    ["list", list(), [1, "b"], [1, "b"]],
    ["set", set(), [1, 1, 2], new Set([1, 2])],
    ["tuple", tuple(), [1, "b"], [1, "b"]],
    ["dict", dict(), { a: [null] }, { a: [null] }],
    ["no type", undefined, { a: "1" }, { a: "1" }],
  ])("%s", (_, type, v, expected) => {
    expect(one(type).parseDict({ v }).v).toEqual(expected);
    expect(one(type).parseDict({}).v).toBeNull();
  });

  test.each([undefined, null, "", " \t\u00a0"])("%j is blank", (v) => {
    expect(read(one(int, { default: 5 }), { v })).toBe(5);
    expect(read(one(str, { required: true, default: "x" }), { v })).toEqual(refused("v:required"));
  });

  test("0 and false are values", () => {
    expect(read(one(int, { required: true }), { v: 0 })).toBe(0);
    expect(read(one(bool, { default: true }), { v: false })).toBe(false);
  });

  test("action runs after conversion and before choices, and not on a default", () => {
    const parser = one(int, { action: (n) => n * 2, choices: new Set([4]), default: 7 });
    expect(read(parser, { v: "2" })).toBe(4);
    expect(read(parser, { v: "4" })).toEqual(refused("v:choice"));
    expect(read(parser, {})).toBe(7);
  });

  test("regex matches from the start, and a miss is blank unless required or in a form", () => {
    const parser = one(str, { regex: /\d{2}/g, default: "none" });
    expect(["12ab", "12ab", "a12"].map((v) => read(parser, { v }))).toEqual([
      "12ab",
      "12ab",
      "none",
    ]);
    expect(read(parser, form("v=a12"))).toEqual(refused("v:regex"));
    expect(read(one(str, { regex: "[a-z-]", required: true }), { v: "1" })).toEqual(
      refused("v:regex"),
    );
  });

  test("params and description are there for tools", () => {
    expect(book.description).toBe("Add a book");
    expect(book.params.map(({ name }) => name)).toEqual(["book-title", "pages", "cover"]);
    expect(Object.isFrozen(book.params[0])).toBe(true);
  });
});

describe("parseDict", () => {
  test("takes strict, action and ignoreRequired", () => {
    const data = { "book-title": "Tides", shelf: 3 };
    expect(book.parseDict(data)).toEqual({ title: "Tides", pages: null, cover: "soft" });
    expect(() => book.parseDict(data, { strict: true })).toThrow(ParserInvalidParameterError);
    expect(book.parseDict(data, { action: (value) => `<${value}>` })).toEqual({
      title: "<Tides>",
      pages: null,
      cover: "soft",
    });
    expect(book.parseDict({}, { ignoreRequired: ["book-title"] }).title).toBeNull();
  });

  test("gives a NameSpace whose methods are not data", () => {
    const space = book.parseDict({ "book-title": "Tides", pages: "90" });
    expect(Object.keys(space)).toEqual(["title", "pages", "cover"]);
    expect([space.get("pages"), space.get("toString"), space.get("shelf", 1)]).toEqual([
      90,
      null,
      1,
    ]);
    expect(space.getParam("title")).toMatchObject({
      name: "book-title",
      dest: "title",
      type: str,
      description: "On the spine",
      value: "Tides",
    });
    expect(space.getParam("book-title")).toBeNull();
    expect(space.toDict({ exclude: ["cover"] })).toStrictEqual({ title: "Tides", pages: 90 });
  });

  test("results share nothing with each other, the input or a default", () => {
    const parser = one(dict(), { default: { tags: [] } });
    parser.parseDict({}).v.tags.push("x");
    expect(parser.parseDict({}).v).toEqual({ tags: [] });
    const input = { v: { tags: [] } };
    parser.parseDict(input).v.tags.push("x");
    expect(input.v.tags).toEqual([]);
  });

  test("an action may call its own parser", () => {
    const parser = one(int, { action: (n) => (n > 1 ? n * parser.parseDict({ v: n - 1 }).v : 1) });
    expect(parser.parseDict({ v: 5 }).v).toBe(120);
  });
});

describe("thrown errors", () => {
  const titled = (more) => ({ "book-title": "Tides", ...more });

  test.each([
    [
      ParserTypeError,
      titled({ pages: "many" }),
      { param: "pages", value: "many", expected: "int" },
      "Invalid value 'many' for parameter 'pages', expected 'int' not 'str'",
    ],
    [
      ParserRequiredParameterError,
      {},
      { param: "book-title" },
      "Missing required parameter 'book-title'",
    ],
    [
      ParserInvalidChoiceError,
      titled({ cover: "spiral" }),
      { param: "cover", value: "spiral", choices: ["soft", "hard"] },
      "Parameter 'cover' must be one of '['soft', 'hard']', not 'spiral'",
    ],
    [
      ParserInvalidParameterError,
      titled({ shelf: 3 }),
      { param: "shelf" },
      "Invalid parameter 'shelf'",
    ],
    [
      ParserInvalidDataTypeError,
      [],
      {},
      "Invalid type for 'data', must be a dict or dict-like object, not 'list'",
    ],
  ])("class %#", (Class, data, fields, message) => {
    const error = thrownBy(() => book.parseDict(data, { strict: true }));
    expect(error).toBeInstanceOf(Class);
    expect(error).toBeInstanceOf(ParserError);
    expect(error).toMatchObject({ ...fields, name: Class.name, message });
  });

  test("any other rule names the full path", () => {
    const error = thrownBy(() =>
      one(list(one(int, { min: 1 }))).parseDict({ v: [{ v: 1 }, { v: 0 }] }),
    );
    expect(error).toBeInstanceOf(ParserValidationError);
    expect(error).toMatchObject({ param: "v[1].v", value: 0, code: "min" });
    expect(error.message).toBe("Invalid value for parameter 'v[1].v': Enter 1 or more");
  });

  test("missing comes first, then unknown, and issues lists them all", () => {
    const faulty = { pages: "many", shelf: 3 };
    const error = thrownBy(() => book.parseDict(faulty, { strict: true }));
    expect(error).toBeInstanceOf(ParserRequiredParameterError);
    expect(error.issues.map(({ code }) => code)).toEqual(["required", "type", "unknown"]);
    expect(() => book.parseDict(titled(faulty), { strict: true })).toThrow(
      ParserInvalidParameterError,
    );
  });

  test("a long value is cut short", () => {
    const error = thrownBy(() => one(int).parseDict({ v: "x".repeat(5000) }));
    expect(error.message.length).toBeLessThan(200);
  });
});

describe("wrong definitions", () => {
  test("a name or dest used twice", () => {
    expect(() => one(str).addParam("v", int, { dest: "w" })).toThrow(ParserDuplicateKeyError);
    expect(thrownBy(() => one(str).addParam("w", int, { dest: "v" })).param).toBe("v");
  });

  test.each([
    ["int", {}, /import from dictform/],
    [Number, {}, /import from dictform/],
    [str, { requried: true }, /'requried' is no option/],
    [str, { choices: "ab" }, /array or a Set/],
    [str, { action: "trim" }, /must be a function/],
    [str, { onInvalid: "skip" }, /"error", "default" or "keep"/],
    [str, { min: 1 }, /min does not fit the type str/],
    [list(int), { max: 1 }, /give it to the items/],
    [list(str), { regex: /a/ }, /give it to the items/],
    [str, { dest: "toDict" }, /another dest/],
    [str, { dest: "__proto__" }, /another dest/],
  ])("case %# says how to mend it", (type, options, advice) => {
    const error = thrownBy(() => one(type, options));
    expect(error).toBeInstanceOf(TypeError);
    expect(error.message).toMatch(/^Parameter 'v'/);
    expect(error.message).toMatch(advice);
  });

  test("an empty name, an unknown parser option, a check on an unknown dest", () => {
    expect(() => new DictionaryParser().addParam("")).toThrow(TypeError);
    expect(() => new DictionaryParser({ stict: true })).toThrow(/'stict' is no option/);
    expect(() => one(int).check(() => true, { needs: ["w"] })).toThrow(/needs 'w'/);
  });
});
