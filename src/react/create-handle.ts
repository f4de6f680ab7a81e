import type { FormErrors } from "../base/form-errors.js";
import { fieldProps, type FieldProps } from "../form/store/field-props.js";
import { setValue } from "../form/store/fill.js";
import type { FormBinding } from "../form/store/form-binding.js";
import { validate } from "../form/store/refuse.js";
import { showOutsideErrors } from "../form/store/submit.js";
import type { Tracker } from "../form/store/tracker.js";
import { placeOf } from "../form/values/texts.js";
import type { Place } from "../shape/locate.js";
import type { FormHandle, FormProps, FormScope } from "./form-handle.js";
import type { View } from "./use-tracker.js";

export type Commands = Pick<FormHandle, "setValue" | "setErrors" | "validate" | "submit" | "reset">;

/** A field may itself be called `errors`, but then its value is text. */
function toFormErrors(given: object): FormErrors {
  const { errors, formErrors } = given as FormErrors;
  return typeof errors === "object" || Array.isArray(formErrors)
    ? given
    : { errors: given as FormErrors["errors"] };
}

/** These keep their identity for the life of the form, so they are safe in an effect's dependencies. */
export function createCommands({ store, submit, reset }: FormBinding): Commands {
  return {
    setValue: (dest, value) => setValue(store, dest, value),
    setErrors: (errors) => showOutsideErrors(store, toFormErrors(errors), false),
    validate: (dests) => validate(store, dests),
    submit,
    reset,
  };
}

export function readFieldProps(
  { binding: { store }, plan, id }: FormScope,
  tracker: Tracker,
  place: Place,
  choice?: { value: unknown },
): FieldProps {
  const { dest } = place;
  const texts = tracker.read(`default ${dest}`, () => store.defaults.of(plan, place));
  const isWrong = tracker.read(`wrong ${dest}`, () => dest in store.shown.errors);
  return fieldProps(id, place, texts, isWrong, choice);
}

/** Takes the whole view: given only its tracker, the React Compiler would keep the old handle. */
export function createHandle(
  scope: FormScope,
  { tracker }: View,
  props: FormProps,
  commands: Commands,
): FormHandle {
  const { store } = scope.binding;
  return {
    ...commands,
    props,
    "~scope": scope,
    field: (dest, choice) => readFieldProps(scope, tracker, placeOf(scope.plan, dest), choice),
    get values() {
      return tracker.read("values", () => store.values);
    },
    get errors() {
      return tracker.read("errors", () => store.shown.errors);
    },
    get formErrors() {
      return tracker.read("formErrors", () => store.shown.formErrors);
    },
    get dirty() {
      return tracker.read("dirty", () => store.dirty);
    },
    get touched() {
      return tracker.read("touched", () => store.touched);
    },
    get isValid() {
      return tracker.read("isValid", () => store.isValid);
    },
    get isDirty() {
      return tracker.read("isDirty", () => Object.keys(store.dirty).length > 0);
    },
    get isValidating() {
      return tracker.read("isValidating", () => store.checks.isBusy());
    },
    get isSubmitting() {
      return tracker.read("isSubmitting", () => store.isSubmitting);
    },
    get submitCount() {
      return tracker.read("submitCount", () => store.submitCount);
    },
  };
}
