import { inDevelopment } from "../../base/development.js";
import type { DestFilter } from "../../base/names.js";
import { isWithin } from "../../shape/locate.js";
import { controlsFor } from "../controls/controls-for.js";
import type { Shown } from "../validation/shown-errors.js";
import { placeOf } from "../values/texts.js";
import type { FormStore } from "./form-store.js";

function warnOfMissingControl(store: FormStore, shown: Shown): void {
  const { dest, states } = shown;
  // A list with no rows is fixed by adding one.
  if (!store.hasNoControl(shown) || (states.length === 0 && store.values.dynamic?.at(dest))) return;
  const name = store.validation.faults.find(({ issue }) => issue.dest === dest)?.issue.name ?? dest;
  let cause = `no control is named '${name}'. Add one, or make the param optional or give it a 'when'`;
  if (states.some(({ isEnabled }) => isEnabled))
    cause = "its control is a hidden input. For a widget, use useControl";
  else if (states.length > 0)
    cause = "its control is disabled, so it is absent. Use readOnly, or includeDisabled";
  console.warn(`dictform: '${dest}' is wrong and cannot be fixed: ${cause}.`);
}

/** Lets the errors of the dests that `isAsked` picks show, now and from now on. */
function reveal(store: FormStore, isAsked: DestFilter): void {
  const { controls, shown, flags } = store;
  for (const state of controls.states.values())
    if (isAsked(state.group.dest)) flags.set(state, "revealed", state.isEnabled);
  if (isAsked("")) shown.force("");
  for (const { issue } of store.validation.faults) {
    const { states } = controlsFor(controls, issue.dest);
    const isShown = states.some((state) => flags.has(state, "revealed"));
    if (!isShown && isAsked(issue.dest)) shown.force(issue.dest);
  }
  store.publish();
}

/** Shows why a submit or a step is refused, and takes the person there. */
export function refuse(store: FormStore, isAsked: DestFilter): void {
  reveal(store, isAsked);
  const asked = store.shown.list.filter(({ dest }) => isAsked(dest));
  if (asked.length === store.shown.list.length) store.focus.toFirstError();
  else store.focus.toFirstOf(asked.flatMap(({ states }) => states));

  inDevelopment(() => asked.forEach((shown) => warnOfMissingControl(store, shown)));
}

/** Validates some dests, or all, as a submit would. */
export async function validate(store: FormStore, dests?: readonly string[]): Promise<boolean> {
  const { validation } = store;
  for (const dest of dests ?? []) placeOf(store.plan, dest);
  const isAsked: DestFilter = (dest) => !dests || dests.some((outer) => isWithin(dest, outer));
  validation.forget();
  store.sync.all();
  let isAnswered = true;
  if (validation.checks.askNow(isAsked)) {
    store.publish();
    isAnswered = await validation.checks.settle(isAsked);
  }
  const isValid = !validation.faults.some(({ issue }) => isAsked(issue.dest));
  if (!isValid) refuse(store, isAsked);
  return isValid && isAnswered && !validation.hasCrashed;
}
