import { fail } from "../parser/faults.js";
import type { ParamType } from "../parser/model.js";
import { DAY, dayAt, isoDay, likelyYear } from "./calendar.js";
import { date, dayReadings, isIsoDay, settleDay, tidyDate } from "./date.js";

type Numbers = Record<"year" | "month" | "day", number>;
type Options = Intl.DateTimeFormatOptions;

const NUMERIC: Options = { year: "numeric", month: "numeric", day: "numeric" };
const STYLES: Options[] = [
  NUMERIC,
  { year: "numeric", month: "2-digit", day: "2-digit" },
  { year: "numeric", month: "short", day: "numeric" },
  { year: "numeric", month: "long", day: "numeric" },
  { dateStyle: "short" },
  { dateStyle: "medium" },
  { dateStyle: "long" },
];

/** The first day of the year 1 and the last of 9999, counted from 1970. */
const FIRST_DAY = -719_162;
const LAST_DAY = 2_932_896;

/** One way in which a locale writes dates: the order of its numbers, and any month it names. */
interface Layout {
  order: string[];
  month?: number;
}

/** The words of a date, which are enough to tell its layout. */
function wordsOf(text: string): string {
  return text.normalize("NFC").replace(/[^\p{L}\p{M}]/gu, "");
}

function formatter(locale: string, options: Options): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(locale, { ...options, timeZone: "UTC" });
}

/** Moves between a locale's own calendar, which may be Buddhist or Persian, and ISO days. */
function calendarOf(locale: string) {
  const format = formatter(locale, { ...NUMERIC, numberingSystem: "latn" });
  const isGregorian = format.resolvedOptions().calendar === "gregory";
  const rank = ({ year, month, day }: Numbers): number => year * 10_000 + month * 100 + day;

  function numbersAt(moment: number): Numbers {
    const parts = format.formatToParts(moment).map(({ type, value }) => [type, Number(value)]);
    return Object.fromEntries(parts) as Numbers;
  }

  function toIso(wanted: Numbers): string | undefined {
    if (isGregorian) return isoDay(wanted.year, wanted.month, wanted.day);
    // Intl only formats, so search for the day that it formats this way.
    let [low, high] = [FIRST_DAY, LAST_DAY];
    while (low <= high) {
      const middle = Math.floor((low + high) / 2);
      const difference = rank(numbersAt(middle * DAY)) - rank(wanted);
      if (difference === 0) return dayAt(middle * DAY);
      if (difference < 0) low = middle + 1;
      else high = middle - 1;
    }
  }

  return { isGregorian, numbersAt, toIso };
}

/** Learns a locale's layouts, keyed by their words, from what `Intl` writes over a year. */
function learnLayouts(locale: string, monthAt: (moment: number) => number): Map<string, Layout> {
  const layouts = new Map<string, Layout>();
  for (const style of STYLES) {
    const format = formatter(locale, style);
    for (let moment = 0; moment < 400 * DAY; moment += 28 * DAY) {
      const parts = format
        .formatToParts(moment)
        .map((part) => ({ ...part, value: tidyDate(part.value) }));
      const order = parts.filter(({ value }) => /\d/.test(value)).map(({ type }) => type);
      const name = parts.find(({ type, value }) => type === "month" && !/\d/.test(value))?.value;
      const layout = { order, month: name ? monthAt(moment) : undefined };
      // People leave out the filler that the full form has: "de", "г.".
      for (const words of [
        wordsOf(parts.map(({ value }) => value).join("")),
        wordsOf(name ?? ""),
      ]) {
        if (!layouts.has(words)) layouts.set(words, layout);
      }
    }
  }
  return layouts;
}

/** A calendar day as `"2027-03-09"`, read and written as `locale` does. ISO dates always read. */
export function localDate(locale: string): ParamType<string> {
  const format = formatter(locale, NUMERIC);
  const calendar = calendarOf(locale);
  const example = format.format(Date.UTC(2027, 11, 25));
  const facts = { example, hint: `Enter a real date, like ${example}` };
  let layouts: Map<string, Layout> | undefined;

  function read(text: string): { day?: string; isGuess?: boolean } {
    layouts ??= learnLayouts(locale, (moment) => calendar.numbersAt(moment).month);
    const layout = layouts.get(wordsOf(text));
    const digits = text.match(/\d+/g) ?? [];
    const isWellFormed = !/[^\p{L}\p{M}\d .,،/'-]|^-/u.test(text);
    if (!isWellFormed || digits.length !== layout?.order.length) return {};

    const isYearFirst = digits.length === 3 && digits[0]!.length === 4;
    const order = isYearFirst ? ["year", "month", "day"] : layout.order;
    const [year = "", month, day = ""] = ["year", "month", "day"].map(
      (part) => digits[order.indexOf(part)],
    );
    const isGuess = year.length === 2 && calendar.isGregorian;
    if ((year.length !== 4 && !isGuess) || day.length > 2) return {};
    const fullYear = isGuess ? likelyYear(+year) : +year;
    const numbers = { year: fullYear, month: layout.month ?? Number(month), day: +day };
    return { day: calendar.toIso(numbers), isGuess };
  }

  return {
    ...date,
    input: { type: "text" },
    read(raw, field) {
      if (isIsoDay(raw)) return raw;
      const text = typeof raw === "string" ? tidyDate(raw) : "";
      const { day, isGuess } = /^\d{4}-\d\d?-\d\d?$/.test(text) ? {} : read(text);
      // ISO dates and English month names have one reading in any locale.
      const isUniversal = /^\d{4}-|[a-z]{3}/.test(text);
      const readings = !day && isUniversal ? dayReadings(text) : { days: [day], isGuess };
      return readings.days.some(Boolean)
        ? settleDay(readings, raw, field)
        : fail(field, "type", raw, facts);
    },
    write(value) {
      if (!isIsoDay(value)) return;
      // Early years come out too short to read back.
      const local = format.format(Date.parse(value));
      const { day, isGuess } = read(tidyDate(local));
      return day === value && !isGuess ? local : value;
    },
  };
}
