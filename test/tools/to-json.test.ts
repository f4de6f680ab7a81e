import * as df from "dictform";
import { expect, test } from "vitest";

const { DictionaryParser, toJson } = df;
const home = new DictionaryParser()
  .addParam("post-code", df.str, { dest: "zip" })
  .addParam("city", df.str);
const parser = new DictionaryParser()
  .addParam("the-title", df.str, { dest: "title" })
  .addParam("at", df.datetime)
  .addParam("big", df.bigint)
  .addParam("price", df.localFloat("de"))
  .addParam("tags", df.set(df.int))
  .addParam("home", home)
  .addParam("homes", df.dict(home))
  .addParam("scan", df.file);

test("gives JSON-safe data by name, which the parser reads back", () => {
  const values = {
    title: "T",
    at: new Date("2027-03-09T10:00Z"),
    big: 2n ** 64n,
    price: 1.234,
    tags: new Set([1, 2]),
    home: { zip: "1", city: null },
    homes: { "a.b": { zip: "2", city: "C" } },
    scan: null,
  };
  const data = toJson(parser, values);
  expect(data).toMatchObject({
    "the-title": "T",
    big: "18446744073709551616",
    tags: [1, 2],
    home: { "post-code": "1" },
  });
  expect(parser.safeParse(JSON.stringify(data)).data).toEqual(values);
});

test("leaves out what is left out, at any depth, as a PATCH needs", () => {
  const changes = { title: null, home: { zip: "2" }, tags: new Set() };
  const data = toJson(parser, changes);
  expect(data).toEqual({ "the-title": null, home: { "post-code": "2" }, tags: [] });
  expect(parser.safeParse(data, { partial: true }).data).toEqual(changes);
  expect(toJson(parser, {})).toEqual({});
});

test("writes the extra keys that the parser keeps", () => {
  const open = new DictionaryParser({ extra: "keep" }).addParam("a", df.int);
  const values = { a: 1, tags: ["x", "y"], more: { b: 2 } };
  expect(toJson(open, values)).toEqual(values);
});

test.each([
  [{ scan: new File(["x"], "a.txt") }, "'scan': JSON cannot hold a file"],
  [{ price: NaN }, "'price'"],
])("refuses %o, and names the param", (values, message) => {
  expect(() => toJson(parser, values)).toThrow(message);
});
