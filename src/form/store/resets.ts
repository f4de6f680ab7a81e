import { nativeFormProperty } from "../controls/control.js";
import { changeDefaults, resetToDefaults } from "../values/new-defaults.js";
import { placeOf, type Texts } from "../values/texts.js";
import type { FormStore } from "./form-store.js";

/** Takes a form to new defaults, or back to its old ones. */
export class Resets {
  readonly #store: FormStore;
  /** The values that a reset goes back to: `defaultValues`, or those last given to `reset`. */
  #values: object | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(store: FormStore) {
    this.#store = store;
  }

  /** Widgets answer a reset with a render of their own, and what that changes is no edit. */
  get isUnderWay(): boolean {
    return this.#timer !== undefined;
  }

  /** `startTexts` are shown at first, over the defaults, but a reset does not go back to them. */
  start(values: object | undefined, startTexts?: Texts): void {
    const { plan } = this.#store;
    const { defaults } = this.#store.values;
    defaults.assign(plan, (this.#values = values));
    if (startTexts) defaults.overlay(plan, startTexts);
  }

  changeDefaults(values: object | undefined): void {
    changeDefaults(this.#store, (this.#values = values));
    this.#store.sync.all(() => "default");
  }

  readonly reset = (values = this.#values): void => {
    const { form } = this.#store;
    this.#values = values ?? this.#values;
    if (form) nativeFormProperty(form, "reset").call(form);
    else this.changeDefaults(this.#values);
  };

  /** Answers the `reset` event, which comes before the browser puts the controls back. */
  handleEvent(): void {
    const store = this.#store;
    store.controls.compose();
    const late = resetToDefaults(store, this.#values);
    for (const owner of [store.flags, store.shown, store.submission]) owner.reset();
    store.focus.owe(false);
    store.sync.all(() => "default");
    for (const extension of store.extensions) extension.onReset?.();

    this.stop();
    // After a click, a microtask would still come before the browser's own reset.
    this.#timer = setTimeout(() => {
      store.sync.all();
      for (const dest of late) this.#writeLate(dest);
      this.stop();
    });
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #writeLate(dest: string): void {
    const { controls, values, plan, sync } = this.#store;
    const states = controls.byDest.get(dest);
    if (!states || values.edits.has(dest)) return;
    values.write(states, values.defaults.of(plan, placeOf(plan, dest)), "default");
    sync.all(() => "default");
  }
}
