// oxlint-disable-next-line typescript/triple-slash-reference -- an ambient module cannot be imported
/// <reference path="./papaparse.d.ts" />
import Papa from "papaparse";
import { linesOf } from "../inputs/table/cells.js";
import { bestLine } from "../inputs/table/find-header.js";
import { columnMatcher } from "../inputs/table/header.js";
import type { TableOptions } from "../inputs/table/options.js";
import type { Plan } from "../parser/model.js";

const DELIMITERS = [",", ";", "\t", "|"];

/** How many rows are tried with each delimiter: enough for a header under a long title. */
const PREVIEW = 200;

/** The offset after the quote that closes the one at `open`, or 0 if none does. */
function quoteEnd(text: string, open: number): number {
  let end = text.indexOf('"', open + 1) + 1;
  while (end > 0 && text[end] === '"') end = text.indexOf('"', end + 1) + 1;
  return end;
}

/** Papa Parse takes a quote after `, ` for text, so the spaces before a quoted cell are taken out. */
function closeUpQuotes(text: string, delimiter: string): string {
  if (!text.includes(' "') || delimiter.includes(" ")) return text;
  const mark = delimiter.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  const opening = new RegExp(`(?:^|${mark})( *)"`, "gm");
  const closing = new RegExp(` *(?:${mark}|$)`, "my");
  const pieces = [];
  let copied = 0;
  for (let found; (found = opening.exec(text));) {
    const open = opening.lastIndex - 1;
    closing.lastIndex = quoteEnd(text, open);
    if (closing.lastIndex === 0) break;
    // Going on after the cell leaves its own text as it is.
    opening.lastIndex = closing.lastIndex;
    if (!found[1] || !closing.test(text)) continue;
    pieces.push(text.slice(copied, open - found[1].length));
    copied = open;
  }
  return pieces.join("") + text.slice(copied);
}

/** The delimiters that fit best: by the params that a header names, or by the count of `header`. */
export function findDelimiters(
  text: string,
  plan: Plan,
  { header, transpose }: TableOptions,
): string[] {
  const match = columnMatcher(plan);
  const scores = DELIMITERS.map((delimiter) => {
    const { data } = Papa.parse(text, { delimiter, newline: "\n", preview: PREVIEW });
    const lines = linesOf(data, transpose)!;
    if (typeof header === "object")
      return lines.filter(({ width }) => width === header.length).length;
    return bestLine(header ? lines.filter(({ index }) => index === header - 1) : lines, match)
      .score;
  });
  const best = DELIMITERS.filter((_, at) => scores[at] === Math.max(...scores));
  // With a header line, a tie means that it has one column, in which a comma is not to go unseen.
  const isDoubtful = typeof header === "object" && header.length > 1 && Math.max(...scores) > 0;
  return isDoubtful ? best : best.slice(0, 1);
}

/** Whether a quoted cell is just the rows between two stray quotes, with their cells all in place. */
function swallowsRows(cells: string[], at: number, delimiter: string): boolean {
  const lines = cells[at]!.split("\n");
  if (cells.length < 2 || lines.length < 3 || cells[at]!.includes(`${delimiter} `)) return false;
  if (lines[1]!.split(delimiter).filter(Boolean).length < 2) return false;
  return lines.every((line, number) => {
    const before = number === 0 ? at : 0;
    const after = number === lines.length - 1 ? cells.length - 1 - at : 0;
    return before + line.split(delimiter).length + after === cells.length;
  });
}

/** The rows of cells, and the index of the first row whose quotes are broken. */
export function splitRows(
  text: string,
  delimiter: string,
): { rows: string[][]; brokenRow?: number } {
  const { data, errors } = Papa.parse(closeUpQuotes(text, delimiter), { delimiter, newline: "\n" });
  if (errors.length > 0) return { rows: [], brokenRow: errors[0]!.row ?? 0 };
  const brokenRow = data.findIndex((cells) =>
    cells.some((cell, at) => cell.includes("\n") && swallowsRows(cells, at, delimiter)),
  );
  if (brokenRow >= 0) return { rows: [], brokenRow };
  // `="007"` is how an export keeps a spreadsheet from dropping the zeros.
  return { rows: data.map((cells) => cells.map((cell) => /^="([^"]*)"$/.exec(cell)?.[1] ?? cell)) };
}
