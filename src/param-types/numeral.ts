import { trimText } from "../base/raw.js";

/** Longer text is no number that anyone means, and the cap keeps all work here bounded. */
export const MAX_DIGITS = 1000;

const DIGIT = /\p{Nd}/u;

/** A sign, a whole part (plain, in thousands or in lakhs), a fraction and an exponent. */
const NUMERAL =
  /^([+-]?)(\d*|[1-9]\d{0,2}([., '])(?:\d{3}\3)*\d{3}|[1-9]\d?([, ])(?:\d\d\4)+\d{3})(?:([.,])(\d*))?(?:e([+-]?\d+))?$/i;

/** An integer past the safe ones has been rounded already, by `JSON.parse` perhaps. */
export function isExactNumber(value: unknown): value is number {
  return typeof value === "number" && Math.abs(value) <= Number.MAX_SAFE_INTEGER;
}

function toAsciiDigit(digit: string): string {
  // Unicode keeps each script's digits in a run from zero to nine, and runs may adjoin.
  const code = digit.codePointAt(0)!;
  let zero = code;
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}

/** Digits, signs and marks of any script in ASCII. Gives `""` for text that is far too long. */
export function toAscii(text: string): string {
  if (text.length <= MAX_DIGITS && /^[ -~]*$/.test(text)) return text.trim();
  const trimmed = trimText(text.replace(/\p{Cf}/gu, ""));
  if (trimmed.length > MAX_DIGITS) return "";
  return trimmed
    .replace(/(?!\d)\p{Nd}/gu, toAsciiDigit)
    .replace(/[！-～]/g, (wide) => wide.normalize("NFKC"))
    .replace(/[\p{Zs}٬]/gu, " ")
    .replace(/[\u2010-\u2015−]/g, "-")
    .replaceAll("٫", ".")
    .replaceAll("’", "'");
}

/**
 * A numeral with any grouping or exponent, as plain exact text such as `-1234.50`.
 * A lone `.` or `,` is taken as the decimal mark.
 */
export function toPlainNumeral(ascii: string): string | undefined {
  const match = NUMERAL.exec(ascii);
  if (!match) return;
  const [, sign, grouped = "", thousands, lakhs, mark, fraction = "", exponent = 0] = match;
  const group = thousands ?? lakhs;
  // Nobody groups the digits before an exponent: that mark was meant as the decimal one.
  if (group && (group === mark || exponent)) return;
  const whole = grouped.replace(/\D/g, "");
  if (!(whole || fraction) || Math.abs(+exponent) > MAX_DIGITS) return;

  const point = whole.length + +exponent;
  const digits = ("0".repeat(Math.max(0, -point)) + whole + fraction).padEnd(point, "0");
  const split = Math.max(0, point);
  const before = digits.slice(0, split).replace(/^0+/, "") || "0";
  const after = digits.slice(split);
  const minus = sign === "-" && /[1-9]/.test(digits) ? "-" : "";
  return minus + before + (after && `.${after}`);
}

/** The whole part of a plain numeral, if nothing but zeros follows it. */
export function wholePart(plain: string | undefined): string | undefined {
  return /^(-?\d+)(\.0*)?$/.exec(plain ?? "")?.[1];
}
