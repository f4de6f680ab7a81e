import { type } from "arktype";
import {
  dict,
  DictionaryParser,
  int,
  into,
  Invalid,
  lazy,
  list,
  oneOf,
  parseRequest,
  pipe,
  set,
  str,
} from "dictform";
import * as v from "valibot";
import { beforeEach, describe, expect, test, vi } from "vitest";
import * as yup from "yup";
import { z } from "zod";
import * as mini from "zod/mini";
import * as z3 from "zod/v3";
import { form, watchRejections } from "./support.js";

const one = (schema, options?) => new DictionaryParser().addParam("v", schema, options);
const later = (value) => new Promise((resolve) => setTimeout(resolve, 1, value));

describe("a schema that throws", () => {
  beforeEach(() => void vi.spyOn(console, "warn").mockImplementation(() => {}));
  const toUrl = (text) => new URL(text);

  test.each([
    ["a Zod transform", z.string().transform(toUrl)],
    ["a Zod refinement", z.string().refine(toUrl)],
    ["a Zod preprocess", z.preprocess(toUrl, z.any())],
    ["a Zod Mini transform", mini.pipe(mini.string(), mini.transform(toUrl))],
    ["a Zod 3 transform", z3.string().transform(toUrl)],
    ["a Valibot transform", v.pipe(v.string(), v.transform(toUrl))],
    ["an ArkType morph", type("string").pipe(toUrl)],
  ])("%s refuses the value, and leaves no rejection", async (_, schema) => {
    const rejections = watchRejections();
    const parser = one(schema).addParam("n", int);
    const expected = { errors: { v: "Check this value" }, data: { n: 1 } };
    expect(parser.safeParse({ v: "nope", n: 1 })).toMatchObject(expected);
    expect(await parser.safeParseAsync({ v: "nope", n: 1 })).toMatchObject(expected);
    expect(parser.safeParse({ v: "https://example.com" }).success).toBe(true);
    expect(await rejections()).toEqual([]);
    expect(console.warn).toHaveBeenCalledWith(expect.stringContaining("threw"), expect.any(Error));
  });

  test("so does a Yup transform", async () => {
    const { errors } = await one(yup.mixed().transform(toUrl)).safeParseAsync({ v: "nope" });
    expect(errors).toEqual({ v: "Check this value" });
  });

  test("an Invalid gives its message, thrown or rejected", async () => {
    const refuse = () => {
      throw new Invalid("No");
    };
    expect(one(z.string().transform(refuse)).safeParse({ v: "a" }).errors).toEqual({ v: "No" });
    const parser = one(z.string().transform(async () => refuse()));
    expect((await parser.safeParseAsync({ v: "a" })).errors).toEqual({ v: "No" });
  });

  test.each([
    ["Zod", z.string().refine(() => Promise.reject(new Error("down")))],
    [
      "Valibot",
      v.pipeAsync(
        v.string(),
        v.checkAsync(() => Promise.reject(new Error("down"))),
      ),
    ],
    ["Yup", yup.string().test(() => Promise.reject(new Error("down")))],
  ])("a %s rule that rejects fails the parse, once", async (_, schema) => {
    const rejections = watchRejections();
    await expect(one(schema).safeParseAsync({ v: "a" })).rejects.toThrow("down");
    expect(() => one(schema).safeParse({ v: "a" })).toThrow(/'v' is async.*safeParseAsync/);
    expect(await rejections()).toEqual([]);
  });
});

