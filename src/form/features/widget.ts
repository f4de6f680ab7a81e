import { isEqual } from "../../base/equal.js";
import { type Entry, isFile } from "../../base/raw.js";
import type { Plan } from "../../parser/model.js";
import { isWithin, locate, type Place } from "../../shape/locate.js";
import { BAD_INPUT, nameOf } from "../controls/control.js";
import { controlsFor } from "../controls/controls-for.js";
import { setFiles } from "../controls/write-control.js";
import { fill } from "../store/commands.js";
import type { FormStore } from "../store/form-store.js";
import { touch } from "../store/touch.js";
import type { Cause } from "../values/dynamic-field.js";
import { entriesOfValue, placeOf, type Texts, textsOf } from "../values/texts.js";
import { readTexts } from "./read-texts.js";
import { RenderedField, startTexts } from "./rendered-field.js";
import { WidgetParts } from "./widget-parts.js";

/** What a widget holds. */
export interface WidgetState {
  readonly value: unknown;
  /** The text that `value` was read from. It is sent as it is, even if it spells no value. */
  readonly text?: string;
  /** Whether the widget shows something that is no value yet, such as half a date. */
  readonly isIncomplete?: boolean;
}

/** Makes a widget's state of the texts at and under its place. */
export type StateReader = (plan: Plan, place: Place, texts: Texts) => WidgetState;

const readValue: StateReader = (plan, place, texts) => ({ value: readTexts(plan, place, texts) });

/** What a widget sends. */
export function entriesOfState(place: Place, { value, text, isIncomplete }: WidgetState): Entry[] {
  if (isIncomplete) return [[place.name, BAD_INPUT]];
  return text === undefined ? entriesOfValue(place, value) : [[place.name, text]];
}

/** Whether two states say the same, however they are spelled. */
function isSame(a: WidgetState, b: WidgetState): boolean {
  const meaningOf = ({ value, text }: WidgetState): unknown => value ?? (text || null);
  return !a.isIncomplete === !b.isIncomplete && isEqual(meaningOf(a), meaningOf(b));
}

/** The value of a widget that is no native input. Hidden inputs take it into the form. */
export class Widget extends RenderedField<WidgetState> {
  readonly kind = "widget";
  readonly #parts = new WidgetParts();
  readonly #reader: StateReader;
  #start: WidgetState;

  constructor(store: FormStore, dest: string, plan: Plan, reader = readValue) {
    const place = placeOf(plan, dest);
    super(store, dest, reader(plan, place, startTexts(store, plan, place)));
    this.#reader = reader;
    this.#start = reader(plan, place, store.values.defaults.within(plan, place));
  }

  takeFocus(): boolean {
    const hasFocus = this.#parts.focus();
    this.store.focus.markWrong();
    return hasFocus;
  }

  parts(): Element[] {
    return this.#parts.all;
  }

  /**
   * Radios need a name, so kits make one up. Without a form they still work as a group, but are not
   * sent, do not count as a field of their own, and are left alone by the browser's reset.
   */
  disownRadios(): void {
    for (const part of this.#parts.all) {
      const isRadio = part.matches("input[type=radio][name]:not([form])");
      if (isRadio && !locate(this.store.plan, nameOf(part), "name")) part.setAttribute("form", "");
    }
  }

  /** Enter submits only from an input that has a form, which one in a portal has not. */
  joinInputs(): void {
    for (const part of this.#parts.all) {
      const input = part as HTMLInputElement;
      if (input.matches("input:not([name],[form])") && !input.form) this.store.portals.add(input);
    }
  }

  fill(texts: Texts, cause: Cause): void {
    const state = this.#read(texts);
    // A save's echo must not respell what is being typed: "4." would lose its point.
    if (cause !== "default" || !isSame(state, this.contents)) this.#show(state, cause);
  }

  override reset(texts: Texts): void {
    this.#show(this.#read(texts), "default");
    this.rebase(texts);
    // A file input has no default, so the browser empties it once the `reset` event is over.
    if ([...texts.values()].flat().some(isFile))
      setTimeout(() => this.isDirty() || this.#putBackFiles(texts));
  }

  linesUpWith(texts: Texts): boolean {
    return isSame(this.#read(texts), this.contents);
  }

  rebase(texts: Texts): void {
    this.#start = this.#read(texts);
  }

  isDirty(): boolean {
    return !isSame(this.contents, this.#start);
  }

  readonly onChange = (given: unknown): void =>
    this.edit({ value: given ?? null, text: undefined });

  readonly setIncomplete = (isIncomplete: boolean): void => this.edit({ isIncomplete });

  readonly onBlur = (): void => touch(this.store, this.dest);

  readonly ref: WidgetParts["ref"] = this.#parts.ref;

  protected edit(change: Partial<WidgetState>): void {
    const { store, dest } = this;
    const state = { ...this.contents, ...change };
    const texts = textsOf(store.plan, entriesOfState(placeOf(store.plan, dest), state));
    store.sync.catchUp();
    if (this.#show(state, "edit")) fill(store, [dest], texts, "edit", this);
  }

  /** An edit is one of the whole widget, also of the parts whose text is as it was. */
  protected override afterRender(hasEdit: boolean): void {
    const { store } = this;
    if (!hasEdit) return;
    for (const state of controlsFor(store.controls, this.dest).states)
      store.sync.flagEdit(state, this.dest);
    store.publish();
  }

  #read(texts: Texts): WidgetState {
    const { plan } = this.store;
    return this.#reader(plan, placeOf(plan, this.dest), texts);
  }

  #putBackFiles(texts: Texts): void {
    const { controls, sync } = this.store;
    for (const [dest, items] of texts) {
      const control = controls.byDest.get(dest)?.[0]?.control;
      if (control?.type === "file") setFiles(control, items);
    }
    sync.all("default");
  }

  /** Gives whether `state` is a change. */
  #show(state: WidgetState, cause: Cause): boolean {
    if (isSame(state, this.contents) && state.text === this.contents.text) return false;
    this.change(state, cause, (dest) => isWithin(dest, this.dest));
    return true;
  }
}
