import { isWithin, locate, type Place } from "../tools/locate.js";
import { isCarrier } from "./control.js";
import type { Member } from "./form-controls.js";
import type { FormStore, Part } from "./form-store.js";
import { type Cause, type CauseOf, syncAll } from "./sync.js";
import { entriesOfValue, placeOf, type Texts, textsOf, textsWithin } from "./texts.js";
import { resetControl, type Text, writeControls, writeDefaults } from "./write-control.js";

type Write = typeof writeControls;

function writeField(
  store: FormStore,
  members: readonly Member[],
  texts: readonly Text[],
  ...writes: Write[]
): void {
  const { group } = members[0]!;
  const controls = members.map(({ control }) => control);
  if (store.widgetOver(group.dest) || controls.includes(store.controls.composing as never)) return;
  store.isWriting = true;
  try {
    for (const write of writes) write(controls, texts, group.place?.param.type);
  } finally {
    store.isWriting = false;
  }
}

function boundTexts({ extensions }: FormStore, place: Place | undefined): Texts | undefined {
  for (const extension of extensions)
    if (place && extension.textsAt) return extension.textsAt(place);
}

/** Gives new controls what is waiting for them. If it wrote any, says how to take each change. */
export function fillAdded(store: FormStore, added: readonly Member[]): CauseOf | undefined {
  const { given, waiting } = store.defaults;
  if (given.size + waiting.size + store.extensions.size === 0) return;
  const causes = new Map<string, Cause>();
  for (const dest of new Set(added.map(({ group }) => group.dest))) {
    const members = store.controls.byDest.get(dest)!;
    if (members.some((member) => member.isEdited)) continue;
    const bound = boundTexts(store, members[0]!.group.place);
    const restored = bound ? undefined : waiting.get(dest);
    const texts = bound ? (bound.get(dest) ?? []) : (restored ?? given.get(dest));
    if (!texts) continue;
    waiting.delete(dest);
    writeField(store, members, texts, writeControls);
    causes.set(dest, restored ? "restore" : "default");
  }
  return causes.size > 0 ? ({ group }) => causes.get(group.dest) ?? "edit" : undefined;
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
    if (isCovered(part.dest)) fillPart(store, part, textsWithin(texts, part.dest));
  }
  for (const [dest, members] of byDest) {
    if (isCovered(dest)) writeField(store, members, texts.get(dest) ?? [], writeControls);
  }
  syncAll(store, () => cause);
}

function fillPart({ defaults }: FormStore, part: Part, texts: Texts): void {
  // A list's rows take their own texts as they appear. A widget takes them all.
  for (const dest of part.face ? texts.keys() : [part.dest]) defaults.waiting.delete(dest);
  part.fill(texts, false);
}

/** Joins a list or a widget to the form, until the function it gives is called. */
export function addPart(store: FormStore, part: Part): () => void {
  store.parts.add(part);
  const waiting = textsWithin(store.defaults.waiting, part.dest);
  const bound = boundTexts(store, locate(store.plan, part.dest, "dest"));
  if (bound || waiting.size > 0) fillPart(store, part, bound ?? waiting);
  return () => void store.parts.delete(part);
}

export function setValue(store: FormStore, dest: string, value: unknown): void {
  const { plan } = store;
  fill(store, [dest], textsOf(plan, entriesOfValue(placeOf(plan, dest), value)), "edit");
}

/** Calls `visit` for each field that has a given default now, or had one in `before`. */
function eachDefault(
  store: FormStore,
  before: Texts,
  visit: (members: Member[], texts: Text[]) => void,
): void {
  const { controls, defaults, plan } = store;
  for (const [dest, members] of controls.byDest) {
    const { place } = members[0]!.group;
    if (place && (defaults.given.has(dest) || before.has(dest)))
      visit(members, defaults.of(plan, place));
  }
}

/** Brings in new defaults, wherever nothing has been edited. */
export function changeDefaults(store: FormStore, values: object | undefined): void {
  const { controls, defaults, plan } = store;
  const before = defaults.given;
  const editedDests = [...controls.members.values()]
    .filter((member) => member.isEdited)
    .map(({ group }) => group.dest);
  const keptParts = [...store.parts].filter(
    (part) => part.isDirty?.() || editedDests.some((dest) => isWithin(dest, part.dest)),
  );
  defaults.assign(plan, values);
  // Rows that were added or moved no longer line up with the new rows.
  for (const part of keptParts) {
    if (!part.isDirty?.()) continue;
    for (const dest of textsWithin(defaults.given, part.dest).keys()) defaults.given.delete(dest);
    for (const [dest, texts] of textsWithin(before, part.dest)) defaults.given.set(dest, texts);
  }
  for (const part of store.parts) {
    if (!keptParts.includes(part)) part.fill(defaults.within(plan, placeOf(plan, part.dest)), true);
  }
  eachDefault(store, before, (members, texts) => {
    if (!members.some((member) => member.isEdited))
      writeField(store, members, texts, writeControls);
  });
  syncAll(store, () => "default");
}

/** Answers the `reset` event, which comes before the browser puts the controls back. */
export function handleReset(store: FormStore, values: object | undefined): void {
  const { controls, defaults, plan, shown } = store;
  const before = defaults.given;
  defaults.assign(plan, values);
  defaults.waiting.clear();
  eachDefault(store, before, (members, texts) => {
    // A widget's hidden control is put back by the widget, and only a write tells it otherwise.
    const isWidget = members.some(({ control }) => isCarrier(control));
    writeField(store, members, texts, writeDefaults, ...(isWidget ? [writeControls] : []));
  });
  controls.composing = controls.submitter = undefined;
  for (const member of controls.members.values()) {
    resetControl(member.control);
    member.isEdited = member.isTouched = member.isRevealed = false;
    member.baseline = member.state;
  }
  for (const part of store.parts) part.fill(defaults.within(plan, placeOf(plan, part.dest)), true);
  shown.setOutside();
  shown.forced.clear();
  store.submitCount = 0;
  store.owesFocus = false;
  syncAll(store, () => "default");
  for (const extension of store.extensions) extension.onReset?.();
}
