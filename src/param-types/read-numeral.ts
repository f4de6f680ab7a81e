import { fail } from "../parser/faults.js";
import type { Failed, Field } from "../parser/model.js";
import { GROUP_OR_FRACTION, toAscii, toPlainNumeral, wholePart } from "./numeral.js";

/** A whole number as people type it, as plain digits. `1,234` is 1234, and `1.234` is ambiguous. */
export function readWhole(raw: string, field: Field): string | Failed {
  const text = toAscii(raw);
  if (!GROUP_OR_FRACTION.test(text)) {
    return wholePart(toPlainNumeral(text)) ?? fail(field, "type", raw);
  }
  const grouped = text.replace(/[+.,]/g, "");
  if (text.includes(",")) return grouped;
  const truncated = wholePart(toPlainNumeral(text));
  return fail(field, "ambiguous", raw, { readings: truncated ? [grouped, truncated] : [grouped] });
}

/** Any number as people type it, as plain text. `1.234` is itself, and `1,234` is ambiguous. */
export function readFractional(raw: string, field: Field): string | Failed {
  const text = toAscii(raw);
  if (text.includes(",") && GROUP_OR_FRACTION.test(text)) {
    const readings = [text.replace(",", ""), text.replace(",", ".")];
    return fail(field, "ambiguous", raw, { readings });
  }
  return toPlainNumeral(text) ?? fail(field, "type", raw);
}

/** The number nearest to a plain numeral, unless it is infinite or has vanished to zero. */
export function toFloat(plain: string | undefined): number | undefined {
  const value = Number(plain);
  return Number.isFinite(value) && (value !== 0 || !/[1-9]/.test(plain!)) ? value : undefined;
}
