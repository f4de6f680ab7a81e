import { isEqual } from "../../base/equal.js";
import type { Place } from "../../shape/locate.js";
import type { Member } from "../controls/control-index.js";
import type { Control } from "../controls/control.js";
import { lacksOption, type Text, writeControls, writeDefaults } from "../controls/write-control.js";
import type { Texts } from "../values/texts.js";
import type { FormStore } from "./form-store.js";
import type { Cause, CauseOf } from "./sync.js";

/** Options often load late, or depend on another field. The select waits, unless it is changed. */
export function awaitOptions(
  { defaults: { unoffered } }: FormStore,
  select: Control,
  texts: readonly Text[],
  cause: Cause,
): void {
  unoffered.set(select, { texts, cause });
  select.addEventListener("change", () => unoffered.delete(select), { once: true });
}

/** Writes to the controls of one field. */
export function writeField(
  store: FormStore,
  members: readonly Member[],
  texts: readonly Text[],
  cause: Cause,
  write: typeof writeControls = writeControls,
): void {
  const { group } = members[0]!;
  const controls = members.map(({ control }) => control);
  if (store.widgetOver(group.dest) || controls.includes(store.controls.composing as never)) return;
  const type = group.place?.param.type;
  store.isWriting = true;
  try {
    write(controls, texts, type);
  } finally {
    store.isWriting = false;
  }
  for (const control of controls) {
    if (lacksOption(control, texts, type)) awaitOptions(store, control, texts, cause);
    else store.defaults.unoffered.delete(control);
  }
}

/** Makes `texts` what a field goes back to on a reset. */
export function overwriteDefaults(
  store: FormStore,
  members: readonly Member[],
  texts: Text[],
): void {
  store.defaults.overwritten.add(members[0]!.control);
  writeField(store, members, texts, "default", writeDefaults);
}

/** What the address has for a place, if the form is bound to it. */
export function boundTexts({ extensions }: FormStore, place: Place | undefined): Texts | undefined {
  for (const extension of extensions)
    if (place && extension.textsAt) return extension.textsAt(place);
}

/**
 * Gives new controls, and selects with new options, what is waiting for them.
 * If it wrote any, says how to take each change.
 */
export function fillAdded(store: FormStore, added: readonly Member[]): CauseOf | undefined {
  const { given, waiting, remembered, unoffered } = store.defaults;
  if (given.size + waiting.size + unoffered.size + store.extensions.size === 0) return;
  const causes = new Map<string, Cause>();
  for (const [select, { texts, cause }] of new Map(unoffered)) {
    const group = store.controls.members.get(select)?.group;
    if (!group) unoffered.delete(select);
    else if (!lacksOption(select, texts, group.place?.param.type)) {
      writeField(store, group.members, texts, cause);
      causes.set(group.dest, cause);
    }
  }
  for (const dest of new Set(added.map(({ group }) => group.dest))) {
    const members = store.controls.byDest.get(dest)!;
    if (members.some((member) => member.isEdited)) continue;
    const bound = boundTexts(store, members[0]!.group.place);
    const restored = bound ? undefined : (waiting.get(dest) ?? remembered.get(dest));
    const texts = bound ? (bound.get(dest) ?? []) : (restored ?? given.get(dest));
    if (!texts) continue;
    const cause = restored ? "restore" : "default";
    waiting.delete(dest);
    // `field()` has mostly put it there already, and a write would call for a second scan.
    if (members.length > 1 || !isEqual(members[0]!.state, texts)) {
      writeField(store, members, texts, cause);
      causes.set(dest, cause);
    }
    // A row can render between the `reset` event and the browser's own reset, which would blank it.
    if (store.defaults.hasBeenReset && !bound && !restored)
      overwriteDefaults(store, members, texts);
  }
  return causes.size > 0 ? ({ group }) => causes.get(group.dest) ?? "edit" : undefined;
}
