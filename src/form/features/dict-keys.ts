import { isEqual } from "../../base/equal.js";
import { joinKey } from "../../base/names.js";
import type { Plan } from "../../parser/model.js";
import { isWithin, locate, type Place } from "../../shape/locate.js";
import type { FormStore } from "../store/form-store.js";
import type { Cause } from "../values/dynamic-field.js";
import { placeOf, type Texts } from "../values/texts.js";
import { moveWithin } from "./moves.js";
import { RenderedField, startTexts } from "./rendered-field.js";

function keysIn(plan: Plan, dict: string, texts: Texts): string[] {
  const keyOf = (place: Place | undefined): string[] => {
    if (!place) return [];
    return place.parent?.dest === dict ? [`${place.key}`] : keyOf(place.parent);
  };
  return [...new Set([...texts.keys()].flatMap((dest) => keyOf(locate(plan, dest, "dest"))))];
}

/** The keys of a dict, or of a group that is shown on request, that have controls. */
export class DictKeys extends RenderedField<readonly string[]> {
  readonly kind = "keys";
  #startKeys: readonly string[];

  constructor(store: FormStore, dest: string, plan: Plan) {
    const place = placeOf(plan, dest);
    super(store, dest, keysIn(plan, dest, startTexts(store, plan, place)));
    this.#startKeys = keysIn(plan, dest, store.values.defaults.within(plan, place));
  }

  get keys(): readonly string[] {
    return this.contents;
  }

  fill(texts: Texts, cause: Cause): void {
    const keys = keysIn(this.store.plan, this.dest, texts);
    const gone = this.contents.filter((key) => !keys.includes(key));
    if (isEqual(keys, this.contents)) return;
    this.change(keys, cause, (dest) => gone.some((key) => isWithin(dest, joinKey(this.dest, key))));
  }

  linesUpWith(texts: Texts): boolean {
    return isEqual(keysIn(this.store.plan, this.dest, texts).sort(), [...this.keys].sort());
  }

  rebase(texts: Texts): void {
    this.#startKeys = this.linesUpWith(texts)
      ? this.keys
      : keysIn(this.store.plan, this.dest, texts);
  }

  isDirty(): boolean {
    return !isEqual(this.contents, this.#startKeys);
  }

  /** Whether `key` is new, and a control's name can hold it. */
  canAdd(key: string): boolean {
    const place = locate(this.store.plan, `${this.dest}.${key}`, "dest");
    return (
      key !== "" &&
      !this.contents.includes(key) &&
      place?.key === key &&
      place.parent?.dest === this.dest
    );
  }

  add(key: string): void {
    this.#edit([...this.contents, key]);
  }

  /** Opens or closes a group that is shown whole. Any key stands for all of them. */
  toggle(): void {
    this.#edit(this.contents.length > 0 ? [] : [""], this.dest);
  }

  remove(key: string): void {
    const keys = this.contents.filter((other) => other !== key);
    this.#edit(keys, joinKey(this.dest, key));
  }

  /** What is `removed` is forgotten, so that it starts blank if it is added again. */
  #edit(keys: readonly string[], removed?: string): void {
    const { store } = this;
    const isRemoved = (dest: string): boolean => !!removed && isWithin(dest, removed);
    const move = moveWithin(this.dest, (dest) =>
      isRemoved(dest) && dest !== this.dest ? undefined : dest,
    );
    store.sync.catchUp();
    this.change(keys, "edit", isRemoved);
    this.fields.renumber(move);
    store.values.defaults.renumber(move);
    this.finishEdit();
  }
}
