import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { type } from "arktype";
import {
  date,
  DictionaryParser,
  explain,
  formatHelp,
  fromSchema,
  int,
  list,
  localFloat,
  parseQuery,
  parseTable,
  pick,
  str,
  toFormData,
  toReply,
  toSearchParams,
  variant,
} from "dictform";
import * as v from "valibot";
import { describe, expect, test, vi } from "vitest";
import * as yup from "yup";
import { z } from "zod";
import * as mini from "zod/mini";
import { form, watchRejections } from "./support.js";

const field = (schema, options?) => fromSchema(z.object({ v: schema }), options);
const WHOLE = "Enter a whole number";

describe.each([
  [
    "Zod",
    z.object({
      name: z.string().min(1, "Required"),
      age: z.int().min(13, "Too young"),
      news: z.boolean(),
      plan: z.enum(["free", "pro"]).default("free"),
      tags: z.array(z.string()),
      rows: z.array(
        z.object({ price: z.number(), code: z.string().transform((code) => code.length) }),
      ),
      at: z.date().optional(),
      big: z.bigint().optional(),
      cv: z.file().optional(),
      size: z.string().transform(Number),
    }),
  ],
  [
    "Valibot",
    toStandardJsonSchema(
      v.object({
        name: v.pipe(v.string(), v.trim(), v.nonEmpty("Required")),
        age: v.pipe(
          v.number(),
          v.integer(),
          v.check((age) => age >= 13, "Too young"),
        ),
        news: v.boolean(),
        plan: v.optional(v.picklist(["free", "pro"]), "free"),
        tags: v.array(v.string()),
        rows: v.array(
          v.object({
            price: v.number(),
            code: v.pipe(
              v.string(),
              v.transform((code) => code.length),
            ),
          }),
        ),
        at: v.optional(v.date()),
        big: v.optional(v.bigint()),
        cv: v.optional(v.file()),
        size: v.pipe(v.string(), v.transform(Number)),
      }),
    ),
  ],
  [
    "ArkType",
    type({
      name: type("string > 0").configure({ message: "Required" }),
      age: type("number.integer >= 13").configure({ message: "Too young" }),
      news: "boolean",
      plan: "'free' | 'pro' = 'free'",
      tags: "string[]",
      rows: type({ price: "number", code: type("string").pipe((code) => code.length) }).array(),
      "at?": "Date",
      "big?": "bigint",
      "cv?": "File",
      size: "string.numeric.parse",
    }),
  ],
])("a schema of %s", (_, schema) => {
  const parser = fromSchema(schema);

  test("reads a form as people fill it in", () => {
    const cv = new File(["x"], "cv.pdf");
    const text =
      "name=Al&age=1,234&news=on&plan=&tags=a&tags=&tags=b&rows[0].price=4,50&rows[0].code=abc&at=2027-03-09T10:00Z&big=9007199254740993&size=7";
    expect(parser.safeParse(form(text, { cv }))).toMatchObject({ issues: [] });
    expect(parser.safeParse(form(text, { cv })).data).toEqual({
      name: "Al",
      age: 1234,
      news: true,
      plan: "free",
      tags: ["a", "b"],
      rows: [{ price: 4.5, code: 3 }],
      at: new Date("2027-03-09T10:00Z"),
      big: 9007199254740993n,
      cv,
      size: 7,
    });
  });

  test("leaves out what is blank", () => {
    const { data } = parser.safeParse(
      form("name=Al&age=13&at=&big=&size=1", { cv: new File([], "") }),
    );
    expect(data).toStrictEqual({
      name: "Al",
      age: 13,
      news: false,
      plan: "free",
      tags: [],
      rows: [],
      size: 1,
    });
  });

  test("gives dictform's message to what cannot be read, and its own to the rest", () => {
    const result = parser.safeParse(
      form("name= &age=5&rows[3].price=x&rows[3].code=a&size=7&tags=a"),
    );
    expect(result.errors).toEqual({
      name: "Required",
      age: "Too young",
      "rows[3].price": "Enter a number",
    });
    expect(result.issues).toHaveLength(3);
    // A value that its transform has not reached is left out, never given in the input's type.
    expect([7, undefined]).toContain(result.data.size);
    expect(result.data).toMatchObject({ news: false, plan: "free", tags: ["a"] });
    expect(result.data).not.toHaveProperty("age");
  });
});

