import { type Control, isCheckable, isHiddenInput } from "../controls/control.js";
import type { FormStore } from "./form-store.js";

/** Notes that the person has left a field. */
export function touch(store: FormStore, dest: string): void {
  for (const bearer of store.controls.byDest.get(dest) ?? [dest]) {
    store.flags.set(bearer, "touched");
    if (store.options.showErrors === "blur") store.flags.set(bearer, "revealed");
  }
  store.publish();
}

/** Notes that the focus has gone from `element` to `next`. */
export function touchControl(store: FormStore, element: Element, next: EventTarget | null): void {
  const { states } = store.controls;
  // What people use of a Radix or MUI widget stands just before its control.
  const after = element.hasAttribute("role") && element.nextElementSibling;
  const state =
    states.get(element) ??
    (after && isHiddenInput(after as Control) ? states.get(after) : undefined);
  if (!state) return;
  const isMovingAmongBoxes =
    isCheckable(state.control) && states.get(next as Element)?.group === state.group;
  if (!isMovingAmongBoxes) touch(store, state.group.dest);
}
