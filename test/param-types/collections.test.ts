import { bool, dict, int, list, refine, set, str, tuple } from "dictform";
import { describe, expect, test } from "vitest";
import { form, one, query, read, refused } from "../parser/support.js";

describe("list", () => {
  test.each([
    ["v=1", [1]],
    ["v=1&v=&v=2", [1, 2]],
    ["v[]=1&v[]=2", [1, 2]],
    ["v[10]=2&v[9]=1", [1, 2]],
    ["v[999999999999]=1", [1]],
    ["v=", []],
    ["", null],
    ["v=&v=x", refused("v[1]:type")],
    ["v[5]=x", refused("v[5]:type")],
    ["v[-1]=1", refused("v:type")],
  ])("%j", (text, expected) => {
    expect(read(one(list(int)), query(text))).toEqual(expected);
  });

  test("text is one item unless there is a separator", () => {
    expect(read(one(list(str)), { v: "a,b" })).toEqual(["a,b"]);
    expect(read(one(list(str, { separator: ",", trim: true })), query("v=a, b,&v=c"))).toEqual([
      "a",
      "b",
      "c",
    ]);
    expect(read(one(list(str, { separator: "\n" })), form([["v", "a\r\nb"]]))).toEqual(["a", "b"]);
  });

  test("a required list needs an item, and a required item cannot be blank", () => {
    expect(read(one(list(str), { required: true }), { v: [] })).toEqual(refused("v:required"));
    expect(read(one(list(str, { required: true })), query("v=a&v="))).toEqual(
      refused("v[1]:required"),
    );
  });

  test("choices are checked on each item, at the index submitted", () => {
    expect(read(one(list(str), { choices: ["a"] }), query("v[2]=a&v[4]=b"))).toEqual(
      refused("v[4]:choice"),
    );
  });

  test("lists nest", () => {
    expect(read(one(list(list(int))), query("v[1]=3&v[0][]=1&v[0][]=2"))).toEqual([[1, 2], [3]]);
  });
});

describe("set", () => {
  test("drops repeats after conversion, and bounds count what is left", () => {
    expect(read(one(set(int), { maxLength: 2 }), query("v=1&v=01&v=2"))).toEqual(new Set([1, 2]));
  });

  test("an empty JSON array satisfies required; an empty form does not", () => {
    expect(read(one(set(int), { required: true }), { v: [] })).toEqual(new Set());
    expect(read(one(set(int), { required: true }), form(""))).toEqual(refused("v:required"));
  });
});

describe("tuple", () => {
  test.each([
    ["v=a&v=1", ["a", 1]],
    ["v[1]=1&v[0]=a&v[2]=", ["a", 1]],
    ["v[0]=&v[1]=", null],
    ["v[1]=1", refused("v[0]:required")],
    ["v=a&v=1&v=2", refused("v:maxLength")],
    ["v=a&v[0]=b", refused("v:multiple")],
  ])("%j", (text, expected) => {
    expect(read(one(tuple(str, int)), query(text))).toEqual(expected);
  });

  test("is frozen, and an unticked box in it is false", () => {
    const value = read(one(tuple(bool, int)), form("v[1]=1"));
    expect(value).toEqual([false, 1]);
    expect(Object.isFrozen(value)).toBe(true);
  });
});

describe("dict", () => {
  test("takes any key, keeps numeric ones, and drops blank values", () => {
    expect(read(one(dict(int)), query("v[7]=1&v.a.b=2&v[c]="))).toEqual({ 7: 1, "a.b": 2 });
    expect(read(one(dict(list(int))), query("v[a.b][0]=1"))).toEqual({ "a.b": [1] });
  });

  test("checks keys and values", () => {
    const parser = one(dict(int, { keys: refine(str, { pattern: "[a-z]+" }), min: 0 }));
    expect(read(parser, { v: { A: 1, b: -1, c: 1 } })).toEqual(refused("v.A:pattern", "v.b:min"));
    expect(read(one(dict(int, { keys: int })), query("v[1]=1&v[01]=2"))).toEqual(
      refused("v.01:multiple"),
    );
  });

  test("refuses what has no keys", () => {
    expect(read(one(dict()), { v: [1] })).toEqual(refused("v:type"));
    expect(read(one(dict(int), { required: true }), form("v.a="))).toEqual(refused("v:required"));
  });
});
