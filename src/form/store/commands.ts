import type { ServerErrors } from "../../base/form-errors.js";
import { coveredBy } from "../../base/names.js";
import type { ControlState } from "../controls/control-state.js";
import { nameOf } from "../controls/control.js";
import type { Cause, DynamicField } from "../values/dynamic-field.js";
import { addParamDefaults, placeOf, type Texts, textsOfValue } from "../values/texts.js";
import type { FormStore } from "./form-store.js";
import { setAside } from "./set-aside.js";

/** The events of a write can make React render, and so use a control for another field. */
function holdRenamed(store: FormStore, dests: readonly string[], texts: Texts): void {
  const { controls } = store;
  const isCovered = coveredBy(dests);
  const isRenamed = ({ control, group }: ControlState): boolean => nameOf(control) !== group.name;
  const renamed = [...controls.byDest]
    .filter(([dest, states]) => isCovered(dest) && states.some(isRenamed))
    .map(([dest]) => dest);
  setAside(store, renamed, store, (dest) => texts.get(dest) ?? []);
  controls.takeBack(store);
}

/** Makes everything at and under `dests` hold `texts`, at once. `source` has taken them already. */
export function fill(
  store: FormStore,
  dests: readonly string[],
  texts: Texts,
  cause: Cause,
  source?: DynamicField,
): void {
  const { values, sync } = store;
  if (!source) sync.catchUp();
  const changed = values.fill(dests, texts, cause, source);
  if (values.keepsUnmounted) holdRenamed(store, dests, texts);
  const edited = cause === "edit" ? changed.filter((dest) => values.counts(dest)) : [];
  for (const dest of edited) sync.flagEdit(dest, dest);
  // A list or a widget tells of its edit itself, once its controls say what is safe to store.
  sync.all(
    cause,
    edited.filter((dest) => !values.dynamic?.isAhead(dest)),
  );
}

/** Has `dests` count until the render that may bring their controls or options, and no longer. */
function expectControls({ values, sync }: FormStore, dests: string[]): void {
  if (dests.length === 0) return;
  values.expect(dests);
  queueMicrotask(() => values.stopExpecting() && sync.all());
}

export function setValue(store: FormStore, dest: string, value: unknown): void {
  const { plan, values } = store;
  const texts = textsOfValue(plan, placeOf(plan, dest), value);
  addParamDefaults(plan, texts, dest);
  values.remembered.drop([dest]);
  fill(store, [dest], texts, "edit");
  if (values.keepsUnmounted) return;
  const isUnshown = (inner: string): boolean =>
    values.held.all.has(inner) || !!values.writer.written.get(inner)?.missing.length;
  expectControls(store, [...texts.keys()].filter(isUnshown));
}

/** Takes errors by dest, or as `{ errors, formErrors }`. */
export function setErrors(store: FormStore, given: object): void {
  const { errors, formErrors } = given as ServerErrors;
  // A field may itself be called `errors`, but then its message is text.
  const isWrapped = typeof errors === "object" || Array.isArray(formErrors);
  store.shown.setExternal(
    store.plan,
    isWrapped ? given : { errors: given as ServerErrors["errors"] },
  );
  store.publish();
}

export function focusField(store: FormStore, dest: string): void {
  placeOf(store.plan, dest);
  store.sync.catchUp();
  store.focus.toField(dest);
}
