import {
  bool,
  custom,
  DictionaryParser,
  email,
  int,
  into,
  Invalid,
  json,
  lazy,
  list,
  oneOf,
  pipe,
  refine,
  str,
  toSearchParams,
  variant,
} from "dictform";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { form, one, query, read, refused } from "../parser/support.js";

const point = new DictionaryParser().addParam("x", int, { required: true });

describe("variant", () => {
  const mail = new DictionaryParser().addParam("to", email, { required: true });
  const parser = one(variant("kind", { mail, point }));

  test.each([
    ["v.kind=point&v.x=1&v.to=junk", { kind: "point", x: 1 }],
    ["v.kind=mail&v.x=1", refused("v.to:required")],
    ["v.kind=toString", refused("v.kind:choice")],
    ["v.x=1", refused("v.kind:required")],
    ["v.kind=&v.x=", null],
    ["v=point", refused("v:type")],
  ])("%j", (text, expected) => {
    expect(read(parser, query(text))).toEqual(expected);
  });

  test("its tag is not extra, and its case's checks run", () => {
    const checked = one(variant("kind", { point: point.extend().check(({ x }) => x > 0) }));
    expect(read(checked, { v: { kind: "point", x: 0 } }, { strict: true })).toEqual(
      refused("v:custom"),
    );
  });
});

describe("oneOf", () => {
  test("takes the first type that reads", () => {
    expect(["1", "no"].map((raw) => read(one(oneOf(int, bool)), { v: raw }))).toEqual([1, false]);
    const mixed = one(oneOf(int, point, list(int)));
    expect(["v=1", "v.x=1", "v=1&v=2"].map((text) => read(mixed, query(text)))).toEqual([
      1,
      { x: 1 },
      [1, 2],
    ]);
  });

  test("reports the closest type's error, or else names them all", () => {
    expect(read(one(oneOf(bool, refine(int, { min: 5 }))), { v: 3 })).toEqual(refused("v:min"));
    expect(read(one(oneOf(int, point)), { v: { x: "a" } })).toEqual(refused("v.x:type"));
    expect(one(oneOf(int, bool)).safeParse({ v: "x" }).errors.v).toBe(
      "Enter a whole number, or answer yes or no",
    );
  });

  test("a blank entry is blank, also when a member is a container", () => {
    expect(read(one(oneOf(str, list(str)), { required: true }), form("v="))).toEqual(
      refused("v:required"),
    );
    expect(read(one(oneOf(int, point)), form("v=&v.x="))).toBeNull();
  });
});

test("pipe reads with each type in turn, and stops at the first error", () => {
  const percent = pipe(refine(str, { pattern: ".*%", action: (text) => text.slice(0, -1) }), int);
  const parser = one(percent, { max: 100 });
  expect(["40%", "40", "x%", "101%"].map((raw) => read(parser, { v: raw }))).toEqual([
    40,
    refused("v:pattern"),
    refused("v:type"),
    refused("v:max"),
  ]);
});

test("wrong combinations are refused up front", () => {
  expect(() => oneOf()).toThrow(/at least one type/);
  expect(() => refine(int, { default: 1 })).toThrow(/give the rest to the param/);
  expect(() => variant("kind", { a: int })).toThrow(/DictionaryParser/);
  expect(() => custom({ name: "colour" })).toThrow(/needs a read function/);
});

test("into builds an instance, which can be written back", () => {
  class Point {
    constructor({ x }) {
      if (x < 0) throw new Invalid("Stay on the page");
      this.x = x;
    }
  }
  const parser = one(into(point, (values) => new Point(values)));
  const value = read(parser, query("v.x=2"));
  expect(value).toStrictEqual(new Point({ x: 2 }));
  expect(`${toSearchParams(parser, { v: value })}`).toBe("v.x=2");
  expect(parser.safeParse(query("v.x=-1")).errors).toEqual({ v: "Stay on the page" });
  expect(read(parser, form("v.x="))).toBeNull();
});

test("lazy lets a parser hold itself", () => {
  const tree = point.extend();
  tree.addParam("kids", list(lazy(() => tree)));
  expect(tree.parseDict(form("x=1&kids[0].x=2"))).toEqual({ x: 1, kids: [{ x: 2, kids: [] }] });
  expect(read(tree, form("x=1&kids[0].x=2&kids[0].kids[4].x="))).toEqual(
    refused("kids[0].kids[4].x:required"),
  );
});

test("json reads text or decoded data, with no form rules inside", () => {
  const parser = one(json(point.extend().addParam("ok", bool))).addParam("after", bool);
  expect(parser.parseDict(form('v={"x":"1"}'))).toEqual({ v: { x: 1, ok: null }, after: false });
  expect(read(parser, { v: { x: "a" } })).toEqual(refused("v.x:type"));
  expect(parser.safeParse({ v: "{" }).errors).toEqual({
    v: "Enter valid JSON: it is broken at line 1, column 2",
  });
});

describe("a Standard Schema", () => {
  test("gives its output, and its issues at their paths", () => {
    expect(read(one(z.string().transform((text) => text.length)), query("v=abc"))).toBe(3);
    const schema = v.object({ tags: v.array(v.string("Text only")) });
    expect(one(schema).safeParse({ v: { tags: ["a", 1] } }).errors).toEqual({
      "v.tags[1]": "Text only",
    });
  });

  test("never sees a blank, and must be sync", () => {
    expect(read(one(z.uuid()), form("v="))).toBeNull();
    expect(() => read(one(z.string().refine(async () => true)), { v: "a" })).toThrow(
      /validateAsync/,
    );
  });
});

describe("custom", () => {
  const hex = custom({
    name: "hex",
    read(raw) {
      if (!/^#[\da-f]+$/.test(raw)) throw new Invalid("Start with #");
      return parseInt(raw.slice(1), 16);
    },
    write: (value) => `#${value.toString(16)}`,
  });

  test("reads, refuses, takes bounds and writes", () => {
    expect(read(one(hex), { v: "#ff" })).toBe(255);
    expect(one(list(hex)).safeParse({ v: ["#1", "2"] }).errors).toEqual({ "v[1]": "Start with #" });
    expect(read(one(hex, { max: 15 }), { v: "#10" })).toEqual(refused("v:max"));
    expect(toSearchParams(one(hex), { v: 255 }).get("v")).toBe("#ff");
  });

  test.each([Number, (raw) => new Date(raw)])(
    "NaN and an invalid date are no values, case %#",
    (cast) => {
      expect(read(one(custom({ name: "cast", read: cast })), { v: "junk" })).toEqual(
        refused("v:type"),
      );
    },
  );
});
