import { keyEnd } from "../base/names.js";
import { Entries, tagOf } from "../base/raw.js";
import { countEntries } from "../parser/limits.js";
import type { Field } from "../parser/model.js";
import { admitText } from "../parser/read-field.js";
import { plainDigits } from "./number.js";

/** The raw items of a list or tuple. Without `indexes`, each has its position. */
export interface Items {
  readonly length: number;
  readonly indexes?: number[];
  /**
   * A row's entries are put together only when it is read. Were all made first, a long list's would
   * outlive the young generation, and collecting them would cost more than the parse.
   */
  at(position: number): unknown;
}

/** Every item of `items`. */
export function allOf(items: Items): unknown[] {
  return Array.from({ length: items.length }, (_, position) => items.at(position));
}

const REPEATED = -2;

/** The index that a name begins with: -1 if it has a key instead, and `REPEATED` if it has neither. */
function indexIn(name: string): number {
  if (name === "" || name === "[]") return REPEATED;
  const end = keyEnd(name);
  return name[0] === "[" && end === name.length ? -1 : plainDigits(name, 1, end);
}

function sortByIndex({ names, values }: Entries): Entries {
  const indexes = names.map(indexIn);
  const order = [...names.keys()].sort((a, b) => indexes[a]! - indexes[b]!);
  return new Entries(
    order.map((position) => names[position]!),
    order.map((position) => values[position]),
  );
}

/** A form sends a row that it holds as one entry, whose value is that row's own entries. */
function withUnpacked({ names, values }: Entries, packedAt: number): Entries {
  const packed = values[packedAt] as Entries;
  names.splice(packedAt, 1, ...packed.names);
  values.splice(packedAt, 1, ...packed.values);
  return new Entries(names, values);
}

/** Entries as items in the order of their indexes, or `undefined` if one has a key for an index. */
export function groupItems(entries: Entries): Items | undefined {
  const { names, values } = entries;
  if (!entries.hasChildren()) return values;

  const indexes: number[] = [];
  /** Where each item's entries begin. */
  const starts: number[] = [];
  let lastIndex = REPEATED;
  for (let position = 0; position < names.length; position++) {
    const index = indexIn(names[position]!);
    if (index === -1) return;
    // A form sends each row's entries together, and the rows in order.
    if (index < lastIndex) return groupItems(sortByIndex(entries));
    if (index === REPEATED || index > lastIndex) {
      indexes.push(index === REPEATED ? position : index);
      starts.push(position);
    }
    lastIndex = index;
  }

  function at(position: number): unknown {
    const start = starts[position]!;
    const end = starts[position + 1] ?? names.length;
    if (names[start] === "" || names[start] === "[]") return values[start];
    const rests = names.slice(start, end);
    let packedAt = -1;
    for (let entry = 0; entry < rests.length; entry++) {
      const name = rests[entry]!;
      const rest = (rests[entry] = name.slice(keyEnd(name) + (name[0] === "[" ? 1 : 0)));
      if (rest === "" && values[start + entry] instanceof Entries) packedAt = entry;
    }
    if (packedAt === 0 && rests.length === 1) return values[start];
    const row = new Entries(rests, values.slice(start, end));
    return packedAt < 0 ? row : withUnpacked(row, packedAt);
  }
  return { length: indexes.length, indexes, at };
}

function split(items: Items, separator: string, field: Field): Items {
  return allOf(items).flatMap((given) => {
    const texts = given instanceof Entries && !given.hasChildren() ? given.values : [given];
    return texts.flatMap((text) => {
      if (typeof text !== "string") return [text];
      const pieces = admitText(field, text).split(separator, field.run.limits.entries + 2);
      countEntries(field, pieces.length - 1);
      return pieces;
    });
  });
}

/** The items that a raw value holds, or `undefined` if it cannot be a list. */
export function itemsOf(raw: unknown, field: Field, separator?: string): Items | undefined {
  if (!(raw instanceof Entries) && (Array.isArray(raw) || tagOf(raw) === "Set")) {
    countEntries(field, Array.isArray(raw) ? raw.length : (raw as Set<unknown>).size);
    return [...(raw as Iterable<unknown>)];
  }
  if (field.settings.coerce === false && !(raw instanceof Entries)) return;
  const items = raw instanceof Entries ? groupItems(raw) : [raw];
  return items && separator ? split(items, separator, field) : items;
}
