import { toBoolean } from "../../base/boolean.js";
import { isEqual } from "../../base/equal.js";
import { type Rename, renameKeys } from "../../base/rename.js";
import type { Place } from "../../shape/locate.js";
import type { Text } from "../controls/control.js";

/** Whether two spellings of a field say the same: a box says "on" where a default says "true". */
export function isSameTexts(a: readonly Text[], b: readonly Text[], place?: Place): boolean {
  const isBoolean = place?.param.type.primitive === "boolean";
  const meaningOf = (texts: readonly Text[]): unknown[] =>
    texts.filter((text) => text !== "").map((text) => (isBoolean && toBoolean(text)) || text);
  return isEqual(meaningOf(a), meaningOf(b));
}

/** The fields that someone has changed, each with the texts that count as not dirty. */
export class Edits {
  readonly #baselines = new Map<string, readonly Text[]>();

  get dests(): string[] {
    return [...this.#baselines.keys()];
  }

  has(dest: string): boolean {
    return this.#baselines.has(dest);
  }

  baselineOf(dest: string): readonly Text[] | undefined {
    return this.#baselines.get(dest);
  }

  /** Notes a change to a field that held `before`. Only its first change sets its baseline. */
  note(dest: string, before: readonly Text[]): void {
    if (!this.has(dest)) this.#baselines.set(dest, before);
  }

  forget(dest: string): void {
    this.#baselines.delete(dest);
  }

  renumber(rename: Rename): void {
    renameKeys(this.#baselines, rename);
  }

  reset(): void {
    this.#baselines.clear();
  }
}
