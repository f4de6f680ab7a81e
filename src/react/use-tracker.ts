import { useMemo, useSyncExternalStore } from "react";
import type { FormStore } from "../form/store/form-store.js";
import { Tracker, type View } from "../form/store/tracker.js";
import { useCommitEffect } from "./use-commit-effect.js";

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

/** Follows a store, or one dest of it. */
export function useTracker(store: FormStore, dest?: string): View {
  const tracker = useMemo(() => new Tracker(store, dest), [store, dest]);
  const view = useSyncExternalStore(tracker.subscribe, tracker.getView, tracker.getFirstView);
  useCommitEffect(() => {
    if (view.store !== store) putBackTypedTexts(store);
  }, [store, view.store]);
  return view;
}
