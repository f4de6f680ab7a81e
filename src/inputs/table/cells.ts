import { isBlank, isRecord, pairsOf, trimText } from "../../base/raw.js";
import { isPlainObject } from "../../base/values.js";
import type { Values } from "../../base/values.js";
import type { ParamType } from "../../parser/model.js";
import { isSecret } from "../../shape/structure.js";
import { readDateCell } from "./date-cells.js";

/** A row that is not empty, or after transposing a column. Empty cells are `undefined`. */
export interface Line {
  /** Its position among the lines, from 0. Empty ones count. */
  readonly index: number;
  readonly values: readonly unknown[];
  /** How many cells its text had, blank ones included. A sheet's `null` at the end is no cell. */
  readonly width: number;
}

/** A spreadsheet keeps 15 digits. Any beyond are the noise of a formula: 0.1 + 0.2. */
const SHEET_DIGITS = 15;

/** What a cell shows. Readers wrap formulas, links and styled text in objects. */
function shownValue(cell: unknown): unknown {
  if (typeof cell === "number")
    return Number.isInteger(cell) ? cell : +cell.toPrecision(SHEET_DIGITS);
  if (!isPlainObject(cell)) return isBlank(cell) ? undefined : cell;
  if (Array.isArray(cell.richText))
    return shownValue(cell.richText.map((run: Values) => run.text).join(""));
  if ("result" in cell) return shownValue(cell.result);
  return "hyperlink" in cell ? shownValue(cell.text) : cell;
}

/** Records, as a reader gives them when it has used the header itself, under that header again. */
function underHeader(records: object[]): unknown[][] {
  const maps = records.map((record) => new Map(pairsOf(record)));
  const names = [...new Set(maps.flatMap((map) => [...map.keys()]))];
  // Papa Parse gathers the cells past the header's end under this key.
  const named = names.filter((name) => name !== "__parsed_extra");
  const rows = maps.map((map) => [
    ...named.map((name) => map.get(name)),
    ...[map.get("__parsed_extra") ?? []].flat(),
  ]);
  return [named, ...rows];
}

function transposed(rows: unknown[][]): unknown[][] {
  const columns: unknown[][] = [];
  rows.forEach((cells, row) =>
    cells.forEach((cell, column) => ((columns[column] ??= [])[row] = cell)),
  );
  return Array.from(columns, (column) => column ?? []);
}

/** A table copied from a chat or a wiki brings the lines that mark it as code. */
function isCodeFence(value: unknown): boolean {
  return typeof value === "string" && /^```\w*$/.test(value);
}

/** The lines of a table that are not empty, or `undefined` if `table` is none. */
export function linesOf(table: unknown, transpose = false): Line[] | undefined {
  if (typeof table !== "object" || !table || !(Symbol.iterator in table)) return;
  const given = Array.from(table as Iterable<unknown>, (row) => row ?? []);
  const isRecords = given.length > 0 && given.every(isRecord);
  if (!isRecords && !given.every(Array.isArray)) return;
  const rows = isRecords ? underHeader(given) : (given as unknown[][]);
  return (transpose ? transposed(rows) : rows)
    .map((cells, index) => ({
      index,
      values: Array.from(cells, shownValue),
      width: cells.findLastIndex((cell) => cell != null) + 1,
    }))
    .filter(({ values }) => values.some((value) => value !== undefined && !isCodeFence(value)));
}

/** `A`, `B`, … `Z`, `AA`, as a spreadsheet heads the column. */
export function columnLetters(column: number): string {
  const letter = String.fromCharCode(65 + ((column - 1) % 26));
  return column > 26 ? columnLetters(Math.floor((column - 1) / 26)) + letter : letter;
}

/** A cell as the raw value of a type. A sheet does not show outer spaces, so they are not meant. */
export function readCell(value: unknown, type: ParamType, clock?: "utc" | "local"): unknown {
  if (typeof value !== "string") return readDateCell(value, type, clock);
  return isSecret(type) ? value : trimText(value);
}

/** The first cell with the marks of a wrong decoding: U+FFFD, UTF-16's zero bytes or C1 controls. */
export function findGarbled(lines: Line[]): { line: number; position: number } | undefined {
  const isGarbled = (value: unknown): boolean =>
    typeof value === "string" && (value.includes("\0") || /[\x80-\x9f\uFFFD]/.test(value));
  for (const { index, values } of lines) {
    const position = values.findIndex(isGarbled);
    if (position >= 0) return { line: index, position };
  }
}

/** The cells of a line that are not empty. */
export function filledOf({ values }: Line): unknown[] {
  return values.filter((value) => value !== undefined);
}

/** Whether a cell is a number, an amount or a date, and so no label. */
export function isFigure(value: unknown): boolean {
  return typeof value !== "string" || (/\d/.test(value) && !/\p{L}{4}|^\p{L}/u.test(value));
}
