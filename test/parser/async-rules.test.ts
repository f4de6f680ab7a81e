import { DictionaryParser, int, into, Invalid, lazy, list, oneOf, pipe, str } from "dictform";
import { expect, test, vi } from "vitest";
import { codes, one } from "./support.js";

const isFree = async (name) => name !== "taken" || "Pick another";

test("the sync methods refuse a parser with async rules, however deep", () => {
  const inner = one(str, { validateAsync: isFree });
  expect(() => inner.parseDict({})).toThrow(/safeParseAsync/);
  expect(() => one(list(inner)).safeParse({})).toThrow(/safeParseAsync/);
  expect(() => one(lazy(() => inner)).safeParse({ v: { v: "a" } })).toThrow(/safeParseAsync/);
});

test("issues stay in declaration order, and a refused value leaves the data", async () => {
  const parser = new DictionaryParser()
    .addParam("a", str, { validateAsync: isFree })
    .addParam("b", int)
    .addParam("c", list(str, { validateAsync: isFree }))
    .addParam("d", str, { validateAsync: isFree });
  const result = await parser.safeParseAsync({ a: "taken", b: "x", c: ["ok", "taken"], d: "ok" });
  expect(codes(result)).toEqual(["a:custom", "b:type", "c[1]:custom"]);
  expect(result.data).toEqual({ d: "ok" });
});

test("a rule is not asked about a blank, refused or discarded value", async () => {
  const validateAsync = vi.fn(isFree);
  const parser = one(str, { minLength: 2, validateAsync });
  await parser.safeParseAsync({});
  await parser.safeParseAsync({ v: "a" });
  const either = oneOf(parser.extend().addParam("n", int, { required: true }), one(str));
  expect((await one(either).safeParseAsync({ v: { v: "taken" } })).success).toBe(true);
  expect(validateAsync).not.toHaveBeenCalled();
});

test("a rule is kept when a later step of a pipe tries several types", async () => {
  const type = pipe(one(str, { validateAsync: isFree }), oneOf(int, one(str)));
  expect(codes(await one(type).safeParseAsync({ v: { v: "taken" } }))).toEqual(["v.v:custom"]);
});

test("Invalid is an error, and any other exception rejects", async () => {
  const throwing = (error) =>
    one(str, { validateAsync: () => Promise.reject(error) }).safeParseAsync({ v: "a" });
  expect((await throwing(new Invalid("No"))).errors).toEqual({ v: "No" });
  await expect(throwing(new RangeError("Offline"))).rejects.toThrow("Offline");
});

test("onInvalid covers an async refusal, within the limits", async () => {
  const parser = one(str, { validateAsync: isFree, onInvalid: "default", default: "guest" });
  expect((await parser.safeParseAsync({ v: "taken" })).data).toEqual({ v: "guest" });
  const keeping = one(undefined, { validateAsync: async () => false, onInvalid: "keep" });
  expect(codes(await keeping.safeParseAsync({ v: [1, 2, 3] }, { limits: { entries: 5 } }))).toEqual(
    ["v:limit"],
  );
});

test("an abort reaches the rule, and rejects even if the rule ignores it", async () => {
  const validateAsync = vi.fn(() => new Promise(() => {}));
  const controller = new AbortController();
  const parse = () =>
    one(str, { validateAsync }).safeParseAsync({ v: "a" }, { signal: controller.signal });
  const parsing = parse();
  controller.abort(new Error("Stale"));
  await expect(parsing).rejects.toThrow("Stale");
  await expect(parse()).rejects.toThrow("Stale");
  expect(validateAsync.mock.calls.map(([, { signal }]) => signal.aborted)).toEqual([true]);
});

test("a refusal stays an error once into or an action has used the value", async () => {
  const inner = one(str, { validateAsync: isFree, onInvalid: "default", default: "guest" });
  const data = { v: { v: "taken" } };
  const make = ({ v }) => ({ name: v });
  expect((await one(inner).safeParseAsync(data)).data).toEqual({ v: { v: "guest" } });
  expect(codes(await one(into(inner, make)).safeParseAsync(data))).toEqual(["v.v:custom"]);
  expect(codes(await one(inner, { action: make }).safeParseAsync(data))).toEqual(["v.v:custom"]);
});
