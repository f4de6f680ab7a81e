import type { ParseOptions } from "../../parser/options.js";
import type { Result } from "../../parser/parse.js";
import type { TableIssue } from "./issues.js";

/** The options of `parseTable`. Limits hold for each record. */
export interface TableOptions extends ParseOptions {
  /** The header's row, from 1, or the headings of a table that has none. Default: it is found. */
  header?: number | readonly string[];
  /**
   * How many rows at the end are no records, not counting empty ones. With 0, no row is taken for a
   * total or a note.
   */
  footer?: number;
  /** The headings run down a column, and each further column is a record. */
  transpose?: boolean;
  /**
   * Gives one record of lists, in step, with `null` for a blank. If every param is a list or a set,
   * each reads its whole column, and blank cells are dropped unless the item is `required`.
   */
  columns?: boolean;
  /**
   * The clock on which the reader's `Date` cells show what the sheet does, since a cell has no
   * zone.
   *
   * With it, `date` reads a cell that is midnight on that clock, `time` the time shown, and
   * `datetime` the day and time shown, in the type's zone. Without it, `date` reads midnight on
   * either clock, `time` refuses the cell, and `datetime` takes it as a moment.
   *
   * A time cell is one on a sheet's day zero, 1899-12-30 or 1904-01-01. `time` refuses any other,
   * such as a duration of 25:30, and the other types refuse a time cell.
   */
  dateCells?: "utc" | "local";
}

/**
 * A `Result` whose issues have a place. On failure `data` holds the records that did parse.
 *
 * A key of `errors` has the row's index, and its message names the place as a spreadsheet does.
 * Issues with the table itself are in `formErrors`. `messages` replaces a cell's `reason`; the
 * place and the table's own issues are in English. Past 1,000 issues, the last is a `limit`.
 */
export type TableResult<Data> = Pick<Result<Data>, "errors" | "formErrors"> & {
  issues: TableIssue[];
} & (
    | { success: true; data: Data }
    | { success: false; data: Data extends readonly unknown[] ? Data : Partial<Data> }
  );

type ByColumn<Data> = Data[keyof Data] extends
  | readonly unknown[]
  | ReadonlySet<unknown>
  | null
  | undefined
  ? Data
  : { [Dest in keyof Data]: Data[Dest][] };

/** What a table gives: a list of records or, with `columns`, a record of lists. */
export type TableData<Data, Options> = Options extends { columns: true } ? ByColumn<Data> : Data[];

/** Throws for options that are a mistake in the program. */
export function checkOptions({ header, footer = 0 }: TableOptions): void {
  if (
    header !== undefined &&
    !Array.isArray(header) &&
    !(Number.isInteger(header) && +header >= 1)
  ) {
    throw new TypeError("header must be a row's number, counted from 1, or an array of headings");
  }
  if (!(Number.isInteger(footer) && footer >= 0))
    throw new TypeError("footer must be a count of rows");
}
