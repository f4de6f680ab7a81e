import { rangeBounds } from "../parser/bounds.js";
import { fail } from "../parser/faults.js";
import { FAILED, type Failed, type Field, type ParamType } from "../parser/model.js";
import { DAY, isoDay, isRealDay, likelyYear } from "./calendar.js";
import { plainDigits } from "./number.js";
import { toAscii } from "./numeral.js";

const MONTHS =
  " january february march april may june july august september october november december";

const YEAR_FIRST = /^(\d{4})(?:([-/. ])|年)(\d\d?)(?:\2|月)(\d\d?)日?$/;
const YEAR_LAST = /^(\d\d?)([-/. ])(\d\d?)\2(\d{4}|\d\d)$/;
const DAY_THEN_NAME =
  /^(?<day>\d\d?)(?:st|nd|rd|th)?\.?[- /]?(?<month>[a-z]{3,9})\.?,?[- /]?(?<year>\d{4}|\d\d)$/;
const NAME_THEN_DAY =
  /^(?<month>[a-z]{3,9})\.?[- /]?(?<day>\d\d?)(?:st|nd|rd|th)?(?:, ?|[- /])(?<year>\d{4}|\d\d)$/;

const WEEKDAY = "(sun|mon|tue|wed|thu|fri|sat)(?:day|s|sday|nesday|r|rs|rsday|urday)?\\.?";
const WEEKDAY_FIRST = /* @__PURE__ */ new RegExp(`^${WEEKDAY},? (?:the )?(.+)$`);
const WEEKDAY_LAST = /* @__PURE__ */ new RegExp(`^(.+?),? \\(?${WEEKDAY}\\)?$`);

/** How a spreadsheet or a database spells a day. An offset makes it a moment. */
const AT_MIDNIGHT =
  /^(.+?)(?:t|,? )(?:0?0:00(?::00(?:\.0+)?)?|12:00(?::00)? ?am)( ?(?:z|utc|gmt|(?:gmt)?[+-][\d:]+(?: \(.+\))?))?$/;

// The parts of the JSON Schema pattern, which matches real days only.
const LEAP_YEAR = "(?:\\d\\d(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)";
const MONTH_AND_DAY =
  "(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)";

/** Every real day that a text could mean. With a two-digit year even one is only a guess. */
export interface DayReadings {
  days: (string | undefined)[];
  isGuess?: boolean;
}

export function isIsoDay(text: unknown): text is string {
  return (
    typeof text === "string" &&
    text.length === 10 &&
    text[4] === "-" &&
    text[7] === "-" &&
    isRealDay(plainDigits(text, 0, 4), plainDigits(text, 5, 7), plainDigits(text, 8, 10))
  );
}

/** Lower case, with ASCII digits and single spaces. */
export function tidyDate(text: string): string {
  return toAscii(text).toLowerCase().replace(/ +/g, " ");
}

function inYear(year: string, ...monthsAndDays: [month: number, day: number][]): DayReadings {
  const isGuess = year.length === 2;
  const fullYear = isGuess ? likelyYear(+year) : +year;
  return { days: monthsAndDays.map(([month, day]) => isoDay(fullYear, month, day)), isGuess };
}

/** The day that `27-03-09` is if the year comes first. */
export function shortYearFirst(text: string): string | undefined {
  const [, year, , month, day] = /^(\d\d)([-/. ])(\d\d?)\2(\d\d?)$/.exec(text) ?? [];
  return year && isoDay(likelyYear(+year), +month!, +day!);
}

function bareDayReadings(text: string): DayReadings {
  const [, year, , month, day] = YEAR_FIRST.exec(text) ?? [];
  if (year) return inYear(year, [+month!, +day!]);

  const [, first, , second, lastYear] = YEAR_LAST.exec(text) ?? [];
  if (lastYear) {
    const readings = inYear(lastYear, [+second!, +first!], [+first!, +second!]);
    readings.days.push(shortYearFirst(text));
    return readings;
  }

  const named = (DAY_THEN_NAME.exec(text) ?? NAME_THEN_DAY.exec(text))?.groups;
  if (!named) return { days: [] };
  const monthNumber = MONTHS.split(" ").findIndex((name) => name.startsWith(named.month!));
  return inYear(named.year!, [monthNumber, +named.day!]);
}

/** The readings that fall on `weekday`, from 0 for Sunday. If none does, each is only a guess. */
export function onWeekday({ days, isGuess }: DayReadings, weekday: number): DayReadings {
  const fitting = days.filter((day) => day && new Date(day).getUTCDay() === weekday);
  return fitting.length > 0 ? { days: fitting, isGuess } : { days, isGuess: true };
}

export function dayReadings(text: string): DayReadings {
  const [, before, dayAfter] = WEEKDAY_FIRST.exec(text) ?? [];
  const [, day = dayAfter, weekday = before] = WEEKDAY_LAST.exec(text) ?? [];
  if (!weekday) return bareDayReadings(text);
  return onWeekday(
    bareDayReadings(day!),
    "sun mon tue wed thu fri sat".split(" ").indexOf(weekday),
  );
}

/** Reads a day that may have midnight after it. `facts` go with the error `type`. */
export function readDay(
  raw: string,
  field: Field,
  readingsOf: (text: string) => DayReadings,
  facts?: { example: string; hint: string },
): string | Failed {
  const text = tidyDate(raw);
  const [, dayText = text, offset] = AT_MIDNIGHT.exec(text) ?? [];
  const readings = readingsOf(dayText);
  if (!readings.days.some(Boolean)) return fail(field, "type", raw, facts);
  const day = settleDay(readings, raw, field);
  // Midnight in one zone is the day before in another, so the person has to confirm the day.
  return offset && day !== FAILED ? fail(field, "type", raw, { ...facts, suggestion: day }) : day;
}

/** The one day among `readings`. `suffix` completes the ways to write an ambiguous one. */
export function settleDay(
  { days, isGuess }: DayReadings,
  raw: unknown,
  field: Field,
  suffix = "",
): string | Failed {
  const realDays = [...new Set(days)].filter((day) => day !== undefined);
  if (realDays.length === 0) return fail(field, "type", raw);
  if (realDays.length === 1 && !isGuess) return realDays[0]!;
  return fail(field, "ambiguous", raw, { readings: realDays.map((day) => day + suffix) });
}

/**
 * A Gregorian day in the years 1 to 9999, as `"2027-03-09"`. It is text, so that no time zone can
 * shift it. A time of `00:00:00` may follow the day. A `Date` is refused, because a moment falls on
 * different days in different zones.
 */
export const date: ParamType<string> = {
  name: "date",
  hint: "Enter a real date, like 2027-03-09",
  primitive: "string",
  input: { type: "date" },
  datePart: "date",
  jsonSchema: { pattern: `^(?!0000)(?:\\d{4}-${MONTH_AND_DAY}|${LEAP_YEAR}-02-29)$` },
  bounds: /* @__PURE__ */ rangeBounds({
    unit: "date",
    measure: (value) => (isIsoDay(value) ? Date.parse(value) / DAY : NaN),
  }),
  read(raw, field) {
    if (isIsoDay(raw)) return raw;
    // A Date is a moment, and falls on different days in different zones.
    if (typeof raw !== "string") return fail(field, "type", raw);
    return readDay(raw, field, dayReadings);
  },
  write: (value) => (isIsoDay(value) ? value : undefined),
};
