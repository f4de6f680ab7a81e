import { custom, DictionaryParser, float, fromRules, int, toSearchParams } from "dictform";
import { describe, expect, test } from "vitest";
import stored from "./fixtures/rules-v1.json";

describe("rules stored as version 1", () => {
  const least = { "full-name": " Sample ", address: { city: "Oslo" } };

  test.each([
    ["an object", stored],
    ["text with a BOM", `\uFEFF${JSON.stringify(stored)}`],
  ])("open from %s and mean the same", (_, rules) => {
    const result = fromRules(rules).safeParse({
      ...least,
      short: { name: 7, tags: "a", loose: [1, "b"], rows: [{ qty: "2" }] },
      scalars: {
        any: [1],
        password: "pw",
        email: " a@example.test",
        url: "https://example.test",
        float: "1.5",
        decimal: "1.50",
        bigint: "12",
        bool: "yes",
        date: "9 March 2027",
        time: "9:30 pm",
        datetime: "2027-03-09T10:00Z",
      },
      plan: "pro",
      seats: "3",
      code: "lower",
      stats: { likes: [1, "9"] },
      page: "x",
      starts: "2027-03-09 10:00",
      count: "1.234",
      weight: "1,5",
      born: "03/04/2027",
      ids: "1,2",
      point: ["1", "2"],
      stock: { nuts: "4" },
      limit: "none",
      padded: "007",
      packed: '["1"]',
      pay: { method: "invoice", days: "30" },
      share: "45",
      thread: { text: "a", replies: [{ text: "b" }] },
      parent: least,
      optionNames: { required: "no", default: "1", fields: "f", of: "o" },
      dollars: { $type: "t", $ref: "1" },
      undeclared: "5",
    });
    expect(result.errors).toEqual({});
    expect(Object.isFrozen(result.data)).toBe(true);
    expect(result.data).toEqual({
      short: { name: "7", tags: ["a"], loose: [1, "b"], rows: [{ qty: 2 }] },
      scalars: {
        any: [1],
        password: "pw",
        email: "a@example.test",
        url: "https://example.test",
        float: 1.5,
        decimal: "1.50",
        bigint: 12n,
        bool: true,
        date: "2027-03-09",
        time: "21:30",
        datetime: new Date("2027-03-09T10:00Z"),
      },
      name: "Sample",
      excused: null,
      plan: "pro",
      seats: 3,
      code: null,
      votes: 9,
      page: 1,
      photo: null,
      starts: new Date("2027-03-09T09:00Z"),
      count: 1234,
      weight: 1.5,
      born: "2027-04-03",
      ids: [1, 2],
      sizes: new Set([2n]),
      point: [1, 2],
      stock: { nuts: 4 },
      limit: "none",
      padded: "7",
      packed: [1],
      pay: { method: "invoice", days: 30 },
      address: { city: "Oslo" },
      share: 45,
      thread: { text: "a", replies: [{ text: "b", replies: null }] },
      parent: expect.objectContaining({ name: "Sample", plan: "free", seats: null, parent: null }),
      optionNames: { required: false, default: 1, fields: "f", of: "o" },
      dollars: { $type: "t", $ref: 1 },
      undeclared: 5,
    });
  });

  test("refuse the same", () => {
    const { issues, errors } = fromRules(stored).safeParse({
      "full-name": "lower",
      plan: "pro",
      photo: new File(["x"], "a.txt"),
      ids: "1,0",
      sizes: [3],
      point: [0, 91],
      stock: { A: 1 },
      limit: "all",
      pay: { method: "cash" },
      share: 55,
      thread: { text: "a", replies: [{}] },
    });
    expect(issues.map(({ dest, code }) => `${dest} ${code}`)).toEqual([
      "name pattern",
      "seats required",
      "photo accept",
      "ids[1] min",
      "sizes[0] choice",
      "point[1] max",
      "stock.A pattern",
      "limit choice",
      "pay.method choice",
      "address required",
      "share max",
      "thread.replies[0].text required",
    ]);
    expect(errors).toMatchObject({ name: "Begin with a capital", seats: "Needed" });
  });
});

test("a named type's options stand on the param, where a form looks for them", () => {
  const parser = fromRules(stored);
  expect(parser.description).toBe(stored.description);
  const share = parser.params.find(({ name }) => name === "share");
  expect(share).toMatchObject({ type: int, min: 0, max: 50, step: 5, label: "Share" });
});

test("given types come before $types, and those before the built-in ones", () => {
  const rules = { $types: { int: "float", word: "str" }, a: "int", b: "word" };
  expect(fromRules(rules).safeParse({ a: "1.5", b: "x" }).data).toEqual({ a: 1.5, b: "x" });
  const word = custom({ name: "word", read: (raw) => `${raw}!` });
  expect(fromRules(rules, { types: { word } }).parseDict({ b: "x" }).b).toBe("x!");
  expect(fromRules({ a: ["int"] }, { types: { int: float } }).parseDict({ a: "1.5" }).a).toEqual([
    1.5,
  ]);
});

test("a variant may have its own group as a case", () => {
  const parser = fromRules({
    n: "int",
    next: { $type: "variant", by: "kind", cases: { more: "$self", end: {} } },
  });
  expect(parser.safeParse({ next: { kind: "more", n: "2", next: { kind: "end" } } }).data).toEqual({
    n: null,
    next: { kind: "more", n: 2, next: { kind: "end" } },
  });
});

