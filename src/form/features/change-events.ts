import type { Param } from "../../parser/model.js";
import { inputType, listOf } from "../../shape/structure.js";

/** A change event: React's, the browser's, or the likeness of one that a kit makes. */
export interface ChangeEventLike {
  readonly target: object | null;
  readonly type?: string;
}

/** What an event says that its field now holds. */
export interface Change {
  readonly given: unknown;
  /** Whether it comes from an input that shows text, and so must get its text back. */
  readonly isTyped?: boolean;
  /** Whether a date or number input holds text that the browser keeps back. */
  readonly isIncomplete?: boolean;
}

export function isChangeEvent(given: unknown, { type }: Param): given is ChangeEventLike {
  const { target, preventDefault } = Object(given) as Partial<Event>;
  // A group or some JSON may have a key that is called `target`.
  const mayBeValue = !!type.structure && !listOf(type) && typeof preventDefault !== "function";
  return typeof target === "object" && !!target && !mayBeValue;
}

/** `rest` are the handler's further arguments, and `current` is the field's value so far. */
export function readChange(
  event: ChangeEventLike,
  rest: unknown[],
  param: Param,
  current: unknown,
): Change {
  const target = event.target as Partial<HTMLInputElement>;
  const { type, value, checked, files, validity } = target;
  const isList = !!listOf(param.type);
  const isBoolean = inputType(param.type).primitive === "boolean";
  // MUI's Autocomplete and toggle buttons pass the click or the key, and then the value.
  if (target.nodeType && rest.length > 0 && !/^(change|input)$/.test(event.type ?? "change"))
    return { given: rest[0] };
  if (type === "file") return { given: isList ? [...(files ?? [])] : files?.[0] };
  if (type === "select-multiple")
    return {
      given: [...(event.target as HTMLSelectElement).selectedOptions].map((one) => one.value),
    };
  if (type === "radio") return { given: value };
  if (type === "checkbox" || (!type && typeof checked === "boolean")) {
    if (!isList) return { given: isBoolean ? checked : checked ? value : null };
    const others = [...((current ?? []) as Iterable<unknown>)].filter(
      (item) => String(item) !== String(value),
    );
    return { given: checked ? [...others, value] : others };
  }
  const isTyped = typeof value === "string" && !isBoolean;
  return { given: value, isTyped, isIncomplete: validity?.badInput };
}
