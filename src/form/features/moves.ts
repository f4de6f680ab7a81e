import { joinKey } from "../../base/names.js";
import type { Rename } from "../../base/rename.js";
import type { Move, TextTable } from "../values/text-table.js";
import { indexIn, restIn } from "./row-texts.js";

/** The new index of a row, or nothing if it is gone. */
export type IndexAfter = (index: number) => number | undefined;

/** Moves the fields in `outer` one by one, but for the cells in the rows of the list `except`. */
function moveFields(table: TextTable, rename: Rename, outer: string, except?: string): boolean {
  const moved = table
    .entries(outer, (_, list) => list === except)
    .filter(([dest]) => rename(dest) !== dest);
  for (const [dest] of moved) table.delete(dest);
  for (const [dest, texts] of moved) if (rename(dest)) table.set(rename(dest)!, texts);
  return moved.length > 0;
}

function moveRows(table: TextTable, list: string, indexAfter: IndexAfter): boolean {
  const rows = table.rowsOf(list);
  if (!rows || [...rows.keys()].every((index) => indexAfter(index) === index)) return false;
  const before = new Map(rows);
  rows.clear();
  before.forEach((row, index) => {
    const next = indexAfter(index);
    if (next !== undefined) rows.set(next, row);
  });
  return true;
}

/** A move of fields that all lie in `outer`. */
export function moveWithin(outer: string, rename: Rename): Move {
  return { rename, applyTo: (table) => moveFields(table, rename, outer) };
}

/** A move of the rows of a list, each with all that is in it. */
export function moveOfRows(list: string, indexAfter: IndexAfter): Move {
  const rename: Rename = (dest) => {
    const old = indexIn(list, dest);
    if (!(old >= 0)) return dest;
    const index = indexAfter(old);
    if (index === old) return dest;
    return index === undefined ? undefined : joinKey(list, index) + restIn(list, dest);
  };
  return {
    rename,
    applyTo(table) {
      const hasMovedFields = moveFields(table, rename, list, list);
      return moveRows(table, list, indexAfter) || hasMovedFields;
    },
  };
}

/** Where each row goes when a list's keys go from `before` to `after`. */
export function indexesAfter(before: readonly string[], after: readonly string[]): IndexAfter {
  const positions = new Map<string, number>();
  after.forEach((key, index) => key === before[index] || positions.set(key, index));
  const indexes = before.map((key, index) => (key === after[index] ? index : positions.get(key)));
  return (index) => indexes[index];
}