test("`when` looks into a list, and null stands for blank", () => {
  const parser = fromRules({
    topics: ["str"],
    mail: "email",
    other: { $type: "str", required: true, when: { topics: "other", mail: null } },
  });
  expect(parser.safeParse({ topics: ["a", "other"] }).errors).toHaveProperty("other");
  expect(parser.safeParse({ topics: ["a"] }).success).toBe(true);
  expect(parser.safeParse({ topics: ["other"], mail: "a@example.test" }).success).toBe(true);
});

test("the parser shares nothing with its rules or with a parser given as a type", () => {
  const rules = {
    a: { $type: ["str"], default: ["x"], choices: ["x"], messages: { choice: "No" } },
  };
  const parser = fromRules(rules);
  rules.a.default.push("y");
  rules.a.choices.push("y");
  rules.a.messages.choice = "Changed";
  expect(parser.parseDict({}).a).toEqual(["x"]);
  expect(parser.safeParse({ a: "y" }).errors).toEqual({ "a[0]": "No" });

  const base = new DictionaryParser();
  fromRules({ $type: "base" }, { types: { base } }).addParam("more");
  expect(base.params).toEqual([]);
});

test("the parser writes as any other does", () => {
  const parser = fromRules({ tags: ["str"], at: { x: "int" } });
  expect(`${toSearchParams(parser, { tags: ["a"], at: { x: 1 } })}`).toBe("tags=a&at.x=1");
});

const circular = {};
circular.a = circular;

test.each([
  [null, ": expected an object of rules by field name, not null"],
  [["str"], ": expected an object of rules by field name, not an array"],
  ['{"a": ', ": Unexpected end of JSON"],
  [{ $version: 2 }, " at $version: this release of dictform reads version 1, not 2"],
  [{ $type: "int" }, " at $type: the rules as a whole must be an object"],
  [{ $type: "object", required: true }, " at required: no such option here"],
  [{ a: { b: ["integer"] } }, ' at a.b[0]: "integer" is no type. Use one of: any, str'],
  [{ a: "constructor" }, ' at a: "constructor" is no type'],
  [{ a: "process.exit()" }, ' at a: "process.exit()" is no type'],
  [{ a: 5 }, ' at a: expected a type name such as "str", an array or an object, not 5'],
  [{ a: Number }, " at a: expected a type name"],
  [{ a: ["int", "str"] }, " at a: a list has one rule for all items"],
  [{ a: { $typ: "int" } }, " at a.$typ: keys that begin with $ belong to the format"],
  [{ a: { $type: "int", minimum: 1 } }, " at a.minimum: no such option here. Use one of: min,"],
  [{ a: { $type: "int", validate: "n > 1" } }, " at a.validate: no such option"],
  [{ a: { $type: "int", required: "yes" } }, ' at a.required: expected true or false, not "yes"'],
  [{ a: { $type: "str", min: 1 } }, " at a: this min does not fit the type str"],
  [{ a: { $type: "str", pattern: "(" } }, " at a.pattern: Invalid regular expression"],
  [{ a: { $type: "str", messages: { nope: "x" } } }, " at a.messages: expected an object of texts"],
  [
    { a: { $type: "int", default: "x" } },
    " at a.default: the field would refuse this value: Enter a whole",
  ],
  [{ a: { $type: "int", choices: [1], default: 2 } }, " at a.default: the field would refuse"],
  [{ a: { $type: "int", choices: [1, "x"] } }, " at a.choices[1]: the field would refuse"],
  [{ a: { $type: "int", when: { b: 1 } }, b: "int" }, " at a.when.b: no field before this one"],
  [{ a: "int", b: { $type: "int", dest: "a" } }, " at b: Duplicate key 'a'"],
  ['{"__proto__": "str"}', " at __proto__: '__proto__' cannot be a key of the result"],
  [{ a: [{ $type: "int", dest: "b" }] }, " at a[0].dest: no such option here"],
  [{ a: [{ $type: "int", minLength: 1 }] }, " at a[0]: this minLength does not fit"],
  [{ a: { $type: "oneOf", of: [] } }, " at a.of: expected an array of one rule or more"],
  [
    { a: { $type: "oneOf", of: [{ $type: "int", default: 1 }] } },
    " at a.of[0].default: no such option",
  ],
  [{ a: "localInt" }, ' at a.locale: expected text such as "de-DE"'],
  [{ a: { $type: "datetimeIn", timeZone: "Moon" } }, " at a: Invalid time zone"],
  [
    { a: { $type: "variant", by: "k", cases: { x: "int" } } },
    " at a.cases.x: a case must be an object",
  ],
  [{ $type: "object", fields: [["a"]] }, " at fields[0]: expected a pair"],
  [{ $type: "object", options: { extra: "drop" } }, ' at options.extra: "drop" is no type'],
  [{ $types: { unused: "nope" } }, ' at $types.unused: "nope" is no type'],
  [{ $types: { a: "b", b: "a" } }, " at $types.b: a type can hold itself only inside"],
  [
    { $types: { a: { $type: "oneOf", of: [{ x: "b" }, "b"] }, b: { $type: "json", of: "a" } } },
    " at $types.a.of[1]: a type can hold itself",
  ],
  [
    { a: { $type: "$self", default: { a: {} } } },
    " at a.default: a value written in the rules cannot hold",
  ],
  [circular, " at a.a.a.a.a.a.a.a: the rules nest too deeply"],
])("bad rules %# are refused with the path and the cause", (rules, message) => {
  expect(() => fromRules(rules)).toThrow(TypeError);
  expect(() => fromRules(rules)).toThrow(`Bad rules${message}`);
});
