import * as df from "dictform";
import { describe, expect, test } from "vitest";
import { renderForm } from "./render-form.js";

const { DictionaryParser, bool, int, list, str } = df;

function propsOf(type, options, choice) {
  const parser = new DictionaryParser().addParam("a b", type, { dest: "x", ...options });
  return renderForm(parser, null, { id: "f" }).form.field("x", choice);
}

test.each([
  ["no type", undefined, {}, {}],
  [
    "str",
    str,
    { minLength: 2, maxLength: 9, pattern: "[a-z]+" },
    { minLength: 2, maxLength: 9, pattern: "[a-z]+" },
  ],
  ["trimmed text", str, { trim: true, maxLength: 9, pattern: "a" }, {}],
  ["a pattern with flags", str, { pattern: /a/i }, {}],
  ["a pattern that HTML cannot compile", str, { pattern: /[\w-]+/ }, {}],
  ["password", df.password, { required: true }, { type: "password", required: true }],
  ["email", df.email, {}, { type: "email", inputMode: "email" }],
  ["url", df.url, {}, { type: "url", inputMode: "url" }],
  [
    "int",
    int,
    { min: 0, max: 8, step: 2, default: 0 },
    { type: "text", inputMode: "numeric", min: 0, max: 8, step: 2, defaultValue: "0" },
  ],
  ["a signed int", int, { min: -5 }, { type: "text", min: -5 }],
  ["float", df.float, {}, { type: "text", inputMode: "decimal", step: "any" }],
  [
    "decimal",
    df.decimal,
    { default: "1.50" },
    { inputMode: "decimal", step: "any", defaultValue: "1.50" },
  ],
  [
    "bigint",
    df.bigint,
    { default: 2n ** 64n },
    { inputMode: "numeric", defaultValue: "18446744073709551616" },
  ],
  ["bool", bool, { default: true }, { type: "checkbox", defaultChecked: true }],
  [
    "a box to tick",
    bool,
    { choices: [true] },
    { type: "checkbox", defaultChecked: false, required: true },
  ],
  ["date", df.date, { min: "2027-01-01" }, { type: "date", min: "2027-01-01" }],
  ["time", df.time, { default: "09:30" }, { type: "time", defaultValue: "09:30" }],
  [
    "datetime",
    df.datetime,
    { default: new Date(2027, 2, 9, 14, 30) },
    { type: "datetime-local", defaultValue: "2027-03-09T14:30" },
  ],
  [
    "datetimeIn",
    df.datetimeIn("Asia/Tokyo"),
    { min: new Date("2027-03-09T00:00Z") },
    { type: "datetime-local", min: "2027-03-09T09:00" },
  ],
  ["localInt", df.localInt("de"), { min: 1 }, { type: "text", inputMode: "numeric", min: 1 }],
  [
    "localFloat",
    df.localFloat("de"),
    { default: 1.5 },
    { type: "text", inputMode: "decimal", step: "any", defaultValue: "1,5" },
  ],
  [
    "localDate",
    df.localDate("de"),
    { default: "2027-12-25" },
    { type: "text", defaultValue: "25.12.2027" },
  ],
  ["file", df.file, { accept: ".csv" }, { type: "file", accept: ".csv" }],
  [
    "files",
    list(df.file, { accept: ".csv" }),
    {},
    { type: "file", accept: ".csv", multiple: true },
  ],
  ["list", list(int), { default: [1, 2] }, { multiple: true, defaultValue: ["1", "2"] }],
  [
    "a separated set",
    df.set(str, { separator: "," }),
    { default: new Set(["a", "b"]) },
    { defaultValue: "a,b" },
  ],
  ["json", df.json(), { default: { a: 1 } }, { defaultValue: '{"a":1}' }],
  ["pipe", df.pipe(df.refine(str, { maxLength: 3 }), int), {}, { maxLength: 3 }],
  ["lazy", df.lazy(() => df.date), {}, { type: "date" }],
  ["custom", df.custom({ name: "tel", read: String, input: { type: "tel" } }), {}, { type: "tel" }],
  ["a conditional param", str, { required: true, when: () => true }, {}],
])("field() for %s", (_, type, options, expected) => {
  expect(propsOf(type, options)).toEqual({ name: "a b", id: "f-x", ...expected });
});

describe("{ value }", () => {
  test("makes a radio for a single value", () => {
    expect(propsOf(int, { default: 2, required: false }, { value: 2 })).toEqual({
      name: "a b",
      id: "f-x=2",
      type: "radio",
      value: "2",
      defaultChecked: true,
    });
    expect(propsOf(bool, { default: false }, { value: false })).toMatchObject({
      value: "false",
      defaultChecked: true,
    });
  });

  test("makes a box for a list, and never requires that very box", () => {
    expect(propsOf(list(str), { required: true }, { value: "x y" })).toEqual({
      name: "a b",
      id: "f-x=x%20y",
      type: "checkbox",
      value: "x y",
      defaultChecked: false,
    });
  });
});

test("nested dests give nested names, and an unknown one is refused", () => {
  const row = new DictionaryParser().addParam("unit-price", int, { dest: "price", required: true });
  const parser = new DictionaryParser()
    .addParam("line-items", list(row), { dest: "items" })
    .addParam("extra", row);
  const { form } = renderForm(parser, null);
  expect(form.field("items[2].price")).toMatchObject({
    name: "line-items[2].unit-price",
    required: true,
  });
  expect(form.field("extra.price").required).toBeUndefined();
  expect(() => form.field("items[2].cost")).toThrow("no param with the dest 'items[2].cost'");
});
