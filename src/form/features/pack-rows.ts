import { joinKey } from "../../base/names.js";
import { Entries, isBlank } from "../../base/raw.js";
import type { Plan } from "../../parser/model.js";
import type { Place } from "../../shape/locate.js";
import { listOf } from "../../shape/structure.js";
import { sentByHeld } from "../values/contents.js";
import type { ValuesHost } from "../values/field-values.js";
import { type Row, type RowFilter, splitAtRow } from "../values/text-table.js";

/** A row's entries, and the list's place in the plan that they were made for. */
interface Packed {
  readonly list: Place;
  readonly entries: Entries;
}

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

/** What a row sends, by the names inside it. */
function entriesOfRow(host: ValuesHost, list: Place, index: number, { cells }: Row): Entries {
  const structure = listOf(list.param.type)!.item.type.structure;
  const plan = structure?.kind === "object" ? structure.plan : undefined;
  const entries = new Entries();
  cells.forEach((texts, key) => {
    const param = plan?.params[plan.slots.dest.get(key)!];
    if (param && !param.isNested) return texts.forEach((text) => entries.add(param.suffix, text));
    const dest = joinKey(joinKey(list.dest, index), key);
    const place = host.values.placeAt(dest);
    const name = place ? place.name.slice(joinKey(list.name, index).length) : `.${key}`;
    for (const text of sentByHeld(host, dest, place, texts)) entries.add(name, text);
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

/**
 * Gives a filter that adds a held row to `sent` as one entry, whose value is the row's own entries.
 * That value stays the same until a cell changes, so a parse can pass the row by at a glance.
 */
export function packRows(host: ValuesHost, sent: Entries): RowFilter {
  const inUse = rowsInUse(host);
  let lastDest: string | undefined;
  let list: Place | undefined;
  let usedIndexes: Set<number> | undefined;
  return (row, dest, index) => {
    if (dest !== lastDest) {
      const place = host.values.placeAt((lastDest = dest));
      const isList = place?.param.type.structure?.kind === "list";
      list = isList && isReachedDirectly(host.plan, place) ? place : undefined;
      usedIndexes = inUse.get(dest);
    }
    if (!list || usedIndexes?.has(index)) return false;
    if ((row.memo as Packed | undefined)?.list !== list)
      row.memo = { list, entries: entriesOfRow(host, list, index, row) } satisfies Packed;
    const { entries } = row.memo as Packed;
    // A group of nothing but blanks counts as absent, and must see them to know.
    if (list.parent ? entries.values.every(isBlank) : entries.values.length === 0) return false;
    sent.add(joinKey(list.name, index), entries);
    return true;
  };
}
