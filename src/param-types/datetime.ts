import { rangeBounds } from "../parser/bounds.js";
import { fail } from "../parser/faults.js";
import { FAILED, type Failed, type Field, type ParamType } from "../parser/model.js";
import { tagOf } from "../sources/raw.js";
import { DAY, pad } from "./calendar.js";
import { dayReadings, settleDay, tidyDate } from "./date.js";
import { toIsoTime } from "./time.js";

/** How many milliseconds a zone's clocks are ahead of UTC at a moment. */
type Zone = (moment: number) => number;

const MINUTE = 60_000;
const MAX_LENGTH = 100;
const DAY_AND_TIME =
  /^(.*?[\d日])(?:t|,? (?:at )?)(\d\d?(?::[\d:.]+)?(?: ?[ap]\.? ?m\.?)?) ?(z|utc|[+-](?:[01]\d|2[0-3])(?::?[0-5]\d)?)?$/;

function isDate(value: unknown): value is Date {
  return tagOf(value) === "Date" && !Number.isNaN(Number(value));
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

function readMoment(raw: string, field: Field, zone: Zone): Date | Failed {
  const text = tidyDate(raw);
  if (text.length > MAX_LENGTH) return fail(field, "type", raw);
  const match = DAY_AND_TIME.exec(text);
  const clock = match && toIsoTime(match[2]!);
  const day = settleDay(
    dayReadings(clock ? match[1]! : text),
    raw,
    field,
    clock ? ` ${clock}` : "",
  );
  if (day === FAILED) return FAILED;

  const wall = Date.parse(`${day}T${clock || "00:00"}Z`);
  if (clock && match[3]) return new Date(wall - readOffset(match[3]));
  const moments = momentsAt(wall, zone);
  // A day alone is its first moment, even where the clocks change at midnight.
  if (!clock) return new Date(moments[0] ?? wall - zone(wall - DAY));
  if (moments.length === 1) return new Date(moments[0]!);
  if (moments.length === 0) {
    const hint = "The clocks skip this time. Enter an earlier or a later one";
    return fail(field, "type", raw, { skipped: true, hint });
  }
  const readings = moments.map((moment) => `${day}T${clock}${writeOffset(wall - moment)}`);
  return fail(field, "ambiguous", raw, { readings });
}

function datetimeOf(zone: Zone): ParamType<Date> {
  function measure(value: unknown): number {
    if (typeof value !== "string") return isDate(value) ? value.getTime() : NaN;
    if (/T.*[Z+-]/.test(value)) return Date.parse(value);
    const wall = Date.parse(/^\d{4}-\d\d-\d\d(T|$)/.test(value) ? `${value}Z` : "");
    return Number.isNaN(wall) ? NaN : (momentsAt(wall, zone)[0] ?? NaN);
  }

  return {
    name: "datetime",
    hint: "Enter a date and a time, like 2027-03-09 14:30",
    input: { type: "datetime-local" },
    bounds: rangeBounds({ unit: "time", measure, stepSize: 1000 }),
    read(raw, field) {
      if (isDate(raw)) return new Date(raw.getTime());
      const isText = typeof raw === "string" && field.settings.coerce !== false;
      return isText ? readMoment(raw, field, zone) : fail(field, "type", raw);
    },
    // With its offset, the text means the same moment to a reader in any zone.
    write(value) {
      const text = isDate(value) ? value.toISOString() : "";
      return /^(?!0000)\d{4}-/.test(text) ? text : undefined;
    },
    display(value) {
      if (!isDate(value)) return String(value);
      const wall = new Date(value.getTime() + zone(value.getTime()));
      return wall.toISOString().replace(/(:00)?\.000Z$|Z$/, "");
    },
  };
}

/** A moment, as a `Date`. Text with no offset is read in the runtime's zone. */
export const datetime: ParamType<Date> = /* @__PURE__ */ datetimeOf(runtimeZone);

/** Like `datetime`, in a fixed zone such as `"Europe/Berlin"`, so that browser and server agree. */
export function datetimeIn(timeZone: string): ParamType<Date> {
  const format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
  return datetimeOf((moment) => readOffset(format.format(moment).split("GMT")[1] ?? ""));
}
