import assert from "node:assert/strict";
import { test } from "node:test";
import * as types from "dictform";
import { fixture } from "./support.js";

const { DictionaryParser, float, fromRules, int, list, parseQuery, str } = types;
const row = new DictionaryParser().addParam("sku", str).addParam("qty", int, { default: 1 });

const cases: Record<string, [type: types.ParamType | types.Parser, value: unknown]> = {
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

test("URLs written as version 1 open", () => {
  const urls: Record<string, string> = JSON.parse(fixture("addresses-v1.json"));
  for (const [name, [type, v]] of Object.entries(cases)) {
    const { data, issues } = parseQuery(new DictionaryParser().addParam("v", type), urls[name]);
    assert.deepEqual([name, data, issues], [name, { v }, []]);
  }
});

test("rules stored as version 1 open", () => {
  const least = { "full-name": " Sample ", address: { city: "Oslo" } };
  const data = fromRules(fixture("rules-v1.json")).parseDict({
    ...least,
    short: { name: 7, tags: "a", loose: [1, "b"], rows: [{ qty: "2" }] },
    scalars: {
      any: [1],
      password: "pw",
      email: " a@example.test",
      url: "https://example.test",
      float: "1.5",
      decimal: "1.50",
      bigint: "12",
      bool: "yes",
      date: "9 March 2027",
      time: "9:30 pm",
      datetime: "2027-03-09T10:00Z",
    },
    plan: "pro",
    seats: "3",
    code: "lower",
    stats: { likes: [1, "9"] },
    page: "x",
    starts: "2027-03-09 10:00",
    count: "1.234",
    weight: "1,5",
    born: "03/04/2027",
    ids: "1,2",
    point: ["1", "2"],
    stock: { nuts: "4" },
    limit: "none",
    padded: "007",
    packed: '["1"]',
    pay: { method: "invoice", days: "30" },
    share: "45",
    thread: { text: "a", replies: [{ text: "b" }] },
    parent: least,
    optionNames: { required: "no", default: "1", fields: "f", of: "o" },
    dollars: { $type: "t", $ref: "1" },
    undeclared: "5",
  });
  assert.equal((data.parent as { name: string }).name, "Sample");
  // The fixture may gain fields, so only those that it was released with are compared.
  const expected = {
    short: { name: "7", tags: ["a"], loose: [1, "b"], rows: [{ qty: 2 }] },
    scalars: {
      any: [1],
      password: "pw",
      email: "a@example.test",
      url: "https://example.test",
      float: 1.5,
      decimal: "1.50",
      bigint: 12n,
      bool: true,
      date: "2027-03-09",
      time: "21:30",
      datetime: new Date("2027-03-09T10:00Z"),
    },
    name: "Sample",
    excused: null,
    plan: "pro",
    seats: 3,
    code: null,
    votes: 9,
    page: 1,
    photo: null,
    starts: new Date("2027-03-09T09:00Z"),
    count: 1234,
    weight: 1.5,
    born: "2027-04-03",
    ids: [1, 2],
    sizes: new Set([2n]),
    point: [1, 2],
    stock: { nuts: 4 },
    limit: "none",
    padded: "7",
    packed: [1],
    pay: { method: "invoice", days: 30 },
    address: { city: "Oslo" },
    share: 45,
    thread: { text: "a", replies: [{ text: "b", replies: null }] },
    optionNames: { required: false, default: 1, fields: "f", of: "o" },
    dollars: { $type: "t", $ref: 1 },
    undeclared: 5,
  };
  for (const [dest, value] of Object.entries(expected))
    assert.deepEqual([dest, data[dest]], [dest, value]);
});