describe("a blank", () => {
  test.each([
    ["optional text", z.string().optional(), {}],
    ["nullish text", z.string().nullish(), {}],
    ["nullable text", z.string().nullable(), { v: null }],
    ["a nullable number", z.number().nullable(), { v: null }],
    ["required text", z.string(), { v: "" }],
    ["an email or nothing", z.email().or(z.literal("")), { v: "" }],
    ["a number or nothing", z.number().or(z.literal("")), { v: "" }],
    ["a default", z.number().default(3), { v: 3 }],
    ["an optional list", z.array(z.string()).min(1).optional(), {}],
    ["an emptied list", z.array(z.string()).default(["a"]), { v: [] }],
    ["an optional group", z.object({ a: z.string().min(1) }).optional(), {}],
    ["a nullable group", z.object({ a: z.string().min(1) }).nullable(), { v: null }],
    ["a required group", z.object({ a: z.string() }), { v: { a: "" } }],
  ])("in a form, for %s", (_, schema, data) => {
    for (const text of ["", "v=", "v=  "])
      expect(field(schema).safeParse(form(text))).toEqual({
        success: true,
        data,
        errors: {},
        formErrors: [],
        issues: [],
      });
  });

  test("lets the schema's message speak", () => {
    expect(field(z.number("Needed")).safeParse(form("v=")).errors).toEqual({ v: "Needed" });
    expect(field(z.literal(true, "Agree")).safeParse(form("")).errors).toEqual({ v: "Agree" });
    expect(field(z.string().min(1, "Required")).safeParse({}).errors).toEqual({ v: "Required" });
    const valibot = fromSchema(toStandardJsonSchema(v.object({ v: v.number("Needed") })));
    expect(valibot.safeParse(form("")).errors).toEqual({ v: "Needed" });
  });

  test("is false for an unticked box, whatever the default, and the default in a query", () => {
    expect(field(z.boolean().default(true)).safeParse(form("")).data).toEqual({ v: false });
    expect(parseQuery(field(z.boolean().default(true)), "").data).toEqual({ v: true });
  });

  test("stays in JSON if the schema allows it, and a missing key is not made up", () => {
    expect(field(z.string().nullish()).safeParse({ v: null }).data).toEqual({ v: null });
    expect(field(z.string().optional()).safeParse({ v: "" }).data).toEqual({ v: "" });
    expect(field(z.number().optional()).safeParse({ v: "" }).data).toEqual({});
    expect(field(z.string().nullable()).safeParse({}).success).toBe(false);
    expect(field(z.string()).safeParse({}).success).toBe(false);
  });
});

