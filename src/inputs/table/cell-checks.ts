import { flatten } from "../../base/raw.js";
import { isPlainObject } from "../../base/values.js";
import { fail } from "../../parser/faults.js";
import {
  FAILED,
  type Failed,
  type Field,
  type FieldReader,
  type Param,
  type ParamType,
} from "../../parser/model.js";
import { forget, readField } from "../../parser/read-field.js";
import { inputType, isSecret, listOf, rulesOf } from "../../shape/structure.js";
import type { Line } from "./cells.js";
import type { Columns } from "./header.js";

/** What a failed formula leaves in a saved file: `#DIV/0!`, `#NAME?`, `#¡VALOR!`, `#N/A`, `Err:502`. */
const ERROR_TEXT = /^(?:#[¡¿]?[\p{Lu}/0]{3,12}[!?]|#(?:N\/[ABD]|NV|Н\/Д)|Err:5\d\d)$/u;

/** How a sheet shows, and then saves, a number of twelve digits or more. */
const SCIENTIFIC = /^-?\d(?:[.,](\d+))?E\+(1[1-9]|[2-9]\d)$/;

const DECIMAL_COMMA = /\d,(?:\d\d?|\d{4,})$|\.\d{3},\d+$|^0,\d+$/;
const DECIMAL_POINT = /\d\.(?:\d\d?|\d{4,})$|,\d{3}\.\d+$|^0\.\d+$/;

/** The digits and marks of an amount, without its sign or unit. */
function numeralIn(text: string): string {
  return /\d(?:[\d.,]*\d)?/.exec(text)?.[0] ?? "";
}

/** Whether a type reads whole numbers or fractions, if it is a number type with no locale. */
function numberKind(type: ParamType): "whole" | "fraction" | undefined {
  const { name, locale } = inputType(listOf(type)?.item.type ?? type);
  if (locale) return;
  if (name === "int" || name === "bigint") return "whole";
  if (name === "float" || name === "decimal") return "fraction";
}

/** Whether a table's numbers have decimal commas. With `isLikely`, it takes a decimal point to say no. */
export function hasDecimalCommas(columns: Columns, lines: Line[], isLikely = false): boolean {
  const positions = columns.flatMap((column, at) =>
    column?.param && numberKind(column.param.type) ? [at] : [],
  );
  const has = (mark: RegExp): boolean =>
    lines.some(({ values }) =>
      positions.some((at) => typeof values[at] === "string" && mark.test(numeralIn(values[at]))),
    );
  return has(DECIMAL_COMMA) || (isLikely && !has(DECIMAL_POINT));
}

function failAsError(field: Field, cell: unknown, cellError: string): Failed {
  const hint = `This cell shows the error ${cellError}. Fix it in the spreadsheet`;
  return fail(field, "type", cell, { cellError, hint });
}

/** The `read` of a param, which first refuses the cells that do not hold what was meant. */
function checkedRead(param: Param, usesCommas: () => boolean): Param["read"] {
  const { name } = inputType(param.type);
  const kind = numberKind(param.type);
  const isText = name === "str" || name === "any";
  const keepsDigits = isText || /^(int|bigint|decimal)$/.test(name);
  const choices = new Set(isText ? rulesOf(param).choices : []);

  return (raw, field) => {
    const cell = flatten(raw);
    if (isPlainObject(cell) && typeof cell.error === "string" && cell.error[0] === "#") {
      return failAsError(field, cell, cell.error);
    }
    if (typeof cell !== "string") return param.read(raw, field);

    // A column that is too narrow shows a number or a date as `####`.
    if (ERROR_TEXT.test(cell) || (!isText && /^#{3,255}$/.test(cell))) {
      const { faults, pending } = field.run;
      const counts = [faults.length, pending?.length] as const;
      // A type of the program's own may know what to make of it.
      const value = isText && !choices.has(cell) ? FAILED : param.read(raw, field);
      if (value !== FAILED) return value;
      forget(field, ...counts);
      return failAsError(field, cell, cell);
    }

    const [, fraction = "", exponent] = (keepsDigits && SCIENTIFIC.exec(cell)) || [];
    if (exponent && fraction.length < +exponent) {
      const hint =
        "The spreadsheet has rounded this number. Format its column as text, and enter it again";
      return fail(field, "type", cell, { rounded: true, hint });
    }

    // A whole type finds `1.200` ambiguous by itself.
    const numeral = kind ? numeralIn(cell) : "";
    const doubtful = kind === "whole" ? /^[1-9]\d{0,2},\d{3}$/ : /^[1-9]\d{0,2}[.,]\d{3}$/;
    if (doubtful.test(numeral) && usesCommas()) {
      const small = numeral.replace(".", ",").replace(/,?0{1,3}$/, "");
      // A fourth digit keeps a fraction from being taken for thousands in its turn.
      const spellings = [numeral.replace(/\D/, ""), /,\d{3}$/.test(small) ? `${small}0` : small];
      const usable = spellings.filter((text) => kind === "fraction" || !text.includes(","));
      const readings = usable.map((text) => cell.replace(numeral, text));
      return fail(field, "ambiguous", cell, { readings });
    }
    return param.read(raw, field);
  };
}

/** Reads fields as a parse does, with the checks that only a table's cells need. */
export function cellReader(usesCommas: () => boolean): FieldReader {
  const checked = new Map<Param, Param>();
  return (field, raw, earlier) => {
    let param = checked.get(field.param);
    if (!param) {
      const { type } = field.param;
      const isCell = !isSecret(type) && !inputType(type).nested;
      param = isCell ? { ...field.param, read: checkedRead(field.param, usesCommas) } : field.param;
      checked.set(field.param, param);
    }
    return readField({ ...field, param }, raw, earlier);
  };
}
