import type { Parser, WithOptions } from "../../parser/infer.js";
import type { TableData, TableOptions, TableResult } from "./options.js";
import { readTable } from "./read-table.js";

export type { TableOptions, TableResult };

/**
 * Reads the cells that a spreadsheet reader gives, one record for each row. It finds the header
 * under any title rows, and skips empty rows. For a CSV file, use `parseCsv` from `dictform/csv`.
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
