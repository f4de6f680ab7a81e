import { ParserError, toReply } from "dictform";
import fc from "fast-check";
import { expect, test } from "vitest";
import { anyName, anyOptions, anyText, anyValue, parsers, settings } from "./generators.js";

const entries = fc.array(fc.tuple(anyName, anyText), { maxLength: 20 });
const pairs = fc.array(fc.tuple(anyName, anyValue));
const anyData = fc.oneof(
  entries.map((list) => new URLSearchParams(list)),
  entries.map((list) => JSON.stringify(Object.fromEntries(list))),
  pairs.map(Object.fromEntries),
  pairs.map((list) => new Map(list)),
  anyValue,
);

function holds(check) {
  const property = fc.property(parsers, anyData, anyOptions, ({ type }, ...input) => {
    check(type, ...input);
  });
  fc.assert(property, settings);
}

function expectOrdinary(value) {
  if (typeof value !== "object" || !value) return;
  expect(Object.hasOwn(value, "__proto__")).toBe(false);
  // A prototype taken from the input would be a plain object, which has no constructor of its own.
  expect(Object.hasOwn(Object.getPrototypeOf(value), "constructor")).toBe(true);
  if (Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype) {
    Object.values(value).forEach(expectOrdinary);
  }
}

test("safeParse never throws, and parseDict throws exactly when it fails", () => {
  holds((parser, data, options) => {
    const { success, issues } = parser.safeParse(data, options);
    expect(success).toBe(issues.length === 0);
    if (success) parser.parseDict(data, options);
    else expect(() => parser.parseDict(data, options)).toThrow(ParserError);
  });
});

test("no input changes a prototype, or is changed itself", () => {
  const builtIns = () =>
    [Object, Object.prototype, Array.prototype, Object.prototype.toString].map(Reflect.ownKeys);
  const before = builtIns();
  holds((parser, data, options) => {
    const input = fc.stringify(data);
    const { data: values, errors } = parser.safeParse(data, options);
    expectOrdinary(values);
    expectOrdinary(errors);
    expect(fc.stringify(data)).toBe(input);
  });
  expect(builtIns()).toEqual(before);
});

test("a reply to any input is plain JSON", () => {
  holds((parser, data, options) => {
    const reply = toReply(parser, data, parser.safeParse(data, options));
    expect(JSON.parse(JSON.stringify(reply))).toEqual(reply);
  });
});
