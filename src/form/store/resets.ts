import { inDevelopment } from "../../base/development.js";
import { isEqual } from "../../base/equal.js";
import type { DestFilter } from "../../base/names.js";
import type { Values } from "../../base/values.js";
import { isCheckable, isCustom, nativeFormProperty } from "../controls/control.js";
import { refreshCustom } from "../controls/custom-elements.js";
import { detachFromDefault } from "../controls/write-control.js";
import { changeDefaults, resetToDefaults } from "../values/new-defaults.js";
import { placeOf, type Texts, textsOfValues, textsWithin } from "../values/texts.js";
import type { FormStore } from "./form-store.js";
import { noteReset } from "./widget-warnings.js";

/**
 * The options of `reset`.
 *
 * @inline
 */
export interface ResetOptions {
  /** Leaves unsaved edits as they are, as new `defaultValues` do. */
  keepEdits?: boolean;
}

/** Takes a form to new defaults, or back to its old ones. */
export class Resets {
  readonly #store: FormStore;
  #values: object | undefined;
  #hasStartTexts = false;
  /** The defaults at the start of a save, once others have come while it is under way. */
  #beforeSave: { values: object | undefined } | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(store: FormStore) {
    this.#store = store;
  }

  /** The values that a reset goes back to: `defaultValues`, or those last given to `reset`. */
  get values(): object | undefined {
    return this.#values;
  }

  /** Whether the form started from a reply or a URL, and so can be clean and yet not at `values`. */
  get hasStartTexts(): boolean {
    return this.#hasStartTexts;
  }

  /** Widgets answer a reset with a render of their own, and what that changes is no edit. */
  get isUnderWay(): boolean {
    return this.#timer !== undefined;
  }

  /** `startTexts` are shown at first, over the defaults, but a reset does not go back to them. */
  start(typed: object | undefined, startTexts?: Texts): void {
    const { plan, values } = this.#store;
    values.defaults.assign(plan, (this.#values = typed));
    if (startTexts) values.defaults.overlay(plan, startTexts);
    this.#hasStartTexts = !!startTexts;
    values.holdDefaults();
  }

  /** What a save that is under way has sent stays until its end, since it may yet fail. */
  changeDefaults(typed: object | undefined): void {
    const { isUnderWay } = this.#store.values.saves;
    if (isUnderWay) this.#beforeSave ??= { values: this.#values };
    this.#bringIn(typed, () => isUnderWay);
  }

  /** Lets the defaults that came during a save reach what it has saved. */
  afterSave(isGood: boolean): void {
    const before = this.#beforeSave;
    this.#beforeSave = undefined;
    if (!before || !isGood) return;
    const { plan } = this.#store;
    const records = [before.values, this.#values];
    const [old, next] = records.map((typed) => textsOfValues(plan, typed));
    const isSameRecord = isEqual(...(records.map((typed) => (typed as Values)?.id) as [0, 0]));
    // A default that has not changed comes from a refetch that began before the save.
    const isStale: DestFilter = (dest) =>
      isSameRecord && isEqual([...textsWithin(old!, dest)], [...textsWithin(next!, dest)]);
    this.#bringIn(this.#values, isStale);
  }

  readonly reset = (given?: object, options?: ResetOptions): void => {
    const { form, watcher } = this.#store;
    const typed = given ?? this.#values;
    if (options?.keepEdits) return this.changeDefaults(typed);
    this.#values = typed;
    if (form) nativeFormProperty(form, "reset").call(form);
    // Nothing listens to a form that is hidden by `<Activity>`, or not mounted.
    if (watcher) watcher.flush();
    else this.handleEvent();
    this.#afterNativeReset();
  };

  /** Answers the `reset` event, which comes before the browser puts the controls back. */
  handleEvent(): void {
    const store = this.#store;
    store.sync.catchUp();
    store.controls.compose();
    inDevelopment(() => noteReset(store));
    this.#hasStartTexts = false;
    this.#beforeSave = undefined;
    const late = resetToDefaults(store, this.#values);
    for (const owner of [store.flags, store.shown, store.submission]) owner.reset();
    store.focus.stop();
    store.sync.all("default");
    for (const extension of store.extensions) extension.onReset?.();

    this.stop();
    // After a click, a microtask would still come before the browser's own reset.
    this.#timer = setTimeout(() => {
      this.#afterNativeReset();
      store.sync.all();
      for (const dest of late) this.#writeLate(dest);
      this.stop();
    });
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #bringIn(typed: object | undefined, isHeldBack: DestFilter): void {
    const store = this.#store;
    store.sync.catchUp();
    this.#hasStartTexts = false;
    changeDefaults(store, (this.#values = typed), isHeldBack);
    store.sync.all("default");
  }

  /** Puts right what the browser's own reset does, which comes after the event. */
  #afterNativeReset(): void {
    const { controls, values, sync } = this.#store;
    for (const { control } of controls.states.values()) {
      if (isCustom(control)) refreshCustom(control);
      else if (isCheckable(control)) detachFromDefault(control);
    }
    controls.setAsideControls.forEach(detachFromDefault);
    // A select that has no option for its default has been given its first.
    const unoffered = [...values.writer.written].filter(([, { missing }]) => missing.length > 0);
    for (const [dest, { texts, cause }] of unoffered) {
      const states = controls.byDest.get(dest);
      if (states && cause === "default") values.write(states, texts, cause);
    }
    if (unoffered.length > 0) sync.all();
  }

  #writeLate(dest: string): void {
    const { controls, values, plan, sync } = this.#store;
    const states = controls.byDest.get(dest);
    if (!states || values.edits.has(dest)) return;
    values.write(states, values.defaults.of(plan, placeOf(plan, dest)), "default");
    sync.all("default");
  }
}
