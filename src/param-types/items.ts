import { countEntries } from "../parser/limits.js";
import type { Field } from "../parser/model.js";
import { admitText } from "../parser/read-field.js";
import { splitKey } from "../sources/names.js";
import { Entries, entriesAt, tagOf } from "../sources/raw.js";
import { plainDigits } from "./number.js";

/** The raw items of a list or tuple. Without `indexes`, each has its position. */
export interface Items {
  raws: readonly unknown[];
  indexes?: number[];
}

/** Entries as items in the order of their indexes, or `undefined` if one has a key for an index. */
export function groupItems(entries: Entries): Items | undefined {
  const { names, values } = entries;
  const repeated: unknown[] = [];
  let rows: Map<number, Entries> | undefined;
  for (let position = 0; position < names.length; position++) {
    const name = names[position]!;
    if (name === "" || name === "[]") {
      repeated.push(values[position]);
      continue;
    }
    const [key, rest] = splitKey(name);
    const index = plainDigits(key);
    if (index < 0) return;
    entriesAt((rows ??= new Map()), index).add(rest, values[position]);
  }
  if (!rows) return { raws: repeated };
  const indexes = [...rows.keys()].sort((a, b) => a - b);
  return {
    raws: [...repeated, ...indexes.map((index) => rows.get(index))],
    indexes: [...repeated.keys(), ...indexes],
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
  if (Array.isArray(raw) || tagOf(raw) === "Set") {
    countEntries(field, Array.isArray(raw) ? raw.length : (raw as Set<unknown>).size);
    return { raws: [...(raw as Iterable<unknown>)] };
  }
  if (field.settings.coerce === false && !(raw instanceof Entries)) return;
  const items = raw instanceof Entries ? groupItems(raw) : { raws: [raw] };
  return items && separator ? split(items, separator, field) : items;
}
