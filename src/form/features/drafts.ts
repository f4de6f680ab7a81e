import type { Entry } from "../../base/raw.js";
import { isWithin, locate, type Place } from "../../shape/locate.js";
import { holds, isSecret } from "../../shape/structure.js";
import type { NameGroup } from "../controls/control-index.js";
import { controlsFor } from "../controls/controls-for.js";
import { isChosen } from "../controls/write-control.js";
import { fill } from "../store/commands.js";
import type { FormStore } from "../store/form-store.js";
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

function isKept(
  { place, states }: Pick<NameGroup, "place" | "states">,
  isInDynamic: boolean,
): boolean {
  if (!place || isPrivate(place)) return false;
  const controls = states.map(({ control }) => control);
  const isUnsafe = controls.some(
    (control) =>
      /^(password|file)$/.test(control.type) ||
      SECRET_AUTOCOMPLETE.test(control.getAttribute("autocomplete") ?? ""),
  );
  // A hidden input is the page's own (a token), unless it is a widget's value or a row's id.
  const isPages =
    !isInDynamic && controls.length > 0 && controls.every(({ type }) => type === "hidden");
  return !isUnsafe && !isPages;
}

/** The dest of the outermost list or widget that holds `place`. */
function dynamicOver(dynamicDests: Set<string>, place: Place | undefined): string | undefined {
  if (!place) return;
  return (
    dynamicOver(dynamicDests, place.parent) ??
    (dynamicDests.has(place.dest) ? place.dest : undefined)
  );
}

function dynamicDestsOf(store: FormStore): Set<string> {
  return new Set(store.values.dynamic?.all.map(({ dest }) => dest));
}

/** The fields that the form still has a place for, by dest. */
function textsOfFields(store: FormStore, fields: Fields): Texts {
  const { plan, controls } = store;
  const dynamicDests = dynamicDestsOf(store);
  const texts: Texts = new Map();
  for (const [name, items] of fields) {
    const place = locate(plan, name, "name");
    const states = controls.byDest.get(place?.dest ?? "") ?? [];
    if (!place || !isKept({ place, states }, !!dynamicOver(dynamicDests, place))) continue;
    texts.set(place.dest, []);
    const entries = items.map((text): Entry => [name, text]);
    for (const [dest, found] of textsOf(plan, entries)) texts.set(dest, found);
  }
  return texts;
}

/** With `isOverEdits` it also replaces what was typed. Otherwise that is newer than the draft. */
function restore(store: FormStore, fields: Fields, isOverEdits: boolean): void {
  const { plan, controls, values } = store;
  const texts = textsOfFields(store, fields);
  for (const field of values.dynamic?.all ?? [])
    if (texts.has(field.dest)) addParamDefaults(plan, texts, field.dest);
  values.remembered.drop();
  values.remembered.add(texts);
  for (const [dest, items] of texts) {
    const states = controls.byDest.get(dest) ?? [];
    const { control, group } = states[0] ?? {};
    const type = group?.place?.param.type;
    const isLate = control?.type === "select-one" && values.writer.lacksOption(states, items);
    const isGone =
      control?.type === "radio" &&
      items.length > 0 &&
      !states.some((state) => isChosen(state.control.value, items, type));
    const isOlder =
      !isOverEdits &&
      controlsFor(controls, dest).states.some((state) => values.edits.has(state.group.dest));
    // A field whose saved choice is not on offer keeps what it shows.
    if (isLate || isGone || isOlder) texts.delete(dest);
    if (isLate && !isOlder) values.writer.awaitOptions(dest, items, "restore");
  }
  if (texts.size > 0) fill(store, [...texts.keys()], texts, "restore");
}

/** Lays the edited `dests` over `fields`, which keep the steps that are not mounted. */
function capture(store: FormStore, fields: Fields, dests: readonly string[]): void {
  const { plan, controls, values } = store;
  const dynamicDests = dynamicDestsOf(store);
  const captured: Fields = new Map();
  const take = (group: NameGroup, isInDynamic: boolean): void => {
    if (!isKept(group, isInDynamic)) return;
    const held = group.states.flatMap(({ texts }) => texts);
    captured.set(
      group.name,
      held.map((text) => (typeof text === "string" ? text : "")),
    );
  };

  // Rows only make sense together, so a list is saved whole, and after that field by field.
  const wholes = new Set<string>();
  for (const dest of dests) {
    const outer = dynamicOver(dynamicDests, locate(plan, dest, "dest"));
    const groups = new Set(controls.byDest.get(dest)?.map(({ group }) => group));
    const isSaved = [...groups].some(({ name }) => fields.has(name));
    if (outer && (dynamicDests.has(dest) || !isSaved)) wholes.add(outer);
    else for (const group of groups) take(group, !!outer);
  }
  for (const outer of wholes) {
    const { name } = locate(plan, outer, "dest")!;
    for (const old of fields.keys()) if (isWithin(old, name)) fields.delete(old);
    values.remembered.drop((old) => isWithin(old, outer));
    for (const dest of dynamicDests) {
      const place = isWithin(dest, outer) && locate(plan, dest, "dest");
      if (place && !isPrivate(place)) captured.set(place.name, []);
    }
    for (const group of controls.groups.values())
      if (group.states.length > 0 && isWithin(group.dest, outer)) take(group, true);
  }
  for (const [name, texts] of captured) fields.set(name, texts);
  values.remembered.add(textsOfFields(store, captured));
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
    store.values.remembered.drop();
    attempt(() => storage().removeItem(key));
  }

  function onEdit(dests: readonly string[]): void {
    // Now and not when the timer fires, by when this step of the form may be gone.
    capture(store, fields, dests);
    timer ??= setTimeout(save, SAVE_DELAY);
  }

  // What waits for a later step belongs to the draft of the old key.
  if (isNewKey) store.values.held.drop();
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
      if (store.submission.isSubmitting) store.extensions.add({ onSubmitted: clear });
      window.removeEventListener("pagehide", save);
      document.removeEventListener("visibilitychange", save);
    },
  };
}