describe("an async schema", () => {
  test.each([
    ["Yup", yup.number().min(3, "More")],
    ["Zod 3", z3.coerce.number().refine(async (n) => n >= 3, "More")],
    [
      "Zod",
      z
        .string()
        .transform(async (text) => later(+text))
        .pipe(z.number().min(3, "More")),
    ],
    [
      "Zod Mini",
      mini.pipe(
        mini.pipe(
          mini.string(),
          mini.transform(async (text) => +text),
        ),
        mini.number().check(mini.gte(3, "More")),
      ),
    ],
    [
      "Valibot",
      v.pipeAsync(
        v.string(),
        v.transformAsync(async (text) => +text),
        v.minValue(3, "More"),
      ),
    ],
  ])("of %s gives its value and its message", async (_, schema) => {
    const parser = one(schema);
    expect((await parser.safeParseAsync(form("v=5"))).data).toEqual({ v: 5 });
    expect((await parser.safeParseAsync(form("v=1"))).errors).toEqual({ v: "More" });
    const request = new Request("https://example.com", { method: "POST", body: form("v=5") });
    expect((await parseRequest(parser, request)).data).toEqual({ v: 5 });
    expect(await parser["~standard"].validate({ v: "5" })).toEqual({ value: { v: 5 } });
  });

  test("is asked once for each value", async () => {
    const isFree = vi.fn(async (name) => name !== "al");
    const result = await one(list(z.string().refine(isFree, "Taken"))).safeParseAsync(
      form("v=al&v=bo"),
    );
    expect(result.errors).toEqual({ "v[0]": "Taken" });
    expect(isFree).toHaveBeenCalledTimes(2);
  });

  test("gives its value to every later step", async () => {
    const number = yup.number();
    const validateAsync = vi.fn(async () => true);
    const parser = new DictionaryParser({ extra: number })
      .addParam("a", number, { max: 9, action: (a) => a * 2, validateAsync })
      .addParam("b", str, { when: ({ a }) => a === 4, required: true })
      .addParam("c", set(number))
      .addParam(
        "d",
        into(one(number), ({ v }) => [v]),
      )
      .addParam("e", pipe(number, yup.string()))
      .addParam("f", dict(lazy(() => number)))
      .check(({ a, c }) => c.has(a) || "Not in c");
    const result = await parser.safeParseAsync(form("a=2&b=x&c=4&c=04&d.v=1&e=07&f.k=3&g=8"));
    expect(result.issues).toEqual([]);
    expect(result.data).toEqual({
      a: 4,
      b: "x",
      c: new Set([4]),
      d: [1],
      e: "7",
      f: { k: 3 },
      g: 8,
    });
    expect(validateAsync).toHaveBeenCalledTimes(1);
    expect((await parser.safeParseAsync(form("a=2"))).errors).toEqual({ b: "Fill in this field" });
  });

  test("takes its turn in oneOf, and under onInvalid", async () => {
    const parser = one(oneOf(yup.number(), str)).addParam("w", yup.number(), {
      onInvalid: "default",
      default: 1,
    });
    expect((await parser.safeParseAsync(form("v=5&w=5"))).data).toEqual({ v: 5, w: 5 });
    expect((await parser.safeParseAsync(form("v=x&w=x"))).data).toEqual({ v: "x", w: 1 });
  });

  test("keeps apart two items with one index", async () => {
    expect((await one(list(yup.number())).safeParseAsync(form("v=1&v[0]=2"))).data).toEqual({
      v: [1, 2],
    });
  });

  test("stops for the signal", async () => {
    const controller = new AbortController();
    const never = z.string().refine(() => new Promise(() => {}));
    const parse = one(never).safeParseAsync({ v: "a" }, { signal: controller.signal });
    controller.abort(new Error("stop"));
    await expect(parse).rejects.toThrow("stop");
  });

  test("has Yup's indexes as numbers", async () => {
    const rows = yup.array(yup.object({ n: yup.number().required("Needed") }));
    const { issues } = await one(rows).safeParseAsync({ v: [{}] });
    expect(issues).toMatchObject([{ dest: "v[0].n", path: ["v", 0, "n"], message: "Needed" }]);
  });
});

describe("the names under a schema's param", () => {
  const user = z.object({ name: z.string().min(2, "Short") });

  test.each([
    ["an object", user, "v.name=Al", { name: "Al" }],
    ["brackets", user, "v[name]=Al", { name: "Al" }],
    ["an array", z.array(z.string()), "v[1]=b&v[0]=a", ["a", "b"]],
    ["a record", z.record(z.string(), z.string()), "v[12]=a", { 12: "a" }],
    [
      "rows",
      v.array(v.object({ t: v.array(v.string()) })),
      "v[0].t=a&v[0].t=b",
      [{ t: ["a", "b"] }],
    ],
    ["a list of objects", list(user), "v[0].name=Al", [{ name: "Al" }]],
    ["a member of oneOf", oneOf(int, user), "v.name=Al", { name: "Al" }],
    ["ArkType's object", type({ name: "string" }), "v.name=Al&v.__proto__.x=1", { name: "Al" }],
    ["a blank group", user, "v.name=", null],
    ["text beside another reader's name", z.string(), "v=a&v.op=like", "a"],
  ])("are read as %s", (_, schema, query, value) => {
    expect(one(schema).safeParse(form(query))).toMatchObject({ success: true });
    expect(one(schema).parseDict(new URLSearchParams(query)).v).toStrictEqual(value);
  });

  test("get their errors, and obey the limits", () => {
    expect(one(user).safeParse({ "v.name": "A" }).errors).toEqual({ "v.name": "Short" });
    expect(one(user).safeParse(form(`v${".a".repeat(5000)}=1`)).issues[0].code).toBe("limit");
  });
});
