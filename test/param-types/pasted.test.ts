import {
  bigint,
  bool,
  date,
  datetime,
  decimal,
  email,
  file,
  float,
  int,
  json,
  list,
  localDate,
  localFloat,
  oneOf,
  password,
  pipe,
  refine,
  set,
  str,
  url,
  withUnit,
} from "dictform";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { messageFor, parserOf, read, refused, written } from "./scalar-helpers.js";

describe.each([
  "\u200b",
  "\u200e",
  "\u202c",
  "\u2060",
  "\u2069",
  "\u00ad",
  "\u061c",
  "\u3164",
  "\u200d",
])("the invisible character %#", (mark) => {
  const around = (text) => `${mark} ${text} ${mark}`;

  test("is blank alone", () => {
    expect(read(str, around(""), { required: true })).toEqual(refused("required"));
    expect(read(int, mark, { default: 4 })).toBe(4);
    expect(read(list(str), [mark, "a"])).toEqual(["a"]);
  });

  test("is passed over at the edges", () => {
    expect(read(str, around("oak"), { trim: true })).toBe("oak");
    expect(read(email, around("kim@example.test"))).toBe("kim@example.test");
    expect(read(url, around("https://example.test/a"))).toBe("https://example.test/a");
    expect(read(bool, around("no"))).toBe(false);
    expect(read(int, around("7"))).toBe(7);
    expect(read(str, around("oak"), { choices: ["oak"] })).toBe("oak");
  });

  test("stays in text that is not trimmed", () => expect(read(str, around("a"))).toBe(around("a")));
});

test.each([
  "می\u200cروم",
  "👩\u200d🔧",
  "❤\ufe0f",
  "🏴\u{e0067}\u{e0062}\u{e0077}\u{e006c}\u{e0073}\u{e007f}",
  "അവന്\u200d",
])("trim leaves the joiners and selectors of %s", (text) =>
  expect(read(str, ` ${text} `, { trim: true })).toBe(text),
);

describe("choices", () => {
  const towns = ["Tromsø", "Évora", "évora", "Nîmes".normalize("NFD")];
  const many = [...towns, ...Array.from({ length: 50 }, (_, n) => `town ${n}`)];

  test.each([[towns], [new Set(towns)], [many]])("match in either normal form (%#)", (choices) => {
    expect(read(str, "Évora".normalize("NFD"), { choices })).toBe("Évora");
    expect(read(str, "évora".normalize("NFD"), { choices })).toBe("évora");
    expect(read(str, "Nîmes", { choices })).toBe(towns[3]);
    expect(read(list(str), ["\u200eTromsø"], { choices })).toEqual(["Tromsø"]);
    expect(read(set(str), ["Tromsø\uFEFF"], { choices, action: (all) => all })).toEqual(
      new Set(["Tromsø"]),
    );
    expect(messageFor(str, "TROMSØ", { choices })).toBe("Write it as Tromsø");
    expect(messageFor(str, " Tromsø", { choices })).toBe("Write it as Tromsø");
    expect(read(str, "Evora", { choices })).toEqual(refused("choice"));
  });

  test("a long array may change after it is declared", () => {
    const choices = [...many];
    const parser = parserOf(str, { choices });
    const passes = (v) => parser.safeParse({ v }).success;
    expect([passes("town 7"), passes("Bern")]).toEqual([true, false]);
    choices[choices.indexOf("town 7")] = "Bern";
    expect([passes("town 7"), passes("Bern")]).toEqual([false, true]);
  });

  test("a long array is not walked, nor copied, for each value", () => {
    let reads = 0;
    const choices = new Proxy(
      Array.from({ length: 2000 }, (_, n) => `c${n}`),
      {
        get: (target, key) => (reads++, target[key]),
      },
    );
    const seen = new Set();
    const messages = { choice: (issue) => (seen.add(issue.choices), "No") };
    const v = Array.from({ length: 1000 }, (_, n) => (n % 2 ? `c${1999 - n}` : `x${n}`));
    expect(parserOf(list(str, { choices, messages })).safeParse({ v }).issues).toHaveLength(500);
    expect(seen.size).toBe(1);
    expect(reads).toBeLessThan(20_000);
  });
});

