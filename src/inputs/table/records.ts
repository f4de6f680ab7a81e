import { joinPath } from "../../base/names.js";
import { Entries } from "../../base/raw.js";
import type { Values } from "../../base/values.js";
import { untyped } from "../../parser/define.js";
import { MAX_ISSUES } from "../../parser/faults.js";
import type { Issue } from "../../parser/messages.js";
import type { Field, Plan } from "../../parser/model.js";
import { withinLimits } from "../../parser/parse.js";
import { readParams } from "../../parser/read-object.js";
import { isWithin } from "../../shape/locate.js";
import { listOf } from "../../shape/structure.js";
import { type Line, readCell } from "./cells.js";
import type { Columns } from "./header.js";
import { type Spot, tableIssue, TOO_MANY } from "./issues.js";
import type { TableOptions } from "./options.js";

/** One table while it is read. */
export interface Table {
  readonly plan: Plan;
  readonly root: Field;
  readonly options: TableOptions;
  readonly columns: Columns;
  /** How many cells a line may have, blank ones included. */
  readonly width: number;
  report(issue: Issue, spot?: Spot): void;
}

/** Adds a line's cells to `entries`. Gives false if one of them has lost its heading. */
function addCells(
  { root, columns, options, width, report }: Table,
  line: Line,
  entries: Entries,
  suffix = "",
): boolean {
  columns.forEach((column, position) => {
    if (!column) return;
    const value = line.values[position] ?? null;
    const raw = column.param ? readCell(value, column.param.type, options.dateCells) : value;
    entries.add(`.${column.name}${column.param ? suffix : ""}`, raw);
  });
  // Cells past the header's end are the sign of a comma that was not quoted: the rest have moved.
  const { extra } = root.settings;
  const start = extra === "error" ? 0 : columns.length;
  const position = line.values.findIndex(
    (value, at) => at >= start && value !== undefined && !columns[at],
  );
  if ((position < 0 && line.width <= width) || extra === "ignore") return true;
  const advice =
    position < 0
      ? "This row has more cells than the header. Look for an unquoted separator in it"
      : "This cell has no heading. Remove it, or look for an unquoted separator before it";
  report(
    tableIssue("unknown", advice),
    position < 0 ? { line: line.index } : { line: line.index, position },
  );
  return false;
}

function spotOf(columns: Columns, { name }: Issue): Spot {
  const position = columns.findIndex((column) => column && isWithin(name, column.name));
  return position < 0
    ? { heading: name || undefined }
    : { position, heading: columns[position]!.heading };
}

function readRecord({ plan, root }: Table, entries: Entries): [Values, Issue[]] {
  const values: Values = {};
  root.run.count = 0;
  const read = withinLimits(root, () => readParams(plan, entries, root, values));
  return [
    typeof read === "object" ? read : values,
    root.run.faults.splice(0).map(({ issue }) => issue),
  ];
}

function readRows(table: Table, lines: Line[]): Values[] {
  return lines.flatMap((line) => {
    const entries = new Entries();
    if (!addCells(table, line, entries)) return [];
    const [values, issues] = readRecord(table, entries);
    for (const issue of issues) {
      const path = [line.index, ...issue.path];
      const placed = { ...issue, path, dest: joinPath(path) };
      table.report(placed, { line: line.index, ...spotOf(table.columns, issue) });
    }
    return issues.length > 0 ? [] : [values];
  });
}

function readWholeColumns(table: Table, lines: Line[]): Values {
  const entries = new Entries();
  for (const line of lines) addCells(table, line, entries, `[${line.index}]`);
  const [values, issues] = readRecord(table, entries);
  for (const issue of issues) {
    const [dest, index] = issue.path;
    // Once cells are split at a separator, an index no longer tells the row.
    const list = listOf(table.plan.params.find((param) => param.dest === dest)?.type ?? untyped);
    const isByRow = list && !list.separator;
    const line = isByRow && typeof index === "number" ? index : undefined;
    table.report(issue, { line, ...spotOf(table.columns, issue) });
  }
  // The parse itself stopped recording, so there may be more.
  if (issues.length >= MAX_ISSUES) table.report(TOO_MANY);
  return values;
}

export function readBody(table: Table, lines: Line[]): Values | Values[] {
  const { params } = table.plan;
  if (!table.options.columns) return readRows(table, lines);
  const isAllLists = params.every(({ type }) => listOf(type));
  if (isAllLists) return readWholeColumns(table, lines);
  const records = readRows(table, lines);
  const dests = new Set([...params.map(({ dest }) => dest), ...records.flatMap(Object.keys)]);
  const columnOf = (dest: string): unknown[] =>
    records.map((record) => (Object.hasOwn(record, dest) ? record[dest] : null));
  return Object.fromEntries(Array.from(dests, (dest) => [dest, columnOf(dest)]));
}
