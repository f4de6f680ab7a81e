import { type DestFilter, joinKey } from "../../base/names.js";
import { type Rename, renameKeys } from "../../base/rename.js";
import type { NameGroup } from "../controls/control-index.js";
import type { Text } from "../controls/control.js";
import type { Texts } from "./texts.js";

type Field = Pick<NameGroup, "dest" | "place">;

/**
 * What fields hold while no control shows it. As in all `Texts`, a list of single values is here
 * both whole and item by item, and this keeps the two in step.
 */
export class HeldTexts {
  readonly #texts: Texts = new Map();

  get all(): ReadonlyMap<string, readonly Text[]> {
    return this.#texts;
  }

  add(texts: Iterable<readonly [string, readonly Text[]]>): void {
    for (const [dest, items] of texts) this.#texts.set(dest, items);
  }

  /** Lets go of a field that has controls now, and of the other spelling of its list. */
  handOver({ dest, place }: Field): void {
    const texts = this.#texts;
    if (texts.size === 0) return;
    texts.delete(dest);
    if (place?.parent) texts.delete(place.parent.dest);
    if (place?.param.isNested) for (let index = 0; texts.delete(joinKey(dest, index)); index++);
  }

  drop(isDropped: DestFilter = () => true): void {
    for (const dest of this.#texts.keys()) if (isDropped(dest)) this.#texts.delete(dest);
  }

  renumber(rename: Rename): void {
    renameKeys(this.#texts, rename);
  }
}
