import { type Rename, renameKeys } from "../../base/rename.js";
import type { Text } from "../controls/control.js";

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
    if (!this.has(dest)) this.rebase(dest, before);
  }

  rebase(dest: string, baseline: readonly Text[]): void {
    this.#baselines.set(dest, baseline);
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
