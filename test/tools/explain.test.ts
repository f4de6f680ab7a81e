import {
  bool,
  DictionaryParser,
  explain,
  int,
  json,
  lazy,
  list,
  oneOf,
  password,
  str,
  variant,
} from "dictform";
import { expect, test } from "vitest";

const group = () => new DictionaryParser();
const brief = (report) => report.map(({ dest, status }) => `${dest} ${status}`);

test("tells what became of each field", () => {
  const parser = group()
    .addParam("the-age", int, { dest: "age" })
    .addParam("plan", str, { default: "free" })
    .addParam("note", str)
    .addParam("code", str, { regex: "[A-Z]", default: "A" })
    .addParam("page", int, { default: 1, onInvalid: "default" })
    .addParam("size", int, { onInvalid: "keep" })
    .addParam("firm", str, { when: ({ plan }) => plan === "pro" })
    .addParam("user", str, { validateAsync: async () => false })
    .addParam("qty", int, { min: 1 });
  const report = explain(parser, {
    "the-age": "30",
    code: "x",
    page: "x",
    size: "big",
    firm: "f",
    user: "u",
    qty: "0",
  });
  expect(report.map(({ dest, status, raw, value }) => [dest, status, raw, value])).toEqual([
    ["age", "given", "30", 30],
    ["plan", "defaulted", undefined, "free"],
    ["note", "blank", undefined, null],
    ["code", "defaulted", "x", "A"],
    ["page", "defaulted", "x", 1],
    ["size", "kept", "big", "big"],
    ["firm", "skipped", "f", null],
    ["user", "pending", "u", "u"],
    ["qty", "refused", "0", undefined],
  ]);
  expect(report[0].name).toBe("the-age");
  expect(report.at(-1).issues).toMatchObject([{ code: "min" }]);
});

test("lists what a form's lists hold, at the submitted index", () => {
  const parser = group().addParam(
    "rows",
    list(group().addParam("qty", int).addParam("gift", bool)),
  );
  const report = explain(parser, new URLSearchParams("rows[4].qty=x"), { form: true });
  expect(brief(report)).toEqual([
    "rows refused",
    "rows[4] refused",
    "rows[4].qty refused",
    "rows[4].gift defaulted",
  ]);
  expect(report[0].raw).toEqual([{ qty: "x" }]);
});

test("has every issue of the parse, and runs each rule once", () => {
  let calls = 0;
  const parser = new DictionaryParser({ strict: true })
    .addParam("a", int, { action: (value) => (calls++, value) })
    .addParam("pay", variant("by", { card: group() }))
    .check(() => "Too small", { dest: "a", needs: ["a"] })
    .check(() => "No", { needs: [] });
  const data = { a: 1, pay: { by: "cash" }, more: 1 };
  const report = explain(parser, data);
  expect(calls).toBe(1);
  expect(brief(report)).toEqual([
    "a refused",
    "pay refused",
    "pay.by refused",
    "more refused",
    " refused",
  ]);
  expect(new Set(report.flatMap(({ issues }) => issues))).toEqual(
    new Set(parser.safeParse(data).issues),
  );
});

test("shows only the try of a oneOf that counted", () => {
  const having = (name) => group().addParam(name, int, { required: true });
  const parser = group().addParam("v", oneOf(having("a"), having("b")));
  expect(brief(explain(parser, { v: { b: 1 } }))).toEqual(["v given", "v.b given"]);
  expect(brief(explain(parser, { v: {} }))).toEqual(["v refused", "v.a refused"]);
});

test("bad data and a passed limit are one refusal", () => {
  const parser = group().addParam("a", int).addParam("b", list(int));
  expect(explain(parser, 5)).toMatchObject([{ dest: "", issues: [{ code: "data" }] }]);
  expect(explain(parser, { a: 1, b: [1, 2, 3] }, { limits: { entries: 3 } })).toMatchObject([
    { issues: [{ code: "limit" }] },
  ]);
});

test("never shows a password", () => {
  const login = group().addParam("user", str).addParam("pw", password);
  const parser = new DictionaryParser({ extra: str })
    .addParam("pw", password, { minLength: 99 })
    .addParam("kept", password, { minLength: 99, onInvalid: "keep" })
    .addParam("many", list(password))
    .addParam("logins", list(lazy(() => login)))
    .addParam("packed", json(login))
    .addParam("either", oneOf(str, password));
  const pw = "s3cret";
  const report = explain(parser, {
    pw,
    kept: pw,
    many: [pw],
    logins: [{ user: "u", pw, again: pw }],
    packed: JSON.stringify({ pw }),
    either: pw,
    confirm: pw,
  });
  expect(JSON.stringify(report)).not.toContain(pw);
  expect(report[0]).toMatchObject({ status: "refused", secret: true });
  expect(report.find(({ dest }) => dest === "logins[0].user")).toMatchObject({
    raw: "u",
    secret: false,
  });
});
