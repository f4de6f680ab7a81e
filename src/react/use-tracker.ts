import { useMemo, useSyncExternalStore } from "react";
import type { FormStore } from "../form/store/form-store.js";
import { Tracker } from "../form/store/tracker.js";
import { useCommitEffect } from "./use-commit-effect.js";

/** The version of a component that hydrates after its form has, as inside `<Suspense>`. */
const LATE = -1;

/** React overwrites a textarea's text with its default as it hydrates. */
function putBackTypedTexts({ controls, values }: FormStore): void {
  for (const dest of values.edits.dests) {
    for (const { control, texts } of controls.byDest.get(dest) ?? []) {
      const area = control as HTMLTextAreaElement;
      if (area.localName === "textarea" && area.value === area.defaultValue)
        area.value = texts[0] as string;
    }
  }
}

/**
 * Follows a store, or one dest of it. The `view` is a new object exactly when something read
 * through it has changed, which is what tells the React Compiler to read again.
 */
export function useTracker(store: FormStore, dest?: string): View {
  const tracker = useMemo(() => new Tracker(store.listeners, dest), [store, dest]);
  const getFirstVersion = (): number => (store.element ? LATE : tracker.getVersion());
  const version = useSyncExternalStore(tracker.subscribe, tracker.getVersion, getFirstVersion);
  const isLate = version === LATE;
  useCommitEffect(() => {
    if (isLate) putBackTypedTexts(store);
  }, [store, isLate]);
  return useMemo(
    () =>
      isLate
        ? { tracker: new Tracker(store.listeners), store: store.first, version }
        : { tracker, store, version },
    [tracker, store, version, isLate],
  );
}

export interface View {
  readonly tracker: Tracker;
  /** The store to read. While a component hydrates late, it is the one that the server had. */
  readonly store: FormStore;
  readonly version: number;
}
