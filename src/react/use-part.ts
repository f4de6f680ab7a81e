import { useCallback, useState, useSyncExternalStore } from "react";
import { addPart } from "../form/store/fill.js";
import type { FormStore } from "../form/store/form-store.js";
import type { Part } from "../form/values/dynamic-field.js";
import { useCommitEffect } from "./use-commit-effect.js";

function moveTo(part: Part, dest: string): void {
  part.dest = dest;
}

/**
 * Keeps a list or a widget for the life of its component, and follows what `getState` gives.
 * Its dest changes when the row that it is in moves.
 */
export function usePart<Kind extends Part, State>(
  store: FormStore,
  dest: string,
  create: () => Kind,
  getState: (part: Kind) => State,
): [Kind, State] {
  // Another index is the same part in a row that has moved. Any other change is another field.
  const field = dest.replace(/\[\d+\]/g, "[]");
  const [kept, setKept] = useState(() => ({ store, field, part: create() }));
  const current =
    kept.store === store && kept.field === field ? kept : { store, field, part: create() };
  if (current !== kept) setKept(current);
  const { part } = current;
  const subscribe = useCallback(
    (listener: () => void) => store.listeners.subscribe(listener, dest),
    [store, dest],
  );
  const state = useSyncExternalStore(
    subscribe,
    () => getState(part),
    () => getState(part),
  );
  useCommitEffect(() => moveTo(part, dest), [part, dest]);
  useCommitEffect(() => addPart(store, part), [store, part]);
  useCommitEffect(() => {
    // An earlier effect of this very commit may have changed it again.
    if (getState(part) === state) part.settle();
  });
  return [part, state];
}
