import { rangeBounds } from "../parser/bounds.js";
import { fail } from "../parser/faults.js";
import { FAILED, type Failed, type Field, type ParamType } from "../parser/model.js";
import { DAY, pad } from "./calendar.js";
import { dayReadings, isIsoDay, settleDay, tidyDate } from "./date.js";
import { toIsoTime } from "./time.js";

/** How many milliseconds a zone's clocks are ahead of UTC at a moment. */
type Zone = (moment: number) => number;

const MINUTE = 60_000;
const MAX_LENGTH = 100;
const DAY_AND_TIME =
  /^(.*?[\d日])(?:t|,? (?:at )?)(\d\d?(?::[\d:.]+)?(?: ?[ap]\.? ?m\.?)?) ?(z|utc|gmt|[+-](?:[01]\d|2[0-3])(?::?[0-5]\d)?)?$/;

/** An ISO moment from a URL, where an unescaped plus before the offset has become a space. */
const LOST_PLUS = /^(\d{4}-\d\d-\d\dt\d\d:[\d:.]+) (?=\d\d(:?\d\d)?$)/;

/** A bound as `2027-03-09`, perhaps with a time, perhaps with an offset. */
const BOUND = /^(.{10})(?:[T ]([\d:.]+)(Z|[+-]\d\d:\d\d)?)?$/;

function isDate(value: unknown): value is Date {
  if (typeof value !== "object") return false;
  try {
    // Unlike `instanceof`, calling `getTime` works across frames, and no look-alike passes it.
    return !Number.isNaN(Date.prototype.getTime.call(value));
  } catch {
    return false;
  }
}

/** `+02:00`, `-0530` or `+00:53:28` in milliseconds. Anything without digits is UTC. */
function readOffset(text: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = (text.match(/\d\d/g) ?? []).map(Number);
  return (hours * 3600 + minutes * 60 + seconds) * (/[-−]/.test(text) ? -1000 : 1000);
}

function writeOffset(offset: number): string {
  const minutes = Math.round(Math.abs(offset) / MINUTE);
  return `${offset < 0 ? "-" : "+"}${pad(Math.floor(minutes / 60))}:${pad(minutes % 60)}`;
}

function runtimeZone(moment: number): number {
  // getTimezoneOffset drops the seconds that old local times have.
  const local = new Date(moment);
  const wall = new Date(0);
  wall.setUTCFullYear(local.getFullYear(), local.getMonth(), local.getDate());
  wall.setUTCHours(
    local.getHours(),
    local.getMinutes(),
    local.getSeconds(),
    local.getMilliseconds(),
  );
  return wall.getTime() - moment;
}

/** The moments at which a zone's clocks show `wall`: none or two around a clock change. */
function momentsAt(wall: number, zone: Zone): number[] {
  const offsets = new Set([zone(wall - DAY), zone(wall + DAY)]);
  return [...offsets].map((offset) => wall - offset).filter((at) => at + zone(at) === wall);
}

/** The moments that an ISO day, time and offset can mean, earliest first. */
function momentsOf(zone: Zone, day: string, clock?: string, offset?: string): number[] {
  const wall = Date.parse(`${day}T${clock ?? "00:00"}Z`);
  if (offset) return [wall - readOffset(offset)];
  const moments = momentsAt(wall, zone);
  if (clock) return moments;
  // A day alone is its first moment, even where the clocks change at midnight.
  const first = moments[0] ?? wall - zone(wall - DAY);
  // A country that crosses the date line skips a whole day.
  return first + zone(first) < wall + DAY ? [first] : [];
}

function readMoment(raw: string, field: Field, zone: Zone): Date | Failed {
  const text = tidyDate(raw);
  if (text.length > MAX_LENGTH) return fail(field, "type", raw);
  const [, dayText = "", clockText = "", offset = ""] =
    DAY_AND_TIME.exec(text.replace(LOST_PLUS, "$1+")) ?? [];
  const clock = toIsoTime(clockText);
  const suffix = clock ? ` ${clock}${offset.toUpperCase()}` : "";
  const day = settleDay(dayReadings(clock ? dayText : text), raw, field, suffix);
  if (day === FAILED) return FAILED;

  const moments = momentsOf(zone, day, clock, clock && offset);
  if (moments.length === 1) return new Date(moments[0]!);
  if (moments.length === 0) {
    const hint = "The clocks skip this time. Enter an earlier or a later one";
    return fail(field, "type", raw, { skipped: true, hint });
  }
  const readings = moments.map((moment) => `${day}T${clock}${writeOffset(zone(moment))}`);
  return fail(field, "ambiguous", raw, { readings });
}

function datetimeOf(zone: Zone): ParamType<Date> {
  function measure(value: unknown): number {
    if (typeof value !== "string") return isDate(value) ? value.getTime() : NaN;
    // Date.parse alone would take 30 February for a day in March.
    const [, day, clock, offset] = BOUND.exec(value) ?? [];
    if (!isIsoDay(day) || (clock && toIsoTime(clock) !== clock)) return NaN;
    return momentsOf(zone, day, clock, offset)[0] ?? NaN;
  }

  function measureOnClock(value: unknown): number {
    const moment = measure(value);
    return Number.isNaN(moment) ? NaN : moment + zone(moment);
  }

  return {
    name: "datetime",
    hint: "Enter a date and a time, like 2027-03-09 14:30",
    input: { type: "datetime-local" },
    datePart: "datetime",
    bounds: {
      ...rangeBounds({ unit: "time", measure }),
      // As in HTML, steps follow the clock: 14:00 is on the hour in India too.
      step: rangeBounds({ unit: "time", measure: measureOnClock, stepSize: 1000 }).step,
    },
    read(raw, field) {
      if (isDate(raw)) return new Date(raw);
      const isText = typeof raw === "string" && field.settings.coerce !== false;
      return isText ? readMoment(raw, field, zone) : fail(field, "type", raw);
    },
    // With its offset, the text means the same moment to a reader in any zone.
    write(value) {
      const text = isDate(value) ? value.toISOString() : "";
      return /^(?!0000)\d{4}-/.test(text) ? text : undefined;
    },
    display(value, isExact) {
      if (!isDate(value)) return String(value);
      const offset = zone(value.getTime());
      const wall = new Date(value.getTime() + offset);
      const text = wall.toISOString().replace(/(:00)?\.000Z$|Z$/, "");
      // When the clocks go back, an hour comes twice.
      const isRepeated = isExact && momentsAt(wall.getTime(), zone).length > 1;
      return isRepeated ? text + writeOffset(offset) : text;
    },
  };
}

/**
 * A moment, as a `Date`. Text with no offset is read in the runtime's zone.
 *
 * It reads a `Date`, or a day and a time with or without `Z`, `UTC` or an offset such as `+02:00`.
 * It keeps milliseconds, and is written in UTC. A day alone is its first moment. Numbers are
 * refused, since they could be seconds or milliseconds.
 *
 * A time that the clocks skip is the error `type`. One that they repeat is `ambiguous` until it has
 * an offset, which a `datetime-local` input cannot hold: use a text input if people must be able to
 * enter a time in that hour.
 */
export const datetime: ParamType<Date> = /* @__PURE__ */ datetimeOf(runtimeZone);

/** Like `datetime`, in a fixed zone such as `"Europe/Berlin"`, so that browser and server agree. */
export function datetimeIn(timeZone: string): ParamType<Date> {
  const format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
  return datetimeOf((moment) => readOffset(format.format(moment).split("GMT")[1] ?? ""));
}
