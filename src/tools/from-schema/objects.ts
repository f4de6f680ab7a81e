import { innerName, splitKey } from "../../base/names.js";
import { Entries, entriesAt, flatten, isEntryList, pairsOf } from "../../base/raw.js";
import type { Values } from "../../base/values.js";
import { copyData } from "../../parser/copy.js";
import { fail } from "../../parser/faults.js";
import { gather } from "../../parser/gather.js";
import type { Field, Param, ParamType, Plan } from "../../parser/model.js";
import { addToPlan, createPlan } from "../../parser/plan.js";
import { isGroup, readExtras } from "../../parser/read-object.js";
import { dictWriting } from "../../write/dict.js";
import { Contents, type Slot } from "./slot.js";

/** What an object holds. */
export interface ObjectShape {
  readonly slots: readonly Slot[];
  /** The slot of an undeclared key, if the schema says anything about that key. */
  restFor?(key: string): Slot | undefined;
  /** The slot of every value, if the object is a record with no keys of its own. */
  readonly each?: Slot;
  /** Whether a library decides what becomes of JSON's other keys. If none does, they are dropped. */
  readonly hasLibrary: boolean;
}

export function planWith(params: readonly Param[], description?: string): Plan {
  const plan = createPlan({ description });
  for (const param of params) addToPlan(plan, param);
  return plan;
}

export function isEntries(source: unknown): boolean {
  return source instanceof Entries || isEntryList(source);
}

/** A source less the names that `isDropped` picks. */
export function withoutNames(source: object, isDropped: (name: string) => boolean): object {
  if (!isEntries(source)) return new Map([...pairsOf(source)].filter(([name]) => !isDropped(name)));
  const pairs =
    source instanceof Entries
      ? source.names.map((name, index) => [innerName(name), source.values[index]] as const)
      : pairsOf(source);
  const kept = new Entries();
  for (const [name, value] of pairs) if (!isDropped(name)) kept.add(`.${name}`, value);
  return kept;
}

/** Undeclared entries by key. A single value's key may hold any text, and a container's is its first part. */
function byKey({ names, values }: Entries, { restFor }: ObjectShape): Map<string, Entries> {
  const groups = new Map<string, Entries>();
  names.forEach((name, index) => {
    const [key, rest] = splitKey(name);
    const type = restFor!(key)?.reader.type;
    const isContainer = type?.nested || type?.fromEntries;
    if (name)
      entriesAt(groups, isContainer ? key : innerName(name)).add(
        isContainer ? rest : "",
        values[index],
      );
  });
  return groups;
}

function readRest(
  shape: ObjectShape,
  raws: Iterable<[string, unknown]>,
  contents: Contents,
  field: Field,
  input: Values,
): void {
  for (const [key, raw] of raws) {
    if (key === "__proto__") continue;
    const slot = shape.restFor?.(key);
    if (slot) {
      const value = contents.read(slot, raw, key);
      // JSON's blank is left for the schema to refuse.
      if (value !== undefined || !contents.isText) input[key] = value === undefined ? raw : value;
    } else if (!contents.isText) {
      // Plain JSON Schema must see it too, to choose among `oneOf`, but a copy leaves it out.
      Object.defineProperty(input, key, {
        value: copyData(raw, field),
        enumerable: shape.hasLibrary,
        writable: true,
        configurable: true,
      });
    }
  }
}

/** The type that reads an object's values into its schema's input. */
export function objectInput(shape: ObjectShape, description?: string): ParamType {
  const { slots, each, restFor } = shape;
  const plan = planWith(
    slots.map(({ shown }) => shown),
    description,
  );

  function readOthers(
    source: object,
    extras: Map<string, Entries>,
    contents: Contents,
    field: Field,
    input: Values,
  ): void {
    if (!restFor && (field.settings.extra ?? "ignore") !== "ignore") {
      if (!readExtras(plan, extras, field, input)) contents.refuse();
    } else if (!isEntries(source)) {
      readRest(
        shape,
        Array.from(extras, ([key, entries]) => [key, flatten(entries)]),
        contents,
        field,
        input,
      );
    } else if (restFor) {
      const entries = new Entries();
      for (const [name, { values }] of extras)
        for (const value of values) entries.add(`.${name}`, value);
      // The root of a form has its names already. Inside it, `[a.b]` is one key only as it was sent.
      const isWhole = each && source instanceof Entries && field.parent;
      readRest(shape, byKey(isWhole ? source : entries, shape), contents, field, input);
    }
  }

  return {
    name: "dict",
    hint: "Fill in this group's fields",
    nested: true,
    structure: each
      ? { kind: "dict", item: each.shown, ...dictWriting(each.shown) }
      : { kind: "object", plan },
    secret: each?.shown.type.secret,
    read(raw, field) {
      if (!isGroup(raw)) return fail(field, "type", raw);
      const contents = new Contents(field, isEntries(raw));
      const wantsOthers = restFor || !contents.isText || field.settings.extra;
      const extras = wantsOthers ? new Map<string, Entries>() : undefined;
      const raws = gather(plan, raw, field, extras);
      const input: Values = {};
      for (let index = 0; index < slots.length; index++) {
        const slot = slots[index]!;
        const value = contents.read(slot, raws[index]);
        // Valibot gives a field's own message only if its key is there, and `constructor` must not be inherited.
        if (value !== undefined || (slot.isRequired && contents.isText) || slot.shown.dest in input)
          input[slot.shown.dest] = value;
      }
      if (extras?.size) readOthers(raw, extras, contents, field, input);
      return contents.finish(input);
    },
  };
}
