import { inspect } from "node:util";
import {
  dict,
  DictionaryParser,
  explain,
  int,
  json,
  lazy,
  list,
  oneOf,
  password,
  pipe,
  refine,
  str,
  toReply,
  toSearchParams,
  tuple,
  variant,
} from "dictform";
import { expect, test } from "vitest";
import { z } from "zod";
import { one, query, thrownBy } from "./support.js";

const SECRET = "correct-horse";
const login = new DictionaryParser().addParam("pw", password);
const never = { validate: () => false };

test.each([
  ["a bound", one(password, { minLength: 99 }), { v: SECRET }],
  ["a pattern", one(password, { pattern: /\d+/ }), { v: SECRET }],
  ["a wrong type", one(password), { v: [SECRET] }],
  ["a repeated name", one(password), query(`v=${SECRET}&v=other`)],
  ["a list", one(list(password, never)), query(`v=${SECRET}`)],
  ["a lazy list", one(list(lazy(() => password)), never), query(`v=${SECRET}`)],
  ["a dict", one(dict(password), never), query(`v.a=${SECRET}`)],
  ["a tuple", one(tuple(str, password), never), { v: ["a", SECRET] }],
  ["a group", one(login, never), { v: { pw: SECRET } }],
  ["a group given a list", one(login), { v: [{ pw: SECRET }] }],
  ["a group piped to a schema", one(pipe(login, z.never())), { v: { pw: SECRET } }],
  ["a pipe", one(pipe(password, int)), { v: SECRET }],
  ["refine", one(refine(password, never)), { v: SECRET }],
  ["oneOf", one(oneOf(int, password), never), { v: SECRET }],
  [
    "a variant",
    one(variant("k", { a: one(str), b: one(password, never) })),
    query(`v.k=b&v.v=${SECRET}`),
  ],
  ["broken JSON in a field", one(json(login)), { v: `{"pw":"${SECRET}"` }],
  ["broken JSON for a lazy type", one(json(lazy(() => login))), { v: `{"pw":"${SECRET}"` }],
  ["a broken source", login, `{"pw":"${SECRET}"`],
  ["an undeclared confirmation", login, { confirm: SECRET }],
])("%s shows no password", (_, parser, data) => {
  const showAll = (context) => inspect(context, { depth: null });
  const codes = ["type", "multiple", "pattern", "minLength", "custom", "data", "unknown"];
  const options = {
    strict: true,
    messages: Object.fromEntries(codes.map((code) => [code, showAll])),
  };
  const result = parser.safeParse(data, options);
  const error = thrownBy(() => parser.parseDict(data, options));
  expect(showAll([result.issues, error, toReply(parser, data, result)])).not.toContain(SECRET);
});

test.each([
  [password, SECRET],
  [list(password), [SECRET]],
  [list(login), [{ pw: SECRET }]],
  [json(lazy(() => login)), { pw: SECRET }],
  [lazy(() => password), SECRET],
])("a query leaves it out, case %#", (type, v) => {
  expect(`${toSearchParams(one(type), { v })}`).not.toContain(SECRET);
});

test("a password behind lazy stays out of a message's facts", () => {
  const hidden = lazy(() => password);
  const rules = { minLength: 99, messages: { minLength: ({ value }) => `Got ${value}` } };
  const parser = new DictionaryParser()
    .addParam("a", hidden, rules)
    .addParam("b", list(hidden, rules));
  expect(parser.safeParse({ a: "sesame", b: ["sesame"] }).errors).toEqual({
    a: "Got undefined",
    "b[0]": "Got undefined",
  });
});

test("explain withholds extra keys that are read as passwords", () => {
  expect(explain(new DictionaryParser({ extra: password }), { key: "sesame" })).toMatchObject([
    { dest: "key", secret: true, raw: undefined, value: undefined },
  ]);
});
