import { isEqual } from "../../base/equal.js";
import { Entries } from "../../base/raw.js";
import { isRespelled, type NameGroup } from "../controls/control-state.js";
import type { Text } from "../controls/control.js";
import { appendTexts } from "../controls/read-form-data.js";
import { heldEntries, sentBy, unpack } from "../values/contents.js";
import type { FormStore } from "./form-store.js";

/** What a form sends. The value of a pressed button is not among it. */
export interface Contents {
  /** By name, what controls send. */
  readonly shown: Map<string, readonly Text[]>;
  readonly held: Entries;
}

export function noteContents(store: FormStore, { shown }: Contents, group: NameGroup): void {
  if (group.states.length > 0) shown.set(group.name, sentBy(store, group));
}

export function contentsOf(store: FormStore): Contents {
  const contents: Contents = { shown: new Map(), held: heldEntries(store) };
  for (const group of store.controls.groups.values()) noteContents(store, contents, group);
  return contents;
}

/** The texts of `contents` by name, less the rows that the `other` has too, unchanged. */
function spellOut({ shown, held }: Contents, other: Contents): Record<string, Text[]> {
  const byName = Object.create(null) as Record<string, Text[]>;
  const others = new Map(other.held.values.map((value, at) => [value, other.held.names[at]]));
  const rest = new Entries();
  shown.forEach((texts, name) => texts.forEach((text) => rest.add(name, text)));
  held.values.forEach((value, at) => {
    const name = held.names[at]!;
    if (!(value instanceof Entries && others.get(value) === name)) rest.add(name, value);
  });
  for (const [name, text] of unpack(rest)) (byName[name] ??= []).push(text);
  return byName;
}

/** Whether a form sends the same at two times, be it from its controls or from what it holds. */
export function isSameContents(a: Contents, b: Contents): boolean {
  return isEqual(spellOut(a, b), spellOut(b, a));
}

/**
 * Completes what the browser has read from the controls with what the form holds now. That is slow
 * for a long list, and few handlers look at it, so it is finished by the function that this gives.
 */
export function withHeld(store: FormStore, formData: FormData): () => FormData {
  const { controls } = store;
  const shown = new Set(formData.keys());
  for (const name of shown) if (controls.isStale(name)) formData.delete(name);
  for (const group of controls.groups.values()) {
    const texts = sentBy(store, group);
    const isAsRead = texts === group.values && !group.states.some(isRespelled);
    if (isAsRead && !controls.isStale(group.name)) continue;
    formData.delete(group.name);
    appendTexts(formData, group.name, texts);
  }
  // A script may ask for the data between a control's mounting and the next scan.
  for (const name of shown)
    if (controls.isStale(name) || controls.groups.has(name)) shown.delete(name);
  let held = heldEntries(store);
  return () => {
    for (const [name, text] of unpack(held))
      if (!shown.has(name)) appendTexts(formData, name, [text]);
    held = new Entries();
    return formData;
  };
}
