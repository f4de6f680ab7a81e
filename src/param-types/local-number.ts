import { rangeBounds } from "../parser/bounds.js";
import { fail } from "../parser/faults.js";
import type { Bounds, ParamType } from "../parser/model.js";
import { float, int } from "./number.js";
import { toAscii, toPlainNumeral, wholePart } from "./numeral.js";
import { suggestNumber, toFloat } from "./read-numeral.js";

function localNumber(
  base: ParamType<number>,
  locale: string,
  sample: number,
  toValue: (plain: string | undefined) => number | undefined,
): ParamType<number> {
  // Chinese numerals are not digits to Unicode, and would not read back.
  const hasDigits = toAscii(new Intl.NumberFormat(locale).format(1)) === "1";
  const format = new Intl.NumberFormat(locale, {
    maximumSignificantDigits: 21,
    numberingSystem: hasDigits ? undefined : "latn",
  });
  const decimalMark = format.formatToParts(0.5).find((part) => part.type === "decimal")!.value;
  const groupMark = toAscii(decimalMark) === "," ? "." : ",";
  // Where spaces group the digits, a point or comma that is not the decimal mark has no meaning.
  const usesGroupMark = toAscii(format.format(1e7)).includes(groupMark);
  const example = format.format(sample);
  const facts = { example, hint: `${base.hint}, like ${example}` };

  function readText(raw: string): string | undefined {
    const text = toAscii(raw);
    if (!usesGroupMark && text.includes(groupMark)) return;
    // As spaces, the marks can only be read as grouping, and must fall where groups end.
    const spaced = text.replaceAll(groupMark, " ");
    return spaced.split(/[.,]/).length > 2 ? undefined : toPlainNumeral(spaced);
  }

  // A message shows its bound as given, so give it as the locale writes it: a German who
  // copied "1.125" from the message would be entering 1125.
  const range = rangeBounds({
    unit: "number",
    measure: (value) => Number(typeof value === "string" ? readText(value) : value),
  });
  const side =
    (code: "min" | "max"): Bounds["min"] =>
    (options) => {
      const bound = options[code];
      return Number.isFinite(bound)
        ? range[code]!({ ...options, [code]: format.format(bound as number) })
        : base.bounds![code]!(options);
    };

  return {
    ...base,
    locale,
    bounds: { ...base.bounds, min: side("min"), max: side("max") },
    input: { type: "text", inputMode: base.input!.inputMode },
    "~numberInput": {
      toLocal: (plain) => format.format(Number(plain)),
      toPlain: (local) => readText(local) ?? "",
    },
    read(raw, field) {
      if (typeof raw !== "string") return base.read(raw, field);
      const value = toValue(readText(raw));
      if (value !== undefined) return value;
      const advice = suggestNumber(toAscii(raw), (bare) => toValue(readText(bare)) !== undefined);
      return fail(field, "type", raw, { ...facts, ...advice });
    },
    write: (value) => base.write!(value) && format.format((value as number) || 0),
  };
}

/** A whole number, read and written as `locale` does. */
export function localInt(locale: string): ParamType<number> {
  return localNumber(int, locale, 12_345, (plain) => {
    const value = Number(wholePart(plain));
    return Number.isSafeInteger(value) ? value : undefined;
  });
}

/**
 * A number, read and written as `locale` does: in German `1.234` is 1234.
 *
 * The other decimal mark is refused, with an example. A JSON number is taken as it is.
 */
export function localFloat(locale: string): ParamType<number> {
  return localNumber(float, locale, 12_345.6, toFloat);
}
