import { ANY_BOUNDS } from "../parser/bounds.js";
import { fail } from "../parser/faults.js";
import type { InputHints, ParamType } from "../parser/model.js";

/**
 * What `custom` takes.
 *
 * @inline
 */
export interface CustomType<Value> {
  /** Shown in help and in thrown errors. */
  name: string;
  /** Gets a value that is not blank: text from a form, anything from JSON. Throws `Invalid`. */
  read(raw: unknown): Value;
  /** The text that reads back as `value`. Without it, only text, numbers and booleans are written. */
  write?(value: Value): string | Blob;
  /** The control that `field()` and `<AutoFields>` use. */
  input?: InputHints;
}

/**
 * Programs can rely on a custom type with one of these names being treated as the built-in one.
 * The list is closed: a new built-in type must not change how an existing custom type behaves.
 */
function traitsOfNamesake(name: string): Partial<ParamType<never>> | undefined {
  if (name === "date" || name === "time" || name === "datetime") return { datePart: name };
  if (name === "bool" || name === "file") return { requiredHint: "Make a selection" };
  if (name === "list" || name === "set") return { requiredHint: "Add or select at least one" };
}

/** A type of your own. If `read` gives `NaN` or an invalid `Date`, that is the error `type`. */
export function custom<Value>({
  name,
  read,
  write,
  input,
}: CustomType<Value>): ParamType<Value, [Value | string]> {
  if (typeof read !== "function")
    throw new TypeError(`custom type '${name}' needs a read function`);
  return {
    ...traitsOfNamesake(name),
    name,
    input,
    bounds: ANY_BOUNDS,
    read(raw, field) {
      const value = read(raw);
      // `read: Number` and `new Date(raw)` report junk this way, and it must not pass for a value.
      const isJunk = Number.isNaN(value instanceof Date ? value.getTime() : value);
      return isJunk ? fail(field, "type", raw) : value;
    },
    write: write as ParamType["write"],
  };
}
