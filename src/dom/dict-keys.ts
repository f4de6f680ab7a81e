import type { Plan } from "../parser/model.js";
import { isEqual } from "../tools/equal.js";
import { locate, type Place } from "../tools/locate.js";
import type { FormStore, Part } from "./form-store.js";
import { announceEdit, syncAll } from "./sync.js";
import { placeOf, type Texts } from "./texts.js";

function keysIn(plan: Plan, dict: string, texts: Texts): string[] {
  const keyOf = (place: Place | undefined): string[] => {
    if (!place) return [];
    return place.parent?.dest === dict ? [`${place.key}`] : keyOf(place.parent);
  };
  return [...new Set([...texts.keys()].flatMap((dest) => keyOf(locate(plan, dest, "dest"))))];
}

/** The keys of a dict that have controls. */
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

  fill(texts: Texts, isFresh: boolean): void {
    this.keys = keysIn(this.store.plan, this.dest, texts);
    if (isFresh) this.startKeys = this.keys;
    this.store.listeners.notify();
  }

  moveTo(dest: string): void {
    this.dest = dest;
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

  change(keys: readonly string[]): void {
    this.keys = keys;
    this.isEditPending = true;
    this.store.listeners.hold(false);
    this.store.listeners.notify();
  }

  /** Called once the keys have rendered. */
  settle(): void {
    if (!this.isEditPending) return;
    this.isEditPending = false;
    syncAll(this.store);
    announceEdit(this.store, [this.dest]);
  }
}
