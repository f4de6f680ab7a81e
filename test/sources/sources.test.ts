import { runInNewContext } from "node:vm";
import { dict, DictionaryParser, file, int, list, parseQuery, str } from "dictform";
import { JSDOM } from "jsdom";
import { afterEach, describe, expect, test, vi } from "vitest";
import { codes, form, one, query, read } from "../parser/support.js";

const { window } = new JSDOM(
  '<form><input name="v" value="7"><input type="file" name="f"></form>',
  {
    url: "https://example.test/?v=7",
  },
);

afterEach(() => {
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
});

test.each([
  ["FormData", form("v=7")],
  ["URLSearchParams", query("v=7")],
  ["URL", new URL("https://example.test/?v=7#v=8")],
  [
    "Map",
    new Map([
      ["v", "7"],
      [Object.create(null), "8"],
    ]),
  ],
  ["an object with no prototype", Object.assign(Object.create(null), { v: 7 })],
  ["JSON after a BOM", '\uFEFF {"v": 7}'],
  ["jsdom's FormData", new window.FormData(window.document.forms[0])],
  ["jsdom's URLSearchParams", new window.URLSearchParams("v=7")],
  ["jsdom's Location", window.location],
  ["another realm's object", runInNewContext("({ v: 7 })")],
  ["another realm's Map", runInNewContext("new Map([['v', 7]])")],
])("reads %s", (_, data) => {
  expect(read(one(int), data)).toBe(7);
});

test("reads process.env", () => {
  vi.stubEnv("v", "7");
  expect(read(one(int), process.env)).toBe(7);
});

test("containers and files from another realm keep their meaning", () => {
  expect(read(one(list(int)), runInNewContext("({ v: new Set([1, 2]) })"))).toEqual([1, 2]);
  expect(read(one(dict(list(int))), runInNewContext("({ v: { a: [1] } })"))).toEqual({ a: [1] });
  const data = new window.FormData(window.document.forms[0]);
  data.append("g", new window.File([], "empty.txt"));
  const parser = new DictionaryParser()
    .addParam("f", file)
    .addParam("g", file)
    .addParam("tags", list(str));
  expect(parser.parseDict(data)).toMatchObject({ f: null, g: { name: "empty.txt" }, tags: [] });
});

test.each([[null], [undefined], [7], [[]], ["v=7"], ["[]"], ['{"v":'], [new Set()], [new Date()]])(
  "%j is the error data",
  (data) => {
    expect(codes(one(int).safeParse(data))).toEqual([":data"]);
  },
);

describe("parseQuery", () => {
  test.each([
    ["v=a+b", "a b"],
    ["?v=a%2Bb", "a+b"],
    ["v=%2520", "%20"],
    ["v=why?", "why?"],
    ["v=https://example.test/?v=2", "https://example.test/?v=2"],
    ["/find?v=a#v=b", "a"],
    ["find?v=a", "a"],
    ["https://example.test/v=a", null],
    ["/page#top?v=a", null],
    ["", null],
  ])("%j", (input, expected) => {
    expect(parseQuery(one(str), input).data.v).toBe(expected);
  });

  test("reads the window's location, or says that there is none", () => {
    expect(() => parseQuery(one(int))).toThrow(/give parseQuery a URL/);
    vi.stubGlobal("location", window.location);
    expect(parseQuery(one(int)).data).toEqual({ v: 7 });
  });
});
