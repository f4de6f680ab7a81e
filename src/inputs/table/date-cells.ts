import { tagOf } from "../../base/raw.js";
import type { ParamType } from "../../parser/model.js";
import { inputType, listOf } from "../../shape/structure.js";

const HOUR = 3_600_000;

/** The days from which sheets count, on Windows and on old Macs. A time cell lies on one of them. */
const DAY_ZERO = "1899-12-30";
const MAC_DAY_ZERO = "1904-01-01";

function wallClock(date: Date, clock: "utc" | "local"): string {
  const wall = new Date(date);
  if (clock === "local") {
    // Not by getTimezoneOffset, which drops the seconds that the zones of 1899 have.
    wall.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
    wall.setUTCHours(date.getHours(), date.getMinutes(), date.getSeconds());
  }
  // A sheet keeps time as a fraction of a day, which leaves 09:30 a hair short.
  return new Date(Math.round(+wall / 1000) * 1000).toISOString().slice(0, 19);
}

/** What a cell shows if it is a time or a duration, such as `09:30` or `25:30`, and has no day. */
function timeShown(wall: string): string | undefined {
  const zero = wall < MAC_DAY_ZERO ? DAY_ZERO : MAC_DAY_ZERO;
  const hours = Math.floor((Date.parse(`${wall}Z`) - Date.parse(zero)) / HOUR);
  // Midnight from 1 January 1900 on is more likely a day than a duration.
  const isDay = wall >= "1900" && wall.endsWith("T00:00:00");
  if (isDay || !(hours >= -24 && hours < 60 * 24)) return;
  return String(hours).padStart(2, "0") + wall.slice(13).replace(/(:\d\d):00$/, "$1");
}

/**
 * A date cell has no zone, so a reader lends it one: UTC or the runtime's. Gives the text that the
 * cell shows where that is certain, and otherwise the value as it came. A type refuses the text of
 * another kind of cell, as it would if that were typed.
 */
export function readDateCell(value: unknown, type: ParamType, clock?: "utc" | "local"): unknown {
  if (tagOf(value) !== "Date" || Number.isNaN(Number(value))) return value;
  const list = listOf(type);
  if (list) return readDateCell(value, list.item.type, clock);
  const { datePart } = inputType(type);
  if (!datePart) return value;
  const walls = (clock ? [clock] : (["utc", "local"] as const)).map((one) =>
    wallClock(value as Date, one),
  );
  const wall = walls.find((text) => text.endsWith("T00:00:00")) ?? walls[0]!;
  const time = timeShown(wall);
  if (datePart === "time") {
    if (!clock) return value;
    return wall === `${MAC_DAY_ZERO}T00:00:00` ? "00:00" : (time ?? wall);
  }
  if (time) return time;
  if (datePart === "date") return wall.endsWith("T00:00:00") ? wall.slice(0, 10) : value;
  return clock ? wall : value;
}
