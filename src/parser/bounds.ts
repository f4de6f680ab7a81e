import { fail } from "./faults.js";
import type { FactsByCode } from "./messages.js";
import type { Bounds, Rule } from "./model.js";

function lengthOf(value: unknown): number {
  if (typeof value === "string" || Array.isArray(value)) return value.length;
  if (value instanceof Set) return value.size;
  return typeof value === "object" && value ? Object.keys(value).length : String(value).length;
}

function lengthRule(code: "minLength" | "maxLength", bound: unknown): Rule | undefined {
  if (typeof bound !== "number" || !(bound >= 0)) return;
  return (value, field) => {
    const length = lengthOf(value);
    if (code === "minLength" ? length >= bound : length <= bound) return value;
    const unit = typeof value === "object" ? "items" : "characters";
    return fail(field, code, value, { [code]: bound, unit } as FactsByCode[typeof code]);
  };
}

/** A sticky copy of a user's expression: it matches from the start, and `g` keeps no state. */
export function anchorRegex(regex: string | RegExp, end = ""): RegExp {
  if (typeof regex !== "string") {
    return new RegExp(`(?:${regex.source})${end}`, regex.flags.replace(/[gy]/g, "") + "y");
  }
  try {
    return new RegExp(`(?:${regex})${end}`, "vy");
  } catch {
    // HTML's flag refuses everyday classes such as [a-z-].
    return new RegExp(`(?:${regex})${end}`, /\\p{/i.test(regex) ? "uy" : "y");
  }
}

export function matches(regex: RegExp, value: unknown): boolean {
  regex.lastIndex = 0;
  return typeof value !== "object" && regex.test(String(value));
}

const pattern: Bounds["pattern"] = (options) => {
  // Unlike `$`, this is the end of the whole text under the `m` flag too.
  const regex = anchorRegex(options.pattern!, "(?![\\s\\S])");
  return (value, field, raw) => {
    const text = typeof value === "string" ? value : raw;
    return matches(regex, text) ? value : fail(field, "pattern", text);
  };
};

const minLength: Bounds["minLength"] = (options) => lengthRule("minLength", options.minLength);
const maxLength: Bounds["maxLength"] = (options) => lengthRule("maxLength", options.maxLength);

export const LENGTH_BOUNDS: Bounds = { minLength, maxLength };
export const TEXT_BOUNDS: Bounds = { minLength, maxLength, pattern };

/** How to put the values of a type, and its bounds, in order. */
export interface Scale {
  unit: FactsByCode["min"]["unit"];
  /** The place of a value on the scale, or `NaN`. */
  measure(value: unknown): number;
  /** How far one unit of `step` goes on the scale. */
  stepSize?: number;
}

function isOnStep(distance: number, step: number): boolean {
  if (Number.isInteger(distance) && Number.isInteger(step)) return distance % step === 0;
  // 0.3 / 0.1 is not quite 3 in binary.
  const steps = distance / step;
  return Math.abs(steps - Math.round(steps)) <= 1e-9 + Math.abs(steps) * 1e-15;
}

/** `min`, `max`, `step` and `pattern` for values that `measure` can place. */
export function rangeBounds({ unit, measure, stepSize = 1 }: Scale): Bounds {
  const side =
    (code: "min" | "max"): Bounds["min"] =>
    ({ [code]: bound, type }) => {
      const limit = measure(bound);
      if (Number.isNaN(limit)) return;
      const shown = typeof bound === "object" ? (type.display?.(bound) ?? bound.toJSON()) : bound;
      const facts = { [code]: shown, unit } as FactsByCode[typeof code];
      return (value, field) => {
        const isWithin = code === "min" ? measure(value) >= limit : measure(value) <= limit;
        return isWithin ? value : fail(field, code, value, facts);
      };
    };
  return {
    min: side("min"),
    max: side("max"),
    step({ step = 0, min }) {
      const size = Number(step) * stepSize;
      if (!(size > 0)) return;
      const start = min === undefined ? 0 : measure(min);
      return (value, field) =>
        isOnStep(measure(value) - start, size) ? value : fail(field, "step", value, { step, unit });
    },
    pattern,
  };
}

function measureAny(value: unknown): number {
  if (typeof value === "number") return value;
  // Converting any other object could run its code, or throw.
  const isMeasurable = /^(bigint|string)$/.test(typeof value) || value instanceof Date;
  return isMeasurable ? Number(value) : NaN;
}

export const NUMBER_BOUNDS: Bounds = rangeBounds({ unit: "number", measure: measureAny });

/** For types whose values could be anything. */
export const ANY_BOUNDS: Bounds = { ...NUMBER_BOUNDS, ...TEXT_BOUNDS };
