import assert from "node:assert/strict";
import { test } from "node:test";
import {
  bigint,
  bool,
  custom,
  date,
  datetime,
  datetimeIn,
  decimal,
  dict,
  DictionaryParser,
  email,
  file,
  float,
  type Infer,
  int,
  into,
  json,
  lazy,
  list,
  localDate,
  localFloat,
  localInt,
  oneOf,
  password,
  pipe,
  refine,
  set,
  str,
  time,
  toFormData,
  tuple,
  url,
  variant,
} from "dictform";
import type { Holds, Same } from "./support.js";

class Point {
  constructor(readonly x: number) {}
}

const point = new DictionaryParser().addParam("x", int, { required: true });
const hex = custom({
  name: "hex",
  read: (raw) => parseInt(String(raw), 16),
  write: (value) => value.toString(16),
  input: { type: "text", inputMode: "text", step: 1, autoComplete: "off" },
});
const scan = new File(["a"], "a.txt");
const required = { required: true } as const;

const everything = new DictionaryParser()
  .addParam("str", str, required)
  .addParam("password", password, required)
  .addParam("email", email, required)
  .addParam("url", url, required)
  .addParam("int", int, required)
  .addParam("float", float, required)
  .addParam("decimal", decimal, required)
  .addParam("bigint", bigint, required)
  .addParam("bool", bool, required)
  .addParam("date", date, required)
  .addParam("time", time, required)
  .addParam("datetime", datetime, required)
  .addParam("datetimeIn", datetimeIn("Europe/Berlin"), required)
  .addParam("localInt", localInt("de"), required)
  .addParam("localFloat", localFloat("de"), required)
  .addParam("localDate", localDate("en-GB"), required)
  .addParam("file", file, required)
  .addParam("custom", hex, required)
  .addParam("list", list(int, { separator: ",", min: 1 }), required)
  .addParam("setOf", set(str, { choices: ["a", "b"] }), required)
  .addParam("tuple", tuple(int, str), required)
  .addParam("dict", dict(int, { keys: str, max: 9 }), required)
  .addParam("json", json(list(int)), required)
  .addParam("oneOf", oneOf(int, str), required)
  .addParam("pipe", pipe(int, str), required)
  .addParam("refine", refine(int, { choices: [1, 2] }), required)
  .addParam(
    "lazy",
    lazy(() => int),
    required,
  )
  .addParam("group", point, required)
  .addParam(
    "into",
    into(point, ({ x }) => new Point(x)),
    required,
  )
  .addParam("variant", variant("kind", { point }), required);

interface Everything {
  str: string;
  password: string;
  email: string;
  url: string;
  int: number;
  float: number;
  decimal: string;
  bigint: bigint;
  bool: boolean;
  date: string;
  time: string;
  datetime: Date;
  datetimeIn: Date;
  localInt: number;
  localFloat: number;
  localDate: string;
  file: File;
  custom: number;
  list: number[];
  setOf: Set<"a" | "b">;
  tuple: readonly [number, string];
  dict: Record<string, number>;
  json: number[];
  oneOf: number | string;
  pipe: string;
  refine: 1 | 2;
  lazy: number;
  group: { x: number };
  into: Point;
  variant: { kind: "point"; x: number };
}

export type Inferred = Holds<Same<Infer<typeof everything>, Everything>>;

const raw = {
  str: "a",
  password: "p",
  email: " a@example.test",
  url: "https://example.test",
  int: "1,234",
  float: "1.5",
  decimal: "1.50",
  bigint: "12",
  bool: "yes",
  date: "9 March 2027",
  time: "9:30 pm",
  datetime: "2027-03-09T10:00Z",
  datetimeIn: "2027-03-09 10:00",
  localInt: "1.234",
  localFloat: "1,5",
  localDate: "03/04/2027",
  file: scan,
  custom: "ff",
  list: "1,2",
  setOf: ["a", "a"],
  tuple: ["1", "a"],
  dict: { a: "1" },
  json: "[1]",
  oneOf: "all",
  pipe: "007",
  refine: "2",
  lazy: "3",
  group: { x: "1" },
  into: { x: "1" },
  variant: { kind: "point", x: "1" },
};

const values: Everything = {
  str: "a",
  password: "p",
  email: "a@example.test",
  url: "https://example.test",
  int: 1234,
  float: 1.5,
  decimal: "1.50",
  bigint: 12n,
  bool: true,
  date: "2027-03-09",
  time: "21:30",
  datetime: new Date("2027-03-09T10:00Z"),
  datetimeIn: new Date("2027-03-09T09:00Z"),
  localInt: 1234,
  localFloat: 1.5,
  localDate: "2027-04-03",
  file: scan,
  custom: 255,
  list: [1, 2],
  setOf: new Set(["a"]),
  tuple: [1, "a"],
  dict: { a: 1 },
  json: [1],
  oneOf: "all",
  pipe: "7",
  refine: 2,
  lazy: 3,
  group: { x: 1 },
  into: new Point(1),
  variant: { kind: "point", x: 1 },
};

test("every type reads its text", () => {
  assert.deepEqual(everything.parseDict(raw).toDict(), values);
});

test("every type reads back what it writes", () => {
  assert.deepEqual(everything.parseDict(toFormData(everything, values)).toDict(), values);
});

test("a type tells its name and its control", () => {
  assert.deepEqual([email.name, email.input?.type, hex.name], ["email", "email", "hex"]);
});
