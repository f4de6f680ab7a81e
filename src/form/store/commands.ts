import type { FormErrors } from "../../base/form-errors.js";
import { isWithin } from "../../shape/locate.js";
import type { Cause, DynamicField } from "../values/dynamic-field.js";
import { addParamDefaults, entriesOfValue, placeOf, type Texts, textsOf } from "../values/texts.js";
import type { FormStore } from "./form-store.js";

/** Makes everything at and under `dests` hold `texts`, at once. `source` has taken them already. */
export function fill(
  store: FormStore,
  dests: readonly string[],
  texts: Texts,
  cause: Cause,
  source?: DynamicField,
): void {
  const { values, sync } = store;
  store.watcher?.flush();
  const changed = values.fill(dests, texts, cause, source);
  if (cause === "edit")
    for (const dest of changed) if (values.counts(dest)) sync.flagEdit(dest, dest);
  sync.all(() => cause);
}

export function setValue(store: FormStore, dest: string, value: unknown): void {
  const { plan } = store;
  const texts = textsOf(plan, entriesOfValue(placeOf(plan, dest), value));
  addParamDefaults(plan, texts, dest);
  store.values.remembered.drop((old) => isWithin(old, dest));
  fill(store, [dest], texts, "edit");
}

/** Takes errors by dest, or as `{ errors, formErrors }`. */
export function setErrors(store: FormStore, given: object): void {
  const { errors, formErrors } = given as FormErrors;
  // A field may itself be called `errors`, but then its message is text.
  const isWrapped = typeof errors === "object" || Array.isArray(formErrors);
  store.shown.setExternal(isWrapped ? given : { errors: given as FormErrors["errors"] });
  store.publish();
}
