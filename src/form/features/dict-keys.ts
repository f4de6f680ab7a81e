import { isEqual } from "../../base/equal.js";
import { joinKey } from "../../base/names.js";
import type { Plan } from "../../parser/model.js";
import { locate, type Place } from "../../shape/locate.js";
import type { FormStore } from "../store/form-store.js";
import { announceEdit, type Cause, syncAll } from "../store/sync.js";
import type { Part } from "../values/dynamic-field.js";
import { placeOf, type Texts, textsWithin } from "../values/texts.js";

function keysIn(plan: Plan, dict: string, texts: Texts): string[] {
  const keyOf = (place: Place | undefined): string[] => {
    if (!place) return [];
    return place.parent?.dest === dict ? [`${place.key}`] : keyOf(place.parent);
  };
  return [...new Set([...texts.keys()].flatMap((dest) => keyOf(locate(plan, dest, "dest"))))];
}

/** The keys of a dict, or of a group that is shown on request, that have controls. */
export class DictKeys implements Part {
  keys: readonly string[];
  private startKeys: readonly string[];
  private isEditPending = false;

  constructor(
    private readonly store: FormStore,
    public dest: string,
    plan: Plan,
  ) {
    this.startKeys = this.keys = keysIn(
      plan,
      dest,
      store.defaults.within(plan, placeOf(plan, dest)),
    );
  }

  fill(texts: Texts, isFresh: boolean, cause?: Cause): void {
    this.isEditPending ||= cause === "edit";
    this.keys = keysIn(this.store.plan, this.dest, texts);
    if (isFresh) this.startKeys = this.keys;
    this.store.listeners.notify();
  }

  isDirty(): boolean {
    return !isEqual(this.keys, this.startKeys);
  }

  /** Whether `key` is new, and a control's name can hold it. */
  canAdd(key: string): boolean {
    const place = locate(this.store.plan, `${this.dest}.${key}`, "dest");
    return (
      key !== "" &&
      !this.keys.includes(key) &&
      place?.key === key &&
      place.parent?.dest === this.dest
    );
  }

  /** Opens or closes a group that is shown whole. Any key stands for all of them. */
  toggle(): void {
    this.forget(this.dest);
    this.change(this.keys.length > 0 ? [] : [""]);
  }

  remove(key: string): void {
    this.forget(joinKey(this.dest, key));
    this.change(this.keys.filter((other) => other !== key));
  }

  change(keys: readonly string[]): void {
    this.keys = keys;
    this.isEditPending = true;
    this.store.listeners.hold(false);
    this.store.listeners.notify();
  }

  settle(): void {
    if (!this.isEditPending) return;
    this.isEditPending = false;
    syncAll(this.store);
    announceEdit(this.store, [this.dest]);
  }

  /** What is removed and added again starts blank. */
  private forget(outer: string): void {
    const { given, stock, waiting, remembered } = this.store.defaults;
    for (const layer of [given, stock, waiting, remembered])
      for (const dest of textsWithin(layer, outer).keys()) layer.delete(dest);
  }
}
