import * as dictform from "dictform";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parserOf, read, refused, written } from "../param-types/scalar-helpers.js";

const { bigint, bool, date, datetime, datetimeIn, decimal, email, file, float, int } = dictform;
const { localDate, localFloat, localInt, password, str, time, url } = dictform;

const numRuns = Number(process.env.FUZZ_RUNS ?? 50);
const seed = Number(process.env.FUZZ_SEED ?? 2031);

function holds(arbitraries, predicate) {
  fc.assert(fc.property(...arbitraries, predicate), { numRuns, seed });
}

const LOCALES = `ar ar-EG bn cs de de-AT de-CH en-GB en-IN en-US es fa fi fr he hi hu id it ja ko mr
  my nl pl pt-BR ru sv th tr uk vi zh`.split(/\s+/);

function momentsIn(firstYear, lastYear) {
  const [min, max] = [`${firstYear}-01-01T00:00Z`, `${lastYear}-12-31T23:59:59.999Z`];
  return fc.date({ min: new Date(min), max: new Date(max), noInvalidDate: true });
}

const dayOf = (moment) => moment.toISOString().slice(0, 10);
const anyMoment = momentsIn("0001", 9999);
const anyDay = anyMoment.map(dayOf);
// Adding zero turns -0, which text does not keep, into 0.
const anyFloat = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
const anyInt = fc.oneof(fc.maxSafeInteger(), fc.integer({ min: -99_999, max: 99_999 }));
const thousandths = fc.integer().map((value) => value / 1000);
const anyDecimal = fc.stringMatching(/^(0|-?[1-9]\d{0,40})(\.\d{1,40})?$/);

describe.each(LOCALES)("in %s", (locale) => {
  const [whole, fractional, day] = [localInt(locale), localFloat(locale), localDate(locale)];

  test("the numbers that Intl formats read back", () => {
    expect(Intl.NumberFormat.supportedLocalesOf(locale)).toEqual([locale]);
    const { format } = new Intl.NumberFormat(locale);
    holds([anyInt, thousandths], (integer, fraction) => {
      expect(read(whole, format(integer))).toBe(integer);
      expect(read(fractional, format(fraction))).toBe(fraction);
    });
  });

  test("the dates that Intl formats read back", () => {
    const formats = [
      {},
      { year: "numeric", month: "2-digit", day: "2-digit" },
      { dateStyle: "medium" },
      { dateStyle: "long" },
    ].map((style) => new Intl.DateTimeFormat(locale, { ...style, timeZone: "UTC" }));
    holds([momentsIn(1800, 2200), fc.constantFrom(...formats)], (moment, { format }) => {
      expect(read(day, format(moment))).toBe(dayOf(moment));
    });
  });

  test("what is written reads back", () => {
    holds([anyInt, anyFloat, anyDay], (integer, fraction, isoDay) => {
      expect(read(whole, written(whole, integer))).toBe(integer);
      expect(read(fractional, written(fractional, fraction))).toBe(fraction);
      expect(read(day, written(day, isoDay))).toBe(isoDay);
    });
  });

  test("with no locale given, a whole number is read rightly or is ambiguous", () => {
    const { format } = new Intl.NumberFormat(locale);
    holds([anyInt], (value) => {
      expect([value, refused("ambiguous")]).toContainEqual(read(int, format(value)));
    });
  });
});

test.each([
  ["str", str, fc.string({ unit: "grapheme" }).filter((text) => text.trim() !== "")],
  ["email", email, fc.emailAddress()],
  ["url", url, fc.webUrl({ withQueryParameters: true }).filter((text) => URL.canParse(text))],
  ["bool", bool, fc.boolean()],
  ["int", int, anyInt],
  ["float", float, fc.oneof(anyFloat, thousandths)],
  ["decimal", decimal, anyDecimal],
  ["bigint", bigint, fc.bigInt()],
  ["date", date, anyDay],
  ["time", time, fc.stringMatching(/^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d{1,3})?)?$/)],
  ["datetime", datetime, anyMoment],
  ["datetimeIn", datetimeIn("America/Sao_Paulo"), anyMoment],
])("what %s writes reads back", (_name, type, values) => {
  holds([values], (value) => {
    expect(read(type, written(type, value))).toEqual(value);
  });
});

test("a zone's wall time is read rightly or is ambiguous", () => {
  const zones = ["America/Havana", "Europe/Dublin", "Australia/Lord_Howe", "Africa/Casablanca"].map(
    (timeZone) => ({
      type: datetimeIn(timeZone),
      clock: new Intl.DateTimeFormat("sv", { timeZone, dateStyle: "short", timeStyle: "medium" }),
    }),
  );
  holds([fc.constantFrom(...zones), momentsIn(1900, 2100)], ({ type, clock }, moment) => {
    const second = new Date(Math.floor(moment / 1000) * 1000);
    expect([second, refused("ambiguous")]).toContainEqual(read(type, clock.format(second)));
  });
});

test("exact bounds agree with integer arithmetic", () => {
  holds([fc.bigInt(), fc.bigInt(-2n, 2n)], (bound, offset) => {
    for (const [type, exponent] of [
      [bigint, ""],
      [decimal, "e-30"],
    ]) {
      const [raw, limit] = [`${bound + offset}${exponent}`, `${bound}${exponent}`];
      const expected = offset < 0n ? "min" : offset > 0n ? "max" : undefined;
      expect(read(type, raw, { min: limit, max: limit }).error).toBe(expected);
    }
  });
});

const anything = fc.oneof(
  fc.anything({
    withBigInt: true,
    withBoxedValues: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withNullPrototype: true,
    withTypedArray: true,
    withSparseArray: true,
    withUnicodeString: true,
  }),
  fc.string({ unit: fc.constantFrom(..."0019.,:/-+ eTZ٣年", "2031", "mar", "pm") }),
  fc.constantFrom(
    Symbol("s"),
    Object.setPrototypeOf(() => {}, null),
    Object.create(Date.prototype),
    new Date(8.64e15),
    new Blob(["x"]),
    /x/,
  ),
);

test.each([
  ...[str, password, email, url].map((type) => [type, { maxLength: 9, pattern: ".+" }]),
  ...[int, float, decimal, bigint, localInt("fr"), localFloat("ar-EG")].map((type) => [
    type,
    { min: 0, step: 2 },
  ]),
  ...[date, localDate("fa"), datetime, datetimeIn("Asia/Tehran")].map((type) => [
    type,
    { min: "2000-01-01", step: 2 },
  ]),
  [time, { min: "22:00", max: "02:00", step: 60 }],
  [file, { accept: ".png,image/*", maxSize: 9 }],
  [bool, {}],
])("no value makes type %# throw", (type, bounds) => {
  const parser = parserOf(type, bounds);
  holds([anything], (raw) => {
    const { success, issues } = parser.safeParse({ v: raw });
    expect(issues.map(({ dest }) => dest)).toEqual(success ? [] : ["v"]);
  });
});
