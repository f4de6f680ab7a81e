import type { Place } from "../../shape/locate.js";

type Listener = () => void;

/** Subscribers to a whole form or to one dest, so that a keystroke need not wake every field. */
export class Listeners {
  readonly #byDest = new Map<string | undefined, Set<Listener>>();
  /** Work that would move things on the page, put off while a pointer is down. */
  #deferred: Listener[] | undefined;

  subscribe(listener: Listener, dest?: string): () => void {
    const listeners = this.#byDest.get(dest) ?? new Set();
    this.#byDest.set(dest, listeners.add(listener));
    return () => {
      listeners.delete(listener);
      if (listeners.size === 0 && this.#byDest.get(dest) === listeners) this.#byDest.delete(dest);
    };
  }

  /** Tells everyone, or only those who follow `place`, something around it, or the whole form. */
  notify(place?: Place): void {
    const groups = place ? [this.#byDest.get(undefined)] : [...this.#byDest.values()];
    for (let at = place; at; at = at.parent) groups.push(this.#byDest.get(at.dest));
    for (const listeners of groups) listeners?.forEach((listener) => listener());
  }

  /** Does `work` now, or once the pointer that is down has been let go. */
  deferWhilePressed(work: Listener): void {
    if (this.#deferred) this.#deferred.push(work);
    else work();
  }

  setPressed(isPressed: boolean): void {
    const deferred = this.#deferred ?? [];
    this.#deferred = isPressed ? deferred : undefined;
    if (!isPressed) for (const work of deferred) work();
  }
}
