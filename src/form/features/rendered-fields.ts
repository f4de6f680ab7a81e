import type { Rename } from "../../base/rename.js";
import { isWithin } from "../../shape/locate.js";
import type { FormStore } from "../store/form-store.js";
import { contentsWithin } from "../values/contents.js";
import type { Cause, DynamicField, DynamicFields } from "../values/dynamic-field.js";
import { placeOf, type ReadonlyTexts, type Texts, textsWithin } from "../values/texts.js";

/** The lists, dicts and widgets of one form. */
export class RenderedFields implements DynamicFields {
  readonly #store: FormStore;
  readonly #fields = new Set<DynamicField>();

  private constructor(store: FormStore) {
    this.#store = store;
  }

  static of(store: FormStore): RenderedFields {
    return store.values.withDynamic(() => new RenderedFields(store)) as RenderedFields;
  }

  get all(): DynamicField[] {
    return [...this.#fields];
  }

  add(field: DynamicField): void {
    this.#fields.add(field);
  }

  delete(field: DynamicField): void {
    this.#fields.delete(field);
  }

  at(dest: string): DynamicField | undefined {
    return this.#find((field) => field.dest === dest);
  }

  widgetOver(dest: string): DynamicField | undefined {
    return this.#find((field) => field.kind === "widget" && isWithin(dest, field.dest));
  }

  isAhead(dest: string): boolean {
    return !!this.#find((field) => field.isAhead && isWithin(dest, field.dest));
  }

  fill(dests: readonly string[], texts: Texts, cause: Cause, source?: DynamicField): void {
    const isCovered = (dest: string): boolean => dests.some((outer) => isWithin(dest, outer));
    for (const field of this.#fields) {
      if (field === source) continue;
      if (isCovered(field.dest)) field.fill(textsWithin(texts, field.dest), cause);
      else if (field.kind === "widget" && dests.some((dest) => isWithin(dest, field.dest))) {
        const now = contentsWithin(this.#store, field.dest);
        const rest = [...now].filter(([dest]) => !isCovered(dest));
        field.fill(new Map([...rest, ...textsWithin(texts, field.dest)]), cause);
      }
    }
  }

  takeDefaults(before?: ReadonlyTexts): void {
    const { defaults, edits } = this.#store.values;
    const edited = edits.dests;
    const kept = new Set<DynamicField>();
    for (const field of before ? this.#fields : []) {
      if (!field.isDirty() && !edited.some((dest) => isWithin(dest, field.dest))) continue;
      kept.add(field);
      // Once either side has added or moved rows, an index no longer means the same row on both.
      const next = textsWithin(defaults.given, field.dest);
      if (field.isDirty() || field.linesUpWith?.(next) === false)
        defaults.replace((dest) => next.has(dest), textsWithin(before!, field.dest));
    }
    for (const field of this.#fields) if (!kept.has(field)) this.#refill(field);
  }

  /** Moves all that the form keeps by dest, but for the defaults, which may be new already. */
  renumber(rename: Rename): void {
    const { values, flags, shown } = this.#store;
    const { edits, writer, held, remembered } = values;
    for (const owner of [edits, writer, held, remembered, flags, shown]) owner.renumber(rename);
    for (const field of this.#fields) {
      const dest = rename(field.dest);
      if (dest) field.moveTo(dest);
      else this.delete(field);
    }
  }

  #refill(field: DynamicField): void {
    const { plan, values } = this.#store;
    const texts = values.defaults.within(plan, placeOf(plan, field.dest));
    field.fill(texts, "default", true);
    values.held.drop((dest) => isWithin(dest, field.dest));
    if (field.isAhead) values.hold(texts);
  }

  #find(test: (field: DynamicField) => boolean): DynamicField | undefined {
    for (const field of this.#fields) if (test(field)) return field;
  }
}
