import type { Plan } from "../parser/model.js";
import { joinKey } from "../sources/names.js";
import { isEqual } from "../tools/equal.js";
import { isWithin } from "../tools/locate.js";
import { inputType } from "../tools/structure.js";
import { focusFirst } from "./focus.js";
import type { FormStore, Part } from "./form-store.js";
import { culpritsOf } from "./shown-errors.js";
import { announceEdit, syncAll } from "./sync.js";
import { entriesOfValue, placeOf, type Texts, textsOf } from "./texts.js";

/** A row of unticked boxes sends nothing and leaves a gap, but a stray huge index is no row. */
const MAX_GAP = 100;

function indexIn(list: string, dest: string): number {
  return dest.startsWith(`${list}[`) ? Number.parseInt(dest.slice(list.length + 1)) : NaN;
}

function countRows(list: string, texts: Texts): number {
  const indexes = new Set([...texts.keys()].map((dest) => indexIn(list, dest)));
  let count = 0;
  for (const index of indexes)
    if (index < indexes.size + MAX_GAP) count = Math.max(count, index + 1);
  return count;
}

/** The rows of a list. A row is only a key: its controls hold its values, and go where it goes. */
export class Rows implements Part {
  keys: readonly string[];
  private startKeys: readonly string[];
  private keyCount = 0;
  /** What to put right once the new rows are in the DOM. */
  private afterRender: (() => void) | undefined;

  constructor(
    private readonly store: FormStore,
    public dest: string,
    plan: Plan,
  ) {
    const place = placeOf(plan, dest);
    if (inputType(place.param.type).structure?.kind !== "list") {
      throw new TypeError(`useFieldList needs a list or a set, and '${dest}' is neither`);
    }
    this.startKeys = this.keys = this.keysFor(
      countRows(dest, store.defaults.within(plan, place)),
      [],
    );
  }

  fill(texts: Texts, isFresh: boolean): void {
    // Rows that were moved have other rows' defaults in their markup, so they start anew.
    const kept = isFresh && this.isDirty() ? [] : this.keys;
    this.keys = this.keysFor(countRows(this.dest, texts), kept);
    if (isFresh) this.startKeys = this.keys;
    this.store.listeners.notify();
  }

  moveTo(dest: string): void {
    this.dest = dest;
  }

  isDirty(): boolean {
    return !isEqual(this.keys, this.startKeys);
  }

  readonly append = (value?: unknown): void => {
    // `onClick={append}` hands over the click, which is no row.
    const isEvent = typeof value === "object" && !!value && "nativeEvent" in value;
    this.insert(this.keys.length, isEvent ? undefined : value);
  };

  readonly insert = (index: number, value?: unknown): void => {
    this.checkIndex(index, this.keys.length);
    const { plan } = this.store;
    const place = placeOf(plan, joinKey(this.dest, index));
    const texts = value === undefined ? undefined : textsOf(plan, entriesOfValue(place, value));
    this.arrange(
      [...this.keys.slice(0, index), this.newKey(), ...this.keys.slice(index)],
      index,
      texts,
    );
  };

  readonly remove = (index: number): void => {
    this.checkIndex(index, this.keys.length - 1);
    this.arrange(
      this.keys.filter((_, at) => at !== index),
      index,
    );
  };

  readonly move = (from: number, to: number): void => {
    this.checkIndex(from, this.keys.length - 1);
    this.checkIndex(to, this.keys.length - 1);
    const keys = [...this.keys];
    keys.splice(to, 0, ...keys.splice(from, 1));
    this.arrange(keys, to);
  };

  /** Called once the rows have rendered. */
  settle(): void {
    const { afterRender } = this;
    this.afterRender = undefined;
    afterRender?.();
  }

  private checkIndex(index: number, last: number): void {
    if (!(Number.isInteger(index) && index >= 0 && index <= last)) {
      throw new RangeError(`The list '${this.dest}' has no row ${index}`);
    }
  }

  private newKey(): string {
    return `row-${this.keyCount++}`;
  }

  private keysFor(count: number, kept: readonly string[]): string[] {
    return Array.from({ length: count }, (_, index) => kept[index] ?? this.newKey());
  }

  /** Moves whatever is kept by dest to the rows' new indexes. */
  private renumber<Value>(byDest: Map<string, Value>, newIndexes: (number | undefined)[]): void {
    const moved = [...byDest].filter(([dest]) => indexIn(this.dest, dest) >= 0);
    for (const [dest] of moved) byDest.delete(dest);
    for (const [dest, value] of moved) {
      const index = newIndexes[indexIn(this.dest, dest)];
      const rest = dest.slice(dest.indexOf("]", this.dest.length) + 1);
      if (index !== undefined) byDest.set(joinKey(this.dest, index) + rest, value);
    }
  }

  private arrange(keys: string[], nearIndex: number, newTexts?: Texts): void {
    const { store } = this;
    const { defaults, shown } = store;
    store.watcher?.flush();
    const positions = new Map(keys.map((key, index) => [key, index]));
    const newIndexes = this.keys.map((key) => positions.get(key));
    for (const texts of [defaults.given, defaults.stock, defaults.waiting])
      this.renumber(texts, newIndexes);
    this.renumber(shown.outside, newIndexes);
    shown.outside.delete(this.dest);
    for (const [dest, texts] of newTexts ?? []) defaults.given.set(dest, texts);

    this.keys = keys;
    this.afterRender ??= this.prepareRepair(nearIndex);
    store.listeners.hold(false);
    store.listeners.notify();
  }

  private prepareRepair(nearIndex: number): () => void {
    const { store } = this;
    const members = [...store.controls.members.values()].filter(({ group }) =>
      isWithin(group.dest, this.dest),
    );
    // While rows are renamed one by one, two of them share a name, and one loses its chosen radio.
    const radios = members.filter(
      ({ control, state }) => control.type === "radio" && state.length > 0,
    );
    const focused = store.form?.ownerDocument.activeElement;
    return () => {
      for (const { control } of radios) (control as HTMLInputElement).checked = true;
      syncAll(store);
      announceEdit(store, [this.dest]);
      if (!focused || focused.isConnected) return;
      const index = Math.min(nearIndex, this.keys.length - 1);
      if (index >= 0)
        focusFirst(store, culpritsOf(store.controls, joinKey(this.dest, index)).members);
    };
  }
}
