import { useMemo } from "react";
import { type FieldProps, isAlwaysRequired } from "../form/store/field-props.js";
import type { FormStore } from "../form/store/form-store.js";
import type { View } from "../form/store/tracker.js";
import { placeOf } from "../form/values/texts.js";
import type { Infer, Parser, WithFields } from "../parser/infer.js";
import { isWithin, type Place } from "../shape/locate.js";
import { readFieldProps } from "./create-handle.js";
import type { Dest, PartialValue, ValueAt } from "./dests.js";
import { useScope } from "./form-context.js";
import type { FormScope } from "./form-handle.js";
import { useTracker } from "./use-tracker.js";

/** One field's state. A component renders again only when a member that it reads changes. */
export interface FieldHandle<Value = unknown> {
  /** Spread these on the control. */
  readonly props: FieldProps;
  /** The error that shows. */
  readonly error: string | undefined;
  /** The parsed value, or `undefined` while it is wrong. */
  readonly value: Value | undefined;
  /** As much of the value as parses, with rows in their places. */
  readonly partialValue: PartialValue<Value> | undefined;
  readonly required: boolean;
  readonly dirty: boolean;
  readonly touched: boolean;
  readonly isValidating: boolean;
}

/** A group has a flag if any of its fields has. */
function hasFlag(store: FormStore, flag: "dirty" | "touched", dest: string): boolean {
  const { values, controls, flags } = store;
  const states = values.dynamic?.widgetOver(dest) ? undefined : controls.byDest.get(dest);
  if (states)
    return flag === "dirty" ? values.isDirty(dest) : states.some((state) => flags.has(state, flag));
  return Object.keys(store.state[flag]).some((inner) => isWithin(inner, dest));
}

/** How each member of a handle that can change is read. */
const READERS: Record<string, (store: FormStore, place: Place) => unknown> = {
  error: ({ shown }, { dest }) => shown.errors[dest],
  value: (store, place) => store.valueAt(place),
  partialValue: ({ validation }, place) => validation.parsed.partialValueAt(place),
  dirty: (store, { dest }) => hasFlag(store, "dirty", dest),
  touched: (store, { dest }) => hasFlag(store, "touched", dest),
  isValidating: ({ validation }, { dest }) =>
    validation.checks.isBusy((busy) => isWithin(busy, dest)),
};

/** What a handle is about. */
type Subject = readonly [scope: FormScope, view: View, place: Place];

const SUBJECT = /* @__PURE__ */ Symbol();

function read(key: string, [scope, view, place]: Subject): unknown {
  if (key === "props") return readFieldProps(scope, view, place);
  if (key === "required") return isAlwaysRequired(place);
  return view.tracker.read(key, () => READERS[key]!(view.store, place));
}

const KEYS = /* @__PURE__ */ ["required", "props"].concat(/* @__PURE__ */ Object.keys(READERS));
let getters: PropertyDescriptor[] | undefined;

/**
 * All handles share their getters: those of an object literal take a kilobyte for each field.
 * They are a handle's own, not a class's, so that it can be spread.
 */
function createFieldHandle(scope: FormScope, view: View, dest: string): FieldHandle {
  const place = scope.store.values.places.at(scope.plan, dest) ?? placeOf(scope.plan, dest);
  getters ??= KEYS.map((key) => ({
    enumerable: true,
    configurable: true,
    get(this: { [SUBJECT]: Subject }) {
      return read(key, this[SUBJECT]);
    },
  }));
  const handle = Object.defineProperty({}, SUBJECT, { value: [scope, view, place] });
  getters.forEach((getter, at) => Object.defineProperty(handle, KEYS[at]!, getter));
  return handle as FieldHandle;
}

/** The state of one field, inside `<ParsedForm>`. The parser is there for its types. */
export function useField<P extends Parser, Path extends Dest<Fields>, Fields = Infer<P>>(
  parser: WithFields<P, Fields>,
  dest: Path,
): FieldHandle<ValueAt<Infer<P>, Path>>;
/** The state of one field, inside `<ParsedForm>`. */
export function useField(dest: string): FieldHandle;
export function useField(parserOrDest: Parser | string, givenDest?: string): FieldHandle {
  const dest = givenDest ?? (parserOrDest as string);
  const scope = useScope("useField");
  const view = useTracker(scope.store, dest);
  return useMemo(() => createFieldHandle(scope, view, dest), [scope, view, dest]);
}
