import type { Parser, WithOptions } from "../../parser/infer.js";
import type { TableData, TableOptions, TableResult } from "./options.js";
import { readTable } from "./read-table.js";

export type { TableOptions, TableResult };

/**
 * Reads the cells that a spreadsheet reader gives, one record for each row. It finds the header
 * under any title rows, and skips empty rows. For a CSV file, use `parseCsv` from `dictform/csv`.
 *
 * `rows` holds arrays of cells, or objects keyed by heading. Prefer arrays, and keep empty rows, so
 * that row numbers match the sheet. A parser with `validateAsync` rules is a `TypeError`.
 *
 * **The header** is the row that names the most params, among the first 50 that are not empty. A
 * heading matches a param's name, else its `from`, its `label` or its dest, whatever its case,
 * spaces and marks such as `_`, `-`, `.` and `*`. `address.city` fills a nested parser. A repeated
 * heading fills a list; for a single value, cells that differ are an error. A missing column of a
 * required param is one error, and no row is read. `strict` refuses unknown columns.
 *
 * **Rows** that repeat the header, ruled lines, code fences and counts such as "(2 rows)" are
 * skipped. A total or a footnote, told by its words, sums and blanks, is an error.
 *
 * **Cells** of text are trimmed, except passwords. Numbers and booleans are read as in JSON. A
 * fraction is rounded to the 15 digits that a sheet keeps. A date's serial number is a `type`
 * error. ExcelJS's formulas, links and styled text give what they show. ExcelJS counts from 1, so
 * pass `sheet.getSheetValues().slice(1).map((cells) => cells?.slice(1))`. Those values leave out a
 * formula's result when it is 0 or empty: read such cells by `cell.result`.
 *
 * @example
 * const { data, issues } = parseTable(product, [["sku", "qty"], ["A-1", 2]]);
 */
export function parseTable<Data, const Options extends TableOptions = {}>(
  parser: Parser<Data>,
  rows: Iterable<unknown>,
  options?: Options & TableOptions,
): TableResult<TableData<WithOptions<Data, Options>, Options>> {
  return readTable(parser, { rows }, options ?? {}) as never;
}
