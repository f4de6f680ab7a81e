import type { Rename } from "../../base/rename.js";
import { isWithin, type Place } from "../../shape/locate.js";
import type { Text } from "../controls/control.js";

/** A dest and its texts. */
export type Cell = [dest: string, texts: readonly Text[]];

/** One row of a list. */
export interface Row {
  /** By what follows the row's index and its dot: `qty` for `items[2].qty`. */
  readonly cells: Map<string, readonly Text[]>;
  /** Tables share rows, and only the one that made a row may change it in place. */
  readonly owner: object;
  /** What has been worked out from the cells. It is dropped when one changes. */
  memo?: unknown;
}

/** Picks the rows whose cells need no visit. */
export type RowFilter = (row: Row, list: string, index: number) => boolean;

/** A stray huge index is no row, and would make a huge array. */
const MAX_ROWS = 1_000_000;

const IN_ROW = /^(.+)\[(0|[1-9]\d{0,5})\]\.(.*)$/s;

/** The innermost list that a dest lies in, its row's index, and its key in that row. */
export function splitAtRow(dest: string): [list: string, index: number, key: string] | undefined {
  const match = dest.includes("].") && IN_ROW.exec(dest);
  return match ? [match[1]!, +match[2]!, match[3]!] : undefined;
}

/** A table that is another owner's to change. */
export type ReadonlyTable = Omit<TextTable, "set" | "setAt" | "delete" | "renumber">;

/**
 * Texts by dest, with the cells of a list kept row by row.
 * So a long list is copied, and its rows are moved, without a dest being spelled for each cell.
 */
export class TextTable {
  #others = new Map<string, readonly Text[]>();
  #lists = new Map<string, (Row | undefined)[]>();
  #owner = {};

  get isEmpty(): boolean {
    return this.#others.size + this.#lists.size === 0;
  }

  /** A table with the same texts. It shares their rows until either changes one. */
  copy(): TextTable {
    const copy = new TextTable();
    copy.#others = new Map(this.#others);
    for (const [list, rows] of this.#lists) copy.#lists.set(list, [...rows]);
    this.#owner = {};
    return copy;
  }

  get(dest: string): readonly Text[] | undefined {
    const at = this.#lists.size > 0 && splitAtRow(dest);
    return at ? this.#lists.get(at[0])?.[at[1]]?.cells.get(at[2]) : this.#others.get(dest);
  }

  has(dest: string): boolean {
    return !!this.get(dest);
  }

  set(dest: string, texts: readonly Text[]): void {
    const at = splitAtRow(dest);
    if (at) this.#cellsToChange(at[0], at[1]).set(at[2], texts);
    else this.#others.set(dest, texts);
  }

  /** Like `set`, but a cell's place tells its row, so its dest need not be taken apart. */
  setAt({ dest, key, parent }: Place, texts: readonly Text[]): void {
    const index = parent?.key;
    const isCell = typeof key === "string" && !key.includes("].");
    if (isCell && typeof index === "number" && index < MAX_ROWS)
      this.#cellsToChange(parent!.parent!.dest, index).set(key, texts);
    else this.set(dest, texts);
  }

  delete(dest: string): boolean {
    const at = splitAtRow(dest);
    if (!at) return this.#others.delete(dest);
    return this.has(dest) && this.#cellsToChange(at[0], at[1]).delete(at[2]);
  }

  /** The rows of a list, by index. Some may have no cells. */
  rowsOf(list: string): readonly (Row | undefined)[] {
    return this.#lists.get(list) ?? [];
  }

  /** All that is at and under `outer`, and maybe more, but for the rows that `isPassedBy` picks. */
  entries(outer = "", isPassedBy?: RowFilter): Cell[] {
    const cells = [...this.#others];
    const addRow = (row: Row | undefined, list: string, index: number): void => {
      if (!row || isPassedBy?.(row, list, index)) return;
      row.cells.forEach((texts, key) => cells.push([`${list}[${index}].${key}`, texts]));
    };
    for (const [list, rows] of this.#lists) {
      if (!outer || isWithin(list, outer)) rows.forEach((row, index) => addRow(row, list, index));
      else if (isWithin(outer, list)) {
        const index = Number.parseInt(outer.slice(list.length + 1));
        addRow(rows[index], list, index);
      }
    }
    return cells;
  }

  /** Gives whether anything has moved or gone. */
  renumber(rename: Rename): boolean {
    const { outer, indexAfter } = rename;
    const rows = indexAfter && this.#lists.get(outer!);
    const moved = this.entries(outer, (_, list) => !!rows && list === outer).filter(
      ([dest]) => rename(dest) !== dest && this.delete(dest),
    );
    for (const [dest, texts] of moved) if (rename(dest)) this.set(rename(dest)!, texts);
    if (!rows?.some((row, index) => row && indexAfter!(index) !== index)) return moved.length > 0;

    const after: typeof rows = rows.map(() => undefined);
    rows.forEach((row, index) => {
      const next = indexAfter!(index);
      if (next !== undefined) after[next] = row;
    });
    this.#lists.set(outer!, after);
    return true;
  }

  #cellsToChange(list: string, index: number): Row["cells"] {
    let rows = this.#lists.get(list);
    if (!rows) this.#lists.set(list, (rows = []));
    let row = rows[index];
    if (row?.owner === this.#owner) row.memo = undefined;
    else row = rows[index] = { cells: new Map(row?.cells), owner: this.#owner, memo: undefined };
    return row.cells;
  }
}
