import { custom, dict, DictionaryParser, int, json, lazy, list, oneOf, str } from "dictform";
import { expect, test } from "vitest";
import { codes, one, query, read } from "./support.js";

function expectLimit({ issues }, limit) {
  expect(issues).toMatchObject([
    { code: "limit", message: expect.stringContaining(`limits.${limit}`) },
  ]);
}

const many = Array.from({ length: 100_001 }, () => "1");

test.each([
  ["a query", list(int), query("v=1&".repeat(100_001))],
  ["an array", list(int), { v: many }],
  ["an array under v[]", list(int), { "v[]": many }],
  ["a sparse array", list(int), { v: Object.assign([], { length: 2 ** 32 - 1 }) }],
  ["separated text", list(int, { separator: "," }), { v: many.join() }],
  ["a dict", dict(int), { v: { ...many } }],
  ["an untyped value", undefined, { v: many }],
])("too many entries in %s", (_, type, data) => {
  expectLimit(one(type).safeParse(data), "entries");
  expect(one(type).safeParse({}).success).toBe(true);
});

test("depth stops deep names, deep JSON and cycles", () => {
  const node = new DictionaryParser();
  node.addParam(
    "v",
    lazy(() => node),
  );
  const cycle = {};
  cycle.v = cycle;
  expectLimit(node.safeParse(query(`${"v.".repeat(5000)}v=1`)), "depth");
  expectLimit(node.safeParse(cycle), "depth");
  expectLimit(one().safeParse(cycle), "depth");
  const asItCame = custom({ name: "raw", read: (raw) => raw });
  expectLimit(one(asItCame).safeParse(cycle, { freeze: true }), "depth");
  expectLimit(one(json()).safeParse({ v: "[".repeat(5000) + "]".repeat(5000) }), "depth");
});

test.each([str, list(str), lazy(() => str), oneOf(str, list(str)), undefined])(
  "textLength holds for type %#",
  (type) => {
    const options = { limits: { textLength: 3 } };
    expect(one(type).safeParse(query("v=abc"), options).success).toBe(true);
    expectLimit(one(type).safeParse(query("v=abcd"), options), "textLength");
  },
);

test("a limit is the only issue, and onInvalid does not hide it", () => {
  const parser = new DictionaryParser({ limits: { textLength: 3 } })
    .addParam("n", int)
    .addParam("v", str, { onInvalid: "default" });
  expect(codes(parser.safeParse({ n: "x", v: "abcd" }))).toEqual(["v:limit"]);
});

test("the entries that oneOf reads again count again", () => {
  const node = new DictionaryParser();
  node.addParam(
    "v",
    oneOf(
      lazy(() => node),
      lazy(() => node),
    ),
  );
  const data = query(`${"v.".repeat(9)}v=1&`.repeat(1000));
  expectLimit(node.safeParse(data, { limits: { entries: 10_000 } }), "entries");
});

test("limits can be raised", () => {
  expect(read(one(list(int)), { v: many }, { limits: { entries: 200_000 } })).toHaveLength(100_001);
});

test("at most 1,000 issues are kept, and fewer under a huge key", async () => {
  const junk = Array.from({ length: 1500 }, () => "x");
  expect(one(list(int)).safeParse({ v: junk }).issues).toHaveLength(1000);
  const refusing = one(list(str, { validateAsync: async () => false }));
  expect((await refusing.safeParseAsync({ v: junk })).issues).toHaveLength(1000);
  expect(
    one(dict(list(int))).safeParse({ v: { ["k".repeat(500_000)]: junk } }).issues,
  ).toHaveLength(2);
});

test("nothing is read from a prototype, and __proto__ keys are dropped", () => {
  expect(read(one(int), Object.create({ v: 1 }))).toBeNull();
  expect(new DictionaryParser().addParam("constructor").parseDict({}).constructor).toBeNull();
  const text = '{"__proto__":{"a":1},"v":{"__proto__":{"a":1},"b":{"__proto__":{"a":1}}}}';
  for (const type of [dict(), dict(dict()), undefined]) {
    const { data } = one(type).safeParse(text, { extra: "keep" });
    expect(JSON.stringify(data)).toBe('{"v":{"b":{}}}');
    expect([data.a, data.v.a, data.v.b.a]).toEqual([undefined, undefined, undefined]);
  }
});

test("a limit given as undefined stays in force", () => {
  const options = { limits: { entries: undefined } };
  expectLimit(one(list(int)).safeParse({ v: many }, options), "entries");
  const small = new DictionaryParser({ limits: { entries: 2 } }).addParam("v", list(int));
  expectLimit(small.safeParse({ v: [1, 2, 3] }, options), "entries");
});
