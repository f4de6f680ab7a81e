import type { ReadonlyTable, RowFilter } from "../values/text-table.js";
import type { ReadonlyTexts } from "../values/texts.js";

type ByDest = ReadonlyMap<string, unknown>;

/** A row of unticked boxes sends nothing and leaves a gap, but a stray huge index is no row. */
const MAX_GAP = 100;

/** The index of the row of `list` that `dest` lies in, or `NaN`. */
export function indexIn(list: string, dest: string): number {
  const isInside = dest[list.length] === "[" && dest.startsWith(list);
  return isInside ? Number.parseInt(dest.slice(list.length + 1)) : NaN;
}

/** What follows the row's index in `dest`: `.qty` of `items[2].qty`. */
export function restIn(list: string, dest: string): string {
  return dest.slice(dest.indexOf("]", list.length) + 1);
}

/** The number of rows that some fields by dest have in `list`. */
export function countRows(list: string, ...byDest: (ReadonlyTable | ByDest)[]): number {
  const indexes = new Set<number>();
  const noteRow: RowFilter = (_, dest, index) => {
    if (dest === list) indexes.add(index);
    return dest === list;
  };
  for (const fields of byDest) {
    const others =
      fields instanceof Map ? fields : (fields as ReadonlyTable).entries(list, noteRow);
    for (const [dest] of others) indexes.add(indexIn(list, dest));
  }
  let count = 0;
  for (const index of indexes)
    if (index < indexes.size + MAX_GAP) count = Math.max(count, index + 1);
  return count;
}

/** Each row's cells that are not blank, by what follows its index. */
function rowsOf(list: string, texts: ReadonlyTexts): Map<string, string>[] {
  const rows: Map<string, string>[] = [];
  for (const [dest, items] of texts.entries(list)) {
    const index = indexIn(list, dest);
    const text = items.join("\n");
    if (index >= 0 && text) (rows[index] ??= new Map()).set(restIn(list, dest), text);
  }
  return rows;
}

/**
 * Whether each row that has one of the `edited` dests is the same record in the defaults `before`
 * and `next`. It is not if it has another `id`, or if its old cells are found in another row.
 */
export function areSameRows(
  list: string,
  before: ReadonlyTexts,
  next: ReadonlyTexts,
  edited: readonly string[],
): boolean {
  const oldRows = rowsOf(list, before);
  const newRows = rowsOf(list, next);
  return [...new Set(edited.map((dest) => indexIn(list, dest)))].every((index) => {
    const old = oldRows[index];
    if (!old) return true;
    if (old.has(".id")) return old.get(".id") === newRows[index]?.get(".id");
    const isOld = (row?: Map<string, string>): boolean =>
      [...old].every(([cell, text]) => row?.get(cell) === text);
    return isOld(newRows[index]) || !newRows.some(isOld);
  });
}
