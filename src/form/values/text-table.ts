import { isEqual } from "../../base/equal.js";
import type { DestFilter } from "../../base/names.js";
import type { Rename } from "../../base/rename.js";
import type { ParamType, Plan } from "../../parser/model.js";
import { isWithin, locate, outermost } from "../../shape/locate.js";
import { holds, listOf } from "../../shape/structure.js";
import type { Text } from "../controls/control.js";

/** A dest and its texts. */
export type Cell = [dest: string, texts: readonly Text[]];

/** One row of a list. Its cells never change, so tables can share it. */
export interface Row {
  /** What follows the row's index and its dot: `qty` for `items[2].qty`. Like rows share one array. */
  readonly keys: readonly string[];
  /** By key. A long list has thousands of cells, so one text alone need not be in an array. */
  readonly cells: readonly (Text | readonly Text[])[];
  /** What has been worked out from the cells. */
  memo: unknown;
}

/** By index. Not an array, since a reply may bring any index. */
type Rows = Map<number, Row>;

/** Is offered each row. It answers true if it has dealt with the row whole, or has no use for it. */
export type RowFilter = (row: Row, list: string, index: number) => boolean;

/** A table that is another owner's to change. */
export type ReadonlyTable = Omit<TextTable, "set" | "add" | "delete" | "rowsOf">;

/** What becomes of fields when rows move, or rows or keys go. Lists and dicts bring the code. */
export interface Move {
  readonly rename: Rename;
  /** Gives whether anything in `table` has moved or gone. */
  applyTo(table: TextTable): boolean;
}

/** The innermost list that a dest lies in, its row's index, and its key in that row. */
export function splitAtRow(dest: string): [list: string, index: number, key: string] | undefined {
  const match = dest.includes("].") && /^(.+)\[(0|[1-9]\d{0,8})\]\.(.*)$/s.exec(dest);
  if (match) return [match[1]!, +match[2]!, match[3]!];
}

export function destOfCell(list: string, index: number, key: string): string {
  return `${list}[${index}].${key}`;
}

export function textsOfCell(cell: Row["cells"][number]): readonly Text[] {
  return Array.isArray(cell) ? cell : [cell as Text];
}

/** Sets all the cells of a row at once. `splitAtRow` must find each of them in this row. */
export function setRow(rows: Rows, index: number, keys: Row["keys"], cells: Row["cells"]): void {
  const above = rows.get(index - 1)?.keys;
  const row = { keys: isEqual(above, keys) ? above! : keys, cells, memo: undefined };
  if (keys.length > 0) rows.set(index, row);
  else rows.delete(index);
}

function isDictOfContainers({ structure }: ParamType): boolean {
  return structure?.kind === "dict" && structure.item.isNested;
}

/** A dict's keys have the order of their texts, which rows that are kept apart would upset. */
function canKeepRows(plan: Plan, list: string): boolean {
  const place = locate(plan, list, "dest");
  const isList = place && listOf(place.param.type);
  return !!isList && !holds(outermost(place).param.type, isDictOfContainers, new Set());
}

/**
 * Texts by dest, with the cells of a list kept row by row.
 * So a long list is copied, and its rows are moved, without a dest being spelled for each cell.
 */
export class TextTable {
  readonly #others = new Map<string, readonly Text[]>();
  /** By dest, the rows of each list that has been met, or nothing if its cells are among the others. */
  readonly #lists = new Map<string, Rows | undefined>();
  readonly #host: { readonly plan: Plan };

  constructor(host: { readonly plan: Plan }) {
    this.#host = host;
  }

  /** Whether it is sure to have nothing, as it is in most forms. */
  get isUnused(): boolean {
    return this.#others.size + this.#lists.size === 0;
  }

  get(dest: string): readonly Text[] | undefined {
    const at = this.#lists.size > 0 && splitAtRow(dest);
    const rows = at && this.#lists.get(at[0]);
    if (!rows) return this.#others.get(dest);
    const row = rows.get(at[1]);
    const cell = row?.cells[row.keys.indexOf(at[2])];
    return cell === undefined ? cell : textsOfCell(cell);
  }

  has(dest: string): boolean {
    return !!this.get(dest);
  }

  /** With no `texts`, the field goes. */
  set(dest: string, texts?: readonly Text[]): void {
    const at = splitAtRow(dest);
    const rows = at && this.rowsOf(at[0]);
    if (!rows) return void (texts ? this.#others.set(dest, texts) : this.#others.delete(dest));
    const [, index, key] = at;
    const row = rows.get(index);
    const keys = [...(row?.keys ?? [])];
    const cells = [...(row?.cells ?? [])];
    const position = keys.includes(key) ? keys.indexOf(key) : keys.push(key) - 1;
    if (texts) cells[position] = texts.length === 1 ? texts[0]! : texts;
    else for (const column of [keys, cells]) column.splice(position, 1);
    setRow(rows, index, keys, cells);
  }

  /** Gives whether the field was there. */
  delete(dest: string): boolean {
    const wasThere = this.has(dest);
    if (wasThere) this.set(dest);
    return wasThere;
  }

  /** Takes from `source` the fields that it lacks: all, or those that `isWanted` picks. */
  add(source: ReadonlyTable, isWanted?: DestFilter): this {
    const shareRow: RowFilter = (row, list, index) => {
      const rows = this.rowsOf(list);
      const isPicked = (key: string): boolean => isWanted!(destOfCell(list, index, key));
      const isWhole = !!rows && !rows.has(index) && (!isWanted || row.keys.every(isPicked));
      if (isWhole) rows.set(index, row);
      return isWhole;
    };
    for (const [dest, texts] of source.entries("", shareRow))
      if ((!isWanted || isWanted(dest)) && !this.has(dest)) this.set(dest, texts);
    return this;
  }

  /** The rows of a list by index, begun if need be, unless it is not kept row by row. */
  rowsOf(list: string): Rows | undefined {
    if (!this.#lists.has(list))
      this.#lists.set(list, canKeepRows(this.#host.plan, list) ? new Map() : undefined);
    return this.#lists.get(list);
  }

  /** All that is at and under `outer`, and maybe more, but for the rows that `isPassedBy` picks. */
  entries(outer = "", isPassedBy?: RowFilter): Cell[] {
    const found = [...this.#others];
    for (const [list, rows] of this.#lists) {
      const addRow = (row: Row | undefined, index: number): void => {
        if (!row || isPassedBy?.(row, list, index)) return;
        for (const [at, key] of row.keys.entries())
          found.push([destOfCell(list, index, key), textsOfCell(row.cells[at]!)]);
      };
      if (!outer || isWithin(list, outer)) rows?.forEach(addRow);
      else if (isWithin(outer, list)) {
        const index = Number.parseInt(outer.slice(list.length + 1));
        addRow(rows?.get(index), index);
      }
    }
    return found;
  }
}
