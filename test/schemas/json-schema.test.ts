import { decimal, fromSchema } from "dictform";
import { de } from "dictform/messages";
import { describe, expect, test } from "vitest";
import { form } from "./support.js";

const field = (schema, options?) =>
  fromSchema({ type: "object", properties: { v: schema }, required: ["v"] }, options);
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });

describe("an OpenAPI document", () => {
  const components = {
    schemas: {
      Pet: {
        type: "object",
        required: ["id", "kind", "name"],
        properties: {
          id: { type: "integer", format: "int64", readOnly: true },
          kind: { type: "string" },
          name: { type: "string", minLength: 1, example: "Rex", "x-order": 1 },
        },
        oneOf: [ref("Cat"), ref("Dog")],
        discriminator: { propertyName: "kind", mapping: { cat: "#/components/schemas/Cat" } },
      },
      Cat: {
        allOf: [ref("Pet"), { properties: { lives: { type: "integer", maximum: 9, default: 9 } } }],
      },
      Dog: {
        allOf: [
          ref("Pet"),
          {
            required: ["kg"],
            properties: {
              kg: { type: "number", minimum: 0, exclusiveMinimum: true },
              friend: ref("Pet"),
            },
          },
        ],
      },
      Order: {
        type: "object",
        required: ["pet", "note"],
        properties: {
          pet: ref("Pet"),
          note: { type: "string", nullable: true },
          photo: { type: "string", format: "binary" },
        },
      },
    },
  };
  const order = fromSchema({ openapi: "3.0.3", components, ...ref("Order") });

  test("is read through $ref, allOf and a discriminator", () => {
    const photo = new File(["x"], "a.png");
    expect(order.safeParse(form("pet.kind=cat&pet.name=Tom&note=", { photo })).data).toEqual({
      pet: { kind: "cat", name: "Tom", lives: 9 },
      note: null,
      photo,
    });
    const text = "pet.kind=Dog&pet.name=Rex&pet.kg=4,5&pet.friend.kind=cat&pet.friend.name=Tom";
    expect(order.safeParse(form(text)).data.pet).toEqual({
      kind: "Dog",
      name: "Rex",
      kg: 4.5,
      friend: { kind: "cat", name: "Tom", lives: 9 },
    });
  });

  test("puts errors on fields", () => {
    expect(order.safeParse(form("pet.kind=Dog&pet.name=&pet.kg=0")).errors).toEqual({
      "pet.name": "Fill in this field",
      "pet.kg": "Enter more than 0",
    });
    expect(order.safeParse(form("pet.kind=fish&pet.name=a")).errors).toMatchObject({
      "pet.kind": "Choose one of: cat, Dog",
    });
  });

  test("drops the keys that it does not declare", () => {
    const { data } = order.safeParse({
      pet: { kind: "cat", name: "Tom", admin: true },
      note: null,
      admin: true,
    });
    expect(Object.getOwnPropertyNames(data)).toEqual(["pet", "note"]);
    expect(Object.getOwnPropertyNames(data.pet)).not.toContain("admin");
  });
});

