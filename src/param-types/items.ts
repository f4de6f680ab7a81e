import { keyEnd } from "../base/names.js";
import { Entries, entriesAt, tagOf } from "../base/raw.js";
import { countEntries } from "../parser/limits.js";
import type { Field } from "../parser/model.js";
import { admitText } from "../parser/read-field.js";
import { plainDigits } from "./number.js";

/** The raw items of a list or tuple. Without `indexes`, each has its position. */
export interface Items {
  raws: readonly unknown[];
  indexes?: number[];
}

/** Entries as items in the order of their indexes, or `undefined` if one has a key for an index. */
export function groupItems(entries: Entries): Items | undefined {
  const { names, values } = entries;
  if (!entries.hasChildren()) return { raws: values };

  const repeated: unknown[] = [];
  const rows = new Map<number, Entries>();
  let row: Entries | undefined;
  let lastIndex = -1;
  let isInOrder = true;
  for (let position = 0; position < names.length; position++) {
    const name = names[position]!;
    if (name === "" || name === "[]") {
      repeated.push(values[position]);
      continue;
    }
    const end = keyEnd(name);
    const isBracketed = name[0] === "[";
    const index = isBracketed && end === name.length ? -1 : plainDigits(name, 1, end);
    if (index < 0) return;
    // A form sends each row's entries together, and the rows in order.
    if (index !== lastIndex) row = entriesAt(rows, index);
    isInOrder &&= index >= lastIndex;
    lastIndex = index;
    row!.add(name.slice(isBracketed ? end + 1 : end), values[position]);
  }
  const sorted = isInOrder ? rows : new Map([...rows].sort(([a], [b]) => a - b));
  return {
    raws: repeated.concat([...sorted.values()]),
    indexes: [...repeated.keys()].concat([...sorted.keys()]),
  };
}

function split({ raws }: Items, separator: string, field: Field): Items {
  return {
    raws: raws.flatMap((given) => {
      const texts = given instanceof Entries && !given.hasChildren() ? given.values : [given];
      return texts.flatMap((text) => {
        if (typeof text !== "string") return [text];
        const pieces = admitText(field, text).split(separator, field.run.limits.entries + 2);
        countEntries(field, pieces.length - 1);
        return pieces;
      });
    }),
  };
}

/** The items that a raw value holds, or `undefined` if it cannot be a list. */
export function itemsOf(raw: unknown, field: Field, separator?: string): Items | undefined {
  if (!(raw instanceof Entries) && (Array.isArray(raw) || tagOf(raw) === "Set")) {
    countEntries(field, Array.isArray(raw) ? raw.length : (raw as Set<unknown>).size);
    return { raws: [...(raw as Iterable<unknown>)] };
  }
  if (field.settings.coerce === false && !(raw instanceof Entries)) return;
  const items = raw instanceof Entries ? groupItems(raw) : { raws: [raw] };
  return items && separator ? split(items, separator, field) : items;
}
