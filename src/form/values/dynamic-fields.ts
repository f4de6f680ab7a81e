import type { Rename } from "../../base/rename.js";
import { isWithin } from "../../shape/locate.js";
import type { DynamicField } from "./dynamic-field.js";

/** The lists, dicts and widgets of one form. */
export class DynamicFields {
  readonly #fields = new Set<DynamicField>();

  get all(): DynamicField[] {
    return [...this.#fields];
  }

  add(field: DynamicField): void {
    this.#fields.add(field);
  }

  delete(field: DynamicField): void {
    this.#fields.delete(field);
  }

  has(field: DynamicField): boolean {
    return this.#fields.has(field);
  }

  at(dest: string): DynamicField | undefined {
    return this.all.find((field) => field.dest === dest);
  }

  widgetOver(dest: string): DynamicField | undefined {
    for (const field of this.#fields)
      if (field.kind === "widget" && isWithin(dest, field.dest)) return field;
  }

  /** Whether `dest` lies in a field whose contents are yet to render. */
  isAhead(dest: string): boolean {
    for (const field of this.#fields) if (field.isAhead && isWithin(dest, field.dest)) return true;
    return false;
  }

  renumber(rename: Rename): void {
    for (const field of this.#fields) {
      const dest = rename(field.dest);
      if (dest) field.moveTo(dest);
      else this.delete(field);
    }
  }
}
