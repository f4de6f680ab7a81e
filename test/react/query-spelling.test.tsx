import { renderHook } from "@testing-library/react";
import * as types from "dictform";
import { useQueryParams } from "dictform/react";
import { expect, test } from "vitest";
// People have bookmarked addresses like these. Add to this file, and never change what is in it.
import addresses from "./fixtures/addresses-v1.json";
import { open, startEachAfresh } from "./query-support.js";

const { DictionaryParser, float, int, list, str } = types;
const row = new DictionaryParser().addParam("sku", str).addParam("qty", int, { default: 1 });

const cases = {
  text: [str, "a+b 100% & c,d=e#f?%20 🧶\nü"],
  int: [int, -42],
  float: [float, 1.234],
  "large float": [float, 1.5e21],
  decimal: [types.decimal, "1234.50"],
  bigint: [types.bigint, 9007199254740993n],
  localInt: [types.localInt("de"), 1234567],
  localFloat: [types.localFloat("de"), 1234.567],
  localDate: [types.localDate("en-GB"), "2027-03-09"],
  true: [types.bool, true],
  false: [types.bool, false],
  email: [types.email, "a+b@example.test"],
  url: [types.url, "https://example.test/?a=1&b=2#c"],
  date: [types.date, "2027-03-09"],
  time: [types.time, "09:30"],
  datetime: [types.datetime, new Date("2027-03-09T08:30Z")],
  datetimeIn: [types.datetimeIn("Europe/Berlin"), new Date("2027-10-31T01:30Z")],
  list: [list(str), ["a,b", "c&d"]],
  "empty list": [list(str), []],
  "separated list": [list(int, { separator: "," }), [1, 2]],
  set: [types.set(int), new Set([2, 1])],
  tuple: [types.tuple(int, str), [3, "a"]],
  dict: [types.dict(int), { a: 1, b: 2 }],
  nested: [row, { sku: "A", qty: 2 }],
  rows: [
    list(row),
    [
      { sku: "A", qty: 1 },
      { sku: "B", qty: 2 },
    ],
  ],
  variant: [types.variant("kind", { item: row }), { kind: "item", sku: "A", qty: 1 }],
  json: [types.json(), { zoom: 2 }],
};

startEachAfresh();

function mount(type) {
  const parser = new DictionaryParser().addParam("v", type);
  return renderHook(() => useQueryParams(parser)).result.current;
}

test.each(Object.entries(cases))("%s is written as it always was", (name, [type, v]) => {
  expect(mount(type).href({ v })).toBe(addresses[name]);
});

test.each(Object.entries(addresses))("a written %s still opens", (name, address) => {
  const [type, v] = cases[name];
  open(address);
  const { values, errors } = mount(type);
  expect([values, errors]).toEqual([{ v }, {}]);
});
