import { useInsertionEffect, useMemo, useRef } from "react";
import { type Draft, type DraftStorage, keepDraft } from "../form/features/drafts.js";
import type { AnyForm } from "./form-handle.js";
import { useCommitEffect } from "./use-commit-effect.js";

/**
 * The options of `useDraft`.
 *
 * @inline
 */
export interface DraftOptions {
  /** The key in the storage. Put the record's and the user's id in it, if drafts are theirs. */
  key: string;
  /** Any object with synchronous `getItem`, `setItem` and `removeItem`. Default: `localStorage`. */
  storage?: DraftStorage;
}

/**
 * Saves what was typed, restores it after a reload, and clears it after a good submit or a reset.
 * Passwords and files are never saved. `clear` discards the saved draft and leaves the form alone.
 *
 * It also leaves out inputs whose `autocomplete` names a password, a one-time code or a card's
 * number or security code, hidden inputs outside lists and widgets, and names that the parser does
 * not have. A list is saved whole once any of it is edited, so that each row keeps its id.
 *
 * - A draft is written at most 200 ms after an edit, and at once when the page is hidden or the
 *   form unmounts. Tabs that share a key overwrite each other's. A submit that is refused, throws
 *   or is answered with errors keeps it. A storage that is full, blocked or corrupt harms nothing.
 * - It is read after the first render, so hydration agrees, and what was typed before hydration
 *   wins. Restored fields are dirty, and show no error until they are edited or submitted. A field
 *   that is not mounted stays in the draft, and is filled each time that it mounts.
 * - If the parser has changed, what still fits is restored. A select or a radio group that does not
 *   offer the saved choice keeps what it shows.
 * - When `key` changes, the old draft is saved and the new one is laid over the form. To start from
 *   a blank form as well, give the component a React `key`.
 */
export function useDraft(form: AnyForm, { key, storage }: DraftOptions): { clear(): void } {
  const { store } = form["~scope"];
  const latestStorage = useRef(storage);
  const draft = useRef<Draft | undefined>(undefined);
  useCommitEffect(() => {
    latestStorage.current = storage;
  });
  useCommitEffect(() => {
    const last = draft.current;
    // Merely naming localStorage throws where it is blocked, so that is left to the guarded calls.
    const getStorage = (): DraftStorage => latestStorage.current ?? localStorage;
    if (!last || last.isStopped)
      draft.current = keepDraft(store, key, getStorage, !!last && last.key !== key);
    return draft.current!.save;
  }, [store, key]);
  // Unlike the effect above, this one stays while `<Activity>` hides the form, which can be reset.
  useInsertionEffect(() => () => draft.current?.stop(), [store, key]);
  return useMemo(() => ({ clear: () => draft.current?.clear() }), []);
}
