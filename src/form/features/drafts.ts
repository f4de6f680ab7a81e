import type { Entry } from "../../base/raw.js";
import { isWithin, locate, type Place } from "../../shape/locate.js";
import { holds, isSecret } from "../../shape/structure.js";
import type { Group } from "../controls/control-index.js";
import { isChosen, lacksOption } from "../controls/write-control.js";
import { fill } from "../store/fill.js";
import type { FormStore } from "../store/form-store.js";
import { awaitOptions } from "../store/write-field.js";
import { culpritsOf } from "../validation/shown-errors.js";
import { addParamDefaults, type Texts, textsOf } from "../values/texts.js";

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

/** These mark a secret even while a "show password" button has made its input plain text. */
const SECRET_AUTOCOMPLETE = /password|one-time-code|cc-(number|csc)/;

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

function isPrivate({ param: { type } }: Place): boolean {
  // A list of rows may hold a file among other things. A list of files holds nothing else.
  const own = type.structure?.kind === "list" ? type.structure.item.type : type;
  return isSecret(type) || (!own.nested && holds(own, ({ name }) => name === "file"));
}

function isKept({ place, members }: Pick<Group, "place" | "members">, isInPart: boolean): boolean {
  if (!place || isPrivate(place)) return false;
  const controls = members.map(({ control }) => control);
  const isUnsafe = controls.some(
    (control) =>
      /^(password|file)$/.test(control.type) ||
      SECRET_AUTOCOMPLETE.test(control.getAttribute("autocomplete") ?? ""),
  );
  // A hidden input is the page's own (a token), unless it is a widget's value or a row's id.
  const isPages =
    !isInPart && controls.length > 0 && controls.every(({ type }) => type === "hidden");
  return !isUnsafe && !isPages;
}

/** The dest of the outermost list or widget that holds `place`. */
function partOver(partDests: Set<string>, place: Place | undefined): string | undefined {
  if (!place) return;
  return partOver(partDests, place.parent) ?? (partDests.has(place.dest) ? place.dest : undefined);
}

function partDestsOf(store: FormStore): Set<string> {
  return new Set([...store.parts].map(({ dest }) => dest));
}

/** The fields that the form still has a place for, by dest. */
function textsOfFields(store: FormStore, fields: Fields): Texts {
  const { plan, controls } = store;
  const partDests = partDestsOf(store);
  const texts: Texts = new Map();
  for (const [name, items] of fields) {
    const place = locate(plan, name, "name");
    const members = controls.byDest.get(place?.dest ?? "") ?? [];
    if (!place || !isKept({ place, members }, !!partOver(partDests, place))) continue;
    texts.set(place.dest, []);
    const entries = items.map((text): Entry => [name, text]);
    for (const [dest, found] of textsOf(plan, entries)) texts.set(dest, found);
  }
  return texts;
}

/** With `isOverEdits` it also replaces what was typed. Otherwise that is newer than the draft. */
function restore(store: FormStore, fields: Fields, isOverEdits: boolean): void {
  const { plan, controls, defaults } = store;
  const texts = textsOfFields(store, fields);
  for (const part of store.parts)
    if (texts.has(part.dest)) addParamDefaults(plan, texts, part.dest);
  defaults.remembered = new Map(texts);
  for (const [dest, items] of texts) {
    const { members, host } = culpritsOf(controls, dest);
    const { control, group } = (host === dest && members[0]) || {};
    const type = group?.place?.param.type;
    const isLate = control?.type === "select-one" && lacksOption(control, items, type);
    const isGone =
      control?.type === "radio" &&
      items.length > 0 &&
      !members.some((member) => isChosen(member.control.value, items, type));
    const isOlder = !isOverEdits && members.some((member) => member.isEdited);
    // A field whose saved choice is not on offer keeps what it shows.
    if (isLate || isGone || isOlder) texts.delete(dest);
    if (isLate && !isOlder) awaitOptions(store, control, items, "restore");
  }
  if (texts.size > 0) fill(store, [...texts.keys()], texts, "restore");
}

/** Lays the edited `dests` over `fields`, which keep the steps that are not mounted. */
function capture(store: FormStore, fields: Fields, dests: readonly string[]): void {
  const { plan, controls } = store;
  const { remembered } = store.defaults;
  const partDests = partDestsOf(store);
  const captured: Fields = new Map();
  const take = (group: Group, isInPart: boolean): void => {
    if (!isKept(group, isInPart)) return;
    const states = group.members.flatMap(({ state }) => state);
    captured.set(
      group.name,
      states.map((text) => (typeof text === "string" ? text : "")),
    );
  };

  // Rows only make sense together, so a list is saved whole, and after that field by field.
  const wholes = new Set<string>();
  for (const dest of dests) {
    const outer = partOver(partDests, locate(plan, dest, "dest"));
    const groups = new Set(controls.byDest.get(dest)?.map(({ group }) => group));
    const isSaved = [...groups].some(({ name }) => fields.has(name));
    if (outer && (partDests.has(dest) || !isSaved)) wholes.add(outer);
    else for (const group of groups) take(group, !!outer);
  }
  for (const outer of wholes) {
    const { name } = locate(plan, outer, "dest")!;
    for (const old of fields.keys()) if (isWithin(old, name)) fields.delete(old);
    for (const old of remembered.keys()) if (isWithin(old, outer)) remembered.delete(old);
    for (const dest of partDests) {
      const place = isWithin(dest, outer) && locate(plan, dest, "dest");
      if (place && !isPrivate(place)) captured.set(place.name, []);
    }
    for (const group of controls.groups.values())
      if (group.members.length > 0 && isWithin(group.dest, outer)) take(group, true);
  }
  for (const [name, texts] of captured) fields.set(name, texts);
  for (const [dest, texts] of textsOfFields(store, captured)) remembered.set(dest, texts);
}

/** Restores a form's draft and keeps it up to date, until it is stopped. */
export function keepDraft(
  store: FormStore,
  key: string,
  storage: () => DraftStorage,
  isNewKey: boolean,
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
    store.defaults.remembered.clear();
    attempt(() => storage().removeItem(key));
  }

  function onEdit(dests: readonly string[]): void {
    // Now and not when the timer fires, by when this step of the form may be gone.
    capture(store, fields, dests);
    timer ??= setTimeout(save, SAVE_DELAY);
  }

  // What waits for a later step belongs to the draft of the old key.
  if (isNewKey) store.defaults.waiting.clear();
  restore(store, fields, isNewKey);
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
