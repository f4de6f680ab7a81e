import { splitPath } from "../../base/names.js";
import { copyData } from "../../parser/copy.js";
import { planOf } from "../../parser/dictionary-parser.js";
import { MAX_ISSUES } from "../../parser/faults.js";
import { createField, isRequired } from "../../parser/field.js";
import type { Parser, WithOptions } from "../../parser/infer.js";
import type { Field, Plan } from "../../parser/model.js";
import type { ParseOptions } from "../../parser/options.js";
import { type Result, startRun } from "../../parser/parse.js";
import { findGarbled, isTotal, type Line, linesOf } from "./cells.js";
import { columnMatcher, findHeader, repeatsHeader } from "./header.js";
import { placeIssue, tableIssue, type TableIssue } from "./issues.js";
import { readBody, type Table } from "./records.js";

/** The options of `parseTable`. Limits hold for each record. */
export interface TableOptions extends ParseOptions {
  /** The header's row, from 1, or the headings of a table that has none. Default: it is found. */
  header?: number | readonly string[];
  /** How many rows at the end are no records, such as totals. Empty rows do not count. */
  footer?: number;
  /** The headings run down a column, and each further column is a record. */
  transpose?: boolean;
  /** Gives one record of lists. If every param is a list, each reads its whole column. */
  columns?: boolean;
  /** The clock on which the reader's `Date` cells show what the sheet does. */
  dateCells?: "utc" | "local";
}

/** A `Result` whose issues have a place. On failure `data` holds the records that did parse. */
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

type TableData<Data, Options> = Options extends { columns: true } ? ByColumn<Data> : Data[];

/** A column that is missing or unknown is one issue, and not one for every row. */
function checkHeader({ plan, root, columns, report }: Table, line?: number): void {
  const starts = new Set(
    columns.flatMap((column) => (column ? [column.name, splitPath(column.name)[0]] : [])),
  );
  for (const param of plan.params) {
    const { name, options } = param;
    const isNeeded =
      isRequired(createField(root, param)) && !options.when && !root.settings.partial;
    const isThere = [name, options.from ?? []].flat().some((one) => starts.has(one));
    if (isNeeded && !isThere)
      report(tableIssue("required", `Add the heading "${options.label ?? name}"`), { line });
  }
  if (root.settings.extra !== "error") return;
  columns.forEach((column, position) => {
    if (!column || column.param) return;
    report(tableIssue("unknown", "Remove or mend this heading"), {
      line,
      position,
      heading: column.heading,
    });
  });
}

function readTable(
  plan: Plan,
  root: Field,
  rows: unknown,
  options: TableOptions,
  issues: TableIssue[],
) {
  const { header, footer, transpose } = options;
  const report: Table["report"] = (issue, spot = {}) => {
    if (issues.length < MAX_ISSUES) issues.push(placeIssue(issue, spot, transpose));
  };
  const lines = linesOf(rows, transpose);
  if (!lines) return report(tableIssue("data", "Give the table as rows of cells"));
  const garbled = findGarbled(lines);
  if (garbled) {
    const advice = "This text was read in the wrong encoding. Save the file as CSV UTF-8";
    return report(tableIssue("data", advice), garbled);
  }

  const match = columnMatcher(plan);
  let top: Line | undefined;
  if (typeof header === "object") top = { index: -1, values: header };
  else top = header ? lines.find(({ index }) => index === header - 1) : findHeader(lines, match);
  const columns = match(top?.values ?? []);
  if (!top || !columns.some((column) => column?.param)) {
    const headings = plan.params.map(({ name, options }) => options.label ?? name).join(", ");
    return report(
      tableIssue(
        "data",
        `No header was found. Add one with these headings, each in a cell of its own: ${headings}`,
      ),
    );
  }

  const table = { plan, root, options, columns, report };
  checkHeader(table, top.index < 0 ? undefined : top.index);
  if (issues.length > 0) return;
  const body = lines.filter((line) => line.index > top.index && !repeatsHeader(line, columns));
  const last = body.at(-1);
  if (footer === undefined && last && isTotal(last)) {
    const advice = "This looks like a total, not a record. Remove it, or set the option footer";
    report(tableIssue("ambiguous", advice), { line: body.pop()!.index });
  }
  return readBody(table, footer ? body.slice(0, -footer) : body);
}

/**
 * Reads the cells that a CSV or spreadsheet reader gives, one record for each row.
 * It finds the header under any title rows, and skips empty rows.
 *
 * @example
 * const { data, issues } = parseTable(product, Papa.parse(text).data);
 */
export function parseTable<Data, const Options extends TableOptions = {}>(
  parser: Parser<Data>,
  rows: Iterable<unknown>,
  options?: Options & TableOptions,
): TableResult<TableData<WithOptions<Data, Options>, Options>> {
  const plan = planOf(parser);
  const given: TableOptions = options ?? {};
  const { header, footer = 0, columns } = given;
  if (plan.hasAsyncRules)
    throw new TypeError(
      "parseTable cannot run validateAsync rules: use safeParseAsync on each record",
    );
  if (
    header !== undefined &&
    !Array.isArray(header) &&
    !(Number.isInteger(header) && +header >= 1)
  ) {
    throw new TypeError("header must be a row's number, counted from 1, or an array of headings");
  }
  if (!(Number.isInteger(footer) && footer >= 0))
    throw new TypeError("footer must be a count of rows");

  const root = startRun(plan, undefined, given);
  const issues: TableIssue[] = [];
  const values = readTable(plan, root, rows, given, issues) ?? (columns ? {} : []);
  const errors = new Map<string, string>();
  for (const { dest, message } of issues) if (dest && !errors.has(dest)) errors.set(dest, message);
  return {
    success: issues.length === 0,
    data: root.settings.freeze ? copyData(values, undefined, true) : values,
    errors: Object.fromEntries(errors),
    formErrors: issues.filter(({ dest }) => !dest).map(({ message }) => message),
    issues,
  } as never;
}
