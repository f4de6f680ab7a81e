import assert from "node:assert/strict";
import { test } from "node:test";
import {
  bool,
  DictionaryParser,
  file,
  type Infer,
  int,
  Invalid,
  list,
  parseQuery,
  ParserDuplicateKeyError,
  parseRequest,
  ParserError,
  ParserInvalidChoiceError,
  ParserInvalidDataTypeError,
  ParserInvalidParameterError,
  ParserRequiredParameterError,
  ParserTypeError,
  ParserValidationError,
  parseTable,
  str,
  date,
} from "dictform";
import { de, es, fr, ja, pt, zh } from "dictform/messages";
import type { Holds, Same } from "./support.js";

const person = new DictionaryParser({ description: "A person" })
  .addParam("full-name", str, { dest: "name", required: true, trim: true, label: "Name" })
  .addParam("age", int, { min: 13, max: 120, description: "In years" })
  .addParam("plan", str, { choices: ["free", "pro"], default: "free" });
const ada = { name: "Ada", age: null, plan: "free" };

export type Inferred = Holds<
  Same<Infer<typeof person>, { name: string; age: number | null; plan: "free" | "pro" }>
>;

test("a parser's methods", async () => {
  const given = { "full-name": " Ada " };
  const space = person.parseDict(given);
  assert.deepEqual([space.name, space.get("plan"), space.get("other", 1)], ["Ada", "free", 1]);
  assert.equal(space.getParam("name").label, "Name");
  assert.deepEqual(space.toDict({ exclude: ["age", "plan"] }), { name: "Ada" });
  assert.deepEqual(person.safeParse(JSON.stringify(given)).data, ada);
  assert.deepEqual(await person["~standard"].validate(given), { value: ada });
  assert.deepEqual([person.description, person.params[0]?.name], ["A person", "full-name"]);

  const checked = person
    .extend()
    .addParam("nick", str, {
      validateAsync: async (nick, { signal }) => !signal.aborted && nick !== "root",
    })
    .check(({ age }) => age !== null || "Give an age", { dest: "age", needs: ["age"] });
  const { signal } = new AbortController();
  const { success, errors } = await checked.safeParseAsync({ ...given, nick: "root" }, { signal });
  assert.deepEqual(
    [success, Object.keys(errors).sort(), errors.age],
    [false, ["age", "nick"], "Give an age"],
  );
  assert.equal(person.params.length, 3);
});

test("a param's options", () => {
  const parser = new DictionaryParser()
    .addParam("even", int, { step: 2, messages: { step: ({ step }) => `By ${step}` } })
    .addParam("short", str, { minLength: 2, maxLength: 3, pattern: "[a-z]+" })
    .addParam("code", str, { regex: /[A-Z]/, default: () => "X" })
    .addParam("cents", int, {
      before: (raw) => String(raw).replace("$", ""),
      action: (n) => n * 100,
      write: (n) => n / 100,
    })
    .addParam("more", int, { when: ({ cents }) => cents, validate: (n, { cents }) => n > cents! })
    .addParam("last", int, { from: ["a.b[-1]"] })
    .addParam("page", int, { default: 1, onInvalid: "default" })
    .addParam("kept", int, { onInvalid: "keep" })
    .addParam("scan", file, { accept: ".pdf", maxSize: 1 });
  const good = {
    even: "4",
    short: "ab",
    code: "a",
    cents: "$2",
    more: 201,
    a: { b: [1, 2] },
    page: "x",
    kept: "y",
  };
  assert.deepEqual(parser.parseDict(good).toDict(), {
    even: 4,
    short: "ab",
    code: "X",
    cents: 200,
    more: 201,
    last: 2,
    page: 1,
    kept: "y",
    scan: null,
  });

  const { issues } = parser.safeParse({
    even: 3,
    short: "AB",
    cents: 2,
    more: 1,
    scan: new File(["ab"], "a.pdf"),
  });
  assert.deepEqual(
    issues.map(({ code }) => code),
    ["step", "pattern", "custom", "maxSize"],
  );
  assert.deepEqual(
    { ...issues[0] },
    { code: "step", dest: "even", name: "even", path: ["even"], message: "By 2" },
  );
});

