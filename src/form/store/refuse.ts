import { inDevelopment } from "../../base/development.js";
import type { DestFilter } from "../../base/names.js";
import { isWithin } from "../../shape/locate.js";
import { controlsFor } from "../controls/controls-for.js";
import { placeOf } from "../values/texts.js";
import type { FormStore } from "./form-store.js";
import { warnOfMissingControl } from "./warnings.js";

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
  store.focus.toErrors(isAsked);
  inDevelopment(() => {
    for (const shown of store.shown.list)
      if (isAsked(shown.dest)) warnOfMissingControl(store, shown);
  });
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
