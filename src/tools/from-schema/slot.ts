import { Entries, flatten, isAllBlank } from "../../base/raw.js";
import { bool } from "../../param-types/bool.js";
import { createField } from "../../parser/field.js";
import { FAILED, type Failed, type Field, type Param, type Run } from "../../parser/model.js";
import { defaultOf, NO_VALUES } from "../../parser/read-field.js";

/** One place for a value in a schema's input. */
export interface Slot {
  /** What forms and tools see: the param with its bounds, choices and default. */
  readonly shown: Param;
  /** What reads the text: the same type with no rules, since those are the schema's to apply. */
  readonly reader: Param;
  readonly shape: "single" | "list" | "group";
  readonly isRequired: boolean;
  /** What a blank becomes if the schema requires a value: `null`, `""`, or still nothing. */
  readonly blank: null | "" | undefined;
  /** Whether the default is filled in here, because no library will. */
  readonly fillsDefault: boolean;
  /** Whether JSON Schema allows a value here. */
  allows(value: unknown): boolean;
}

/** The input of the container that has just failed. The engine passes up only `FAILED`. */
const unfinished = /* @__PURE__ */ new WeakMap<Run, unknown>();

/** Fails a container, and leaves its input for the schema, which still has a word on its other values. */
function failWith({ run }: Field, input: unknown): Failed {
  unfinished.set(run, input);
  run.unrepeatable++;
  return FAILED;
}

/** What stands for a value that could not be read: as much of it as could, or else the raw value. */
export function unreadInput({ run }: Field, raw: unknown): unknown {
  const input = unfinished.get(run) ?? flatten(raw);
  unfinished.delete(run);
  return input;
}

function blankInJson(slot: Slot, raw: unknown, { settings }: Field): unknown {
  if (raw !== undefined && (settings.coerce === false || slot.allows(raw))) return raw;
  if (!slot.isRequired) return undefined;
  // A missing value must not pass as "" or `null`, but a refused "" has the better message.
  const wouldPass = slot.blank === undefined || slot.allows(slot.blank);
  return wouldPass && typeof raw !== "string" ? raw : slot.blank;
}

/** Reads the values inside one container. */
export class Contents {
  #isReadable = true;
  readonly #field: Field;
  /** Whether the values are entries, as of a form or a query, which cannot spell `null` or leave out a box. */
  readonly isText: boolean;

  constructor(field: Field, isText: boolean) {
    this.#field = field;
    this.isText = isText || field.run.form;
  }

  /** The input for a slot, or `undefined` if it is absent. Items pass their `key`. */
  read(slot: Slot, given: unknown, key?: string | number): unknown {
    const { reader, shape } = slot;
    const field = createField(this.#field, reader, key);
    const { run } = field;
    const mayBeBlank = !slot.isRequired || slot.blank === null;
    let raw = given;
    if (shape !== "single" && this.isText) {
      const isUnfilled = raw instanceof Entries && isAllBlank(raw);
      if (!mayBeBlank) raw ??= new Entries();
      // A row of a list is validated even if it is all blank.
      else if (shape === "group" && isUnfilled && typeof key !== "number") raw = undefined;
    }
    // A query leaves out an unticked box as a form does.
    if (this.isText && !mayBeBlank && raw === undefined && reader.type.absent === bool.absent)
      raw = false;
    let value = run.read(field, raw, NO_VALUES);
    if (value === FAILED) {
      this.#isReadable = false;
      return unreadInput(field, raw);
    }
    // With a default, an emptied list must stay empty. Otherwise it is a blank like any other.
    const isEmptied =
      shape === "list" && run.form && mayBeBlank && slot.shown.options.default === undefined;
    if (value !== null && !(isEmptied && Array.isArray(value) && value.length === 0)) return value;

    if (!this.isText) value = blankInJson(slot, raw, field);
    else value = slot.isRequired ? slot.blank : undefined;
    return value === undefined && slot.fillsDefault ? defaultOf(slot.shown) : value;
  }

  refuse(): void {
    this.#isReadable = false;
  }

  finish<Input>(input: Input): Input | Failed {
    return this.#isReadable ? input : failWith(this.#field, input);
  }
}
