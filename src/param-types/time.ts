import { rangeBounds } from "../parser/bounds.js";
import { fail } from "../parser/faults.js";
import type { Bounds, ParamType } from "../parser/model.js";
import { pad } from "./calendar.js";
import { toAscii } from "./numeral.js";

const TIME = /^(\d\d?)(?::([0-5]\d)(:[0-5]\d(?:\.\d{1,9})?)?)? *(?:([ap])\.? ?m\.?)?$/i;

/** A time of day as `09:30`, with the seconds if it has them. */
export function toIsoTime(text: string): string | undefined {
  const [, hourText, minutes, seconds = "", half] = TIME.exec(text) ?? [];
  let hour = Number(hourText);
  if (half ? !(hour >= 1 && hour <= 12) : !(minutes && hour <= 23)) return;
  if (half) hour = (hour % 12) + (half.toLowerCase() === "p" ? 12 : 0);
  return `${pad(hour)}:${minutes ?? "00"}${seconds}`;
}

function isIsoTime(value: unknown): value is string {
  return typeof value === "string" && toIsoTime(value) === value;
}

function measure(value: unknown): number {
  return isIsoTime(value) ? Date.parse(`1970-01-01T${value}Z`) : NaN;
}

function timeBounds(): Bounds {
  const bounds = rangeBounds({ unit: "time", measure, stepSize: 1000 });
  // As in HTML, a `min` later than the `max` is a range over midnight: either bound is enough.
  const side =
    (code: "min" | "max"): Bounds["min"] =>
    (options) => {
      const rule = bounds[code]!(options);
      const [min, max] = [measure(options.min), measure(options.max)];
      if (!(min > max)) return rule;
      return (value, ...rest) =>
        measure(value) >= min || measure(value) <= max ? value : rule!(value, ...rest);
    };
  return { ...bounds, min: side("min"), max: side("max") };
}

/**
 * A time of day as `"09:30"`. Seconds stay if they are given. `9`, `9.30` and `24:00` are refused.
 */
export const time: ParamType<string> = {
  name: "time",
  hint: "Enter a time, like 09:30",
  primitive: "string",
  input: { type: "time" },
  datePart: "time",
  jsonSchema: { pattern: "^(?:[01]\\d|2[0-3]):[0-5]\\d(?::[0-5]\\d(?:\\.\\d{1,9})?)?$" },
  bounds: /* @__PURE__ */ timeBounds(),
  read(raw, field) {
    const value = typeof raw === "string" && (toIsoTime(raw) ?? toIsoTime(toAscii(raw)));
    return value || fail(field, "type", raw);
  },
  write: (value) => (isIsoTime(value) ? value : undefined),
};
