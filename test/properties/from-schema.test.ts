import { toStandardJsonSchema } from "@valibot/to-json-schema";
import Ajv from "ajv/dist/2020.js";
import { type } from "arktype";
import { fromSchema } from "dictform";
import fc from "fast-check";
import * as v from "valibot";
import { expect, test } from "vitest";
import { z } from "zod";
import { settings } from "./generators.js";

// A case is one rule in each library, with a generator of JSON that lies near what it accepts.
const among = (...values) => fc.constantFrom(...values);
const leaf = (zod, valibot, ark, ...values) =>
  fc.constant({ zod, valibot, ark, values: among(...values) });
const length = (text) => text.length;

const scalar = fc.oneof(
  leaf(z.string(), v.string(), type("string"), "", " ", "a", "5", "a\r\nb"),
  leaf(
    z.string().min(2),
    v.pipe(v.string(), v.minLength(2)),
    type("string >= 2"),
    "a",
    "ab",
    "  ",
    " a",
  ),
  leaf(
    z.string().transform(length),
    v.pipe(v.string(), v.transform(length)),
    type("string").pipe(length),
    "",
    "abc",
  ),
  leaf(
    z.int().min(1),
    v.pipe(v.number(), v.integer(), v.minValue(1)),
    type("number.integer >= 1"),
    0,
    1,
    7,
    1.5,
  ),
  leaf(z.number().lt(2), v.pipe(v.number(), v.ltValue(2)), type("number < 2"), -0.5, 0, 2, 1e21),
  leaf(z.boolean(), v.boolean(), type("boolean"), true, false),
  leaf(z.enum(["a", "b"]), v.picklist(["a", "b"]), type("'a' | 'b'"), "a", "b", "c"),
  leaf(
    z.union([z.number(), z.string()]),
    v.union([v.number(), v.string()]),
    type("number | string"),
    5,
    "5",
    "",
  ),
  leaf(z.unknown(), v.unknown(), type("unknown"), null, "", [1], { a: {} }),
);

function objectOf(fields, tag?) {
  const [zod, valibot, ark] = tag
    ? [{ by: z.literal(tag) }, { by: v.literal(tag) }, { by: `'${tag}'` }]
    : [{}, {}, {}];
  const values = {};
  fields.forEach(([one, isOptional], index) => {
    const key = "abc"[index];
    zod[key] = isOptional ? one.zod.optional() : one.zod;
    valibot[key] = isOptional ? v.optional(one.valibot) : one.valibot;
    ark[isOptional ? `${key}?` : key] = one.ark;
    values[key] = fc.option(one.values, { nil: undefined, freq: 8 });
  });
  const all = {
    ...values,
    ...(tag && { by: among(tag, tag, tag, "z") }),
    other: among(undefined, 1),
  };
  return { zod: z.object(zod), valibot: v.object(valibot), ark: type(ark), values: fc.record(all) };
}

const wrap = (inner, zod, valibot, ark, values) =>
  inner.map((one) => ({
    zod: zod(one.zod),
    valibot: valibot(one.valibot),
    ark: ark(one.ark),
    values: values(one.values),
  }));
const fieldsOf = (inner) => fc.array(fc.tuple(inner, fc.boolean()), { minLength: 1, maxLength: 3 });

function casesOf(depth) {
  if (depth === 0) return scalar;
  const inner = casesOf(depth - 1);
  return fc.oneof(
    scalar,
    fieldsOf(inner).map((fields) => objectOf(fields)),
    wrap(
      inner,
      z.nullable,
      v.nullable,
      (one) => one.or("null"),
      (one) => fc.option(one),
    ),
    wrap(
      inner,
      z.array,
      v.array,
      (one) => one.array(),
      (one) => fc.array(one, { maxLength: 3 }),
    ),
    wrap(
      inner,
      (one) => z.tuple([one]),
      (one) => v.strictTuple([one]),
      (one) => type([one]),
      (one) => fc.array(one, { maxLength: 2 }),
    ),
    wrap(
      inner,
      (one) => z.record(z.string(), one),
      (one) => v.record(v.string(), one),
      (one) => type({ "[string]": one }),
      (one) => fc.dictionary(among("k", "a.b", "0"), one),
    ),
    fc.tuple(fieldsOf(inner), fieldsOf(inner)).map(([first, second]) => {
      const [x, y] = [objectOf(first, "x"), objectOf(second, "y")];
      return {
        zod: z.discriminatedUnion("by", [x.zod, y.zod]),
        valibot: v.variant("by", [x.valibot, y.valibot]),
        ark: x.ark.or(y.ark),
        values: fc.oneof(x.values, y.values),
      };
    }),
  );
}

const samples = fieldsOf(casesOf(2))
  .map((fields) => objectOf(fields))
  .chain((one) =>
    fc.tuple(
      fc.constant(one),
      fc.array(
        one.values.map((data) => JSON.stringify(data)),
        { minLength: 8, maxLength: 8 },
      ),
    ),
  );

function check(agree) {
  const verdicts = new Set();
  fc.assert(
    fc.property(
      samples,
      ([one, texts]) => void agree(one, texts).forEach((verdict) => verdicts.add(verdict)),
    ),
    { ...settings, numRuns: Number(process.env.FUZZ_RUNS || 60) },
  );
  expect(verdicts).toEqual(new Set([true, false]));
}

test.each([
  ["Zod", ({ zod }) => zod],
  ["Valibot", ({ valibot }) => toStandardJsonSchema(valibot)],
  ["ArkType", ({ ark }) => ark],
])("fromSchema agrees with a schema of %s on JSON", (_, schemaOf) => {
  check((one, texts) => {
    const schema = schemaOf(one);
    const parser = fromSchema(schema);
    return texts.map((text) => {
      const expected = schema["~standard"].validate(JSON.parse(text));
      const result = parser.safeParse(text);
      expect(result.success).toBe(!expected.issues);
      if (result.success) expect(result.data).toEqual(expected.value);
      return result.success;
    });
  });
});

test("fromSchema agrees with Ajv on JSON", () => {
  const ajv = new Ajv({ strict: false });
  check(({ zod }, texts) => {
    const schema = { ...z.toJSONSchema(zod, { io: "input" }) };
    const [parser, validate] = [fromSchema(schema), ajv.compile(schema)];
    return texts.map((text) => {
      const { success, data } = parser.safeParse(text);
      expect(success).toBe(validate(JSON.parse(text)));
      if (success) expect(JSON.parse(text)).toMatchObject(data);
      return success;
    });
  });
});
