import { type Rename, renameKeys } from "../../base/rename.js";
import type { Text } from "../controls/control.js";
import type { DynamicField } from "./dynamic-field.js";

/** By dest, the texts of each edited field. By list or dict, its keys. */
type Sent = Map<string | DynamicField, readonly Text[]>;

/** What the last accepted submit sent, which tells a saved edit from an unsaved one. */
export class Saves {
  #sent: Sent = new Map();
  /** What counts as saved again if the submit that is under way fails. */
  #earlier: Sent | undefined;

  get isUnderWay(): boolean {
    return !!this.#earlier;
  }

  sentOf(field: string | DynamicField): readonly Text[] | undefined {
    return this.#sent.get(field);
  }

  begin(sent: Sent): void {
    this.#earlier = this.#sent;
    this.#sent = sent;
  }

  end(isGood: boolean): void {
    if (!isGood) this.#sent = this.#earlier ?? this.#sent;
    this.#earlier = undefined;
  }

  /** Once a field has a newer default, what was sent says nothing about it. */
  forget(field: string | DynamicField): void {
    this.#sent.delete(field);
    this.#earlier?.delete(field);
  }

  renumber(rename: Rename): void {
    renameKeys(this.#sent, rename);
    if (this.#earlier) renameKeys(this.#earlier, rename);
  }

  reset(): void {
    this.#sent.clear();
    this.#earlier?.clear();
  }
}
