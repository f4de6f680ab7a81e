import { type DestFilter, joinKey } from "../../base/names.js";
import { type Rename, renameKeys } from "../../base/rename.js";
import type { Place } from "../../shape/locate.js";
import type { Text } from "../controls/control.js";
import type { ReadonlyTexts, Texts } from "./texts.js";

/** Past this many changes, it is quicker to look at every field. */
const MAX_CHANGES = 1000;

/**
 * What fields hold while no control shows it. As in all `Texts`, a list of single values is here
 * both whole and item by item, and this keeps the two in step.
 */
export class HeldTexts {
  readonly #texts: Texts = new Map();
  #changed: Set<string> | undefined;

  get all(): ReadonlyTexts {
    return this.#texts;
  }

  /** A list that is held item by item is gathered, for one control of them all. */
  at(dest: string): readonly Text[] | undefined {
    const texts = this.#texts;
    if (texts.size === 0 || texts.has(dest) || !texts.has(joinKey(dest, 0))) return texts.get(dest);
    const items: Text[] = [];
    for (let index = 0, item; (item = texts.get(joinKey(dest, index))); index++)
      items.push(...item);
    return items;
  }

  add(texts: Iterable<readonly [string, readonly Text[]]>): void {
    for (const [dest, items] of texts) {
      this.#texts.set(dest, items);
      this.#noteChange(dest);
    }
  }

  /** Lets go of a field, and with its `place` of the other spelling of its list too. */
  letGo(dest: string, place?: Place): void {
    if (this.#texts.size === 0) return;
    this.#delete(dest);
    if (place?.parent) this.#delete(place.parent.dest);
    if (place?.param.isNested) for (let index = 0; this.#delete(joinKey(dest, index)); index++);
  }

  drop(isDropped: DestFilter = () => true): void {
    for (const dest of this.#texts.keys()) if (isDropped(dest)) this.#delete(dest);
  }

  renumber(rename: Rename): void {
    renameKeys(this.#texts, (dest) => {
      const next = rename(dest);
      if (next !== dest) {
        this.#noteChange(dest);
        if (next) this.#noteChange(next);
      }
      return next;
    });
  }

  /** The dests that have changed since the last call, unless there is no telling. */
  takeChanged(): Set<string> | undefined {
    const changed = this.#changed;
    this.#changed = new Set();
    return changed;
  }

  #delete(dest: string): boolean {
    const wasHeld = this.#texts.delete(dest);
    if (wasHeld) this.#noteChange(dest);
    return wasHeld;
  }

  #noteChange(dest: string): void {
    if (this.#changed?.add(dest).size === MAX_CHANGES) this.#changed = undefined;
  }
}
