import { isWithin, locate } from "../../shape/locate.js";
import type { Member } from "../controls/control-index.js";
import { isCarrier } from "../controls/control.js";
import { resetControl, type Text } from "../controls/write-control.js";
import type { Part } from "../values/dynamic-field.js";
import {
  addParamDefaults,
  entriesOfValue,
  placeOf,
  type Texts,
  textsOf,
  textsWithin,
} from "../values/texts.js";
import type { FormStore } from "./form-store.js";
import { type Cause, syncAll } from "./sync.js";
import { boundTexts, overwriteDefaults, writeField } from "./write-field.js";

/** What the controls at and under `outer` hold now. */
function shownWithin({ controls }: FormStore, outer: string): [string, Text[]][] {
  return [...controls.byDest]
    .filter(([dest]) => isWithin(dest, outer))
    .map(([dest, members]) => [dest, members.flatMap(({ state }) => state as Text[])]);
}

/** Makes everything at and under `dests` show `texts`. What `texts` leaves out is cleared. */
export function fill(store: FormStore, dests: readonly string[], texts: Texts, cause: Cause): void {
  store.watcher?.flush();
  const { byDest } = store.controls;
  const { waiting } = store.defaults;
  const roots = new Set(dests);
  const isCovered = (dest: string): boolean =>
    roots.has(dest) || dests.some((outer) => isWithin(dest, outer));

  for (const dest of waiting.keys()) if (isCovered(dest)) waiting.delete(dest);
  for (const [dest, items] of texts) if (!byDest.has(dest)) waiting.set(dest, items);
  for (const part of store.parts) {
    const own = textsWithin(texts, part.dest);
    if (isCovered(part.dest)) fillPart(store, part, own, cause);
    else if (part.face && dests.some((dest) => isWithin(dest, part.dest))) {
      const rest = shownWithin(store, part.dest).filter(([dest]) => !isCovered(dest));
      fillPart(store, part, new Map([...rest, ...own]), cause);
    }
  }
  for (const [dest, members] of byDest) {
    if (isCovered(dest)) writeField(store, members, texts.get(dest) ?? [], cause);
  }
  syncAll(store, () => cause);
}

function fillPart({ defaults }: FormStore, part: Part, texts: Texts, cause: Cause): void {
  // A list's rows take their own texts as they appear. A widget takes them all.
  for (const dest of part.face ? texts.keys() : [part.dest]) defaults.waiting.delete(dest);
  part.fill(texts, false, cause);
}

/** Joins a list or a widget to the form, until the function it gives is called. */
export function addPart(store: FormStore, part: Part): () => void {
  const { waiting, remembered } = store.defaults;
  store.parts.add(part);
  const bound = boundTexts(store, locate(store.plan, part.dest, "dest"));
  const restored = new Map([
    ...textsWithin(remembered, part.dest),
    ...textsWithin(waiting, part.dest),
  ]);
  if (bound) fillPart(store, part, bound, "default");
  else if (restored.size > 0) fillPart(store, part, restored, "restore");
  return () => void store.parts.delete(part);
}

export function setValue(store: FormStore, dest: string, value: unknown): void {
  const { plan } = store;
  const texts = textsOf(plan, entriesOfValue(placeOf(plan, dest), value));
  const isPutOff = [...store.parts].some(
    (part) => isWithin(dest, part.dest) && part.putOff?.(() => setValue(store, dest, value)),
  );
  if (isPutOff) return;
  addParamDefaults(plan, texts, dest);
  for (const old of textsWithin(store.defaults.remembered, dest).keys())
    store.defaults.remembered.delete(old);
  fill(store, [dest], texts, "edit");
}

/** Calls `visit` for each field that has a given default now, or has had one. */
function eachDefault(
  store: FormStore,
  before: Texts,
  visit: (members: Member[], texts: Text[]) => void,
): void {
  const { controls, defaults, plan } = store;
  for (const [dest, members] of controls.byDest) {
    const { control, group } = members[0]!;
    const hadOne = before.has(dest) || defaults.overwritten.has(control);
    if (group.place && (hadOne || defaults.given.has(dest)))
      visit(members, defaults.of(plan, group.place));
  }
}

function refresh({ defaults, plan }: FormStore, part: Part): void {
  part.fill(defaults.within(plan, placeOf(plan, part.dest)), true, "default");
}

/** Brings in new defaults, wherever nothing has been edited. */
export function changeDefaults(store: FormStore, values: object | undefined): void {
  const { controls, defaults, plan } = store;
  const before = defaults.given;
  const editedDests = [...controls.members.values()]
    .filter((member) => member.isEdited)
    .map(({ group }) => group.dest);
  const keptParts = [...store.parts].filter(
    (part) => part.isDirty() || editedDests.some((dest) => isWithin(dest, part.dest)),
  );
  defaults.assign(plan, values);
  // Once either side has added or moved rows, an index no longer means the same row on both.
  for (const part of keptParts) {
    const next = textsWithin(defaults.given, part.dest);
    if (!part.isDirty() && (part.linesUpWith?.(next) ?? true)) continue;
    for (const dest of next.keys()) defaults.given.delete(dest);
    for (const [dest, texts] of textsWithin(before, part.dest)) defaults.given.set(dest, texts);
  }
  for (const part of store.parts) if (!keptParts.includes(part)) refresh(store, part);
  eachDefault(store, before, (members, texts) => {
    if (!members.some((member) => member.isEdited)) writeField(store, members, texts, "default");
  });
  syncAll(store, () => "default");
}

/** A widget such as Radix's answers a reset with its own first value, and is written after that. */
function writeAfterReset(store: FormStore, dest: string, texts: Text[]): void {
  // After a click, a microtask would still come before the browser's own reset.
  setTimeout(() => {
    const members = store.controls.byDest.get(dest);
    if (!store.form || !members || members.some((member) => member.isEdited)) return;
    writeField(store, members, texts, "default");
    syncAll(store, () => "default");
  });
}

/** Answers the `reset` event, which comes before the browser puts the controls back. */
export function handleReset(store: FormStore, values: object | undefined): void {
  const { controls, defaults, plan, shown } = store;
  const before = defaults.given;
  defaults.assign(plan, values);
  defaults.hasBeenReset = true;
  defaults.waiting.clear();
  defaults.unoffered.clear();
  defaults.remembered.clear();
  controls.composing = controls.submitter = undefined;
  eachDefault(store, before, (members, texts) => {
    if (members.every(({ control }) => isCarrier(control) && control.type !== "hidden"))
      writeAfterReset(store, members[0]!.group.dest, texts);
    else overwriteDefaults(store, members, texts);
  });
  for (const member of controls.members.values()) {
    resetControl(member.control);
    member.isEdited = member.isTouched = member.isRevealed = false;
    member.baseline = member.state;
  }
  for (const part of store.parts) refresh(store, part);
  shown.setOutside();
  shown.forced.clear();
  store.submitCount = 0;
  store.owesFocus = false;
  syncAll(store, () => "default");
  for (const extension of store.extensions) extension.onReset?.();
}
