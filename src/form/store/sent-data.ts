import { appendTexts, isRespelled, type NameGroup } from "../controls/control-index.js";
import type { Text } from "../controls/control.js";
import { heldEntries, sentBy } from "../values/contents.js";
import type { FormStore } from "./form-store.js";

/** What a form sends, by name. The value of a pressed button is not among it. */
export type Contents = Record<string, readonly Text[]>;

export function noteContents(store: FormStore, contents: Contents, group: NameGroup): void {
  const texts = sentBy(store, group);
  if (group.states.length > 0 && texts.length > 0) contents[group.name] = texts;
  else delete contents[group.name];
}

export function contentsOf(store: FormStore): Contents {
  const contents = Object.create(null) as Contents;
  for (const group of store.controls.groups.values()) noteContents(store, contents, group);
  for (const [name, text] of heldEntries(store)) contents[name] = [...(contents[name] ?? []), text];
  return contents;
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
  const held = heldEntries(store);
  return () => {
    for (const [name, text] of held.splice(0))
      if (!shown.has(name)) appendTexts(formData, name, [text]);
    return formData;
  };
}
