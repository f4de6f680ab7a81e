import {
  DictionaryParser,
  float,
  int,
  list,
  ParserRequiredParameterError,
  ParserTypeError,
  str,
} from "dictform";
import { expect, test } from "vitest";

const having = (type, options) => new DictionaryParser().addParam("v", type, options);

test.each([null, "", "  "])("blank (%j) counts as missing for required", (v) => {
  expect(() => having(str, { required: true }).parseDict({ v })).toThrow(
    ParserRequiredParameterError,
  );
});

test("text of spaces alone takes the default", () => {
  expect(having(str, { default: "d" }).parseDict({ v: " " }).v).toBe("d");
});

test("int does not truncate, and float is finite", () => {
  expect(() => having(int).parseDict({ v: 3.7 })).toThrow(ParserTypeError);
  expect(() => having(float).parseDict({ v: "inf" })).toThrow(ParserTypeError);
});

test("numbers are read as people type them", () => {
  expect(having(int).parseDict({ v: "1,234" }).v).toBe(1234);
  expect(having(int).parseDict({ v: "3.0" }).v).toBe(3);
});

test("str does not spell out a container", () => {
  expect(() => having(str).parseDict({ v: ["a"] })).toThrow(ParserTypeError);
});

test("text is not split into characters", () => {
  expect(having(list()).parseDict({ v: "abc" }).v).toEqual(["abc"]);
});

test("a list drops blank items, and needs one if it is required", () => {
  expect(having(list()).parseDict({ v: ["a", "", null] }).v).toEqual(["a"]);
  expect(having(list(), { required: true }).safeParse({ v: [] }).issues).toMatchObject([
    { code: "required" },
  ]);
});

test("choices checks list items", () => {
  const parser = having(list(str), { choices: ["a", "b"] });
  expect(parser.parseDict({ v: ["b", "a"] }).v).toEqual(["b", "a"]);
  expect(parser.safeParse({ v: ["a", "c"] }).issues).toMatchObject([
    { dest: "v[1]", code: "choice" },
  ]);
});

test("a regex that a required param misses is an error", () => {
  expect(having(str, { regex: "a" }).parseDict({ v: "b" }).v).toBeNull();
  expect(having(str, { regex: "a", required: true }).safeParse({ v: "b" }).issues).toMatchObject([
    { code: "regex" },
  ]);
});

test("results share no state", () => {
  const parser = having(list(int), { default: [] });
  const first = parser.parseDict({});
  first.v.push(1);
  expect(parser.parseDict({}).v).toEqual([]);
  parser.parseDict({ v: [2] });
  expect(first.getParam("v").value).toEqual([1]);
});

test("a default that is a function is called", () => {
  expect(having(int, { default: () => 4 }).parseDict({}).v).toBe(4);
});

test("any HTML name is allowed, and no dest twice", () => {
  const parser = new DictionaryParser().addParam("full-name").addParam("class").addParam("a[b]");
  expect(parser.parseDict({ "full-name": 1, class: 2, "a[b]": 3 }).toDict()).toEqual({
    "full-name": 1,
    class: 2,
    "a[b]": 3,
  });
  expect(() => parser.addParam("other", str, { dest: "class" })).toThrow("Duplicate key 'class'");
});

test("JSON text is a source", () => {
  expect(having(int).parseDict('{"v": "1"}').v).toBe(1);
});
