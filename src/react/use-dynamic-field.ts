import { useCallback, useInsertionEffect, useState, useSyncExternalStore } from "react";
import type { RenderedField, Snapshot } from "../form/features/rendered-field.js";
import { RenderedFields } from "../form/features/rendered-fields.js";
import type { FormStore } from "../form/store/form-store.js";
import { patternOf } from "../form/values/mounting.js";
import { useCommitEffect } from "./use-commit-effect.js";

/** A field, and what its hook was called with when it last rendered. */
interface Use<Field> {
  readonly store: FormStore;
  readonly dest: string;
  readonly field: Field;
  /** Whether the field is to follow this hook to `dest`. */
  readonly isMoved?: boolean;
}

function nextUse<Field extends RenderedField<unknown>>(
  last: Use<Field>,
  store: FormStore,
  dest: string,
  find: () => Field,
): Use<Field> {
  const { field } = last;
  if (last.store !== store) return { store, dest, field: find() };
  const fields = RenderedFields.of(store);
  // A field goes with its row, but React keeps a component whose key is the row's index.
  const isOwn = field.dest === dest && !fields.hasDropped(field);
  if (last.dest === dest && (isOwn || last.isMoved)) return last;
  // In rows that the page numbers itself, a new index is the only sign that the row has moved.
  const isMoved =
    last.dest !== dest && patternOf(last.dest) === patternOf(dest) && !fields.listOver(dest);
  return { store, dest, field: isOwn || isMoved ? field : find(), isMoved };
}

/** Joins the list, dict or widget that `find` gives to the form, and gives it with its contents. */
export function useDynamicField<Field extends RenderedField<unknown>>(
  store: FormStore,
  dest: string,
  find: () => Field,
): [Field, Field["contents"]] {
  const [last, setLast] = useState((): Use<Field> => ({ store, dest, field: find() }));
  const use = nextUse(last, store, dest, find);
  if (use !== last) setLast(use);
  const { field, isMoved } = use;
  const subscribe = useCallback(
    (listener: () => void) => store.listeners.subscribe(listener, dest),
    [store, dest],
  );
  const getSnapshot = (): Snapshot<unknown> => field.snapshot;
  const snapshot = useSyncExternalStore(subscribe, getSnapshot, getSnapshot);
  // So that the hook renders again, and finds its own field, when this one goes to another row.
  const getDest = (): string => field.dest;
  useSyncExternalStore(subscribe, getDest, getDest);

  // Unlike other effects these stay while `<Activity>` hides the component, so commands reach it.
  const [hook] = useState(() => ({}));
  useInsertionEffect(() => field.join(hook), [field, hook]);
  useInsertionEffect(() => {
    if (isMoved) field.moveTo(dest);
    field.noteRender(hook, snapshot);
  });
  useCommitEffect(() => field.show(), [field]);
  useCommitEffect(() => {
    // An earlier effect of this very commit may have changed it again.
    if (field.snapshot === snapshot) RenderedFields.of(store).noteCommit(field);
  });
  return [field, snapshot.contents];
}
