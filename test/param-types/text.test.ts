import { bool, email, password, str, url } from "dictform";
import { describe, expect, test } from "vitest";
import { parserOf, read, refused } from "./scalar-helpers.js";

describe("str", () => {
  test.each([
    ["  two words ", "  two words "],
    ["0071", "0071"],
    ["null", "null"],
    [0, "0"],
    [-2.5, "-2.5"],
    [false, "false"],
    [10n ** 20n, "100000000000000000000"],
    [" \u00a0\n", null],
  ])("reads %o", (raw, value) => expect(read(str, raw)).toBe(value));

  test.each([[{}], [["a"]], [NaN], [Infinity], [new Date(0)], [new File(["x"], "x.txt")]])(
    "refuses %o",
    (raw) => expect(read(str, raw)).toEqual(refused("type")),
  );

  test("refuses an id that JSON has rounded", () => {
    expect(parserOf(str).safeParse('{"v": 12345678901234567891}').issues[0].code).toBe("type");
  });

  test("counts length in UTF-16 units, as HTML does", () => {
    expect(read(str, "🌲", { minLength: 2, maxLength: 2 })).toBe("🌲");
    expect(read(str, "🌲", { maxLength: 1 })).toEqual(refused("maxLength"));
    expect(read(str, "é", { minLength: 2 })).toEqual(refused("minLength"));
  });

  test("matches a pattern against the whole text", () => {
    expect(read(str, "cd", { pattern: "ab|cd" })).toBe("cd");
    expect(read(str, "abx", { pattern: "ab|cd" })).toEqual(refused("pattern"));
    expect(read(str, "ab\n", { pattern: /ab/m })).toEqual(refused("pattern"));
  });
});

describe("password", () => {
  test("keeps its spaces", () => expect(read(password, " a b ")).toBe(" a b "));

  test("stays out of results and errors when it is refused", () => {
    const parser = parserOf(password, { minLength: 20, messages: { minLength: JSON.stringify } });
    const result = parser.safeParse({ v: "sample-phrase" });
    expect(result.issues[0].code).toBe("minLength");
    expect(JSON.stringify(result)).not.toContain("sample-phrase");
    expect(() => parser.parseDict({ v: "sample-phrase" })).toThrow(/^(?!.*sample-phrase)/s);
  });
});

describe("email", () => {
  test.each([
    "a@b",
    "First.Last+tag@mail.example.test",
    "o'clock@example.test",
    "info@bücher.test",
    "info@उदाहरण.test",
    `a@${"b".repeat(63)}.test`,
  ])("reads and trims %s", (text) => expect(read(email, ` ${text}\n`)).toBe(text));

  test.each([
    "example.test",
    "@example.test",
    "a@@example.test",
    "a b@example.test",
    "a@example..test",
    "a@example.test.",
    "a@-example.test",
    "a@example-.test",
    "a@example.test,b@example.test",
    "a@example.test\nb@example.test",
    "Info <a@example.test>",
    "ü@example.test",
    `a@${"b".repeat(64)}.test`,
    `${"a".repeat(320)}@example.test`,
    7,
  ])("refuses %j", (raw) => expect(read(email, raw)).toEqual(refused("type")));

  test("bounds the trimmed text", () => {
    expect(read(email, " a@b.test ", { maxLength: 8, pattern: ".+\\.test" })).toBe("a@b.test");
    expect(read(email, "ab@b.test", { maxLength: 8 })).toEqual(refused("maxLength"));
    expect(read(email, "a@b", { pattern: ".+\\.test" })).toEqual(refused("pattern"));
  });
});

describe("url", () => {
  test.each([
    "http://example.test",
    "HTTPS://Example.test:8443/a/../b?q=%20#top",
    "https://bücher.test/größe",
    "http://[2001:db8::1]/",
  ])("keeps %s as typed", (text) => expect(read(url, ` ${text} `)).toBe(text));

  test.each([
    "example.test",
    "//example.test",
    "https:example.test",
    "https:///example.test",
    "https://",
    "https://example.test:99999",
    "https://exam\tple.test",
    "https://example.test/a b",
    "https://example.test\\a",
    "ftp://example.test",
    "data:text/plain,a",
  ])("refuses %j", (raw) => expect(read(url, raw)).toEqual(refused("type")));

  test("takes text bounds", () => {
    expect(read(url, "http://a.test", { pattern: "https:.*" })).toEqual(refused("pattern"));
    expect(read(url, "http://a.test", { maxLength: 12 })).toEqual(refused("maxLength"));
  });
});

describe("bool", () => {
  test.each(["true", "T", "Yes", "y", "ON", " 1 ", 1, true])("reads %j as true", (raw) =>
    expect(read(bool, raw)).toBe(true),
  );

  test.each(["FALSE", "f", "No", "n", "off", "0", 0, false])("reads %j as false", (raw) =>
    expect(read(bool, raw)).toBe(false),
  );

  test.each([["2"], ["yess"], ["null"], [-1], [["true"]], [{}]])("refuses %j", (raw) =>
    expect(read(bool, raw)).toEqual(refused("type")),
  );

  test("does not ask a function to spell itself", () => {
    expect(
      read(
        bool,
        Object.assign(() => {}, { toString: () => "yes" }),
      ),
    ).toEqual(refused("type"));
  });

  test("is false when a form leaves it out, unless the default is null", () => {
    expect(parserOf(bool, { default: true }).parseDict(new FormData()).v).toBe(false);
    expect(parserOf(bool, { default: null }).parseDict(new FormData()).v).toBe(null);
    expect(parserOf(bool, { default: true }).parseDict({}).v).toBe(true);
  });

  test("lets any true win among repeats, but not over junk", () => {
    const parse = (query) => parserOf(bool).safeParse(new URLSearchParams(query));
    expect(parse("v=0&v=on").data.v).toBe(true);
    expect(parse("v=on&v=0").data.v).toBe(true);
    expect(parse("v=no&v=0").data.v).toBe(false);
    expect(parse("v=on&v=maybe").issues[0].code).toBe("type");
  });
});

test.each([
  [str, { min: 1 }],
  [email, { step: 1 }],
  [url, { accept: ".png" }],
  [bool, { maxLength: 1 }],
])("a bound that does not fit is a wrong definition (%#)", (type, options) => {
  expect(() => parserOf(type, options)).toThrow(TypeError);
});
