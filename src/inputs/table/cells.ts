import { isBlank, isRecord, pairsOf, tagOf } from "../../base/raw.js";
import { isPlainObject } from "../../base/values.js";
import type { Values } from "../../base/values.js";
import type { ParamType } from "../../parser/model.js";
import { inputType, isSecret, listOf } from "../../shape/structure.js";

/** A row that is not empty, or after transposing a column. Empty cells are `undefined`. */
export interface Line {
  /** Its position among the lines, from 0. Empty ones count. */
  readonly index: number;
  readonly values: readonly unknown[];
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
    .map((cells, index) => ({ index, values: Array.from(cells, shownValue) }))
    .filter(({ values }) => values.some((value) => value !== undefined && !isCodeFence(value)));
}

/** `A`, `B`, … `Z`, `AA`, as a spreadsheet heads the column. */
export function columnLetters(column: number): string {
  const letter = String.fromCharCode(65 + ((column - 1) % 26));
  return column > 26 ? columnLetters(Math.floor((column - 1) / 26)) + letter : letter;
}

function wallClock(date: Date, clock: "utc" | "local"): string {
  const wall = new Date(date);
  if (clock === "local") {
    // Not by getTimezoneOffset, which drops the seconds that the zones of 1899 have.
    wall.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
    wall.setUTCHours(date.getHours(), date.getMinutes(), date.getSeconds());
  }
  // A sheet keeps time as a fraction of a day, which leaves 09:30 a hair short.
  return new Date(Math.round(+wall / 1000) * 1000).toISOString().slice(0, 19);
}

/**
 * A date cell has no zone, so a reader lends it one: UTC or the runtime's. Gives the text that the
 * cell shows where that is certain, and otherwise the value as it came.
 */
function readDateCell(value: unknown, type: ParamType, clock?: "utc" | "local"): unknown {
  if (tagOf(value) !== "Date" || Number.isNaN(Number(value))) return value;
  const list = listOf(type);
  if (list) return readDateCell(value, list.item.type, clock);
  const { datePart } = inputType(type);
  const shown = (clock ? [clock] : (["utc", "local"] as const)).map((one) =>
    wallClock(value as Date, one),
  );
  if (datePart === "date")
    return shown.find((text) => text.endsWith("T00:00:00"))?.slice(0, 10) ?? value;
  if (!clock) return value;
  if (datePart === "time") return shown[0]!.slice(11).replace(/:00$/, "");
  return datePart === "datetime" ? shown[0] : value;
}

/** A cell as the raw value of a type. A sheet does not show outer spaces, so they are not meant. */
export function readCell(value: unknown, type: ParamType, clock?: "utc" | "local"): unknown {
  if (typeof value !== "string") return readDateCell(value, type, clock);
  return isSecret(type) ? value : value.trim();
}

/** The first cell with the marks of a wrong decoding: U+FFFD, or the zero bytes of UTF-16. */
export function findGarbled(lines: Line[]): { line: number; position: number } | undefined {
  const isGarbled = (value: unknown): boolean =>
    typeof value === "string" && (value.includes("\uFFFD") || value.includes("\0"));
  for (const { index, values } of lines) {
    const position = values.findIndex(isGarbled);
    if (position >= 0) return { line: index, position };
  }
}

/** Whether a line begins as a row of totals does. */
export function isTotal({ values }: Line): boolean {
  const first = values.find((value) => value !== undefined);
  return (
    typeof first === "string" &&
    /^\s*((grand |sub)?totals?|sum|summe|gesamt|totale|totaal|合計|合计|总计):?\s*$/i.test(first)
  );
}
