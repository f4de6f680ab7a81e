import { isEqual } from "../../base/equal.js";
import type { Listeners } from "./listeners.js";

interface Read {
  get(): unknown;
  seen: unknown;
}

/**
 * Remembers what one component has read, and counts a new version only when one of those changes.
 * A read is never forgotten, since a compiled component skips reads whose results it has kept.
 */
export class Tracker {
  readonly #reads = new Map<string, Read>();
  #version = 0;
  readonly subscribe: (listener: () => void) => () => void;

  constructor(listeners: Listeners, dest?: string) {
    this.subscribe = (listener) => listeners.subscribe(listener, dest);
  }

  read<Value>(key: string, get: () => Value): Value {
    const value = get();
    const read = this.#reads.get(key);
    if (read) read.get = get;
    else this.#reads.set(key, { get, seen: value });
    return value;
  }

  readonly getVersion = (): number => {
    for (const read of this.#reads.values()) {
      const value = read.get();
      if (isEqual(value, read.seen)) continue;
      read.seen = value;
      this.#version++;
    }
    return this.#version;
  };
}
