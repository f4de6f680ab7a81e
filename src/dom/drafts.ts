import type { Entry } from "../sources/raw.js";
import { isWithin, locate } from "../tools/locate.js";
import { inputType, isSecret } from "../tools/structure.js";
import { fill } from "./fill.js";
import type { Group } from "./form-controls.js";
import type { FormStore } from "./form-store.js";
import { culpritsOf } from "./shown-errors.js";
import { textsOf } from "./texts.js";

/** Where drafts are kept: `localStorage`, `sessionStorage`, or anything with these three methods. */
export type DraftStorage = Pick<Storage, "getItem" | "setItem" | "removeItem">;

/** The stored format. Users have these, so a change needs a new version and a migration. */
interface StoredDraft {
  dictform: 1;
  /** What each name's controls held. An empty list is a box left unticked, or a list with no rows. */
  fields: [name: string, texts: string[]][];
}

type Fields = Map<string, string[]>;

const SAVE_DELAY = 200;

/** A store can be full, blocked or corrupt, and none of that may reach the form. */
function attempt<Value>(work: () => Value): Value | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

function isField(field: unknown): field is [string, string[]] {
  if (!Array.isArray(field) || typeof field[0] !== "string" || !Array.isArray(field[1]))
    return false;
  return field[1].every((text) => typeof text === "string");
}

function load(storage: () => DraftStorage, key: string): Fields {
  const draft = attempt(() => JSON.parse(storage().getItem(key)!) as Partial<StoredDraft> | null);
  const isReadable = draft?.dictform === 1 && Array.isArray(draft.fields);
  return new Map(isReadable ? draft.fields!.filter(isField) : []);
}

function isKept(store: FormStore, { place, members }: Pick<Group, "place" | "members">): boolean {
  if (!place || isSecret(place.param.type)) return false;
  // A hidden input is the page's own (a token, an id) unless it carries a widget's value.
  const isTyped =
    members.some(({ control }) => control.type !== "hidden") || !!store.widgetOver(place.dest);
  const isPrivate = members.some(
    ({ control }) => control.type === "password" || control.type === "file",
  );
  return (
    (isTyped || members.length === 0) && !isPrivate && inputType(place.param.type).name !== "file"
  );
}

function restore(store: FormStore, fields: Fields): void {
  const { plan, controls } = store;
  const fitting = [...fields].flatMap(([name, texts]) => {
    const place = locate(plan, name, "name");
    if (!place) return [];
    const members = controls.byDest.get(place.dest) ?? [];
    // What was typed before hydration is newer than the draft.
    const isNewer = culpritsOf(controls, place.dest).members.some((member) => member.isEdited);
    return isKept(store, { place, members }) && !isNewer ? [{ place, name, texts }] : [];
  });
  if (fitting.length === 0) return;
  const texts = textsOf(
    plan,
    fitting.flatMap((field) => field.texts.map((text): Entry => [field.name, text])),
  );
  for (const { place } of fitting) if (!texts.has(place.dest)) texts.set(place.dest, []);
  // A select whose saved choice is no longer offered keeps what it shows.
  for (const [dest, items] of texts) {
    const select = controls.byDest.get(dest)?.[0]?.control as HTMLSelectElement | undefined;
    const isGone =
      select?.type === "select-one" &&
      ![...select.options].some(({ value }) => items.includes(value));
    if (isGone) texts.delete(dest);
  }
  fill(
    store,
    fitting.map(({ place }) => place.dest).filter((dest) => texts.has(dest)),
    texts,
    "restore",
  );
}

/** Lays what the form shows now over `fields`, which keep the steps that are not mounted. */
function capture(store: FormStore, fields: Fields): void {
  for (const part of store.parts) {
    const place = locate(store.plan, part.dest, "dest");
    if (!place || isSecret(place.param.type)) continue;
    for (const name of fields.keys()) if (isWithin(name, place.name)) fields.delete(name);
    fields.set(place.name, []);
  }
  for (const group of store.controls.groups.values()) {
    if (group.members.length === 0 || !isKept(store, group)) continue;
    const texts = group.members.flatMap(({ state }) =>
      state.map((text) => (typeof text === "string" ? text : "")),
    );
    fields.set(group.name, texts);
  }
}

/** Restores a form's draft and keeps it up to date, until it is stopped. */
export function keepDraft(
  store: FormStore,
  key: string,
  storage: () => DraftStorage,
): { stop(): void; clear(): void } {
  const fields = load(storage, key);
  let timer: ReturnType<typeof setTimeout> | undefined;

  function save(): void {
    if (timer === undefined) return;
    clearTimeout(timer);
    timer = undefined;
    const draft: StoredDraft = { dictform: 1, fields: [...fields] };
    attempt(() => storage().setItem(key, JSON.stringify(draft)));
  }

  function clear(): void {
    clearTimeout(timer);
    timer = undefined;
    fields.clear();
    attempt(() => storage().removeItem(key));
  }

  function onEdit(): void {
    // Now and not when the timer fires, by when this step of the form may be gone.
    capture(store, fields);
    timer ??= setTimeout(save, SAVE_DELAY);
  }

  restore(store, fields);
  const extension = { onEdit, onReset: clear, onSubmitted: clear };
  store.extensions.add(extension);
  window.addEventListener("pagehide", save);
  document.addEventListener("visibilitychange", save);
  return {
    clear,
    stop() {
      save();
      store.extensions.delete(extension);
      // A handler often leaves the page before its submit has ended, and the draft must still go.
      if (store.isSubmitting) store.extensions.add({ onSubmitted: clear });
      window.removeEventListener("pagehide", save);
      document.removeEventListener("visibilitychange", save);
    },
  };
}
