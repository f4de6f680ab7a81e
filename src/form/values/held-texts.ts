import { type DestFilter, joinKey } from "../../base/names.js";
import { type Rename, renameKeys } from "../../base/rename.js";
import type { Place } from "../../shape/locate.js";
import type { Text } from "../controls/control.js";
import type { ReadonlyTexts, Texts } from "./texts.js";

/**
 * What fields hold while no control shows it. As in all `Texts`, a list of single values is here
 * both whole and item by item, and this keeps the two in step.
 */
export class HeldTexts {
  readonly #texts: Texts = new Map();
  /** Told of each dest whose texts come, go or change. */
  onChange: ((dest: string) => void) | undefined;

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
      this.onChange?.(dest);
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
        this.onChange?.(dest);
        if (next) this.onChange?.(next);
      }
      return next;
    });
  }

  #delete(dest: string): boolean {
    const wasHeld = this.#texts.delete(dest);
    if (wasHeld) this.onChange?.(dest);
    return wasHeld;
  }
}
