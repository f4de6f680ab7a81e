import { joinKey } from "../../base/names.js";
import { Entries, isBlank } from "../../base/raw.js";
import type { Plan } from "../../parser/model.js";
import type { Place } from "../../shape/locate.js";
import { listOf } from "../../shape/structure.js";
import { sentByHeld } from "../values/contents.js";
import type { ValuesHost } from "../values/field-values.js";
import { type Row, type RowFilter, splitAtRow, textsOfCell } from "../values/text-table.js";

/** A row's entries, and the list's place in the plan that they were made for. */
interface Packed {
  readonly list: Place;
  readonly entries: Entries;
}

/** The name of each row, by list. A parse looks each one up, and a new string has to be hashed first. */
const namesOfRows = /* @__PURE__ */ new WeakMap<Place, string[]>();

/** Whether the entries under a list reach its rows with nothing looking at their values on the way. */
function isReachedDirectly(plan: Plan, { param, parent }: Place): boolean {
  const { structure } = param.type;
  const isContainer =
    structure?.kind === "object" || (structure?.kind === "list" && !structure.separator);
  const outer = parent?.param.type.structure;
  const siblings = outer ? (outer.kind === "object" ? outer.plan.params : []) : plan.params;
  return (
    isContainer &&
    !param.options.before &&
    !param.options.onInvalid &&
    !siblings.some(({ options }) => options.from) &&
    (!parent || isReachedDirectly(plan, parent))
  );
}

/** The names inside a row for its `keys`, if each is that of a single value. */
function namesOfCells(list: Place, keys: Row["keys"]): string[] | undefined {
  const { structure } = listOf(list.param.type)!.item.type;
  if (structure?.kind !== "object") return;
  const { params, slots } = structure.plan;
  const cells = keys.map((key) => params[slots.dest.get(key)!]);
  if (cells.every((param) => param && !param.isNested)) return cells.map((param) => param!.suffix);
}

/** What any row sends, by the names inside it. */
function entriesOfRow(host: ValuesHost, list: Place, index: number, row: Row): Entries {
  const entries = new Entries();
  row.keys.forEach((key, at) => {
    const dest = `${joinKey(list.dest, index)}.${key}`;
    const place = host.values.placeAt(dest);
    const name = place ? place.name.slice(joinKey(list.name, index).length) : `.${key}`;
    for (const text of sentByHeld(host, dest, place, textsOfCell(row.cells[at]!)))
      entries.add(name, text);
  });
  return entries;
}

/** By list, the indexes of the rows that send more than their held cells tell. */
function rowsInUse({ controls, values }: ValuesHost): Map<string, Set<number>> {
  const inUse = new Map<string, Set<number>>();
  for (const dest of [...controls.byDest.keys(), ...values.disabledDests]) {
    const [list, index] = splitAtRow(dest) ?? [];
    if (list) inUse.set(list, (inUse.get(list) ?? new Set<number>()).add(index!));
  }
  return inUse;
}

/** Gives the filter that packs the rows of one list. */
function packerOf(host: ValuesHost, sent: Entries, list: Place, inUse?: Set<number>): RowFilter {
  let lastKeys: Row["keys"] | undefined;
  let names: string[] | undefined;
  function pack(row: Row, index: number): Entries {
    if (row.keys !== lastKeys) names = namesOfCells(list, (lastKeys = row.keys));
    // Most rows are one text for each name, and can lend their cells as they are.
    return names && !row.cells.some(Array.isArray)
      ? new Entries(names, row.cells as unknown[])
      : entriesOfRow(host, list, index, row);
  }

  const rowNames = namesOfRows.get(list) ?? [];
  namesOfRows.set(list, rowNames);
  return (row, _, index) => {
    if (inUse?.has(index)) return false;
    if ((row.memo as Packed | undefined)?.list !== list)
      row.memo = { list, entries: pack(row, index) } satisfies Packed;
    const { entries } = row.memo as Packed;
    // A group of nothing but blanks counts as absent, and must see them to know.
    if (list.parent ? entries.values.every(isBlank) : entries.values.length === 0) return false;
    while (rowNames.length <= index) rowNames.push(joinKey(list.name, rowNames.length));
    sent.add(rowNames[index]!, entries);
    return true;
  };
}

/**
 * Gives a filter that adds a held row to `sent` as one entry, whose value is the row's own entries.
 * That value stays the same until a cell changes, so a parse can pass the row by at a glance.
 */
export function packRows(host: ValuesHost, sent: Entries): RowFilter {
  const inUse = rowsInUse(host);
  let lastDest: string | undefined;
  let packer: RowFilter | undefined;
  return (row, dest, index) => {
    if (dest !== lastDest) {
      const list = host.values.placeAt((lastDest = dest));
      const canPack =
        list?.param.type.structure?.kind === "list" && isReachedDirectly(host.plan, list);
      packer = canPack ? packerOf(host, sent, list, inUse.get(dest)) : undefined;
    }
    return !!packer?.(row, dest, index);
  };
}
