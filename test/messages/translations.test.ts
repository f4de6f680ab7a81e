import * as dictform from "dictform";
import * as sets from "dictform/messages";
import { describe, expect, test } from "vitest";
import { parserOf, read } from "../param-types/scalar-helpers.js";

const { bool, date, datetime, datetimeIn, dict, email, file, float, int } = dictform;
const { bigint, decimal, json, list, localDate, localFloat, str, time, url } = dictform;

const upload = new File(["x".repeat(3001)], "a.txt");

/** Type, options, raw value, and the facts that the message must show. No two share a message. */
const CASES = [
  [str, { required: true }, ""],
  [bool, { required: true }, ""],
  ...[str, email, url, int, float, bool, date, time, datetime, file].map((type) => [type, {}, {}]),
  [json(), {}, "{"],
  [json(), {}, "[1,\n\n    ]", "3", "5"],
  [int, {}, "$73", "73"],
  [str, { choices: ["Birch"] }, "birch", "Birch"],
  [dict(str), {}, 5],
  [localFloat("de"), {}, "x", "12.345,6"],
  [localDate("de"), {}, "x", "25.12.2027"],
  [datetimeIn("Europe/Berlin"), {}, "2024-03-31 02:30"],
  [float, {}, "5,678", "5678", "5.678"],
  [str, { choices: ["oak", "elm"] }, "x", "oak", "elm"],
  [str, { choices: [..."abcdefghi"] }, "x"],
  [bool, { choices: [true] }, "no"],
  [str, { pattern: "a" }, "x"],
  [int, { min: 17 }, "1", "17"],
  [decimal, { max: "17.50" }, "18", "17.50"],
  [date, { min: "2031-01-02" }, "2031-01-01", "2031-01-02"],
  [time, { max: "17:00" }, "18:00", "17:00"],
  [bigint, { step: 7 }, "1", "7"],
  [date, { step: 7 }, "1970-01-02", "7"],
  [time, { step: 7 }, "00:01", "7"],
  [str, { minLength: 3 }, "x", "3"],
  [str, { maxLength: 3 }, "xxxx", "3"],
  [list(str), { minLength: 3 }, ["x"], "3"],
  [list(str), { maxLength: 3 }, [..."xxxx"], "3"],
  [file, { accept: ".png, image/gif" }, upload, ".png", "image/gif"],
  [file, { maxSize: 3000 }, upload, "3 k"],
  [str, { validate: () => false }, "x"],
];

function allMessages(messages) {
  const parser = parserOf(str);
  const first = (result) => result.issues[0].message;
  return [
    ...CASES.map(([type, options, v]) => parserOf(type, options).safeParse({ v }, { messages })),
    parser.safeParse(new URLSearchParams("v=1&v=2"), { messages }),
    parser.safeParse({ other: 1 }, { messages, strict: true }),
    parser.safeParse(5, { messages }),
    parser.safeParse('{"v":}', { messages }),
    parser.safeParse({ v: "long" }, { messages, limits: { textLength: 3 } }),
  ].map(first);
}

test("the languages", () => {
  expect(Object.keys(sets).toSorted()).toEqual(["de", "es", "fr", "ja", "pt", "zh"]);
});

describe.each(Object.entries(sets))("%s", (_language, messages) => {
  test("covers every code", () => {
    const codes = `required type ambiguous multiple choice regex pattern min max step minLength
      maxLength accept maxSize unknown custom limit data`.split(/\s+/);
    expect(Object.keys(messages).toSorted()).toEqual(codes.toSorted());
  });

  test("has a message of its own for each case, with the facts", () => {
    const [translated, english] = [allMessages(messages), allMessages({})];
    expect(new Set(translated).size).toBe(translated.length);
    translated.forEach((message, index) => {
      expect(english).not.toContain(message);
      expect(message).not.toMatch(/undefined|NaN|\[object|\$\{/);
      for (const fact of CASES[index]?.slice(3) ?? []) expect(message).toContain(fact);
    });
    expect(translated.at(-1)).toMatch(/limits\.textLength.*3/);
  });

  test("words bounds on numbers and on dates differently", () => {
    for (const code of ["min", "max"]) {
      const worded = (unit) => messages[code]({ [code]: "x", unit });
      expect(worded("number")).not.toBe(worded("date"));
    }
  });

  test.each([email, url, date, time, datetime])("gives an example that $name reads", (type) => {
    const message = parserOf(type).safeParse({ v: "?" }, { messages }).errors.v;
    const [example] = /name@[\w.]+|https:[\w./]+|\d[\d :-]+/.exec(message);
    expect(read(type, example)).not.toHaveProperty("error");
  });

  test("has a general message for any other type", () => {
    expect(messages.type({ expected: "constructor" })).toBe(messages.custom);
    for (const expected of ["password", "decimal", "bigint", "list", "set", "tuple"]) {
      expect(messages.type({ expected })).not.toBe(messages.custom);
    }
  });
});

test("counts take the singular and the plural", () => {
  const message = (maxLength) =>
    parserOf(str, { maxLength }).safeParse({ v: "long" }, { messages: sets.es }).errors.v;
  expect(message(1)).toBe("Usa como máximo 1 carácter");
  expect(message(2)).toBe("Usa como máximo 2 caracteres");
});