describe("shapes", () => {
  const pay = z.discriminatedUnion("by", [
    z.strictObject({ by: z.literal("card"), number: z.int() }),
    z.strictObject({ by: z.enum(["bank", "post"]), iban: z.string().min(2, "Short") }),
  ]);
  const tree = z.object({
    n: z.int(),
    get kids() {
      return z.array(tree);
    },
  });

  test.each([
    [
      "a discriminated union",
      pay,
      "v.by=card&v.number=1,000&v.iban=x",
      { by: "card", number: 1000 },
    ],
    [
      "a union on a box",
      z.discriminatedUnion("on", [
        z.object({ on: z.literal(true), n: z.int() }),
        z.object({ on: z.literal(false) }),
      ]),
      "v.n=x",
      { on: false },
    ],
    [
      "a union with no tag",
      z.union([z.object({ a: z.int() }), z.object({ b: z.int() })]),
      "v.b=2",
      { b: 2 },
    ],
    ["a word or a number", z.union([z.literal("all"), z.int()]), "v=20", 20],
    ["an email or a number", z.union([z.email(), z.int()]), "v=20", 20],
    ["text before a number", z.union([z.string(), z.int()]), "v=007", "007"],
    ["one or many", z.union([z.int(), z.array(z.int())]), "v=1&v=2", [1, 2]],
    ["numeric choices", z.literal([10, 20]), "v=20", 20],
    [
      "a tuple",
      z.tuple([z.number(), z.boolean(), z.string().optional()]),
      "v[0]=1,5",
      [1.5, false],
    ],
    ["a tuple with a rest", z.tuple([z.string()], z.int()), "v=a&v=1&v=2", ["a", 1, 2]],
    ["a record", z.record(z.string(), z.int()), "v[a.b]=1&v.c=2&v.d=", { "a.b": 1, c: 2 }],
    [
      "a record of rows",
      z.record(z.string(), z.object({ n: z.int() })),
      "v[a.b].n=1",
      { "a.b": { n: 1 } },
    ],
    [
      "a record with listed keys",
      z.record(z.enum(["a", "b"]), z.boolean()),
      "v.a=on",
      { a: true, b: false },
    ],
    ["a catchall", z.object({ a: z.string() }).catchall(z.int()), "v.a=1&v.b=2", { a: "1", b: 2 }],
    [
      "an intersection",
      z
        .object({ a: z.int() })
        .describe("A")
        .and(z.object({ b: z.int() })),
      "v.a=1&v.b=2",
      { a: 1, b: 2 },
    ],
    ["a set", z.set(z.int()), "v=1&v=01", new Set([1])],
    ["recursion", tree, "v.n=1&v.kids[0].n=2", { n: 1, kids: [{ n: 2, kids: [] }] }],
    ["anything", z.unknown(), "v.a[0]=1", { a: ["1"] }],
    ["a day", z.iso.date(), "v=9 March 2027", "2027-03-09"],
    ["a time", z.iso.time(), "v=2pm", "14:00"],
    [
      "a moment as text",
      z.iso.datetime({ precision: 0 }),
      "v=2027-03-09 10:00Z",
      "2027-03-09T10:00:00Z",
    ],
    ["a local moment", z.iso.datetime({ local: true }), "v=2027-03-09T10:00", "2027-03-09T10:00"],
    [
      "text that a preprocess splits",
      z.preprocess((v) => (typeof v === "string" ? v.split(",") : v), z.array(z.string())),
      "v=a,b",
      ["a", "b"],
    ],
    [
      "text that a preprocess converts",
      z.preprocess((v) => Number(v.slice(1)), z.number()),
      "v=$5",
      5,
    ],
    [
      "text that a preprocess leaves",
      z.preprocess((v) => (v === "" ? undefined : v), z.number()),
      "v=1,5",
      1.5,
    ],
    [
      "a key that objects inherit",
      z.object({ constructor: z.string().optional() }),
      "v.a=1",
      { constructor: undefined },
    ],
    ["z.coerce, if it is there", z.coerce.number(), "v=1,5", 1.5],
  ])("reads %s", (_, schema, text, value) => {
    const result = field(schema).safeParse(form(text));
    expect(result.issues).toEqual([]);
    expect(result.data.v).toEqual(value);
  });

  test("puts a union's errors on its fields", () => {
    expect(field(pay).safeParse(form("v.by=bank&v.iban=x")).errors).toEqual({ "v.iban": "Short" });
    expect(Object.keys(field(pay).safeParse(form("v.by=cash")).errors)).toEqual(["v.by"]);
    expect(fromSchema(pay).safeParse(form("by=card&number=x")).errors).toEqual({ number: WHOLE });
    expect(fromSchema(pay).safeParse(form("by=post&iban=xy")).data).toEqual({
      by: "post",
      iban: "xy",
    });
  });

  test("keeps the index that was sent, past blanks and gaps", () => {
    const parser = field(z.array(z.array(z.int().min(5, "More"))));
    expect(parser.safeParse(form("v[2][0]=&v[2][4]=1&v[7][0]=x")).errors).toEqual({
      "v[2][4]": "More",
      "v[7][0]": WHOLE,
    });
  });

  test("obeys the limits, and never takes __proto__", () => {
    const deep = form(`v${".kids[0]".repeat(40)}.n=1`);
    expect(field(tree).safeParse(deep).issues).toMatchObject([{ code: "limit" }]);
    const loose = fromSchema(z.looseObject({}));
    expect(loose.safeParse('{"__proto__":{"a":1},"b":[1]}').data).toStrictEqual({ b: [1] });
    expect(
      field(z.array(z.int().min(1))).safeParse({ v: Array(3000).fill(0) }).issues,
    ).toHaveLength(1000);
  });
});

