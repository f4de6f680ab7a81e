import { bool, DictionaryParser, float, int, Invalid, list, str } from "dictform";
import { describe, expect, test } from "vitest";
import { codes, form, one, query, read, refused } from "./support.js";

const refuse = () => {
  throw new Invalid("Not this one");
};

test("the steps run in their order", () => {
  const seen = [];
  const step =
    (name, change = (value) => value) =>
    (value) => {
      seen.push([name, value]);
      return change(value);
    };
  const parser = one(int, {
    validate: step("validate", () => true),
    choices: [24],
    action: step("action", (n) => n * 2),
    max: 12,
    regex: /\d/,
    before: step("before", (text) => text.replace("#", "")),
    trim: true,
    when: step("when", () => true),
  });
  parser.parseDict({ v: " #12 " }, { before: step("parse before"), action: step("parse action") });
  expect(seen.slice(1)).toEqual([
    ["parse before", " #12 "],
    ["before", "#12"],
    ["action", 12],
    ["validate", 24],
    ["parse action", 24],
  ]);
  expect(seen[0][0]).toBe("when");
});

test("when switches a param off, and sees only valid earlier values", () => {
  const parser = new DictionaryParser()
    .addParam("ship", bool)
    .addParam("v", int, { required: true, when: ({ ship }) => ship });
  expect(read(parser, { ship: false, v: "junk" })).toBeNull();
  expect(read(parser, { ship: true })).toEqual(refused("v:required"));
  expect(read(parser, { ship: "perhaps" })).toEqual(refused("ship:type"));
});

test("a default function is called each time", () => {
  let calls = 0;
  const parser = one(int, { default: () => ++calls });
  expect([read(parser, {}), read(parser, { v: 9 }), read(parser, {})]).toEqual([1, 9, 2]);
});

test("before can make a value blank, and gets a list's entries as an array", () => {
  const before = (raw) => (raw === "n/a" ? null : raw);
  expect(read(one(int, { before, default: 1 }), { v: "n/a" })).toBe(1);
  expect(
    read(one(list(int), { before: (raws) => raws.toReversed() }), query("v=1&v[0]=2")),
  ).toEqual([2, 1]);
});

describe("from", () => {
  const data = { album: { tracks: [{ secs: "61" }, { secs: "" }, { secs: "75" }] }, v: 1 };

  test("follows keys and positions, and tries paths in turn", () => {
    expect(read(one(int, { from: "album.tracks[-1].secs" }), data)).toBe(75);
    expect(
      read(one(int, { from: ["x.y", "album.tracks[1].secs", "album.tracks.0.secs"] }), data),
    ).toBe(61);
    expect(read(one(int, { from: "rows[-1].n" }), query("rows[10].n=2&rows[9].n=1"))).toBe(2);
  });

  test("falls back to the name only in forms and queries", () => {
    const parser = one(int, { from: "old" });
    expect(read(parser, data)).toBeNull();
    expect(read(parser, query("v=1"))).toBe(1);
    expect(read(parser, query("v=1&old=2"))).toBe(2);
  });

  test("reads no prototype, and its start is not extra", () => {
    expect(read(one(undefined, { from: "album.constructor" }), data)).toBeNull();
    expect(read(one(int, { from: "a.b" }), { a: { b: 1 } }, { strict: true })).toBe(1);
  });
});

test.each([
  [int, { min: 2 }, "2", "1", "min"],
  [float, { max: 40 }, "40", "40,7", "max"],
  [float, { step: 0.1 }, "0.3", "0.35", "step"],
  [int, { min: 1, step: 2 }, "3", "4", "step"],
  [str, { minLength: 2 }, "😀", "a", "minLength"],
  [str, { maxLength: 1 }, "a", "😀", "maxLength"],
  [str, { pattern: "a|b" }, "b", "ab", "pattern"],
  [str, { pattern: /a$/m }, "a", "a\nb", "pattern"],
  [list(int), { maxLength: 1 }, [1], [1, 2], "maxLength"],
])("bound %#", (type, options, good, bad, code) => {
  expect(one(type, options).safeParse({ v: good }).success).toBe(true);
  expect(read(one(type, options), { v: bad })).toEqual(refused(`v:${code}`));
});

describe("rules of one's own", () => {
  test.each([
    [true, {}],
    [undefined, {}],
    ["Too odd", { v: "Too odd" }],
    [false, { v: "Check this value" }],
    ["", { v: "Check this value" }],
  ])("the verdict %j", (verdict, errors) => {
    expect(one(int, { validate: () => verdict }).safeParse({ v: 1 }).errors).toEqual(errors);
  });

  test.each(["before", "action", "validate"])("%s throws Invalid; a bug propagates", (option) => {
    expect(one(int, { [option]: refuse }).safeParse({ v: 1 }).errors).toEqual({
      v: "Not this one",
    });
    expect(() => one(int, { [option]: (n) => n.x.y }).safeParse({ v: 1 })).toThrow(TypeError);
  });

  test("a promise from validate is not taken for a pass", () => {
    expect(() => one(int, { validate: async () => false }).safeParse({ v: 1 })).toThrow(
      /validateAsync/,
    );
  });
});

describe("onInvalid", () => {
  test("gives the default or the raw value", () => {
    expect(read(one(int, { onInvalid: "default", default: 1, min: 1 }), { v: 0 })).toBe(1);
    expect(read(one(int, { onInvalid: "keep" }), { v: "x" })).toBe("x");
    expect(read(one(list(int), { onInvalid: "keep" }), query("v=1&v=x"))).toEqual(["1", "x"]);
  });

  test.each([
    [int, {}],
    [int, query("v=&v=")],
    [list(int), query("v=")],
    [list(int), { v: [] }],
    [list(int), form("")],
  ])("does not excuse a missing value, case %#", (type, data) => {
    expect(read(one(type, { required: true, onInvalid: "default" }), data)).toEqual(
      refused("v:required"),
    );
  });
});

describe("check", () => {
  const range = new DictionaryParser()
    .addParam("lo", int)
    .addParam("high", int, { dest: "hi" })
    .addParam("note", int);
  const inOrder = ({ lo, hi }) => lo <= hi || "Swap them";

  test("reports on its dest, or on the form", () => {
    const data = { lo: 2, high: 1 };
    expect(range.extend().check(inOrder).safeParse(data).formErrors).toEqual(["Swap them"]);
    expect(range.extend().check(refuse, { dest: "hi" }).safeParse(data).issues).toEqual([
      { code: "custom", dest: "hi", name: "high", path: ["hi"], message: "Not this one" },
    ]);
    expect(one(list(range.extend().check(inOrder))).safeParse({ v: [data] }).errors).toEqual({
      "v[0]": "Swap them",
    });
  });

  test("waits for the dests that it needs", () => {
    const data = { lo: 2, high: 1, note: "x" };
    const narrow = range.extend().check(inOrder, { needs: ["lo", "hi"] });
    expect(codes(range.extend().check(inOrder).safeParse(data))).toEqual(["note:type"]);
    expect(codes(narrow.safeParse(data))).toEqual(["note:type", ":custom"]);
    expect(narrow.safeParse({ lo: 2 }, { partial: true }).success).toBe(true);
  });

  test("extend copies checks, and leaves the original alone", () => {
    const base = range.extend().check(inOrder);
    const wider = base.extend().addParam("step", int);
    expect(wider.safeParse({ lo: 2, high: 1 }).success).toBe(false);
    expect(base.params).toHaveLength(3);
    expect(range.safeParse({ lo: 2, high: 1 }).success).toBe(true);
  });
});
