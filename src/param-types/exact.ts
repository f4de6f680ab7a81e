import { NUMBER_BOUNDS } from "../parser/bounds.js";
import { fail } from "../parser/faults.js";
import type { FactsByCode } from "../parser/messages.js";
import { type Bounds, FAILED, type ParamType } from "../parser/model.js";
import { isExactNumber, MAX_DIGITS, toPlainNumeral } from "./numeral.js";
import { readFractional, readWhole } from "./read-numeral.js";

function plainOf(value: unknown): string | undefined {
  // A bound of "1,000" must not pass for 1.
  const isPlain = Object(value) !== value && !String(value).includes(",");
  return isPlain ? toPlainNumeral(String(value)) : undefined;
}

/** The numeral, unless it is longer than the reader takes and so would not read back. */
function ifReadable(numeral: string): string | undefined {
  return numeral.length <= MAX_DIGITS ? numeral : undefined;
}

/** Plain numerals as integers on one scale, so that they compare and divide exactly. */
function onOneScale(...numerals: string[]): bigint[] {
  const parts = numerals.map((numeral) => numeral.split("."));
  const scale = Math.max(...parts.map(([, fraction = ""]) => fraction.length));
  return parts.map(([whole, fraction = ""]) => BigInt(whole + fraction.padEnd(scale, "0")));
}

function side(code: "min" | "max"): Bounds["min"] {
  return (options) => {
    const bound = plainOf(options[code]);
    if (!bound) return;
    const facts = { [code]: bound, unit: "number" } as FactsByCode[typeof code];
    return (value, field) => {
      const [given = 0n, limit = 0n] = onOneScale(String(value), bound);
      const isWithin = code === "min" ? given >= limit : given <= limit;
      return isWithin ? value : fail(field, code, value, facts);
    };
  };
}

const EXACT_BOUNDS: Bounds = {
  min: (options) => side("min")!(options),
  max: (options) => side("max")!(options),
  step(options) {
    const step = plainOf(options.step);
    if (!step || !(+step > 0)) return;
    const start = plainOf(options.min) ?? "0";
    return (value, field) => {
      const [given = 0n, from = 0n, size = 1n] = onOneScale(String(value), start, step);
      return (given - from) % size ? fail(field, "step", value, { step, unit: "number" }) : value;
    };
  },
  pattern: (options) => NUMBER_BOUNDS.pattern!(options),
};

/**
 * An exact number as text, such as `"1234.50"`, for money. It keeps every digit, and bounds are
 * compared exactly. `choices` compares the text, so `"1.5"` is not `"1.50"`.
 *
 * Like `bigint` and `str`, it refuses a JSON number past the safe integers, which `JSON.parse` has
 * rounded already. A long fraction is rounded too, and that cannot be seen: send both as text.
 */
export const decimal: ParamType<string> = {
  name: "decimal",
  hint: "Enter a number",
  primitive: "string",
  input: { inputMode: "decimal" },
  jsonSchema: { pattern: "^(?!-0(?:\\.0+)?$)-?(?:0|[1-9]\\d*)(?:\\.\\d+)?$" },
  bounds: EXACT_BOUNDS,
  read(raw, field) {
    if (typeof raw === "string") {
      return /^(?:0|[1-9]\d{0,30})(?:\.\d{1,30})?$/.test(raw) ? raw : readFractional(raw, field);
    }
    const isExact = isExactNumber(raw) || typeof raw === "bigint";
    return (isExact && plainOf(raw)) || fail(field, "type", raw);
  },
  write: (value) =>
    typeof value === "string" && /^-?\d+(\.\d+)?$/.test(value) ? ifReadable(value) : undefined,
};

/** A whole number of any size. */
export const bigint: ParamType<bigint> = {
  name: "bigint",
  hint: "Enter a whole number",
  primitive: "bigint",
  input: { inputMode: "numeric" },
  bounds: EXACT_BOUNDS,
  read(raw, field) {
    if (typeof raw === "bigint") return raw;
    if (Number.isSafeInteger(raw)) return BigInt(raw as number);
    const digits = typeof raw === "string" ? readWhole(raw, field) : fail(field, "type", raw);
    return digits === FAILED ? FAILED : BigInt(digits);
  },
  write: (value) => (typeof value === "bigint" ? ifReadable(String(value)) : undefined),
};