describe("the schema's last word", () => {
  const signup = z.object({ password: z.string(), again: z.string(), age: z.int().optional() });

  test("refinements across fields", () => {
    const same = ({ password, again }) => password === again;
    const data = form("password=a&again=b");
    expect(
      fromSchema(signup.refine(same, { path: ["again"], error: "No" })).safeParse(data).errors,
    ).toEqual({ again: "No" });
    expect(fromSchema(signup.refine(same, "No")).safeParse(data).formErrors).toEqual(["No"]);
  });

  test("an output of another shape", () => {
    class Account {
      constructor(readonly key) {}
    }
    const parser = fromSchema(signup.transform(({ password }) => new Account(password)));
    expect(parser.safeParse(form("password=a")).data).toStrictEqual(new Account("a"));
    expect(parser.safeParse(form("password=a&age=x")).data).toEqual({});
  });

  test("async rules, asked once", async () => {
    const isFree = vi.fn(async (name) => name !== "al");
    const parser = fromSchema(z.object({ name: z.string().refine(isFree, "Taken"), age: z.int() }));
    expect((await parser.safeParseAsync(form("name=al&age=x"))).errors).toEqual({
      name: "Taken",
      age: WHOLE,
    });
    expect(isFree).toHaveBeenCalledTimes(1);
    expect(() => parser.safeParse(form("name=al"))).toThrow(/safeParseAsync/);
  });

  test("a transform that throws is an error on its own field", async () => {
    vi.spyOn(console, "warn").mockImplementation(() => {});
    const rejections = watchRejections();
    const site = z.string().transform((text) => new URL(text));
    const parser = fromSchema(
      z.object({
        rows: z.array(z.object({ site })),
        name: z.string().min(1, "Required"),
        n: z.int(),
      }),
    );
    const result = parser.safeParse(form("rows[0].site=https://a.example&rows[1].site=nope&n=1"));
    expect(result.errors).toEqual({ "rows[1].site": "Check this value", name: "Required" });
    expect(result.data).toEqual({ n: 1 });
    expect(await rejections()).toEqual([]);
  });

  test("undeclared names", () => {
    const strict = fromSchema(z.strictObject({ a: z.int() }));
    expect(strict.safeParse(form("a=1&b=2")).formErrors).toEqual(['Unrecognized key: "b"']);
    expect(strict.safeParse(form("a=1&$ACTION_ID=2")).success).toBe(true);
    expect(field(z.int()).safeParse(form("v=1&b=2"), { strict: true }).errors).toEqual({
      b: "Remove this field",
    });
    expect(field(z.int()).safeParse(form("v=1&b=2"), { extra: "keep" }).data).toEqual({
      v: 1,
      b: "2",
    });
  });
});

