import type { Extension } from "../store/extension.js";
import type { FormStore } from "../store/form-store.js";
import { DraftFields, type Fields } from "./draft-fields.js";

/** Where drafts are kept: `localStorage`, `sessionStorage`, or anything with these three methods. */
export type DraftStorage = Pick<Storage, "getItem" | "setItem" | "removeItem">;

/** The stored format. Users have these, so a change needs a new version and a migration. */
interface StoredDraft {
  dictform: 1;
  /** What each name's controls held. An empty list is a box left unticked, or a list with no rows. */
  fields: [name: string, texts: string[]][];
}

/** A draft that is being kept. */
export interface Draft {
  readonly key: string;
  readonly isStopped: boolean;
  /** Writes what is waiting to be written, now. */
  save(): void;
  clear(): void;
  stop(): void;
}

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

/** Restores a form's draft and keeps it up to date, until it is stopped. */
export function keepDraft(
  store: FormStore,
  key: string,
  storage: () => DraftStorage,
  isNewKey: boolean,
): Draft {
  const fields = new DraftFields(store, load(storage, key));
  let timer: ReturnType<typeof setTimeout> | undefined;

  function save(): void {
    if (timer === undefined) return;
    clearTimeout(timer);
    timer = undefined;
    const draft: StoredDraft = { dictform: 1, fields: fields.all };
    attempt(() => storage().setItem(key, JSON.stringify(draft)));
  }

  function clear(): void {
    clearTimeout(timer);
    timer = undefined;
    fields.clear();
    attempt(() => storage().removeItem(key));
  }

  function onEdit(dests: readonly string[]): void {
    // Now and not when the timer fires, by when this step of the form may be gone.
    fields.capture(dests);
    timer ??= setTimeout(save, SAVE_DELAY);
  }

  fields.restore(isNewKey);
  const extension: Extension = {
    onEdit,
    onMount: (states) => fields.noteControls(states),
    onReset: clear,
    onSubmitted: clear,
  };
  store.extensions.add(extension);
  window.addEventListener("pagehide", save);
  document.addEventListener("visibilitychange", save);
  return {
    key,
    get isStopped() {
      return !store.extensions.has(extension);
    },
    save,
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
