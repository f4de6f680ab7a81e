import type { Issue } from "../../parser/messages.js";
import { columnLetters } from "./cells.js";

/** An issue with its place in the table. */
export interface TableIssue extends Issue {
  /** As a spreadsheet numbers it, from 1. `null` if the issue belongs to no one row. */
  row: number | null;
  /** From 1. `null` if the issue belongs to no one column. */
  column: number | null;
  /** The heading of the field, as written in the table. */
  heading: string | null;
  /** `message` without the place, for a page that shows the place in its own way. */
  reason: string;
}

/** Where an issue is, before any transposing is undone. Both positions count from 0. */
export interface Spot {
  line?: number;
  position?: number;
  heading?: string;
}

export function placeIssue(
  issue: Issue,
  { line, position, heading }: Spot,
  isTransposed = false,
): TableIssue {
  const numbers = [line, position].map((index) => (index === undefined ? null : index + 1));
  const [row = null, column = null] = isTransposed ? numbers.reverse() : numbers;
  const cell = [row && `row ${row}`, column && `column ${columnLetters(column)}`]
    .filter(Boolean)
    .join(", ");
  const place = cell.replace(/^./, (first) => first.toUpperCase());
  const label = place && heading ? `${place} (${heading})` : place || heading;
  const message = label ? `${label}: ${issue.message}` : issue.message;
  return { ...issue, message, reason: issue.message, row, column, heading: heading ?? null };
}

/** An issue with the table itself. */
export function tableIssue(code: Issue["code"], message: string): Issue {
  return { code, dest: "", name: "", path: [], message };
}

/** Takes the last place in a full list of issues, so that a row with none is not taken for right. */
export const TOO_MANY: Issue = /* @__PURE__ */ tableIssue(
  "limit",
  "The list of issues stops at 1,000, and later rows may have more. Fix these, and try again",
);
