import { NUMBER_BOUNDS } from "../parser/bounds.js";
import { fail } from "../parser/faults.js";
import { FAILED, type ParamType } from "../parser/model.js";
import { readFractional, readWhole, toFloat } from "./read-numeral.js";

/** Fifteen digits always fit a number exactly. */
const SHORT = 15;

/** The value of a short run of ASCII digits, which is what nearly every form sends, or -1. */
export function plainDigits(text: string, start = 0, end: number = text.length): number {
  if (end <= start || end - start > SHORT) return -1;
  let value = 0;
  for (let index = start; index < end; index++) {
    const digit = text.charCodeAt(index) - 48;
    if (!(digit >= 0 && digit <= 9)) return -1;
    value = value * 10 + digit;
  }
  return value;
}

/** Like `plainDigits`, with one decimal point allowed. */
function plainDecimal(text: string): number {
  if (text.length > SHORT) return -1;
  let digits = 0;
  let scale = 0;
  for (let index = 0; index < text.length; index++) {
    const digit = text.charCodeAt(index) - 48;
    if (digit >= 0 && digit <= 9) {
      digits = digits * 10 + digit;
      scale *= 10;
    } else if (text[index] === "." && scale === 0 && index > 0) scale = 1;
    else return -1;
  }
  // `digits` and `scale` are both exact, so the one division rounds as `Number` would.
  return text ? digits / (scale || 1) : -1;
}

/** A whole number within the safe integers. Never truncated or rounded. */
export const int: ParamType<number> = {
  name: "int",
  hint: "Enter a whole number",
  primitive: "number",
  // Not `type="number"`: Chromium drops a typed comma there, and 4,50 would arrive as 450.
  input: { type: "text", inputMode: "numeric" },
  jsonSchema: { type: "integer" },
  bounds: NUMBER_BOUNDS,
  read(raw, field) {
    let value = typeof raw === "bigint" ? Number(raw) : raw;
    if (typeof raw === "string") {
      const plain = plainDigits(raw);
      if (plain >= 0) return plain;
      const digits = readWhole(raw, field);
      if (digits === FAILED) return FAILED;
      value = Number(digits);
    }
    return Number.isSafeInteger(value) ? (value as number) : fail(field, "type", raw);
  },
  write: (value) => (Number.isSafeInteger(value) ? String(value) : undefined),
};

/**
 * The nearest finite number. It refuses what would overflow or vanish to zero. In every number
 * type, any dash in front is a minus, and text of over 1,000 characters is refused.
 */
export const float: ParamType<number> = {
  name: "float",
  hint: "Enter a number",
  primitive: "number",
  input: { type: "text", inputMode: "decimal", step: "any" },
  bounds: NUMBER_BOUNDS,
  read(raw, field) {
    if (typeof raw !== "string") {
      return Number.isFinite(raw) ? (raw as number) : fail(field, "type", raw);
    }
    const short = plainDecimal(raw);
    if (short >= 0) return short;
    const plain = readFractional(raw, field);
    return plain === FAILED ? FAILED : (toFloat(plain) ?? fail(field, "type", raw));
  },
  write: (value) => (Number.isFinite(value) ? String(value) : undefined),
};