test.each([
  [int, "$12", "12"],
  [int, "£1,250", "1,250"],
  [int, "12 %", "12"],
  [int, "R$ 12", "12"],
  [bigint, "12-", "-12"],
  [float, "(7.25)", "-7.25"],
  [decimal, "($1,200.50)", "-1,200.50"],
  [decimal, "-€3", "-3"],
  [localFloat("de"), "1.200,5 €", "1.200,5"],
  [oneOf(int, email), "¥300", "300"],
  [email, "Kim Lee <kim@example.test>", "kim@example.test"],
  [email, '"Lee, Kim" <kim@example.test>;', "kim@example.test"],
  [email, "MAILTO:kim@example.test?subject=Hi", "kim@example.test"],
  [email, "kim＠example．test", "kim@example.test"],
  [email, "kim@exam\u200bple.test.", "kim@example.test"],
  [url, "https://https://example.test/a", "https://example.test/a"],
  [url, "http://https//example.test", "https://example.test"],
  [url, "https://www,example,test/a,b", "https://www.example.test/a,b"],
  [url, "example.test/a", "https://example.test/a"],
  [date, "2031-08-14T00:00:00.000Z", "2031-08-14"],
  [date, "Monday 14 August 2031", "2031-08-14"],
])("%#: says how to write a pasted value, and reads that", (type, raw, suggestion) => {
  expect(messageFor(type, raw).split("Write it as ")[1]).toBe(suggestion);
  expect(read(type, suggestion)).not.toHaveProperty("error");
});

test.each([
  [int, "$1.50"],
  [int, "5k"],
  [float, "5$5"],
  [email, "kim lee@example.test"],
  [email, "a@example.test, B <b@example.test>"],
  [url, "https://example..test"],
  [url, "https://example.test;"],
  [url, "https://example.testhttps://example.test"],
  [url, "https://exam\u200bple.test"],
  [url, "kim@example.test"],
  [pipe(password, int), "$12"],
])("%#: refuses with no suggestion that could mislead", (type, raw) => {
  expect(messageFor(type, raw)).toMatch(/^Enter /);
});

test.each([
  "http://localhost:3000",
  "https://a_b.example.test.",
  "https://kim:a,b@example.test",
  "https://example.test/?to=https://a.test",
])("%s is a URL", (text) => expect(read(url, text)).toBe(text));

test.each(["–8", "—8", "‑8"])("a dash is a minus in %s", (raw) => expect(read(int, raw)).toBe(-8));

describe("dates", () => {
  test.each([
    "Thursday, 14 August 2031",
    "Thu Aug 14 2031",
    "thurs. 14/08/2031",
    "2031-08-14 (Thu)",
    "2031-08-14 00:00:00",
    "2031-08-14T00:00",
    "8/14/2031 12:00:00 AM",
    "14.08.2031 0:00",
    "2031–08–14",
  ])("reads %s", (raw) => expect(read(date, raw)).toBe("2031-08-14"));

  test.each([
    ["de", "Donnerstag, 14. August 2031"],
    ["de", "Do., 14.8.2031 00:00"],
    ["es", "jueves, 14 de agosto de 2031"],
    ["ja", "2031/08/14(木)"],
    ["en-GB", "Thu 14/08/2031"],
  ])("%s reads %s", (locale, raw) => expect(read(localDate(locale), raw)).toBe("2031-08-14"));

  test("a weekday settles the order, and a wrong one is not passed over", () => {
    expect(read(date, "Tue 05/06/2031")).toBe("2031-05-06");
    expect(read(localDate("de"), "Montag, 14.8.2031")).toEqual(refused("ambiguous"));
    expect(read(datetime, "Thu, 14 Aug 2031 10:00 +0200")).toEqual(new Date("2031-08-14T08:00Z"));
  });

  test.each(["2031-08-14 12:00", "2031-08-14 00:01", "2031-08-14 10:00"])(
    "%s is more than a day",
    (raw) => expect(read(date, raw)).toEqual(refused("type")),
  );

  test.each([date, localDate("de")])("a short year may come first (%#)", (type) => {
    expect(messageFor(type, "31-08-14")).toMatch(/2014-08-31 or 2031-08-14$/);
    expect(messageFor(type, "98-08-14")).toMatch(/as 1998-08-14$/);
  });
});

