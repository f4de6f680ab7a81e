import { bool, dict, DictionaryParser, int, json, list, str } from "dictform";
import { describe, expect, test } from "vitest";
import { codes, form, one, query, read, refused } from "./support.js";

describe("extra", () => {
  const parser = new DictionaryParser().addParam("user-id", int, { dest: "id" });

  test("is ignored, kept, refused or read as a type", () => {
    const data = query("user-id=1&n=2&n=3&m=4");
    expect(parser.parseDict(data)).toEqual({ id: 1 });
    expect(parser.parseDict(data, { extra: "keep" })).toEqual({ id: 1, n: ["2", "3"], m: "4" });
    expect(codes(parser.safeParse(data, { extra: "error" }))).toEqual(["n:unknown", "m:unknown"]);
    expect(parser.parseDict(data, { extra: list(int) })).toEqual({ id: 1, n: [2, 3], m: [4] });
  });

  test("never overwrites a dest or a method", () => {
    const space = parser.parseDict({ "user-id": 1, id: "x", get: "y" }, { extra: "keep" });
    expect([space.id, space.get("get")]).toEqual([1, "y"]);
  });

  test("React's own entries are not extra", () => {
    expect(parser.safeParse(form("$ACTION_ID_1=&$ACTION_KEY=k"), { strict: true }).success).toBe(
      true,
    );
  });
});

test("options reach nested parsers: the call's beat the inner's, which beat the outer's", () => {
  const data = { v: { n: 1, odd: 2 } };
  const nest = (inner) =>
    new DictionaryParser({ strict: true }).addParam(
      "v",
      new DictionaryParser(inner).addParam("n", int),
    );
  expect(read(nest(), data)).toEqual(refused("v.odd:unknown"));
  expect(read(nest({ extra: "keep" }), data)).toEqual({ n: 1, odd: 2 });
  expect(read(nest({ extra: "keep" }), data, { strict: false })).toEqual({ n: 1 });
});

test("form, limits and freeze of a nested parser are not read", () => {
  const inner = new DictionaryParser({ form: true, freeze: true, limits: { entries: 0 } })
    .addParam("n", int)
    .addParam("ok", bool);
  const value = read(one(inner), { v: { n: 1 } });
  expect(value).toEqual({ n: 1, ok: null });
  expect(Object.isFrozen(value)).toBe(false);
});

test("before and action apply to single values, not containers", () => {
  const options = { before: (raw) => raw.replace("$", ""), action: (n) => n + 1 };
  expect(read(one(list(one(int))), { v: [{ v: "$1" }] }, options)).toEqual([{ v: 2 }]);
});

test("a json field is one value to action", () => {
  expect(read(one(json(list(int))), { v: "[1]" }, { action: (value) => ({ value }) })).toEqual({
    value: [1],
  });
});

test("ignoreRequired takes a name or a whole path", () => {
  const parser = one(new DictionaryParser().addParam("n", int, { required: true }));
  for (const name of ["n", "v.n"]) {
    expect(read(parser, { v: {} }, { ignoreRequired: [name] })).toEqual({ n: null });
  }
});

test("partial leaves absent params out, and still checks those that are sent", () => {
  const parser = new DictionaryParser({ partial: true })
    .addParam("title", str, { required: true })
    .addParam("done", bool)
    .addParam("tags", list(str), { default: ["new"] })
    .addParam("place", new DictionaryParser().addParam("city", str).addParam("zip", str));
  expect(parser.safeParse(form("")).data).toStrictEqual({});
  expect(parser.safeParse(form("place.zip=")).data).toStrictEqual({ place: { zip: null } });
  expect(codes(parser.safeParse({ title: "" }))).toEqual(["title:required"]);
});

test.each([
  [int, 1, "1"],
  [int, 1, ""],
  [str, "1", 1],
  [bool, true, "true"],
  [list(int), [1], 1],
])("coerce: false checks and does not convert, case %#", (type, good, bad) => {
  expect(read(one(type), { v: good }, { coerce: false })).toEqual(good);
  expect(read(one(type), { v: bad }, { coerce: false })).toEqual(refused("v:type"));
});

test("freeze is deep, and leaves the input unfrozen", () => {
  const input = { v: { rows: [{ n: 1 }] } };
  const space = one(dict()).parseDict(input, { freeze: true });
  expect([space, space.v, space.v.rows, space.v.rows[0]].every(Object.isFrozen)).toBe(true);
  expect(Object.isFrozen(input.v.rows[0])).toBe(false);
});
