import { isEqual } from "../../base/equal.js";
import { isFile } from "../../base/raw.js";
import type { Plan } from "../../parser/model.js";
import { isWithin } from "../../shape/locate.js";
import { controlsFor } from "../controls/controls-for.js";
import { setFiles } from "../controls/write-control.js";
import { fill } from "../store/commands.js";
import type { FormStore } from "../store/form-store.js";
import { touch } from "../store/touch.js";
import type { Cause } from "../values/dynamic-field.js";
import { entriesOfValue, placeOf, type Texts, textsOf } from "../values/texts.js";
import { readTexts } from "./read-texts.js";
import { RenderedField, startTexts } from "./rendered-field.js";

/** The value of a widget that is no native input. Hidden inputs take it into the form. */
export class Widget extends RenderedField<unknown> {
  readonly kind = "widget";
  #startValue: unknown;
  #element: Partial<HTMLElement> | null = null;

  constructor(store: FormStore, dest: string, plan: Plan) {
    const place = placeOf(plan, dest);
    super(store, dest, readTexts(plan, place, startTexts(store, plan, place)));
    this.#startValue = readTexts(plan, place, store.values.defaults.within(plan, place));
  }

  focusTarget(): Partial<HTMLElement> | null {
    return this.#element;
  }

  fill(texts: Texts, cause: Cause): void {
    this.#show(this.#read(texts), cause);
  }

  override reset(texts: Texts): void {
    super.reset(texts);
    // A file input has no default, so the browser empties it once the `reset` event is over.
    if ([...texts.values()].flat().some(isFile))
      setTimeout(() => this.isDirty() || this.#putBackFiles(texts));
  }

  linesUpWith(texts: Texts): boolean {
    return isEqual(this.#read(texts), this.contents);
  }

  rebase(texts: Texts): void {
    this.#startValue = this.#read(texts);
  }

  isDirty(): boolean {
    return !isEqual(this.contents, this.#startValue);
  }

  readonly onChange = (given: unknown): void => {
    const { store, dest } = this;
    const value = given ?? null;
    const texts = textsOf(store.plan, entriesOfValue(placeOf(store.plan, dest), value));
    store.sync.catchUp();
    if (this.#show(value, "edit")) fill(store, [dest], texts, "edit", this);
  };

  readonly onBlur = (): void => touch(this.store, this.dest);

  readonly ref = (element: Partial<HTMLElement> | null): void => {
    this.#element = element;
  };

  /** An edit is one of the whole widget, also of the parts whose text is as it was. */
  protected override afterRender(hasEdit: boolean): void {
    const { store } = this;
    if (!hasEdit) return;
    for (const state of controlsFor(store.controls, this.dest).states)
      store.sync.flagEdit(state, this.dest);
    store.publish();
  }

  #read(texts: Texts): unknown {
    const { plan } = this.store;
    return readTexts(plan, placeOf(plan, this.dest), texts);
  }

  #putBackFiles(texts: Texts): void {
    const { controls, sync } = this.store;
    for (const [dest, items] of texts) {
      const control = controls.byDest.get(dest)?.[0]?.control;
      if (control?.type === "file") setFiles(control, items);
    }
    sync.all("default");
  }

  /** Gives whether `value` is a change. */
  #show(value: unknown, cause: Cause): boolean {
    if (isEqual(value, this.contents)) return false;
    this.change(value, cause, (dest) => isWithin(dest, this.dest));
    return true;
  }
}
