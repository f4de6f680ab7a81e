import { useInsertionEffect, useMemo, useRef } from "react";
import { type Draft, type DraftStorage, keepDraft } from "../form/features/drafts.js";
import type { AnyForm } from "./form-handle.js";
import { useCommitEffect } from "./use-commit-effect.js";

/** The options of `useDraft`. */
export interface DraftOptions {
  /** The key in the storage. Put the record's and the user's id in it, if drafts are theirs. */
  key: string;
  /** Default: `localStorage`. */
  storage?: DraftStorage;
}

/**
 * Saves what was typed, restores it after a reload, and clears it after a good submit or a reset.
 * Passwords and files are never saved. `clear` discards the saved draft and leaves the form alone.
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
