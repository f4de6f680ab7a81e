import type { DestFilter } from "../../base/names.js";
import type { Plan } from "../../parser/model.js";
import type { Place } from "../../shape/locate.js";
import { fill } from "../store/commands.js";
import type { FormStore } from "../store/form-store.js";
import { setAside } from "../store/set-aside.js";
import { contentsWithin } from "../values/contents.js";
import type { Cause, DynamicField } from "../values/dynamic-field.js";
import { type Texts, textsWithin } from "../values/texts.js";
import { RenderedFields } from "./rendered-fields.js";

/** A new object for each change, even one that undoes the last, so that a render always follows. */
export interface Snapshot<Contents> {
  readonly contents: Contents;
}

/** What a command or a draft has left at and under `dest`, or all that is kept there. */
function waitingTexts(store: FormStore, dest: string): Texts | undefined {
  const { keepsUnmounted, remembered, held } = store.values;
  if (keepsUnmounted) return contentsWithin(store, dest);
  const place = store.values.placeAt(dest);
  const texts = new Map(
    [remembered, held].flatMap(({ all }) => [...textsWithin(all, dest, place)]),
  );
  return texts.size > 0 ? texts : undefined;
}

/** What a component that mounts at `place` is to show. */
export function startTexts(store: FormStore, plan: Plan, place: Place): Texts {
  return waitingTexts(store, place.dest) ?? store.values.defaults.within(plan, place);
}

/** `<Activity>` hides with this style, and renders what it hides late or only once it shows. */
function isHidden(control: Element): boolean {
  return control.isConnected && !!control.closest('[style*="display: none !important"]');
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
  /** What each of the hooks that use it has rendered. */
  readonly #rendered = new Map<object, Snapshot<Contents> | undefined>();
  /** The latest contents that have been read back from the page. */
  #settled: Snapshot<Contents>;
  #isAhead = false;
  /** Whether the contents that are yet to render come from an edit. */
  #hasEdit = false;
  #hasStarted = false;
  /** How many of its hooks are not hidden by `<Activity>` or `<Suspense>`. */
  #shownCount = 0;

  constructor(store: FormStore, dest: string, contents: Contents) {
    this.store = store;
    this.fields = RenderedFields.of(store);
    this.#dest = dest;
    this.#settled = this.#snapshot = { contents };
  }

  get dest(): string {
    return this.#dest;
  }

  /** Whether it has contents that are yet to render. Until then, what is held in it counts. */
  get isAhead(): boolean {
    return this.#isAhead && this.#rendered.size > 0;
  }

  get isRendering(): boolean {
    return this.#shownCount > 0 && this.#settled !== this.#snapshot;
  }

  get snapshot(): Snapshot<Contents> {
    return this.#snapshot;
  }

  get contents(): Contents {
    return this.#snapshot.contents;
  }

  /** Takes new contents. */
  abstract fill(texts: Texts, cause: Cause): void;

  /** Whether `texts` have its rows, its keys or its value. */
  abstract linesUpWith(texts: Texts): boolean;

  /** Takes `texts` as what counts as not dirty. */
  abstract rebase(texts: Texts): void;

  abstract isDirty(): boolean;

  /** Goes back to the defaults, which are `texts`. */
  reset(texts: Texts): void {
    this.fill(texts, "default");
    this.rebase(texts);
  }

  /** Follows the row that it is in to a new index. */
  moveTo(dest: string): void {
    if (dest !== this.#dest) this.fields.noteMove();
    this.#dest = dest;
  }

  /** Joins the form for a `hook`, until the function it gives is called. */
  join(hook: object): () => void {
    const { values, controls } = this.store;
    this.#rendered.set(hook, undefined);
    this.fields.add(this);
    return () => {
      this.#rendered.delete(hook);
      if (this.#rendered.size > 0) return;
      controls.takeBack(this);
      // A widget's value is kept as text, but the rows of a list are more than their texts.
      if (!values.keepsUnmounted || this.kind === "widget") this.fields.delete(this);
    };
  }

  noteRender(hook: object, snapshot: Snapshot<Contents>): void {
    this.#rendered.set(hook, snapshot);
  }

  /** Notes that a hook is on show, until the function it gives is called. */
  show(): () => void {
    this.#shownCount++;
    this.#start();
    return () => void this.#shownCount--;
  }

  /** Takes in what has happened between its first render and its first showing. */
  #start(): void {
    const { store, dest } = this;
    if (this.#hasStarted) return;
    this.#hasStarted = true;
    const bound = store.boundTexts(store.values.placeAt(dest));
    if (bound) return fill(store, [dest], bound, "default");
    const waiting = this.#isAhead || this.isUpToDate() ? undefined : waitingTexts(store, dest);
    if (waiting && !this.linesUpWith(waiting)) fill(store, [dest], waiting, "restore");
    if (this.kind === "list") store.values.held.letGo(dest);
    // It may be dirty from the start, and nothing else need tell of that.
    if (this.isDirty()) store.publish();
  }

  /** Whether a hook has rendered contents that have yet to be read back from the page. */
  get isUnread(): boolean {
    const snapshot = this.#snapshot;
    if (!this.#isAhead || (this.#settled === snapshot && this.#isLagging)) return false;
    return [...this.#rendered.values()].includes(snapshot);
  }

  get #isLagging(): boolean {
    return [...this.#rendered.values()].some((rendered) => rendered !== this.#snapshot);
  }

  /** Gives its controls back to the next scan. The function that this gives is for after it. */
  settle(): () => void {
    const { controls, sync } = this.store;
    const hasEdit = this.#hasEdit;
    this.#settled = this.#snapshot;
    this.#isAhead = this.#isLagging;
    this.#hasEdit = false;
    controls.takeBack(this, this.#isAhead ? isHidden : undefined);
    return () => {
      this.afterRender(hasEdit);
      if (hasEdit) sync.announceEdit([this.dest]);
    };
  }

  /** Takes new contents. The controls of the fields that `isStale` picks no longer show them. */
  protected change(contents: Contents, cause: Cause, isStale: DestFilter): void {
    const { controls, values, listeners } = this.store;
    this.#snapshot = { contents };
    this.#isAhead = true;
    this.#hasEdit ||= cause === "edit";
    const stale = [...controls.byDest.keys()].filter(isStale);
    setAside(this.store, stale, this, (dest) => values.textsAt(dest)!);
    // A render that waited for the pointer would leave the old controls in use.
    listeners.setPressed(false);
  }

  /** Tells the form of an edit that `change` has begun. */
  protected finishEdit(): void {
    // With no component, there is no render to wait for.
    this.store.sync.all("edit", this.isAhead ? [] : [this.dest]);
  }

  /** A quick way to know that nothing has happened to it since its first render. */
  protected isUpToDate(): boolean {
    return false;
  }

  protected afterRender(_hasEdit: boolean): void {}
}
