import { useMemo } from "react";
import { type FieldProps, isAlwaysRequired } from "../form/store/field-props.js";
import type { FormStore } from "../form/store/form-store.js";
import { placeOf } from "../form/values/texts.js";
import type { Infer, Parser, WithFields } from "../parser/infer.js";
import { isWithin } from "../shape/locate.js";
import { readFieldProps } from "./create-handle.js";
import type { Dest, PartialValue, ValueAt } from "./dests.js";
import { useScope } from "./form-context.js";
import type { FormScope } from "./form-handle.js";
import { useTracker, type View } from "./use-tracker.js";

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

function createFieldHandle(scope: FormScope, view: View, dest: string): FieldHandle {
  const { tracker, store } = view;
  const place = placeOf(scope.plan, dest);
  return {
    required: isAlwaysRequired(place),
    get props() {
      return readFieldProps(scope, view, place);
    },
    get error() {
      return tracker.read("error", () => store.shown.errors[dest]);
    },
    get value() {
      return tracker.read("value", () => store.valueAt(place));
    },
    get partialValue() {
      return tracker.read("partialValue", () => store.validation.parsed.partialValueAt(place));
    },
    get dirty() {
      return tracker.read("dirty", () => hasFlag(store, "dirty", dest));
    },
    get touched() {
      return tracker.read("touched", () => hasFlag(store, "touched", dest));
    },
    get isValidating() {
      return tracker.read("isValidating", () =>
        store.validation.checks.isBusy((busy) => isWithin(busy, dest)),
      );
    },
  };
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
