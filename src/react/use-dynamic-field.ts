import { useCallback, useState, useSyncExternalStore } from "react";
import type { RenderedField, Snapshot } from "../form/features/rendered-field.js";
import type { FormStore } from "../form/store/form-store.js";
import { useCommitEffect } from "./use-commit-effect.js";

/**
 * Keeps a list or a widget for the life of its component, and gives it with its contents.
 * Its dest changes when the row that it is in moves.
 */
export function useDynamicField<Field extends RenderedField<unknown>>(
  store: FormStore,
  dest: string,
  create: () => Field,
): [Field, Field["contents"]] {
  // Another index is the same field in a row that has moved. Any other change is another field.
  const pattern = dest.replace(/\[\d+\]/g, "[]");
  const [kept, setKept] = useState(() => ({ store, pattern, field: create() }));
  const current =
    kept.store === store && kept.pattern === pattern ? kept : { store, pattern, field: create() };
  if (current !== kept) setKept(current);
  const { field } = current;
  const subscribe = useCallback(
    (listener: () => void) => store.listeners.subscribe(listener, dest),
    [store, dest],
  );
  const getSnapshot = (): Snapshot<unknown> => field.snapshot;
  const snapshot = useSyncExternalStore(subscribe, getSnapshot, getSnapshot);
  useCommitEffect(() => field.moveTo(dest), [field, dest]);
  useCommitEffect(() => field.join(), [field]);
  useCommitEffect(() => {
    // An earlier effect of this very commit may have changed it again.
    if (field.snapshot === snapshot) field.settle();
  });
  return [field, snapshot.contents];
}
