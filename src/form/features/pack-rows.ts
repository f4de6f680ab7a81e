import { joinKey } from "../../base/names.js";
import { Entries, isBlank } from "../../base/raw.js";
import { findSlot } from "../../parser/gather.js";
import type { Param, Plan } from "../../parser/model.js";
import { locate, type Place } from "../../shape/locate.js";
import { listOf } from "../../shape/structure.js";
import { sentByHeld } from "../values/contents.js";
import type { ValuesHost } from "../values/field-values.js";
import {
  destOfCell,
  type Row,
  type RowFilter,
  splitAtRow,
  textsOfCell,
} from "../values/text-table.js";

/** A row's entries, and the list's place in the plan that they were made for. */
interface Packed {
  readonly list: Place;
  readonly entries: Entries;
}

/** The name of each row, by list. A parse looks each one up, and a new string has to be hashed first. */
const namesOfRows = /* @__PURE__ */ new WeakMap<Place, Map<number, string>>();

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

/** The name inside a row of a single value that is sent as it is held, whatever else the row has. */
function plainNameOf({ type }: Param, key: string): string | undefined {
  if (type.structure?.kind !== "object") return;
  const { plan } = type.structure;
  const param = plan.params[findSlot(plan, key, "dest")!];
  if (param?.dest === key) return param.isNested ? undefined : param.suffix;
  const rest = param && plainNameOf(param, key.slice(param.dest.length + 1));
  return rest && param.suffix + rest;
}

/** What a row sends, by the names inside it. `names` has those of its keys that are plain. */
function entriesOfRow(
  host: ValuesHost,
  list: Place,
  index: number,
  { keys, cells }: Row,
  names: (string | undefined)[],
): Entries {
  // Most rows are one text for each name, and can lend their cells as they are.
  if (!names.includes(undefined) && !cells.some(Array.isArray))
    return new Entries(names as string[], cells as unknown[]);
  const entries = new Entries();
  keys.forEach((key, at) => {
    let name = names[at];
    let texts = textsOfCell(cells[at]!);
    if (!name) {
      const dest = destOfCell(list.dest, index, key);
      const place = locate(host.plan, dest, "dest");
      name = place ? place.name.slice(joinKey(list.name, index).length) : `.${key}`;
      texts = sentByHeld(host, dest, place, texts);
    }
    for (const text of texts) entries.add(name, text);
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
  let names: (string | undefined)[];
  function pack(row: Row, index: number): Entries {
    const { item } = listOf(list.param.type)!;
    if (row.keys !== lastKeys) names = (lastKeys = row.keys).map((key) => plainNameOf(item, key));
    return entriesOfRow(host, list, index, row, names);
  }

  const rowNames = namesOfRows.get(list) ?? new Map<number, string>();
  namesOfRows.set(list, rowNames);
  return (row, _, index) => {
    if (inUse?.has(index)) return false;
    if ((row.memo as Packed | undefined)?.list !== list)
      row.memo = { list, entries: pack(row, index) } satisfies Packed;
    const { entries } = row.memo as Packed;
    // A group of nothing but blanks counts as absent, and must see them to know.
    if (list.parent ? entries.values.every(isBlank) : entries.values.length === 0) return false;
    let name = rowNames.get(index);
    if (!name) rowNames.set(index, (name = joinKey(list.name, index)));
    sent.add(name, entries);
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
