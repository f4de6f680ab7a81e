import { focusField, setErrors, setValue } from "../form/store/commands.js";
import { fieldProps, type FieldProps } from "../form/store/field-props.js";
import type { FormStore } from "../form/store/form-store.js";
import { validate } from "../form/store/refuse.js";
import type { View } from "../form/store/tracker.js";
import { placeOf } from "../form/values/texts.js";
import type { Place } from "../shape/locate.js";
import type { FormHandle, FormProps, FormScope } from "./form-handle.js";

export type Commands = Pick<
  FormHandle,
  "setValue" | "setErrors" | "validate" | "submit" | "reset" | "focus"
>;

/** These keep their identity for the life of the form, so they are safe in an effect's dependencies. */
export function createCommands(store: FormStore): Commands {
  return {
    setValue: (dest, value) => setValue(store, dest, value),
    setErrors: (errors) => setErrors(store, errors),
    validate: (dests) => validate(store, dests),
    focus: (dest) => focusField(store, dest),
    submit: store.submission.request,
    reset: store.resets.reset,
  };
}

export function readFieldProps(
  scope: FormScope,
  { tracker, store }: View,
  place: Place,
  choice?: { value: unknown },
): FieldProps {
  const { dest } = place;
  const { plan, id } = scope;
  scope.store.portals.noteBound(place.name, dest);
  const [texts, isWrong] = tracker.read(
    `props ${dest}`,
    () => [store.values.defaults.of(plan, place), dest in store.shown.errors] as const,
  );
  return fieldProps(id, place, texts, isWrong, choice);
}

/** Takes the whole view: given only its tracker, the React Compiler would keep the old handle. */
export function createHandle(
  scope: FormScope,
  view: View,
  props: FormProps,
  commands: Commands,
): FormHandle {
  const { tracker, store } = view;
  return {
    ...commands,
    props,
    "~scope": scope,
    field: (dest, choice) => readFieldProps(scope, view, placeOf(scope.plan, dest), choice),
    get values() {
      return tracker.read("values", () => store.state.values);
    },
    get partialValues() {
      return tracker.read("partialValues", () => store.state.partialValues);
    },
    get changes() {
      return tracker.read("changes", () => store.state.changes);
    },
    get errors() {
      return tracker.read("errors", () => store.shown.errors);
    },
    get formErrors() {
      return tracker.read("formErrors", () => store.shown.formErrors);
    },
    get dirty() {
      return tracker.read("dirty", () => store.state.dirty);
    },
    get touched() {
      return tracker.read("touched", () => store.state.touched);
    },
    get isValid() {
      return tracker.read("isValid", () => store.state.isValid);
    },
    get isDirty() {
      return tracker.read("isDirty", () => Object.keys(store.state.dirty).length > 0);
    },
    get isValidating() {
      return tracker.read("isValidating", () => store.validation.checks.isBusy());
    },
    get isSubmitting() {
      return tracker.read("isSubmitting", () => store.submission.isSubmitting);
    },
    get submitCount() {
      return tracker.read("submitCount", () => store.submission.count);
    },
  };
}
