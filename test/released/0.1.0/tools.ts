import assert from "node:assert/strict";
import { test } from "node:test";
import {
  custom,
  DictionaryParser,
  explain,
  formatHelp,
  fromRules,
  type Infer,
  int,
  omit,
  password,
  pick,
  route,
  str,
  toJsonSchema,
  toReply,
  toSearchParams,
} from "dictform";
import type { Holds, Same } from "./support.js";

const login = new DictionaryParser()
  .addParam("user", str, { required: true, description: "Who you are" })
  .addParam("secret", password)
  .addParam("days", int, { default: 1 });

const shout = custom({ name: "shout", read: (raw) => `${raw}!` });
const ruled = fromRules(
  {
    n: { $type: "int", required: true },
    days: ["date"],
    at: "datetime",
    on: "bool",
    word: "shout",
    x: "any",
    price: { $type: "localFloat", locale: "de" },
  },
  { types: { shout } },
);

export type Inferred = Holds<
  Same<
    Infer<typeof ruled>,
    {
      n: number;
      days: string[] | null;
      at: Date | null;
      on: boolean | null;
      word: string | null;
      x: unknown;
      price: number | null;
    }
  >
>;

test("derived parsers", () => {
  assert.deepEqual(pick(login, ["days"]).safeParse({}).data, { days: 1 });
  assert.deepEqual(omit(login, ["user", "secret"]).safeParse({}).data, { days: 1 });
  assert.equal(route(login, { user: ["a.b"] }).parseDict({ a: { b: "ada" } }).user, "ada");
});

test("rules as JSON", () => {
  const { n, word } = ruled.parseDict({ n: "1", word: "a" });
  assert.deepEqual([n, word], [1, "a!"]);
});

test("queries and replies leave out passwords", () => {
  assert.equal(`${toSearchParams(login, { user: "ada", secret: "p", days: 1 })}`, "user=ada");
  const reply = toReply(
    login,
    { user: "ada", secret: "p" },
    { errors: { user: "Taken" }, formErrors: ["No"] },
  );
  assert.deepEqual(
    [reply.errors, reply.formErrors, reply.entries],
    [{ user: "Taken" }, ["No"], [["user", "ada"]]],
  );
});

test("descriptions of a parser and of a parse", () => {
  assert.match(formatHelp(login), /user str +Who you are/);
  const { type, required } = toJsonSchema(login);
  assert.deepEqual([type, required], ["object", ["user"]]);
  const report = explain(login, { secret: "p" }, { strict: true });
  assert.deepEqual(
    report.map(({ status, secret }) => [status, secret]),
    [
      ["refused", false],
      ["given", true],
      ["defaulted", false],
    ],
  );
});