test.each([
  ["a.csv", "", "text/csv", true],
  ["A.CSV", "application/vnd.ms-excel", "text/csv", true],
  ["a.csv", "application/octet-stream", "text/*", true],
  ["a.zip", "application/x-zip-compressed", "application/zip", true],
  ["a.xls", "application/vnd.ms-excel", "text/csv", false],
  ["a.csv", "image/png", "text/csv", false],
  ["csv", "", "text/csv", false],
])("%s of type %j for %s: %s", (name, type, accept, fits) => {
  const v = new File(["x"], name, { type });
  expect(parserOf(file, { accept }).safeParse({ v }).success).toBe(fits);
});

describe("broken JSON", () => {
  test.each([
    ['{\r\n  "v": "a",\r\n}', 3, 1],
    ['{"v": [1, 2,]}', 1, 13],
    ["{'v': 1}", 1, 2],
    ['{"v": NaN}', 1, 7],
    ['{"v": "a\nb"}', 1, 7],
    ['{"v": 1\n "w": 2}', 2, 2],
    ['{"v": 1} x', 1, 10],
    ['// note\n{"v": 1}', 1, 1],
    ['{"v": {"w": 1}', 1, 15],
  ])("%j has its place", (text, line, column) => {
    const place = `it is broken at line ${line}, column ${column}`;
    expect(parserOf(str).safeParse(text).formErrors).toEqual([
      `Send a valid JSON object: ${place}`,
    ]);
    expect(messageFor(json(), text)).toBe(`Enter valid JSON: ${place}`);
  });

  test("the place is never in the valid part", () => {
    const property = fc.property(fc.json(), (text) => {
      expect(messageFor(json(), `[${text},\n?]`)).toMatch(/line 2, column 1$/);
    });
    fc.assert(property, { seed: 3, numRuns: 200 });
  });
});

test("a byte-order mark on a name does not hide its value", () => {
  expect(parserOf(int).parseDict({ "\uFEFFv": "81" }, { strict: true }).v).toBe(81);
  expect(parserOf(int, { from: "PORT" }).parseDict({ "\uFEFFPORT": "81" }).v).toBe(81);
});

describe("withUnit", () => {
  const dollars = withUnit(decimal, "$", "US$", "USD");

  test.each([
    ["$1,250.50", "1250.50"],
    ["US$ 3", "3"],
    ["3\u00a0USD", "3"],
    ["-$3", "-3"],
    ["$-3", "-3"],
    ["＄３", "3"],
    ["$.50", "0.50"],
    ["1e2", "100"],
    [2.5, "2.5"],
  ])("reads %j", (raw, value) => expect(read(dollars, raw)).toBe(value));

  test.each(["€3", "3%", "$", "$3$", "CA$3", "$3k"])("refuses %j, and shows its own unit", (raw) =>
    expect(messageFor(dollars, raw)).toBe("Enter a number, like $5"),
  );

  test("keeps its type's doubts, bounds, locale and writing", () => {
    expect(read(dollars, "$1,250")).toEqual(refused("ambiguous"));
    expect(messageFor(dollars, "($3)")).toBe("Write it as -3");
    expect(read(withUnit(int, "kg"), "12kg", { max: 10 })).toEqual(refused("max"));
    expect(read(withUnit(refine(int, { min: 20 }), "%"), "12 %")).toEqual(refused("min"));
    expect(read(withUnit(localFloat("de"), "m²"), "1.200,5 m²")).toBe(1200.5);
    expect(written(dollars, "3.50")).toBe("3.50");
  });

  test("takes no part of another unit for its own", () => {
    expect(read(withUnit(float, "g"), "2 kg")).toEqual(refused("type"));
    expect(read(withUnit(float, "Rs"), "Rs.500")).toEqual(refused("type"));
    expect(read(withUnit(float, "Rs", "Rs."), "Rs.500")).toBe(500);
  });

  test.each([[str, "$"], [int], [int, ""], [int, "0"]])("refuses the definition %#", (...given) =>
    expect(() => withUnit(...given)).toThrow(TypeError),
  );
});