describe("options", () => {
  test("types, by path, reach only that use of a shared schema", () => {
    const row = z.object({ price: z.number() });
    const parser = fromSchema(
      z.object({ de: z.array(row), en: row, day: z.string(), tags: z.array(z.string()) }),
      {
        types: { "de[].price": localFloat("de"), day: date, tags: list(str, { separator: "," }) },
      },
    );
    expect(
      parser.safeParse(form("de[0].price=1.234&en.price=1.234&day=9 Mar 2027&tags=a,b")).data,
    ).toEqual({
      de: [{ price: 1234 }],
      en: { price: 1.234 },
      day: "2027-03-09",
      tags: ["a", "b"],
    });
  });

  test("jsonSchema, for Yup and Zod Mini", async () => {
    const jsonSchema = { type: "object", properties: { n: { type: "number" } }, required: ["n"] };
    const parser = fromSchema(yup.object({ n: yup.number().required().min(2, "More") }), {
      jsonSchema,
    });
    expect((await parser.safeParseAsync(form("n=2,5"))).data).toEqual({ n: 2.5 });
    expect((await parser.safeParseAsync(form("n=1"))).errors).toEqual({ n: "More" });
    const small = mini.object({ n: mini.number() });
    expect(
      fromSchema(small, { jsonSchema: mini.toJSONSchema(small, { io: "input" }) }).parseDict(
        form("n=2,5"),
      ).n,
    ).toBe(2.5);
  });

  test("messages", () => {
    expect(field(z.int(), { messages: { type: "Zahl" } }).safeParse(form("v=x")).errors).toEqual({
      v: "Zahl",
    });
  });

  test.each([
    [() => fromSchema(yup.object({})), /yup schema offers no JSON Schema.*jsonSchema/],
    [() => fromSchema(v.object({})), /toStandardJsonSchema/],
    [() => fromSchema(z.string()), /must be of an object/],
    [() => fromSchema(null), /Standard Schema/],
    [() => field(z.map(z.string(), z.int())), /at 'v'.*map/],
    [() => field(z.int(), { types: { w: int } }), /'w'.*no path/],
    [() => field(z.int()).safeParse({}, { partial: true }), /'partial'/],
    [() => pick(field(z.int()), ["v"]), /pick cannot change a parser from fromSchema/],
  ])("a wrong use is a TypeError: %#", (use, message) => {
    expect(use).toThrow(TypeError);
    expect(use).toThrow(message);
  });
});

describe("as any other parser", () => {
  const parser = fromSchema(
    z.object({
      page: z.int().min(1, "Low").default(1),
      q: z.string().optional(),
      password: z.string().optional(),
    }),
  );

  test("nests, and is a variant's case", () => {
    const outer = new DictionaryParser()
      .addParam("rows", list(parser))
      .addParam("x", variant("by", { a: parser }));
    expect(outer.safeParse(form("rows[0].page=0&x.by=a&x.page=0")).errors).toEqual({
      "rows[0].page": "Low",
      "x.page": "Low",
    });
    expect(outer.safeParse(form("rows[0].q=a&x.by=a")).data).toEqual({
      rows: [{ page: 1, q: "a" }],
      x: { by: "a", page: 1 },
    });
  });

  test("takes more params and checks", () => {
    const wider = parser
      .extend()
      .addParam("n", int, { min: 1 })
      .check(({ n, page }) => n !== page || "Same", { dest: "n" });
    expect(wider.safeParse(form("n=2")).data).toEqual({ page: 1, n: 2 });
    expect(wider.safeParse(form("n=1")).errors).toEqual({ n: "Same" });
    expect(Object.keys(wider.safeParse(form("n=0&page=0")).errors)).toEqual(["page", "n"]);
    expect(parser.params).toHaveLength(3);
  });

  test("is written, explained and read from a table, and keeps a password in", () => {
    expect(String(toSearchParams(parser, { page: 1, q: "a", password: "b" }))).toBe("q=a");
    expect(parser.safeParse(toFormData(parser, { page: 2 })).data).toEqual({ page: 2 });
    expect(toReply(parser, form("q=a&password=b")).entries).toEqual([["q", "a"]]);
    expect(formatHelp(parser)).toContain("page");
    expect(explain(parser, form("page=0"))[0]).toMatchObject({ dest: "page", status: "refused" });
    expect(
      parseTable(parser, [
        ["page", "q"],
        ["", "a"],
      ]).data,
    ).toEqual([{ page: 1, q: "a" }]);
  });
});
