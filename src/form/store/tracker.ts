import { isEqual } from "../../base/equal.js";
import type { FormStore } from "./form-store.js";

interface Read {
  get(): unknown;
  seen: unknown;
}

/**
 * What a component reads a form through. It is a new object exactly when something read through it
 * has changed, which is what tells React, and the React Compiler, to read again.
 */
export interface View {
  readonly tracker: Tracker;
  /** The store to read. While a component hydrates late, it is the one that the server had. */
  readonly store: FormStore;
}

/**
 * Remembers what one component has read, and makes a new view only when one of those changes.
 * A read is never forgotten, since a compiled component skips reads whose results it has kept.
 */
export class Tracker {
  readonly #reads = new Map<string, Read>();
  readonly #dest: string | undefined;
  #view: View;
  #lateView: View | undefined;

  constructor(store: FormStore, dest?: string) {
    this.#dest = dest;
    this.#view = { tracker: this, store };
  }

  read<Value>(key: string, get: () => Value): Value {
    const value = get();
    const read = this.#reads.get(key);
    if (read) read.get = get;
    else this.#reads.set(key, { get, seen: value });
    return value;
  }

  readonly subscribe = (listener: () => void): (() => void) =>
    this.#view.store.listeners.subscribe(listener, this.#dest);

  readonly getView = (): View => {
    for (const read of this.#reads.values()) {
      const value = read.get();
      if (isEqual(value, read.seen)) continue;
      read.seen = value;
      this.#view = { ...this.#view };
    }
    return this.#view;
  };

  /** The view on the server and during hydration. A part inside `<Suspense>` may hydrate after its form. */
  readonly getFirstView = (): View => {
    const { store } = this.#view;
    return store.element ? (this.#lateView ??= new Tracker(store.first).#view) : this.getView();
  };
}
