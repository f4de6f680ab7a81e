import { bigint, decimal, float, int, localFloat, localInt } from "dictform";
import { describe, expect, test } from "vitest";
import { messageFor, parserOf, read, refused, written } from "./scalar-helpers.js";

const WHOLE = [
  ["0", 0],
  ["-0", 0],
  ["0042", 42],
  [" +8 ", 8],
  ["−15", -15],
  ["\u200e-15", -15],
  ["٤٥", 45],
  ["४५", 45],
  ["－４５", -45],
  ["𝟜𝟝", 45],
  ["2.5E2", 250],
  ["6.0", 6],
  ["7,654,321", 7_654_321],
  ["7.654.321", 7_654_321],
  ["-9,876,543,210", -9_876_543_210],
  ["7\u202f654\u00a0321", 7_654_321],
  ["7’654'321", 7_654_321],
  ["76,54,321", 7_654_321],
  ["7,000.000", 7000],
];

const JUNK = [
  ..."7kg $7 7% 0x1F 0b11 1_000 NaN -Infinity - . e5 1e --1 5- (5) 1/2 ½ 2²".split(" "),
  ..."4,5,6 1,23,4 1,2345,678 1,234,56 1.234,567.8 0,123,456 1.23.456 1e99999".split(" "),
  "4 5",
  "1 234'567",
  "12\n345",
  "12\t345",
  "9".repeat(1001),
  true,
  NaN,
  Infinity,
  [7],
];

describe.each([
  ["int", int],
  ["float", float],
  ["decimal", decimal],
  ["bigint", bigint],
])("%s", (_name, type) => {
  test.each(WHOLE)("reads %j", (raw, value) => expect(Number(read(type, raw))).toBe(value));

  test.each(JUNK.map((raw) => [raw]))("refuses junk (%#)", (raw) =>
    expect(read(type, raw)).toEqual(refused("type")),
  );

  test("keeps blank apart from zero", () => expect(read(type, " ")).toBe(null));

  test("has inclusive bounds, and steps that start at min", () => {
    const bounds = { min: -3, max: 12, step: 5 };
    expect(["-3", "2", "12"].map((raw) => Number(read(type, raw, bounds)))).toEqual([-3, 2, 12]);
    expect(["-8", "5", "17"].map((raw) => read(type, raw, bounds).error)).toEqual([
      "min",
      "step",
      "max",
    ]);
  });

  test("takes a pattern", () => {
    expect(Number(read(type, "123", { pattern: "\\d{3}" }))).toBe(123);
    expect(read(type, "12", { pattern: "\\d{3}" })).toEqual(refused("pattern"));
  });

  test.each([{ min: "low" }, { max: "1,000" }, { step: 0 }, { maxLength: 3 }])(
    "refuses the definition %j",
    (options) => expect(() => parserOf(type, options)).toThrow(TypeError),
  );
});

describe.each([
  ["int", int],
  ["bigint", bigint],
])("%s is whole", (_name, type) => {
  test("one comma before three digits groups them", () => {
    expect(Number(read(type, "-5,678"))).toBe(-5678);
  });

  test.each(["2.5", "2,5", "0.125", "1e-1", "3.0000000000000000001", 2.5])(
    "%j is not truncated",
    (raw) => expect(read(type, raw)).toEqual(refused("type")),
  );

  test.each([
    ["5.678", "as 5678"],
    ["5.000", "as 5000 or 5"],
    ["5000,000", "as 5000000 or 5000"],
    ["5000.000", "as 5000000 or 5000"],
  ])("%s is ambiguous", (raw, advice) => {
    expect(read(type, raw)).toEqual(refused("ambiguous"));
    expect(messageFor(type, raw)).toMatch(new RegExp(`${advice}$`));
  });
});

describe.each([
  ["float", float],
  ["decimal", decimal],
])("%s has a fraction", (_name, type) => {
  test.each([
    ["5.678", 5.678],
    ["0,375", 0.375],
    ["2,75", 2.75],
    ["4321,567", 4321.567],
    ["-.5", -0.5],
    ["5.", 5],
    ["٣٫٥", 3.5],
    ["25e-3", 0.025],
    ["5,678.9", 5678.9],
    ["5.678,9", 5678.9],
    ["5 678,125", 5678.125],
  ])("reads %s", (raw, value) => expect(Number(read(type, raw))).toBe(value));

  test("5,678 is ambiguous", () => {
    expect(read(type, "5,678")).toEqual(refused("ambiguous"));
    expect(messageFor(type, "5,678")).toContain("5678 or 5.678");
  });

  test("a fraction does not slip under max", () => {
    expect(read(type, "25,1", { max: 25 })).toEqual(refused("max"));
  });

  test("steps hold in spite of binary fractions", () => {
    expect(Number(read(type, "19.99", { step: 0.01 }))).toBe(19.99);
    expect(read(type, "19.995", { step: 0.01 })).toEqual(refused("step"));
  });
});

