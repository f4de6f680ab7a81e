import {
  bool,
  dict,
  DictionaryParser,
  file,
  float,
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

test("inside json, a param with from is written at its path", () => {
  const inner = new DictionaryParser()
    .addParam("votes", int, { from: ["stats.votes", "likes"] })
    .addParam("views", int, { from: "stats.views" })
    .addParam("first", str, { from: "tags[0]" });
  const parser = one(json(inner));
  const v = { votes: 3, views: 9, first: "a" };
  expect(toSearchParams(parser, { v }).get("v")).toBe(
    '{"stats":{"votes":3,"views":9},"tags":["a"]}',
  );
  expect(read(parser, toFormData(parser, { v }))).toEqual(v);
});

test("inside json, what would read back changed is refused", () => {
  const write = (inner, v) => () => toFormData(one(json(inner)), { v });
  expect(write(list(float), [NaN])).toThrow(/'v\[0\]': the value is no float/);
  expect(write(one(int, { default: 3 }), { v: null })).toThrow(/read back as its default/);
  expect(write(one(int, { from: "all[-1]" }), { v: 1 })).toThrow(/'v.v': its from path/);
  const shared = one(int, { from: "w" }).addParam("w", int);
  expect(write(shared, { v: 1, w: 2 })).toThrow(/'v.w': its from path/);
});

test("a query for a parser with form rules keeps the defaults that absence would change", () => {
  const group = new DictionaryParser().addParam("n", int).addParam("on", bool, { default: true });
  const parser = new DictionaryParser({ form: true })
    .addParam("page", int, { default: 1 })
    .addParam("on", bool, { default: true })
    .addParam("unanswered", bool)
    .addParam("sizes", list(int), { default: [1] })
    .addParam("group", group)
    .addParam("secret", password);
  const values = { page: 1, on: true, unanswered: null, sizes: [1], group: { n: 2, on: true } };
  const written = toSearchParams(parser, { ...values, secret: "hidden" });
  expect(`${written}`).toBe("on=true&unanswered=&sizes=1&group.n=2&group.on=true");
  expect(parser.parseDict(written)).toEqual({ ...values, secret: null });
});

test("form data for a partial parser says that a list was emptied", () => {
  const patch = new DictionaryParser({ partial: true }).addParam("v", list(int)).addParam("w", int);
  expect(patch.parseDict(toFormData(patch, { v: [] }))).toEqual({ v: [] });
});

test("extra keys are written where a parse keeps them", () => {
  const parser = new DictionaryParser({ extra: "keep" })
    .addParam("q", str, { dest: "text" })
    .addParam("rows", list(one(int)))
    .addParam("data", json(one(int)));
  const values = {
    text: "a",
    rows: [{ v: 1, w: "2" }],
    data: { v: 1, w: [{}] },
    ref: "",
    tag: ["x", "y"],
  };
  expect(parser.parseDict(toSearchParams(parser, values))).toEqual(values);
  expect(parser.parseDict(toFormData(parser, values))).toEqual(values);
  expect(() => toSearchParams(parser, { q: "a" })).toThrow("would read back as this param");
  expect(() => toSearchParams(parser, { ref: { a: 1 } })).toThrow(
    /'ref': the value has no text form/,
  );
});

test("extra can be given to the call, and its type writes the values", () => {
  const write = (extra) => `${toSearchParams(one(int), { v: 1, w: [2, 3] }, { extra })}`;
  expect(write(undefined)).toBe("v=1");
  expect(write(list(int, { separator: "-" }))).toBe("v=1&w=2-3");
  expect(write(password)).toBe("v=1");
});
