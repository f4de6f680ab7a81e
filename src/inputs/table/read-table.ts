import { splitPath } from "../../base/names.js";
import { copyData } from "../../parser/copy.js";
import { planOf } from "../../parser/dictionary-parser.js";
import { MAX_ISSUES } from "../../parser/faults.js";
import { createField, isRequired } from "../../parser/field.js";
import type { Parser } from "../../parser/infer.js";
import type { Issue } from "../../parser/messages.js";
import type { Plan } from "../../parser/model.js";
import { startRun } from "../../parser/parse.js";
import { allowedWidth, recordsAmong } from "./body.js";
import { cellReader, hasDecimalCommas } from "./cell-checks.js";
import { columnLetters, findGarbled, type Line, linesOf } from "./cells.js";
import { findHeader } from "./find-header.js";
import { columnMatcher, type Columns, findNearMisses } from "./header.js";
import { placeIssue, tableIssue, type TableIssue, TOO_MANY } from "./issues.js";
import { checkOptions, type TableOptions, type TableResult } from "./options.js";
import { readBody, type Table } from "./records.js";

/** A table's rows, and what their reader has learned about the file. */
export interface Sheet {
  readonly rows?: unknown;
  /** Why the file has no rows to give. */
  readonly refusal?: { issue: Issue; row?: number };
  /** What to say of text in the wrong encoding. */
  readonly encodingAdvice?: string;
  /** Its separator is the one that goes with decimal commas. */
  readonly hasSemicolons?: boolean;
}

/** What is wrong with the header. A missing or unknown column is one issue, not one for every row. */
function headerIssues({ plan, root, columns }: Table): [Issue, position?: number][] {
  const { extra, partial } = root.settings;
  const nearMisses = findNearMisses(plan, columns);
  const starts = new Set(
    columns.flatMap((column) => (column ? [column.name, splitPath(column.name)[0]] : [])),
  );
  const missing = plan.params.filter((param) => {
    const { name, options } = param;
    const isNeeded = isRequired(createField(root, param)) && !options.when && !partial;
    return isNeeded && ![name, options.from ?? []].flat().some((one) => starts.has(one));
  });

  const issues: [Issue, number?][] = missing.map((param) => {
    const position = nearMisses.find((miss) => miss.param === param)?.position;
    const rename =
      position === undefined ? "" : `, or rename "${columns[position]!.heading}" to that`;
    return [
      tableIssue("required", `Add the heading "${param.options.label ?? param.name}"${rename}`),
    ];
  });
  columns.forEach((column, position) => {
    if (!column || column.param || extra === "ignore") return;
    const meant = nearMisses
      .filter((miss) => miss.position === position && !missing.includes(miss.param))
      .map(({ name, param }) => `"${param.options.label ?? name}"`)
      .join(" or ");
    const advice = meant
      ? `This heading resembles ${meant}. Rename it to that or, if it means something else, remove it`
      : extra === "error" && "Remove or mend this heading";
    if (advice)
      issues.push([tableIssue(extra === "error" ? "unknown" : "ambiguous", advice), position]);
  });
  return issues;
}

/** The header and its columns, or `undefined` once the lack of one is reported. */
function headerOf(
  plan: Plan,
  lines: Line[],
  { header, transpose }: TableOptions,
  report: Table["report"],
): [Line, Columns] | void {
  const match = columnMatcher(plan);
  let found: ReturnType<typeof findHeader>;
  if (typeof header === "object")
    found = { line: { index: -1, values: header, width: header.length } };
  else if (header) found = { line: lines.find(({ index }) => index === header - 1) };
  else found = findHeader(lines, match);

  const { line, rival } = found;
  const columns = match(line?.values ?? []);
  const headings = plan.params.map(({ name, options }) => options.label ?? name).join(", ");
  if (!line || !columns.some((column) => column?.param)) {
    const advice = `No header was found. Add one with these headings, each in a cell of its own: ${headings}`;
    return report(tableIssue("data", advice));
  }
  if (!rival) return [line, columns];
  const advice =
    `The header could be here or in ${transpose ? `column ${columnLetters(line.index + 1)}` : `row ${line.index + 1}`}. Give this one the headings ${headings}, ` +
    "or remove what is above the header, or set the option header";
  report(tableIssue("ambiguous", advice), { line: rival.index });
}

function readSheet(
  plan: Plan,
  sheet: Sheet,
  options: TableOptions,
  report: Table["report"],
): unknown {
  const { rows, refusal, encodingAdvice, hasSemicolons } = sheet;
  if (refusal)
    return report(refusal.issue, { [options.transpose ? "position" : "line"]: refusal.row });
  const lines = linesOf(rows, options.transpose);
  if (!lines) return report(tableIssue("data", "Give the table as rows of cells"));
  const garbled = findGarbled(lines);
  if (garbled) {
    const advice = "This text was read in the wrong encoding. Save the file as CSV UTF-8";
    return report(tableIssue("data", encodingAdvice ?? advice), garbled);
  }
  const [top, columns] = headerOf(plan, lines, options, report) ?? [];
  if (!top || !columns) return;

  const below = lines.filter(({ index }) => index > top.index);
  let usesCommas: boolean | undefined;
  const read = cellReader(() => (usesCommas ??= hasDecimalCommas(columns, below, hasSemicolons)));
  const root = startRun(plan, undefined, options, undefined, read);
  const table: Table = { plan, root, options, columns, width: Infinity, report };
  const issues = headerIssues(table);
  for (const [issue, position] of issues) {
    const heading = columns[position!]?.heading;
    report(issue, { line: top.index < 0 ? undefined : top.index, position, heading });
  }
  if (issues.length > 0) return;

  const records = recordsAmong(table, below);
  const width = options.transpose ? Infinity : allowedWidth(top, records);
  return readBody({ ...table, width }, records);
}

/** `parseTable`, for any reader's sheet. */
export function readTable(
  parser: Parser,
  sheet: Sheet,
  options: TableOptions,
): TableResult<unknown> {
  const plan = planOf(parser);
  if (plan.hasAsyncRules) {
    throw new TypeError(
      "parseTable and parseCsv cannot run validateAsync rules: use safeParseAsync on each record",
    );
  }
  checkOptions(options);

  const issues: TableIssue[] = [];
  const report: Table["report"] = (issue, spot = {}) => {
    if (issues.length < MAX_ISSUES) issues.push(placeIssue(issue, spot, options.transpose));
    else issues[MAX_ISSUES - 1] = placeIssue(TOO_MANY, {});
  };
  const values = readSheet(plan, sheet, options, report) ?? (options.columns ? {} : []);
  const errors = new Map<string, string>();
  for (const { dest, message } of issues) if (dest && !errors.has(dest)) errors.set(dest, message);
  return {
    success: issues.length === 0,
    data: (options.freeze ?? plan.defaults?.freeze) ? copyData(values, undefined, true) : values,
    errors: Object.fromEntries(errors),
    formErrors: issues.filter(({ dest }) => !dest).map(({ message }) => message),
    issues,
  } as never;
}
