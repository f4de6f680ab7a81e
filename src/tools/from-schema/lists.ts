import type { Path } from "../../base/names.js";
import { Entries } from "../../base/raw.js";
import type { Values } from "../../base/values.js";
import { allOf, itemsOf } from "../../param-types/items.js";
import { list, set } from "../../param-types/list.js";
import { fail } from "../../parser/faults.js";
import { sentIndexes } from "../../parser/field.js";
import type { ParamType } from "../../parser/model.js";
import { cannotWrite } from "../../write/common.js";
import { listWriting } from "../../write/list.js";
import { Contents, type Slot } from "./slot.js";

/** Follows a path through an input, from the indexes that were sent to positions, or back. */
export function convertPath(input: unknown, path: Path, to: "sent" | "position"): Path {
  let holder = input;
  return path.map((key) => {
    const indexes = typeof key === "number" ? sentIndexes.get(holder as object) : undefined;
    const position = indexes && to === "position" ? indexes.indexOf(key as number) : key;
    holder = ((holder instanceof Set ? [...holder] : holder) as Values | undefined)?.[position];
    return indexes && to === "sent" ? (indexes[key as number] ?? key) : position;
  });
}

/** The type that reads an array or a set. Blank entries are dropped, as in `list`. */
export function listInput(item: Slot, isSet: boolean): ParamType {
  const { shown } = item;
  return {
    ...(isSet ? set() : list()),
    structure: {
      kind: "list",
      item: shown,
      yields: isSet ? "set" : "array",
      ...listWriting(shown),
    },
    secret: shown.type.secret,
    read(raw, field) {
      const items = itemsOf(raw, field);
      if (!items) return fail(field, "type", raw);
      const contents = new Contents(field, !Array.isArray(raw));
      const values: unknown[] = [];
      const indexes: number[] = [];
      let isShifted = false;
      for (let position = 0; position < items.length; position++) {
        const index = items.indexes?.[position] ?? position;
        const itemRaw = items.at(position);
        const value = contents.read(item, itemRaw ?? null, index);
        if (value === undefined && contents.isText) continue;
        isShifted ||= index !== values.length;
        values.push(value === undefined ? itemRaw : value);
        indexes.push(index);
      }
      const input = isSet ? new Set(values) : values;
      if (isShifted) sentIndexes.set(input, indexes);
      return contents.finish(input);
    },
  };
}

/** The type that reads a tuple, where an index is a position. Items past the `first` go in `rest`. */
export function tupleInput(first: readonly Slot[], rest: Slot): ParamType {
  const paramAt = (index: number) => (first[index] ?? rest).shown;
  return {
    name: "tuple",
    hint: "Give a list of values",
    nested: true,
    structure: {
      kind: "tuple",
      items: first.map(({ shown }) => shown),
      childrenOf(value, name) {
        if (!Array.isArray(value)) throw cannotWrite(name, "the value is no tuple");
        return value.map((item, index) => [index, paramAt(index), item]);
      },
    },
    read(raw, field) {
      const items = itemsOf(raw, field);
      if (!items) return fail(field, "type", raw);
      const raws = new Map(allOf(items).map((item, at) => [items.indexes?.[at] ?? at, item]));
      if (raws.size < items.length) return fail(field, "multiple");
      const contents = new Contents(field, raw instanceof Entries);
      const values = first.map((slot, index) => contents.read(slot, raws.get(index), index));
      const indexes = [...first.keys()];
      for (const [index, item] of raws) {
        if (index < first.length) continue;
        const value = contents.read(rest, item, index);
        if (value === undefined && contents.isText) continue;
        values.push(value === undefined ? item : value);
        indexes.push(index);
      }
      const isLeftOut = (): boolean =>
        values.at(-1) === undefined && !(contents.isText && first[values.length - 1]!.isRequired);
      while (values.length > 0 && isLeftOut()) values.pop();
      sentIndexes.set(values, indexes);
      return contents.finish(values);
    },
  };
}
