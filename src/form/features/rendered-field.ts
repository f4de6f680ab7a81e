import type { DestFilter } from "../../base/names.js";
import { locate } from "../../shape/locate.js";
import { textsIn } from "../controls/control-index.js";
import { fill } from "../store/commands.js";
import type { FormStore } from "../store/form-store.js";
import { takeOver } from "../values/contents.js";
import type { Cause, DynamicField } from "../values/dynamic-field.js";
import { type Texts, textsWithin } from "../values/texts.js";
import { RenderedFields } from "./rendered-fields.js";

/** A new object for each change, even one that undoes the last, so that a render always follows. */
export interface Snapshot<Contents> {
  readonly contents: Contents;
}

/**
 * What lists, dicts and widgets share. From a change until its render, the controls that are out of
 * date are set aside and the form holds their texts, so that the change counts at once.
 */
export abstract class RenderedField<Contents> implements DynamicField {
  abstract readonly kind: DynamicField["kind"];
  protected readonly store: FormStore;
  protected readonly fields: RenderedFields;
  #dest: string;
  #snapshot: Snapshot<Contents>;
  #isAhead = false;
  /** Whether the contents that are yet to render come from an edit. */
  #hasEdit = false;

  constructor(store: FormStore, dest: string, contents: Contents) {
    this.store = store;
    this.fields = RenderedFields.of(store);
    this.#dest = dest;
    this.#snapshot = { contents };
  }

  get dest(): string {
    return this.#dest;
  }

  get isAhead(): boolean {
    return this.#isAhead;
  }

  get snapshot(): Snapshot<Contents> {
    return this.#snapshot;
  }

  get contents(): Contents {
    return this.#snapshot.contents;
  }

  abstract fill(texts: Texts, cause: Cause, isFresh?: boolean): void;

  abstract isDirty(): boolean;

  moveTo(dest: string): void {
    this.#dest = dest;
  }

  /** Joins the form, until the function it gives is called. */
  join(): () => void {
    const { store, dest } = this;
    const { values } = store;
    this.fields.add(this);
    const bound = store.boundTexts(locate(store.plan, dest, "dest"));
    const waiting = textsWithin(new Map([...values.remembered.all, ...values.held.all]), dest);
    if (bound) fill(store, [dest], bound, "default");
    else if (waiting.size > 0 && !this.#isAhead) this.fill(waiting, "restore");
    if (this.#isAhead) store.listeners.notify();
    return () => {
      this.fields.delete(this);
      store.controls.takeBack(this);
    };
  }

  /** Called once the latest contents have rendered. */
  settle(): void {
    if (!this.#isAhead) return;
    const { controls, sync } = this.store;
    const hasEdit = this.#hasEdit;
    this.#isAhead = this.#hasEdit = false;
    controls.takeBack(this);
    sync.all();
    this.afterRender(hasEdit);
    if (hasEdit) sync.announceEdit([this.dest]);
  }

  /** Takes new contents. The controls of the fields that `isStale` picks no longer show them. */
  protected change(contents: Contents, cause: Cause, isStale: DestFilter): void {
    const { controls, flags, listeners } = this.store;
    this.#snapshot = { contents };
    this.#isAhead = true;
    this.#hasEdit ||= cause === "edit";
    for (const [dest, states] of controls.byDest) {
      if (!isStale(dest)) continue;
      takeOver(this.store, states[0]!.group, textsIn(states));
      for (const state of states) flags.pass(state, [dest]);
      controls.setAside(dest, this);
    }
    // A render that waited for the pointer would leave the old controls in use.
    listeners.setPressed(false);
  }

  protected afterRender(_hasEdit: boolean): void {}
}
