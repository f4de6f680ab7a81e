import type { Text } from "../controls/control.js";
import type { FormStore } from "./form-store.js";

/** Has the form hold the fields at `dests` in place of their controls, until `owner` takes those back. */
export function setAside(
  { controls, values, flags }: FormStore,
  dests: readonly string[],
  owner: object,
  textsAt: (dest: string) => readonly Text[],
): void {
  for (const dest of dests) {
    const states = controls.byDest.get(dest)!;
    values.takeOver(states, textsAt(dest));
    for (const state of states) flags.pass(state, [dest]);
  }
  controls.setAside(dests, owner);
}