test.each([
  [{ type: "integer", minimum: 3 }, "v=2", "v", "min", "Enter 3 or more"],
  [{ type: "integer", exclusiveMaximum: 3 }, "v=3", "v", "max", "Enter 2 or less"],
  [{ type: "integer", format: "int32" }, "v=2147483648", "v", "max", "Enter 2147483647 or less"],
  [{ type: "number", multipleOf: 0.1 }, "v=0.35", "v", "step", "Use steps of 0.1"],
  [{ type: "number" }, "v=", "v", "required", "Fill in this field"],
  [{ type: "string", maxLength: 1 }, "v=ab", "v", "maxLength", "Use no more than 1 character"],
  [{ type: "string", pattern: "\\d" }, "v=a", "v", "pattern", "Use the format asked for"],
  [
    { type: "string", format: "email" },
    "v=a",
    "v",
    "type",
    "Enter an email address, like name@example.com",
  ],
  [{ type: "string", format: "uuid" }, "v=a", "v", "pattern", "Use the format asked for"],
  [{ const: true }, "", "v", "choice", "Tick this box to continue"],
  [{ oneOf: [{ const: "a" }, { const: "b" }] }, "v=c", "v", "choice", "Choose one of: a, b"],
  [{ type: "string", not: { const: "root" } }, "v=root", "v", "custom", "Check this value"],
  [
    { type: "array", items: { type: "integer" }, minItems: 2 },
    "v=1",
    "v",
    "minLength",
    "Add at least 2 items",
  ],
  [
    { type: "array", items: { type: "integer" }, uniqueItems: true },
    "v=1&v=&v=01",
    "v[2]",
    "custom",
    "Remove this repeated item",
  ],
  [
    { properties: { a: {} }, additionalProperties: false },
    "v.b=1",
    "v.b",
    "unknown",
    "Remove this field",
  ],
  [
    { properties: { a: {}, b: {} }, dependentRequired: { a: ["b"] } },
    "v.a=1",
    "v.b",
    "required",
    "Fill in this field",
  ],
  [
    { type: "object", patternProperties: { "^n": { type: "integer", maximum: 1 } } },
    "v.n1=2",
    "v.n1",
    "max",
    "Enter 1 or less",
  ],
])("%j refuses %s", (schema, text, dest, code, message) => {
  expect(field(schema).safeParse(form(text)).issues).toMatchObject([{ dest, code, message }]);
});

test("a pattern may match anywhere, a step counts from zero, and a length counts characters", () => {
  expect(field({ type: "string", pattern: "\\d" }).safeParse(form("v=a1b")).success).toBe(true);
  expect(
    field({ type: "number", minimum: 0.05, multipleOf: 0.1 }).safeParse(form("v=0.3")).success,
  ).toBe(true);
  expect(field({ type: "string", maxLength: 1 }).safeParse(form("v=😀")).success).toBe(true);
});

test("its messages are translated", () => {
  const { errors } = field({ type: "integer", minimum: 3 }, { messages: de }).safeParse(
    form("v=2"),
  );
  expect(errors.v).toBe(de.min({ min: 3, unit: "number" }));
});

test.each([
  [{ if: { type: "string" } }, "'if'"],
  [{ type: "array", contains: {} }, "'contains'"],
  [{ type: "object", unevaluatedProperties: false }, "'unevaluatedProperties'"],
  [{ type: "string", maxLenght: 1 }, "'maxLenght'"],
  [{ type: "string", required: true }, "'required'"],
  [{ type: "text" }, "'type'"],
  [{ type: "string", format: "money" }, "format 'money'"],
  [{ type: "string", pattern: "(" }, "pattern '('"],
  [{ $ref: "other.json#/Pet" }, "$ref 'other.json#/Pet'"],
  [{ $ref: "#/$defs/gone" }, "$ref '#/$defs/gone'"],
  [{ anyOf: [{ not: { dependencies: {} } }] }, "'dependencies'"],
])("%j is a TypeError that names the keyword and its place", (schema, named) => {
  expect(() => field(schema)).toThrow(TypeError);
  expect(() => field(schema)).toThrow(named);
  expect(() => field(schema)).toThrow("at 'v'");
});

test("a type stands in for a format that is not known", () => {
  expect(
    field({ type: "string", format: "money" }, { types: { v: decimal } }).parseDict(form("v=4,50"))
      .v,
  ).toBe("4.50");
});

test("a recursive union does not double its work with each level", () => {
  const branch = (key) => ({
    type: "object",
    required: [key],
    properties: { [key]: { type: "integer" }, next: { $ref: "#" } },
  });
  const parser = fromSchema({ anyOf: [branch("a"), branch("b")] });
  const chain = (depth) => (depth ? { b: 1, next: chain(depth - 1) } : { b: 1 });
  expect(parser.safeParse(chain(25)).data).toEqual(chain(25));
});
