import { toType } from "../parser/define.js";
import { fail } from "../parser/faults.js";
import type { ParamType } from "../parser/model.js";
import { inputType } from "../shape/structure.js";
import { toAscii } from "./numeral.js";

/** `text` less `unit`, if that stands before or after the number. A sign or brackets may be outside it. */
function withoutUnit(text: string, unit: string): string | undefined {
  const [, open = "", inner = "", close = ""] = /^([+(-]?) ?(.*?)(\)?)$/s.exec(text)!;
  if (text.endsWith(unit)) return text.slice(0, -unit.length).trim();
  if (inner.endsWith(unit)) return open + inner.slice(0, -unit.length).trim() + close;
  if (!inner.startsWith(unit)) return;
  const number = inner.slice(unit.length);
  // In `Rs.500` the point ends the unit, and must not make the amount a half.
  if (/\p{L}$/u.test(unit) && /^[.,]/.test(number)) return;
  return open + number.trim() + close;
}

/**
 * A number type that also takes one of `units` before or after the number, as a masked input or a
 * pasted amount has it. The unit is dropped, not converted, and the value is written without it.
 *
 * A unit must be in the case given. `15%` is 15, and `"kg"` and `"g"` do not belong in one list.
 *
 * @example
 * parser.addParam("price", withUnit(decimal, "$", "USD")); // "$1,250.50" gives "1250.50"
 */
export function withUnit<Value extends number | bigint | string>(
  type: ParamType<Value>,
  ...units: string[]
): ParamType<Value> {
  const { name, hint } = inputType(toType(type));
  if (!/^(int|float|decimal|bigint)$/.test(name)) {
    throw new TypeError(`withUnit takes a number type such as int or decimal, not ${name}`);
  }
  if (
    units.length === 0 ||
    !units.every((unit) => typeof unit === "string" && /[^\d\s.,+-]/.test(unit))
  ) {
    throw new TypeError('withUnit needs at least one unit, each some text such as "$" or "kg"');
  }
  // The longest first, so that "kg" is not taken for "g".
  const spellings = units.map(toAscii).sort((a, b) => b.length - a.length);
  const example = /^[$£¥₹]$/.test(units[0]!) ? `${units[0]}5` : `5 ${units[0]}`;
  const facts = { example, hint: `${hint}, like ${example}` };

  return {
    ...type,
    read(raw, field) {
      if (typeof raw !== "string" || /^[\d.,]+$/.test(raw)) return type.read(raw, field);
      const text = toAscii(raw);
      const number = spellings.map((unit) => withoutUnit(text, unit)).find(Boolean) ?? text;
      // The type itself would advise dropping another currency's sign, which changes the amount.
      const hasOtherUnit = /(?!e[+-]?\d)[\p{L}\p{S}%]/iu.test(number.replaceAll("+", ""));
      if (hasOtherUnit) return fail(field, "type", raw, facts);
      return type.read(number === text ? raw : number, field);
    },
  };
}
