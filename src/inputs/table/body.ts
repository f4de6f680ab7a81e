import { filledOf, type Line } from "./cells.js";
import { repeatsHeader } from "./header.js";
import { tableIssue } from "./issues.js";
import type { Table } from "./records.js";
import { findTotals } from "./totals.js";

/** What a database's console prints under its rows. */
const ROW_COUNT =
  /^(?:\(\d+ (?:rows?|row\(s\)|records?|zeilen?|lignes?|filas?|linhas?|righe|строк[аи]?|行)(?: affected)?\)|\d+ (?:rows?|row\(s\)|records?) (?:in set|selected|returned|affected)\b.*)$/iu;

/** How a footnote, a comment or a report's last line begins. */
const NOTE =
  /^(?:[*†‡]+ ?(?:\S+ \S|\p{L}+$)|(?:count|rows|records): ?\d|[¹²³※©]|(?:#|\/\/|\[\d\]|\(\d\)|\d\)) |(?:notes?|nb|sources?|quelle|hinweis|anmerkung|remarque|fuente|fonte|nota|注|出典|примечание|источник) ?[:：]|(?:report )?(?:generated|exported|printed|created|last updated)(?::| on | at | by | from | \d)|page \d+(?: of \d+)?$|end of (?:report|file|data)|\d+ (?:rows|records)$)/iu;

/** Enough of a cell to see that, and the cap keeps the expression's work bounded. */
const NOTE_START = 100;

/** A line that only draws: Markdown's `---|:-:`, or a console's `----+----`. */
function isRule(cells: unknown[]): boolean {
  return (
    cells.every((cell) => typeof cell === "string" && /^[-=_:+|\s\u2500-\u257f]+$/.test(cell)) &&
    cells.some((cell) => /[-=_\u2500-\u257f]{2}|:-|-:/.test(cell as string))
  );
}

function isDecoration(line: Line): boolean {
  const cells = filledOf(line);
  return isRule(cells) || (cells.length === 1 && ROW_COUNT.test(textOf(cells[0])));
}

function textOf(cell: unknown): string {
  return typeof cell === "string" ? cell.trim() : "";
}

/** The lines that are notes: marked ones, and sentences under records that have several cells. */
function findNotes(lines: Line[], width: number): Set<Line> {
  const firstText = (line: Line): string => textOf(filledOf(line)[0]);
  const isLone = (line: Line): boolean => filledOf(line).length === 1;
  const isMarked = (line: Line): boolean => NOTE.test(firstText(line).slice(0, NOTE_START));
  const notes = new Set(width > 1 ? lines.filter((line) => isLone(line) && isMarked(line)) : []);

  // A comma in a note splits it, but leaves a space at the start of the next cell.
  const isProse = (line: Line): boolean =>
    filledOf(line).every((cell, at) => typeof cell === "string" && (at === 0 || /^ \D/.test(cell)));
  const end = lines.findLastIndex((line) => !isMarked(line) && (width === 1 || !isProse(line))) + 1;
  const records = lines.slice(0, end).filter((line) => !notes.has(line));
  const areFull = records.length > 0 && !records.some(isLone);
  const areCodes = !records.some((line) => firstText(line).includes(" "));
  let isSetOff = false;
  for (let at = end; at < lines.length; at++) {
    const line = lines[at]!;
    isSetOff ||= at > 0 && line.index > lines[at - 1]!.index + 1;
    const text = filledOf(line).join(",");
    const words = text.trim().split(/\s+/).length;
    const isSentence = words > 2 && (areCodes || line.width < width || /[.!]$/.test(text));
    const isNote = isMarked(line)
      ? isSetOff || (width > 1 && (isProse(line) || line.width < width))
      : areFull && (isSentence || (isSetOff && words > 1) || text.endsWith("。"));
    if (isNote) notes.add(line);
  }
  return notes;
}

/** Whether a line is one cell that holds a whole row, as other separators or stray quotes leave. */
function isUnsplit({ values: [cell], width }: Line, headings: number): boolean {
  if (width > 1 || headings < 2 || typeof cell !== "string") return false;
  return [/,(?! )/, ";", "\t", "|"].some(
    (mark) => cell.split(mark, headings + 1).length === headings,
  );
}

/** The lines under the header that are records. Any other is skipped if that is certain, or reported. */
export function recordsAmong({ columns, options, report }: Table, below: Line[]): Line[] {
  const { footer, transpose } = options;
  const body = below.filter((line) => !repeatsHeader(line, columns));
  const lines = (footer ? body.slice(0, -footer) : body).filter((line) => !isDecoration(line));
  if (footer === 0) return lines;

  const headings = columns.filter(Boolean).length;
  const notes = findNotes(lines, headings);
  const rest = lines.filter((line) => !notes.has(line));
  const totals = findTotals(rest, !footer);
  return lines.filter((line) => {
    const kind = notes.has(line) ? "note" : totals.has(line) && "total";
    let advice =
      kind && `This looks like a ${kind}, not a record. Remove it, or set the option footer`;
    if (!transpose && isUnsplit(line, headings)) {
      advice = "This row is all in one cell. Separate its cells as the header does";
    }
    if (advice) report(tableIssue("ambiguous", advice), { line: line.index });
    return !advice;
  });
}

/** How many cells a record may have. A file may end each record, but not its header, with a separator. */
export function allowedWidth(header: Line, records: Line[]): number {
  const width = records[0]?.width ?? 0;
  const isEven = records.length > 1 && records.every((line) => line.width === width);
  // Unless every record has a number that its unquoted thousands have split.
  const isSplit = ({ values }: Line): boolean =>
    values.some(
      (cell, at) => /^\d{1,3}$/.test(textOf(cell)) && /^\d{3}$/.test(textOf(values[at + 1])),
    );
  const headerWidth = Math.max(header.width, header.values.length);
  return isEven && !records.every(isSplit) ? Math.max(width, headerWidth) : headerWidth;
}
