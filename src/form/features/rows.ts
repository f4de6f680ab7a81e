import { isEqual } from "../../base/equal.js";
import { joinKey } from "../../base/names.js";
import { isBlank } from "../../base/raw.js";
import type { Plan } from "../../parser/model.js";
import { listOf } from "../../shape/structure.js";
import { controlsFor } from "../controls/controls-for.js";
import type { FormStore } from "../store/form-store.js";
import { contentsWithin } from "../values/contents.js";
import type { Cause } from "../values/dynamic-field.js";
import type { Move } from "../values/text-table.js";
import { addParamDefaults, placeOf, type Texts, textsOfValue } from "../values/texts.js";
import { type IndexAfter, indexesAfter, moveOfRows } from "./moves.js";
import { packRows } from "./pack-rows.js";
import { ChangeParser } from "./parse-changes.js";
import { RenderedField, startTexts } from "./rendered-field.js";
import { countRows, restIn } from "./row-texts.js";

/**
 * The options of `append` and `insert`.
 *
 * @inline
 */
export interface AddRowOptions {
  /** Focuses the new row's first control, once it has rendered. */
  focus?: boolean;
}

/** With the dest in it, no row is taken for one of another list that was rendered in its place. */
function keysOf(list: string, length: number): string[] {
  return Array.from({ length }, (_, serial) => `${list}#${serial}`);
}

/** The number of rows in a form that keeps them all, with no copy of their texts. */
function countKeptRows({ values, controls }: FormStore, list: string): number | undefined {
  return values.keepsUnmounted ? countRows(list, values.held.all, controls.byDest) : undefined;
}

/** The rows of a list. A row is only a key: all that the form keeps by dest goes where it goes. */
export class Rows extends RenderedField<readonly string[]> {
  readonly kind = "list";
  readonly #changes: ChangeParser;
  #startKeys: readonly string[];
  #keyCount: number;
  /** What had the focus before the rows changed, and the row that takes it if that has gone. */
  #focused: { element: Element | null | undefined; nearIndex: number } | undefined;
  /** The key of the row that is to have the focus. */
  #keyToFocus: string | undefined;

  constructor(store: FormStore, dest: string, plan: Plan) {
    const place = placeOf(plan, dest);
    if (!listOf(place.param.type)) {
      throw new TypeError(`useFieldList needs a list or a set, and '${dest}' is neither`);
    }
    const { defaults } = store.values;
    const length = countKeptRows(store, dest) ?? countRows(dest, startTexts(store, plan, place));
    const startLength =
      countRows(dest, defaults.given) || countRows(dest, defaults.within(plan, place));
    super(store, dest, keysOf(dest, length));
    this.#startKeys = length === startLength ? this.keys : keysOf(dest, startLength);
    this.#changes = ChangeParser.of(store);
    store.values.packRows = packRows;
    this.#keyCount = Math.max(this.keys.length, this.#startKeys.length);
  }

  get keys(): readonly string[] {
    return this.contents;
  }

