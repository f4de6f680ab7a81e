import { isEqual } from "../../base/equal.js";
import { joinKey } from "../../base/names.js";
import type { Plan } from "../../parser/model.js";
import { isWithin } from "../../shape/locate.js";
import { inputType } from "../../shape/structure.js";
import { focusFirst } from "../store/focus.js";
import type { FormStore } from "../store/form-store.js";
import { announceEdit, type Cause, syncAll } from "../store/sync.js";
import { culpritsOf } from "../validation/shown-errors.js";
import type { Part } from "../values/dynamic-field.js";
import { entriesOfValue, placeOf, type Texts, textsOf } from "../values/texts.js";

/** A row of unticked boxes sends nothing and leaves a gap, but a stray huge index is no row. */
const MAX_GAP = 100;

/** By old index. A removed row has none. */
type NewIndexes = (number | undefined)[];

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
  private afterRender: (() => void)[] = [];
  /** Whether rows were added, removed or moved, and their controls still have the old names. */
  private isRenaming = false;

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

  fill(texts: Texts, isFresh: boolean, cause?: Cause): void {
    const { store } = this;
    // Rows that were moved have other rows' defaults in their markup, so they start anew.
    const kept = isFresh && this.isDirty() ? [] : this.keys;
    const keys = this.keysFor(countRows(this.dest, texts), kept);
    if (isFresh) this.startKeys = keys;
    if (isEqual(keys, this.keys)) return;
    if (!isFresh) {
      // A row that goes takes its defaults with it, or the next one at its index would get them.
      const indexes = this.keys.map((_, index) => (index < keys.length ? index : undefined));
      for (const layer of [store.defaults.given, store.defaults.stock])
        this.renumber(layer, indexes);
    }
    this.keys = keys;
    this.afterRender.push(() => {
      store.watcher?.flush();
      if (cause === "edit") announceEdit(store, [this.dest]);
    });
    store.listeners.notify();
  }

  linesUpWith(texts: Texts): boolean {
    return countRows(this.dest, texts) === this.keys.length;
  }

  putOff(work: () => void): boolean {
    if (this.isRenaming) this.afterRender.push(work);
    return this.isRenaming;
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

  settle(): void {
    this.isRenaming = false;
    for (const work of this.afterRender.splice(0)) work();
  }

  private checkIndex(index: number, last: number): void {
    if (!(Number.isInteger(index) && index >= 0 && index <= last)) {
      throw new RangeError(`The list '${this.dest}' has no row ${index}`);
    }
  }

  private newKey(): string {
    // With the dest in it, no row is taken for one of another list that was rendered in its place.
    return `${this.dest}#${this.keyCount++}`;
  }

  private keysFor(count: number, kept: readonly string[]): string[] {
    return Array.from({ length: count }, (_, index) => kept[index] ?? this.newKey());
  }

  /** What a dest becomes once the rows have their new indexes. Nothing, if its row is gone. */
  private renamed(dest: string, newIndexes: NewIndexes): string | undefined {
    const old = indexIn(this.dest, dest);
    if (!(old >= 0)) return dest;
    const index = newIndexes[old];
    const rest = dest.slice(dest.indexOf("]", this.dest.length) + 1);
    return index === undefined ? undefined : joinKey(this.dest, index) + rest;
  }

  /** Moves whatever is kept by dest to the rows' new indexes. */
  private renumber<Value>(byDest: Map<string, Value>, newIndexes: NewIndexes): void {
    const moved = [...byDest].filter(([dest]) => indexIn(this.dest, dest) >= 0);
    for (const [dest] of moved) byDest.delete(dest);
    for (const [dest, value] of moved) {
      const next = this.renamed(dest, newIndexes);
      if (next) byDest.set(next, value);
    }
  }

  private arrange(keys: string[], nearIndex: number, newTexts?: Texts): void {
    const { store } = this;
    const { defaults, shown } = store;
    store.watcher?.flush();
    const positions = new Map(keys.map((key, index) => [key, index]));
    const newIndexes = this.keys.map((key) => positions.get(key));
    for (const layer of [defaults.given, defaults.stock, defaults.waiting, defaults.remembered])
      this.renumber(layer, newIndexes);
    // Controls that share the list's own name would be written from the first item on.
    for (const layer of [defaults.given, defaults.remembered]) layer.delete(this.dest);
    for (const [dest, texts] of newTexts ?? []) defaults.given.set(dest, texts);

    this.renumber(shown.outside, newIndexes);
    shown.outside.delete(this.dest);
    const forced = [...shown.forced].flatMap((dest) => this.renamed(dest, newIndexes) ?? []);
    shown.forced = new Set(forced);
    // Now and not as they render, since the same handler may go on to change them.
    for (const part of store.parts) {
      const dest = this.renamed(part.dest, newIndexes);
      if (dest) part.dest = dest;
      else store.parts.delete(part);
    }

    this.keys = keys;
    if (!this.isRenaming) this.afterRender.push(this.prepareRepair(nearIndex));
    this.isRenaming = true;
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
