import { DictionaryParser, int, list, str } from "dictform";
import { expect, test } from "vitest";
import { one, query } from "./support.js";

test("a failed result has every error by dest, and the params that did parse", () => {
  const row = new DictionaryParser().addParam("q", int, { dest: "qty" });
  const parser = new DictionaryParser()
    .addParam("full-name", str, { dest: "name", required: true })
    .addParam("age", int)
    .addParam("line", list(row), { dest: "items" });
  expect(parser.safeParse(query("line[7][q]=x&age=30"))).toEqual({
    success: false,
    data: { age: 30 },
    errors: { name: "Fill in this field", "items[7].qty": "Enter a whole number" },
    formErrors: [],
    issues: [
      {
        code: "required",
        dest: "name",
        name: "full-name",
        path: ["name"],
        message: "Fill in this field",
      },
      {
        code: "type",
        dest: "items[7].qty",
        name: "line[7].q",
        path: ["items", 7, "qty"],
        message: "Enter a whole number",
      },
    ],
  });
});

test("errors keeps a field's first message", () => {
  const parser = one(int)
    .check(() => "First", { dest: "v" })
    .check(() => "Second", { dest: "v" });
  const { errors, issues } = parser.safeParse({});
  expect([errors, issues.length]).toEqual([{ v: "First" }, 2]);
});

test("messages: a rule's text, then the param's, the call's and the parser's", () => {
  const saying = (custom) => ({ messages: { custom } });
  const message = (verdict, ofParam, ofCall) =>
    new DictionaryParser(saying("parser"))
      .addParam("v", int, { validate: () => verdict, ...ofParam })
      .safeParse({ v: 1 }, ofCall).errors.v;
  expect(message("rule", saying("param"), saying("call"))).toBe("rule");
  expect(message(false, saying("param"), saying("call"))).toBe("param");
  expect(message(false, {}, saying("call"))).toBe("call");
  expect(message(false, {}, { messages: { min: "another code" } })).toBe("parser");
});

test("a message function gets the issue and its facts, and items take their list's", () => {
  const min = ({ label, dest, value, min, expected }) => [label, dest, value, min, expected].join();
  const parser = one(list(int, { min: 5 }), { label: "Sizes", messages: { min } });
  expect(parser.safeParse({ v: [6, "2"] }).errors).toEqual({ "v[1]": "Sizes,v[1],2,5,int" });
});

test("a parser is a Standard Schema", async () => {
  const { version, vendor, validate } = one(int)["~standard"];
  expect([version, vendor]).toEqual([1, "dictform"]);
  expect(validate({ v: "3" })).toEqual({ value: { v: 3 } });
  expect(validate({ v: "x" }).issues).toMatchObject([
    { path: ["v"], message: "Enter a whole number" },
  ]);
  const slow = one(int, { validateAsync: async () => "Taken" })["~standard"];
  await expect(slow.validate({ v: 1 })).resolves.toMatchObject({ issues: [{ message: "Taken" }] });
});

test("stock messages suit a typed list, and choices that are empty", () => {
  const tags = one(list(str, { separator: "," }), { required: true });
  expect(tags.safeParse(query("v=")).errors.v).toBe("Add or select at least one");
  expect(one(str, { choices: [] }).safeParse({ v: "a" }).errors.v).toBe(
    "Choose one of the options",
  );
});
