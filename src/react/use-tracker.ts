import { useMemo, useSyncExternalStore } from "react";
import type { FormStore } from "../form/store/form-store.js";
import { Tracker } from "../form/store/tracker.js";

/**
 * Follows a store, or one dest of it. The `view` is a new object exactly when something read
 * through it has changed, which is what tells the React Compiler to read again.
 */
export function useTracker(store: FormStore, dest?: string): View {
  const tracker = useMemo(() => new Tracker(store.listeners, dest), [store, dest]);
  const version = useSyncExternalStore(tracker.subscribe, tracker.getVersion, tracker.getVersion);
  return useMemo(() => ({ tracker, version }), [tracker, version]);
}

export interface View {
  readonly tracker: Tracker;
  readonly version: number;
}
