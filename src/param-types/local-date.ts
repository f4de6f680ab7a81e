import { fail } from "../parser/faults.js";
import type { ParamType } from "../parser/model.js";
import { DAY, dayAt, isoDay, likelyYear } from "./calendar.js";
import {
  date,
  type DayReadings,
  dayReadings,
  isIsoDay,
  onWeekday,
  readDay,
  shortYearFirst,
  tidyDate,
} from "./date.js";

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
  words: string;
  /** The month's name, or `""` where it is a number. */
  name: string;
  month?: number;
}

/** What a date may hold besides words and digits. Some locales add their own: `דצמ׳`. */
const PUNCTUATION = " .,،/'-()׳॰་";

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

/** Learns a locale's layouts from what `Intl` writes over a year. */
function learnLayouts(locale: string, monthAt: (moment: number) => number): Layout[] {
  const layouts = new Map<string, Layout>();
  for (const style of STYLES) {
    const format = formatter(locale, style);
    for (let moment = 0; moment < 400 * DAY; moment += 28 * DAY) {
      const parts = format
        .formatToParts(moment)
        .map((part) => ({ ...part, value: tidyDate(part.value) }));
      const order = parts.filter(({ value }) => /\d/.test(value)).map(({ type }) => type);
      const words = wordsOf(parts.map(({ value }) => value).join(""));
      const named = parts.find(({ type, value }) => type === "month" && !/\d/.test(value));
      const layout = {
        order,
        words,
        name: wordsOf(named?.value ?? ""),
        month: named && monthAt(moment),
      };
      layouts.set(JSON.stringify(layout), layout);
    }
  }
  return [...layouts.values()];
}

/** A locale's names for the days of the week, longest first, each with its number from Sunday. */
function weekdayNames(locale: string): [name: string, weekday: number][] {
  const names = (["long", "short"] as const).flatMap((weekday) => {
    const format = formatter(locale, { weekday });
    return Array.from({ length: 7 }, (_, day): [string, number] => [
      // 4 January 1970 was a Sunday.
      tidyDate(format.format((3 + day) * DAY)).replace(/\.$/, ""),
      day,
    ]);
  });
  return names.sort(([a], [b]) => b.length - a.length);
}

/**
 * A calendar day as `"2027-03-09"`, read and written as `locale` does. ISO dates always read.
 *
 * It reads the locale's numeric, medium and long forms, its month names or their first three
 * letters or more, its weekdays, and English month names. It binds to a text input.
 *
 * - It follows the locale's calendar: `9/3/2570` in Thai is `"2027-03-09"`. Calendars that need an
 *   era or a leap month (Japanese, Hebrew, Chinese) are not supported.
 * - These are `ambiguous`: a two-digit year; a year from 1900 to 2199 in a calendar other than the
 *   Gregorian; a short name that fits two months; a day that fits both of a locale's orders.
 * - `2027-03-09` is always a Gregorian year, month and day, also in Persian, and in Kyrgyz and
 *   Uyghur, where `Intl` may write year, day and month in this shape.
 */
export function localDate(locale: string): ParamType<string> {
  const format = formatter(locale, NUMERIC);
  const calendar = calendarOf(locale);
  const example = format.format(Date.UTC(2027, 11, 25));
  const facts = { example, hint: `Enter a real date, like ${example}` };
  let layouts: Layout[] | undefined;
  let weekdays: [name: string, weekday: number][] | undefined;

  function readAs(layout: Layout, digits: string[]): DayReadings {
    const isYearFirst = digits.length === 3 && digits[0]!.length === 4;
    const order = isYearFirst ? ["year", "month", "day"] : layout.order;
    const [year = "", month, day = ""] = ["year", "month", "day"].map(
      (part) => digits[order.indexOf(part)],
    );
    const isGuess = year.length === 2 && calendar.isGregorian;
    if ((year.length !== 4 && !isGuess) || day.length > 2) return { days: [] };
    const fullYear = isGuess ? likelyYear(+year) : +year;
    const numbers = { year: fullYear, month: layout.month ?? Number(month), day: +day };
    const days = [calendar.toIso(numbers)];
    // People who have a calendar of their own write Western years too: in Thai, 2027 is seldom
    // the Buddhist year 2027.
    if (calendar.isGregorian || fullYear < 1900 || fullYear >= 2200) return { days, isGuess };
    return { days: [isoDay(fullYear, numbers.month, numbers.day), ...days], isGuess: true };
  }

  function readingsOf(text: string): DayReadings {
    if (/^\d{4}-\d\d?-\d\d?$/.test(text)) return dayReadings(text);
    const marks = text.match(/[^\p{L}\p{M}\d]/gu) ?? [];
    if (text[0] === "-" || marks.some((mark) => !PUNCTUATION.includes(mark))) return { days: [] };

    layouts ??= learnLayouts(locale, (moment) => calendar.numbersAt(moment).month);
    const words = wordsOf(text);
    const digits = text.match(/\d+/g) ?? [];
    const fitting = layouts.filter(({ order }) => order.length === digits.length);
    // People leave out the filler that the full form has: "de", "г.".
    const exact = fitting.filter((layout) => layout.words === words || layout.name === words);
    const begun = fitting.filter(({ name }) => words.length >= 3 && name.startsWith(words));
    const readings = (exact.length > 0 ? exact : begun).map((layout) => readAs(layout, digits));
    // English month names read too, unless the locale has that very word. A mere beginning can
    // be both: in Finnish, "mar" is also short for November.
    const isOwn = exact.length > 0 && readings.some(({ days }) => days.some(Boolean));
    if (!isOwn && /[a-z]{3}/.test(text)) readings.push(dayReadings(text));
    if (calendar.isGregorian && /^\d\d-\d\d-\d\d$/.test(text)) {
      readings.push({ days: [shortYearFirst(text)], isGuess: true });
    }
    return {
      days: [...new Set(readings.flatMap(({ days }) => days).filter(Boolean))],
      isGuess: readings.some(({ days, isGuess }) => isGuess && days.some(Boolean)),
    };
  }

  function readingsWithWeekday(text: string): DayReadings {
    // The text as it stands comes first: in Spanish, "mar" is March as well as Tuesday.
    const plain = readingsOf(text);
    if (plain.days.some(Boolean)) return plain;
    for (const [name, weekday] of (weekdays ??= weekdayNames(locale))) {
      if (!text.includes(name)) continue;
      const rest = text
        .replace(name, " ")
        .replace(/\( \)/, "")
        .replace(/^[ .,،]+|[ ,،]+$/g, "");
      const readings = readingsOf(rest);
      if (readings.days.some(Boolean)) return onWeekday(readings, weekday);
    }
    return plain;
  }

  return {
    ...date,
    input: { type: "text" },
    read(raw, field) {
      if (isIsoDay(raw)) return raw;
      if (typeof raw !== "string") return fail(field, "type", raw, facts);
      return readDay(raw, field, readingsWithWeekday, facts);
    },
    write(value) {
      if (!isIsoDay(value)) return;
      // Early years come out too short to read back, and a few locales have two orders.
      const local = format.format(Date.parse(value));
      const { days, isGuess } = readingsOf(tidyDate(local));
      return days.join() === value && !isGuess ? local : value;
    },
  };
}
