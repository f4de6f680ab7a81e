import { useCallback, useState, useSyncExternalStore } from "react";
import { addPart } from "../dom/fill.js";
import type { FormStore, Part } from "../dom/form-store.js";
import { useCommitEffect } from "./use-commit-effect.js";

interface RenderedPart extends Part {
  moveTo(dest: string): void;
  /** Called once what it holds has rendered. */
  settle(): void;
}

/**
 * Keeps a list or a widget for the life of its component, and follows what `getState` gives.
 * Its dest changes when the row that it is in moves.
 */
export function usePart<Kind extends RenderedPart, State>(
  store: FormStore,
  dest: string,
  create: () => Kind,
  getState: (part: Kind) => State,
): [Kind, State] {
  const [part] = useState(create);
  const subscribe = useCallback(
    (listener: () => void) => store.listeners.subscribe(listener, dest),
    [store, dest],
  );
  const state = useSyncExternalStore(
    subscribe,
    () => getState(part),
    () => getState(part),
  );
  useCommitEffect(() => {
    part.moveTo(dest);
    return addPart(store, part);
  }, [store, part, dest]);
  useCommitEffect(() => part.settle());
  return [part, state];
}
