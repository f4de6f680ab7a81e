import { coveredBy, type DestFilter, joinKey } from "../../base/names.js";
import type { Plan } from "../../parser/model.js";
import type { Place } from "../../shape/locate.js";
import type { Text } from "../controls/control.js";
import { type Cell, type Move, type ReadonlyTable, TextTable } from "./text-table.js";

/**
 * What fields hold while no control shows it. As in all `Texts`, a list of single values is here
 * both whole and item by item, and this keeps the two in step.
 */
export class HeldTexts {
  readonly #host: { readonly plan: Plan };
  #texts: TextTable;
  /** Told of each dest whose texts come, go or change. With no dest, any may have. */
  onChange: ((dest?: string) => void) | undefined;

  constructor(host: { readonly plan: Plan }) {
    this.#host = host;
    this.#texts = new TextTable(host);
  }

  get all(): ReadonlyTable {
    return this.#texts;
  }

  /** A list that is held item by item is gathered, for one control of them all. */
  at(dest: string): readonly Text[] | undefined {
    const texts = this.#texts;
    if (texts.isUnused || texts.has(dest) || !texts.has(joinKey(dest, 0))) return texts.get(dest);
    const items: Text[] = [];
    for (let index = 0, item; (item = texts.get(joinKey(dest, index))); index++)
      items.push(...item);
    return items;
  }

  /** What is held at and under `dests`. */
  within(dests: readonly string[]): Cell[] {
    const isCovered = coveredBy(dests);
    // With one dest, as `setValue` gives, the other rows of a long list need no visit.
    return this.#texts
      .entries(dests.length === 1 ? dests[0] : "")
      .filter(([dest]) => isCovered(dest));
  }

  add(texts: Iterable<readonly [string, readonly Text[]]>): void {
    for (const [dest, items] of texts) {
      this.#texts.set(dest, items);
      this.onChange?.(dest);
    }
  }

  /** Lets go of a field, and with its `place` of the other spelling of its list too. */
  letGo(dest: string, place?: Place): void {
    if (this.#texts.isUnused) return;
    this.#delete(dest);
    if (place?.parent) this.#delete(place.parent.dest);
    if (place?.param.isNested) for (let index = 0; this.#delete(joinKey(dest, index)); index++);
  }

  /** Takes from `source` the fields that it lacks: all, or those that `isWanted` picks. */
  complete(source: ReadonlyTable, isWanted?: DestFilter): void {
    this.#texts.add(source, isWanted);
    this.onChange?.();
  }

  /** Drops all that is at and under `dests`. */
  drop(dests: readonly string[]): void {
    for (const [dest] of this.within(dests)) this.#delete(dest);
  }

  /** Drops all fields, but for those that `stays` picks. */
  reset(stays?: DestFilter): void {
    const before = this.#texts;
    this.#texts = new TextTable(this.#host);
    if (stays) this.#texts.add(before, stays);
    this.onChange?.();
  }

  renumber(move: Move): void {
    if (move.applyTo(this.#texts)) this.onChange?.();
  }

  #delete(dest: string): boolean {
    const wasHeld = this.#texts.delete(dest);
    if (wasHeld) this.onChange?.(dest);
    return wasHeld;
  }
}