test("the options of a parse", () => {
  const parser = new DictionaryParser().addParam("n", int, { required: true }).addParam("on", bool);
  const firstCode = ({ issues }: { issues: { code: string }[] }) => issues[0]?.code;
  assert.equal(firstCode(parser.safeParse({ n: 1, x: 1 }, { strict: true })), "unknown");
  assert.equal(firstCode(parser.safeParse({ n: "1" }, { coerce: false })), "type");
  assert.equal(firstCode(parser.safeParse({ n: 1, on: 1 }, { limits: { entries: 1 } })), "limit");
  assert.equal(parser.parseDict({ n: 1, x: "2" }, { extra: int }).x, 2);
  assert.equal(parser.parseDict({ n: 1 }, { before: () => 2, action: String }).n, "2");
  assert.equal(parser.parseDict({}, { ignoreRequired: ["n"] }).n, null);
  assert.equal(parser.parseDict({ n: 1 }, { form: true }).on, false);
  assert.deepEqual(parser.safeParse({}, { partial: true }).data, {});
  assert.ok(Object.isFrozen(parser.parseDict({ n: 1 }, { freeze: true })));
  assert.equal(parser.safeParse({}, { messages: { required: "Needed" } }).errors.n, "Needed");
});

function thrown<Kind extends ParserError>(
  kind: new (...args: never[]) => Kind,
  run: () => unknown,
): Kind {
  try {
    run();
  } catch (error) {
    assert.ok(error instanceof ParserError && error instanceof kind);
    assert.equal(error.name, kind.name);
    return error;
  }
  return assert.fail("Nothing was thrown");
}

test("the errors", () => {
  const parse = (more: object) => () =>
    person.parseDict({ "full-name": "A", ...more }, { strict: true });
  const type = thrown(ParserTypeError, parse({ age: "x" }));
  assert.deepEqual(
    [type.param, type.value, type.expected, type.issues.length],
    ["age", "x", "int", 1],
  );
  const choice = thrown(ParserInvalidChoiceError, parse({ plan: "x" }));
  assert.deepEqual([choice.param, choice.value, choice.choices], ["plan", "x", ["free", "pro"]]);
  const rule = thrown(ParserValidationError, parse({ age: 1 }));
  assert.deepEqual([rule.param, rule.value, rule.code], ["age", 1, "min"]);
  assert.equal(thrown(ParserInvalidParameterError, parse({ x: 1 })).param, "x");
  assert.equal(thrown(ParserRequiredParameterError, () => person.parseDict({})).param, "full-name");
  assert.equal(thrown(ParserDuplicateKeyError, () => person.extend().addParam("age")).param, "age");
  thrown(ParserInvalidDataTypeError, () => person.parseDict(1));

  const made: ParserError[] = [
    new ParserError("a"),
    new ParserTypeError("a", 1, "str", "int"),
    new ParserInvalidChoiceError("a", 1, [2]),
    new ParserValidationError("a", 1, "min", "Too small"),
    new ParserInvalidParameterError("a"),
    new ParserRequiredParameterError("a"),
    new ParserDuplicateKeyError("a"),
    new ParserInvalidDataTypeError("a"),
  ];
  for (const error of made) assert.deepEqual(error.issues, []);

  const refuse = (): never => {
    throw new Invalid("No");
  };
  assert.equal(
    new DictionaryParser().addParam("a", str, { action: refuse }).safeParse({ a: "a" }).errors.a,
    "No",
  );
});

test("queries and requests", async () => {
  assert.deepEqual(parseQuery(person, "/people?full-name=Ada#top").data, ada);
  assert.equal(parseQuery(person, new URLSearchParams("age=20"), { partial: true }).success, true);
  const body = new FormData();
  body.append("full-name", "Ada");
  const post = () => new Request("https://example.test/", { method: "POST", body });
  assert.deepEqual(
    (await parseRequest(person, post(), { signal: new AbortController().signal })).data,
    ada,
  );
  assert.equal(
    (await parseRequest(person, post(), { limits: { bodyBytes: 1 } })).issues[0]?.code,
    "limit",
  );
});

test("tables", () => {
  const rows = [
    ["Name", "age"],
    ["Ada", ""],
    ["Bo", "x"],
    ["End", ""],
  ];
  const { data, issues } = parseTable(person, rows, { header: 1, footer: 1 });
  assert.deepEqual(data, [ada]);
  assert.deepEqual(
    issues.map(({ row, column, heading }) => [row, column, heading]),
    [[3, 2, "age"]],
  );

  const days = new DictionaryParser().addParam("day", list(date));
  const options = { transpose: true, columns: true, dateCells: "utc" } as const;
  assert.deepEqual(parseTable(days, [["day", new Date("2027-03-09")]], options).data, {
    day: ["2027-03-09"],
  });
});

test("the translations", () => {
  const said = [undefined, de, es, fr, ja, pt, zh].map(
    (messages) => person.safeParse({}, { messages }).errors.name,
  );
  assert.equal(new Set(said.filter(Boolean)).size, 7);
});
