import { isEqual } from "../../base/equal.js";
import { joinKey } from "../../base/names.js";
import type { Rename } from "../../base/rename.js";
import type { Plan } from "../../parser/model.js";
import { listOf } from "../../shape/structure.js";
import { controlsFor } from "../controls/controls-for.js";
import type { FormStore } from "../store/form-store.js";
import type { Cause } from "../values/dynamic-field.js";
import { addParamDefaults, entriesOfValue, placeOf, type Texts, textsOf } from "../values/texts.js";
import { RenderedField } from "./rendered-field.js";

/** A row of unticked boxes sends nothing and leaves a gap, but a stray huge index is no row. */
const MAX_GAP = 100;

function indexIn(list: string, dest: string): number {
  const isInside = dest[list.length] === "[" && dest.startsWith(list);
  return isInside ? Number.parseInt(dest.slice(list.length + 1)) : NaN;
}

function countRows(list: string, texts: Texts): number {
  const indexes = new Set([...texts.keys()].map((dest) => indexIn(list, dest)));
  let count = 0;
  for (const index of indexes)
    if (index < indexes.size + MAX_GAP) count = Math.max(count, index + 1);
  return count;
}

/** What dests become when the rows of `list` go from the keys `before` to `after`. */
function renameOf(list: string, before: readonly string[], after: readonly string[]): Rename {
  const positions = new Map(after.map((key, index) => [key, index]));
  return (dest) => {
    const old = indexIn(list, dest);
    if (!(old >= 0)) return dest;
    const index = positions.get(before[old]!);
    if (index === old) return dest;
    const rest = dest.slice(dest.indexOf("]", list.length) + 1);
    return index === undefined ? undefined : joinKey(list, index) + rest;
  };
}

/** With the dest in it, no row is taken for one of another list that was rendered in its place. */
function keyOf(list: string, serial: number): string {
  return `${list}#${serial}`;
}

/** The rows of a list. A row is only a key: all that the form keeps by dest goes where it goes. */
export class Rows extends RenderedField<readonly string[]> {
  readonly kind = "list";
  #startKeys = this.contents;
  #keyCount = this.contents.length;
  /** What had the focus before the rows changed, and the row that takes it if that has gone. */
  #focused: { element: Element | null | undefined; nearIndex: number } | undefined;

  constructor(store: FormStore, dest: string, plan: Plan) {
    const place = placeOf(plan, dest);
    if (!listOf(place.param.type)) {
      throw new TypeError(`useFieldList needs a list or a set, and '${dest}' is neither`);
    }
    const length = countRows(dest, store.values.defaults.within(plan, place));
    const keys = Array.from({ length }, (_, index) => keyOf(dest, index));
    super(store, dest, keys);
  }

  fill(texts: Texts, cause: Cause, isFresh = false): void {
    // Rows that were moved have other rows' defaults in their markup, so they start anew.
    const kept = isFresh && this.isDirty() ? [] : this.contents;
    const length = countRows(this.dest, texts);
    const keys = Array.from({ length }, (_, index) => kept[index] ?? this.#newKey());
    if (isFresh) this.#startKeys = keys;
    if (isEqual(keys, this.contents)) return;
    const firstGone = kept === this.contents ? length : 0;
    const rename: Rename = (dest) => (indexIn(this.dest, dest) >= firstGone ? undefined : dest);
    this.#takeKeys(keys, cause, rename);
    // A row that goes takes its defaults with it, or the next one at its index would get them.
    if (!isFresh) this.store.values.defaults.renumber(rename);
  }

  linesUpWith(texts: Texts): boolean {
    return countRows(this.dest, texts) === this.contents.length;
  }

  isDirty(): boolean {
    return !isEqual(this.contents, this.#startKeys);
  }

  readonly append = (value?: unknown): void => {
    // `onClick={append}` hands over the click, which is no row.
    const isEvent = typeof value === "object" && !!value && "nativeEvent" in value;
    this.insert(this.contents.length, isEvent ? undefined : value);
  };

  readonly insert = (index: number, value?: unknown): void => {
    const keys = this.contents;
    this.#checkIndex(index, keys.length);
    const { plan, values } = this.store;
    const place = placeOf(plan, joinKey(this.dest, index));
    const texts = textsOf(plan, value === undefined ? [] : entriesOfValue(place, value));
    this.#arrange([...keys.slice(0, index), this.#newKey(), ...keys.slice(index)], index, () => {
      values.defaults.replace(() => false, texts);
      // A row with no entry at all would not be in the list.
      const start: Texts = texts.size > 0 ? new Map(texts) : new Map([[place.dest, [""]]]);
      addParamDefaults(plan, start, place.dest, (inner) => values.defaults.within(plan, inner));
      values.hold(start);
    });
  };

  readonly remove = (index: number): void => {
    this.#checkIndex(index, this.contents.length - 1);
    const keys = this.contents.filter((_, at) => at !== index);
    this.#arrange(keys, index);
  };

  readonly move = (from: number, to: number): void => {
    const keys = [...this.contents];
    this.#checkIndex(from, keys.length - 1);
    this.#checkIndex(to, keys.length - 1);
    keys.splice(to, 0, ...keys.splice(from, 1));
    this.#arrange(keys, to);
  };

  protected override afterRender(): void {
    const { element, nearIndex = 0 } = this.#focused ?? {};
    const index = Math.min(nearIndex, this.contents.length - 1);
    this.#focused = undefined;
    if (!element || element.isConnected || index < 0) return;
    const { controls, focus } = this.store;
    focus.toFirstOf(controlsFor(controls, joinKey(this.dest, index)).states);
  }

  #checkIndex(index: number, last: number): void {
    if (!(Number.isInteger(index) && index >= 0 && index <= last)) {
      throw new RangeError(`The list '${this.dest}' has no row ${index}`);
    }
  }

  #newKey(): string {
    return keyOf(this.dest, this.#keyCount++);
  }

  #takeKeys(keys: string[], cause: Cause, rename: Rename): void {
    this.change(keys, cause, (dest) => rename(dest) !== dest);
    this.fields.renumber(rename);
  }

  #arrange(keys: string[], nearIndex: number, fillNewRow?: () => void): void {
    const { store, dest } = this;
    const { values } = store;
    store.watcher?.flush();
    this.#focused ??= { element: store.form?.ownerDocument.activeElement, nearIndex };
    const rename = renameOf(dest, this.contents, keys);
    this.#takeKeys(keys, "edit", rename);
    values.defaults.renumber(rename);
    // Controls that share the list's own name would be written from the first item on.
    const isOwn = (other: string): boolean => other === dest;
    values.defaults.replace(isOwn, new Map());
    values.remembered.drop(isOwn);
    store.shown.setExternalAt(dest);
    fillNewRow?.();
    store.sync.all();
  }
}