  fill(texts: Texts, cause: Cause, kept = this.keys): void {
    const length = countRows(this.dest, texts);
    const keys = Array.from({ length }, (_, index) => kept[index] ?? this.#newKey());
    if (isEqual(keys, this.keys)) return;
    const firstGone = kept === this.keys ? length : 0;
    const move = this.#takeKeys(keys, cause, (index) => (index < firstGone ? index : undefined));
    // A row that goes takes its defaults with it, or the next one at its index would get them.
    if (cause !== "default") this.store.values.defaults.renumber(move);
  }

  override reset(texts: Texts): void {
    // Rows that were moved have other rows' defaults in their markup, so they start anew.
    this.fill(texts, "default", this.isDirty() ? [] : this.keys);
    this.rebase(texts);
  }

  linesUpWith(texts: Texts): boolean {
    return countRows(this.dest, texts) === this.keys.length;
  }

  rebase(texts: Texts): void {
    const length = countRows(this.dest, texts);
    this.#startKeys = Array.from({ length }, (_, index) => this.keys[index] ?? this.#newKey());
  }

  isDirty(): boolean {
    return !isEqual(this.keys, this.#startKeys);
  }

  readonly append = (value?: unknown, options?: AddRowOptions): void => {
    // `onClick={append}` hands over the click, which is no row.
    const isEvent = typeof value === "object" && !!value && "nativeEvent" in value;
    this.insert(this.keys.length, isEvent ? undefined : value, options);
  };

  readonly insert = (index: number, value?: unknown, options?: AddRowOptions): void => {
    this.#checkIndex(index, this.keys.length);
    const { plan } = this.store;
    const place = placeOf(plan, joinKey(this.dest, index));
    const texts: Texts = value === undefined ? new Map() : textsOfValue(plan, place, value);
    this.store.sync.catchUp();
    this.#addRow(index, texts, options?.focus);
    this.finishEdit();
  };

  readonly duplicate = (index: number): void => {
    this.#checkIndex(index, this.keys.length - 1);
    const { store, dest: list } = this;
    const row = joinKey(list, index);
    store.sync.catchUp();
    const copy: Texts = new Map();
    for (const [dest, items] of contentsWithin(store, row))
      copy.set(joinKey(list, index + 1) + restIn(list, dest), items);
    this.#addRow(index + 1, copy);
    for (const [dest, items] of copy) if (!items.every(isBlank)) store.sync.flagEdit(dest, dest);
    this.finishEdit();
  };

  readonly remove = (index: number): void => {
    this.#checkIndex(index, this.keys.length - 1);
    this.#rearrange(index, (keys) => keys.splice(index, 1));
  };

  readonly move = (from: number, to: number): void => {
    for (const index of [from, to]) this.#checkIndex(index, this.keys.length - 1);
    this.#rearrange(to, (keys) => keys.splice(to, 0, ...keys.splice(from, 1)));
  };

  readonly swap = (a: number, b: number): void => {
    for (const index of [a, b]) this.#checkIndex(index, this.keys.length - 1);
    this.#rearrange(b, (keys) => ([keys[a], keys[b]] = [keys[b]!, keys[a]!]));
  };

  protected override isUpToDate(): boolean {
    return countKeptRows(this.store, this.dest) === this.keys.length;
  }

  protected override afterRender(): void {
    const { controls, focus } = this.store;
    const { element, nearIndex = 0 } = this.#focused ?? {};
    const wanted = this.keys.indexOf(this.#keyToFocus!);
    const index = Math.min(nearIndex, this.keys.length - 1);
    this.#focused = this.#keyToFocus = undefined;
    if (wanted >= 0) focus.toField(joinKey(this.dest, wanted));
    else if (element && !element.isConnected && index >= 0)
      focus.toFirstOf(controlsFor(controls, joinKey(this.dest, index)).states);
  }

  #checkIndex(index: number, last: number): void {
    if (!(Number.isInteger(index) && index >= 0 && index <= last)) {
      throw new RangeError(`The list '${this.dest}' has no row ${index}`);
    }
  }

  #newKey(): string {
    return `${this.dest}#${this.#keyCount++}`;
  }

  #takeKeys(keys: string[], cause: Cause, indexAfter: IndexAfter): Move {
    const move = moveOfRows(this.dest, indexAfter);
    this.change(keys, cause, (dest) => move.rename(dest) !== dest);
    this.fields.renumber(move);
    this.#changes.followRows(this.dest, indexAfter);
    return move;
  }

  #addRow(index: number, texts: Texts, takesFocus?: boolean): void {
    const { plan, values } = this.store;
    const row = joinKey(this.dest, index);
    const key = this.#newKey();
    if (takesFocus) this.#keyToFocus = key;
    this.#arrange([...this.keys.slice(0, index), key, ...this.keys.slice(index)], index);
    values.defaults.add(texts);
    // A row with no entry at all would not be in the list.
    const start: Texts = new Map(texts.size > 0 ? texts : [[row, [""]]]);
    addParamDefaults(plan, start, row, (place) => values.defaults.stockAt(plan, place));
    values.hold(start);
  }

  #rearrange(nearIndex: number, change: (keys: string[]) => void): void {
    const keys = [...this.keys];
    change(keys);
    this.store.sync.catchUp();
    this.#arrange(keys, nearIndex);
    this.finishEdit();
  }

  #arrange(keys: string[], nearIndex: number): void {
    const { dest } = this;
    const { values, form, shown } = this.store;
    this.#focused ??= { element: form?.ownerDocument.activeElement, nearIndex };
    values.defaults.renumber(this.#takeKeys(keys, "edit", indexesAfter(this.keys, keys)));
    // Controls that share the list's own name would be written from the first item on.
    values.defaults.forget(dest);
    values.remembered.letGo(dest);
    values.held.letGo(dest);
    shown.setExternalAt(dest);
  }
}
