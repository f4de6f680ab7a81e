import { fail } from "../parser/faults.js";
import type { Failed, Field } from "../parser/model.js";
import { toAscii, toPlainNumeral, wholePart } from "./numeral.js";

/** `1,234`: the comma could group the digits or begin a fraction. */
const ONE_COMMA = /^[+-]?[1-9]\d{0,2},\d{3}$/;

/**
 * The number in an amount such as `$5`, `5%` or an accountant's `(5)`, if `isRead` passes it.
 * It is only suggested, since the field may be in another currency, or want 0.05.
 */
export function suggestNumber(
  text: string,
  isRead: (bare: string) => unknown,
): { suggestion?: string } {
  const bare = text
    .replace(/^\((.+)\)$|^(.+)-$/, "-$1$2")
    .replace(/^(-?)[A-Z]*\p{Sc} ?| ?[\p{Sc}%]$/u, "$1");
  return isRead(bare) ? { suggestion: bare } : {};
}

function isWhole(text: string): unknown {
  return ONE_COMMA.test(text) || wholePart(toPlainNumeral(text));
}

/** A whole number as people type it, as plain digits. `1,234` is 1234, and `1.234` is ambiguous. */
export function readWhole(raw: string, field: Field): string | Failed {
  const text = toAscii(raw);
  if (!/\d/.test(text)) return fail(field, "type", raw);
  if (ONE_COMMA.test(text)) return text.replace(/[+,]/g, "");
  const whole = wholePart(toPlainNumeral(text));
  // `1000,000` is more often a million with a mark left out than a thousand.
  if (/^[+-]?[1-9](\d{0,2}\.\d{3}|\d+[.,]000)$/.test(text)) {
    const grouped = text.replace(/[+.,]/g, "");
    return fail(field, "ambiguous", raw, { readings: whole ? [grouped, whole] : [grouped] });
  }
  return whole ?? fail(field, "type", raw, suggestNumber(text, isWhole));
}

/** Any number as people type it, as plain text. `1.234` is itself, and `1,234` is ambiguous. */
export function readFractional(raw: string, field: Field): string | Failed {
  const text = toAscii(raw);
  if (ONE_COMMA.test(text)) {
    const readings = [text.replace(",", ""), text.replace(",", ".")];
    return fail(field, "ambiguous", raw, { readings });
  }
  return toPlainNumeral(text) ?? fail(field, "type", raw, suggestNumber(text, toPlainNumeral));
}

/** The number nearest to a plain numeral, unless it is infinite or has vanished to zero. */
export function toFloat(plain: string | undefined): number | undefined {
  const value = Number(plain);
  return Number.isFinite(value) && (value !== 0 || !/[1-9]/.test(plain!)) ? value : undefined;
}