test("int stops at the safe integers", () => {
  expect(read(int, "-9007199254740991")).toBe(Number.MIN_SAFE_INTEGER);
  expect(read(int, 12n)).toBe(12);
  for (const raw of ["9007199254740992", "1e16", 2 ** 53, 2n ** 53n]) {
    expect(read(int, raw)).toEqual(refused("type"));
  }
});

test("float neither overflows nor vanishes", () => {
  expect(read(float, "1e309")).toEqual(refused("type"));
  expect(read(float, "1e-400")).toEqual(refused("type"));
});

describe("exact types", () => {
  test.each([
    ["20.10", "20.10"],
    ["+007,50", "7.50"],
    ["-0.00", "0.00"],
    ["1.50e1", "15.0"],
    ["98,765,432,109,876,543,210.01", "98765432109876543210.01"],
    [1e-7, "0.0000001"],
    [10n ** 21n, "1000000000000000000000"],
  ])("decimal keeps the digits of %s", (raw, value) => expect(read(decimal, raw)).toBe(value));

  test("bigint keeps every digit", () => {
    expect(read(bigint, "18,446,744,073,709,551,617")).toBe(2n ** 64n + 1n);
  });

  test.each([decimal, bigint])("$name refuses a number that JSON has rounded", (type) => {
    expect(parserOf(type).safeParse('{"v": 9007199254740993}').issues[0].code).toBe("type");
  });

  test("bounds see what a float cannot", () => {
    expect(read(decimal, "0.100000000000000000001", { max: 0.1 })).toEqual(refused("max"));
    expect(read(decimal, "0.099999999999999999999", { min: "0.1" })).toEqual(refused("min"));
    expect(read(decimal, "1.000000000000000000001", { step: "0.01" })).toEqual(refused("step"));
    expect(read(decimal, "0.1000", { min: 0.1, max: "0.10" })).toBe("0.1000");
    expect(read(bigint, "9007199254740993", { max: 2n ** 53n })).toEqual(refused("max"));
    expect(read(bigint, "9007199254740992", { min: "9007199254740993" })).toEqual(refused("min"));
    expect(read(bigint, "9007199254740993", { step: 2 })).toEqual(refused("step"));
  });

  test("a value too long to read back is not written", () => {
    expect(() => written(bigint, 10n ** 1000n)).toThrow(TypeError);
    expect(() => written(decimal, "1".repeat(1001))).toThrow(TypeError);
  });
});

describe("local numbers", () => {
  test.each([
    ["de", "5.678", 5678],
    ["de", "5,678", 5.678],
    ["de", "-1.005.678,25", -1_005_678.25],
    ["de", "5 678", 5678],
    ["en", "5,678", 5678],
    ["en", "5.678", 5.678],
    ["fr", "5 678,5", 5678.5],
    ["de-CH", "5'678.5", 5678.5],
    ["hi", "56,78,901.5", 5_678_901.5],
    ["fa", "۵٬۶۷۸٫۵", 5678.5],
    ["fa", "5678.5", 5678.5],
    ["de", 5.678, 5.678],
  ])("%s reads %j", (locale, raw, value) => expect(read(localFloat(locale), raw)).toBe(value));

  test.each([
    ["de", "2.5"],
    ["de", "0.125"],
    ["de", "5,678.9"],
    ["de", "5.678e3"],
    ["en", "2,5"],
    ["fr", "5.678"],
    ["de-CH", "5,678"],
  ])("%s refuses the other decimal mark in %s", (locale, raw) => {
    expect(read(localFloat(locale), raw)).toEqual(refused("type"));
  });

  test("the error shows an example", () => {
    expect(messageFor(localFloat("de"), "2.5")).toBe("Enter a number, like 12.345,6");
    expect(messageFor(localInt("de"), "2,5")).toBe("Enter a whole number, like 12.345");
  });

  test("bounds apply to the value", () => {
    expect(read(localInt("de"), "1.001", { max: 1000 })).toEqual(refused("max"));
    expect(read(localFloat("de"), "0,4", { min: 0.5 })).toEqual(refused("min"));
    expect(read(localFloat("de"), "0,4", { step: 0.25 })).toEqual(refused("step"));
  });

  test("min and max are shown as the locale writes them", () => {
    expect(messageFor(localFloat("de"), "1", { min: 1.125 })).toBe("Enter 1,125 or more");
    expect(read(localFloat("de"), "1,125", { min: 1.125, max: 1.125 })).toBe(1.125);
    expect(read(localFloat("fa"), "-2", { min: -1.5, max: Infinity })).toEqual(refused("min"));
  });

  test("they are written as the locale does, in digits that read back", () => {
    expect(written(localFloat("de"), 5678.125)).toBe("5.678,125");
    expect(written(localInt("zh-u-nu-hanidec"), 5678)).toBe("5,678");
  });
});
