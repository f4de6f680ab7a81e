import { joinKey } from "../../base/names.js";
import { type Rename, renameKeys } from "../../base/rename.js";
import type { Plan } from "../../parser/model.js";
import type { NameGroup } from "../controls/control-index.js";
import type { Text } from "../controls/control.js";
import { type Texts, textsOf } from "./texts.js";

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

  set(dest: string, texts: readonly Text[]): void {
    this.#texts.set(dest, texts);
  }

  /** Takes over what a field's controls showed. */
  takeOver(plan: Plan, field: Field, texts: readonly Text[]): void {
    const { dest, place } = field;
    this.handOver(field);
    if (place?.param.isNested) {
      const entries = texts.map((text): [string, Text] => [place.name, text]);
      for (const [inner, items] of textsOf(plan, entries)) this.set(inner, items);
    }
    this.set(dest, texts);
  }

  /** Lets go of a field that has controls now, and of the other spelling of its list. */
  handOver({ dest, place }: Field): void {
    const texts = this.#texts;
    if (texts.size === 0) return;
    texts.delete(dest);
    if (place?.parent) texts.delete(place.parent.dest);
    if (place?.param.isNested) for (let index = 0; texts.delete(joinKey(dest, index)); index++);
  }

  delete(dest: string): void {
    this.#texts.delete(dest);
  }

  drop(isDropped: (dest: string) => boolean): void {
    for (const dest of this.#texts.keys()) if (isDropped(dest)) this.#texts.delete(dest);
  }

  renumber(rename: Rename): void {
    renameKeys(this.#texts, rename);
  }
}
