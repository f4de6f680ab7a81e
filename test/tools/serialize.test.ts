import {
  bool,
  dict,
  DictionaryParser,
  file,
  int,
  json,
  list,
  password,
  str,
  toFormData,
  toSearchParams,
  tuple,
} from "dictform";
import { expect, test } from "vitest";
import { one, read } from "../parser/support.js";

const search = new DictionaryParser()
  .addParam("q", str, { dest: "text" })
  .addParam("page", int, { default: 1 })
  .addParam("tag", list(str), { default: ["new"] })
  .addParam("open", bool, { default: true })
  .addParam("key", password)
  .addParam("sort", list(new DictionaryParser().addParam("by", str)));

test("a query is by name, and leaves out defaults, nulls and passwords", () => {
  const write = (values) => decodeURIComponent(toSearchParams(search, values));
  expect(write({ text: null, page: 1, tag: ["new"], open: true, key: "k" })).toBe("");
  expect(write({ text: "a", tag: ["x", "y"], open: false, sort: [{ by: "age" }] })).toBe(
    "q=a&tag=x&tag=y&open=false&sort[0].by=age",
  );
  expect(write({ tag: [] })).toBe("tag=");
});

test("a form has defaults, passwords and files", () => {
  expect([...toFormData(search, { page: 1, tag: [], key: "k" })]).toEqual([
    ["page", "1"],
    ["key", "k"],
  ]);
  expect(toFormData(one(file), { v: new File([], "a.txt") }).get("v").name).toBe("a.txt");
});

test("write undoes action, and a separator joins", () => {
  const zeroBased = one(int, { action: (n) => n - 1, write: (n) => n + 1 });
  expect(toSearchParams(zeroBased, { v: 0 }).get("v")).toBe("1");
  expect(toSearchParams(one(list(int, { separator: "," })), { v: [1, 2] }).get("v")).toBe("1,2");
});

test("a row of nulls is still a row", () => {
  const parser = one(list(one(list(int))));
  expect(read(parser, toSearchParams(parser, { v: [{ v: null }] }))).toEqual([{ v: null }]);
});

test.each([
  ["a wrong type", one(int), 1.5],
  ["an action with no write", one(str, { action: (text) => ({ text }) }), { text: "a" }],
  ["a file in an address", one(file), new File([], "a.txt")],
  ["null beside a default", one(int, { default: 1 }), null],
  ["blank text beside a default", one(str, { default: "a" }), ""],
  ["a blank item", one(list(str)), ["a", ""]],
  ["an item with the separator", one(list(str, { separator: "," })), ["a,b"]],
  ["a short tuple", one(tuple(int, int)), [1]],
  ["a key that no name can hold", one(dict(list(int))), { "a[b]": [1] }],
  ["what JSON cannot hold", one(json()), { n: 1n }],
])("%s is a TypeError that names the param", (_, parser, v) => {
  expect(() => toSearchParams(parser, { v })).toThrow(TypeError);
  expect(() => toSearchParams(parser, { v })).toThrow(/^Cannot write parameter 'v'/);
});
