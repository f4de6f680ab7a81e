import { inDevelopment } from "../../base/development.js";
import type { Scan } from "../controls/control-index.js";
import { type ControlState, type NameGroup, textsIn } from "../controls/control-state.js";
import {
  isControl,
  isCustom,
  isHiddenInput,
  isSelect,
  nativeFormProperty,
} from "../controls/control.js";
import { controlsFor } from "../controls/controls-for.js";
import { isChoice } from "../controls/offers.js";
import type { ShortCut } from "../validation/validation.js";
import { sentBy } from "../values/contents.js";
import type { Cause } from "../values/dynamic-field.js";
import { admit, holdsRemoved, isSameField, release } from "../values/mounting.js";
import type { FormStore } from "./form-store.js";
import { type Contents, contentsOf, isSameContents, noteContents, withHeld } from "./sent-data.js";
import { warnOfWrongName } from "./warnings.js";
import { inspectWidgetsSoon } from "./widget-warnings.js";

const DEFAULT_DEBOUNCE = 250;

/** A write can make React render more controls, which are written in their turn. */
const MAX_SCANS = 10;

/** Says how a changed control is to be taken. With no answer, it is taken as usual. */
type CauseOf = (dest: string) => Cause | undefined;

/** Reads a form's controls, and takes what has changed through the values, a parse and the flags. */
export class Sync {
  readonly #store: FormStore;
  #elementCount = 0;
  #isHydrating = false;
  #isScanning = false;
  /** What `onChange` is to hear once an async schema has answered. Until then there is no result. */
  #owedChange: { isEdit: boolean } | undefined;
  /** What `onChange` last heard of, if there is one. */
  #announced: Contents | undefined;
  #isEditUnannounced = false;

  constructor(store: FormStore) {
    this.#store = store;
  }

  /** Milliseconds between an edit and its async rules. */
  get debounce(): number {
    return this.#store.options.debounce ?? DEFAULT_DEBOUNCE;
  }

  /** Parses again with what an async schema has said. */
  takeAnswer(): void {
    const { form, values } = this.#store;
    if (!form && !values.keepsUnmounted) return;
    this.#parse();
    this.#store.publish();
    if (this.#owedChange) this.#announceChange(false);
  }

  /** Reads a form that has just been attached. */
  start(isHydrating: boolean): void {
    this.#isHydrating = isHydrating;
    this.all();
    this.#isHydrating = false;
    this.#elementCount = nativeFormProperty(this.#store.form!, "elements").length;
  }

  /** Reads whatever has changed and has not been reported, ahead of a command. */
  catchUp(): void {
    const { watcher, element } = this.#store;
    if (watcher) watcher.flush();
    else if (element) this.all();
  }

  /**
   * Reads the whole form, and gives what its controls send.
   * A command passes its `cause`, and the dests that it has `edited` with no control.
   */
  all(cause?: Cause, edited: string[] = []): FormData {
    const store = this.#store;
    const { values, options } = store;
    store.submission.releaseControls();
    let causeOf: CauseOf = () => cause;
    let scan: Scan;
    for (let count = 1; ; count++) {
      scan = this.#scan();
      const dests = this.#take(scan, causeOf);
      const { written, changed } = admit(store, scan);
      edited.push(...dests, ...this.#noteChanges(changed, causeOf));
      if (written.size === 0 || count === MAX_SCANS) break;
      causeOf = (dest) => written.get(dest);
    }

    if (store.form || values.keepsUnmounted) this.#parse(store.validation.shortCut);
    store.publish();
    store.focus.pay();
    if (edited.length > 0) this.announceEdit(edited);
    this.#isEditUnannounced ||= cause === "edit" || edited.length > 0;
    // After the form has gone, only a command is news. And `onChange` may look at the page, so it
    // hears of a list or a widget after the render.
    const isNews = store.form || (cause && values.keepsUnmounted);
    if (isNews && !values.dynamic?.isRendering) {
      const before = this.#announced;
      const isEdit = this.#isEditUnannounced;
      this.#isEditUnannounced = false;
      this.#announced = options.onChange && contentsOf(store);
      if (before && this.#announced && !isSameContents(before, this.#announced))
        this.#announceChange(isEdit);
    }
    return scan.formData;
  }

  /** Reads only the names of `elements`, unless one is new to the form or has a new name. */
  some(elements: Iterable<Element>): void {
    const store = this.#store;
    const { controls, options, submission } = store;
    const groups = new Set<NameGroup>();
    for (const element of elements) {
      const group = controls.groupOf(element, submission.submitter?.name);
      if (group) groups.add(group);
      else if (controls.states.has(element) || this.#joinsForm(element)) return void this.all();
    }
    const changed: ControlState[] = [];
    for (const group of groups) changed.push(...controls.refresh(group, options.includeDisabled));
    if (changed.length === 0) return;

    const hadExternal = store.shown.hasExternal;
    const edited = this.#noteChanges(changed);
    const { group } = changed[0]!;
    const isOneField =
      changed.every((state) => state.group === group) &&
      controls.byDest.get(group.dest)!.length === group.states.length;
    const isAlone = this.#parse(
      (live) => isOneField && !!group.place && live.parseOne(group.place, sentBy(store, group)),
    );
    // JSON and schemas report inside their own dest, where other listeners are.
    const isLocal = isAlone && !hadExternal && !group.place!.param.type.structure;
    store.publish(isLocal ? group.place : undefined);
    if (edited.length > 0) this.announceEdit(edited);
    if (this.#announced) for (const one of groups) noteContents(store, this.#announced, one);
    this.#announceChange(edited.length > 0);
  }

  /** After a render, finds what no event or mutation tells of, such as a controlled select's choice. */
  afterRender(): void {
    const { form, watcher, controls, focus, portals, values } = this.#store;
    if (!watcher) return;
    portals.update();
    // The events of a write can make React render. Whoever is writing reads the form when done.
    if (values.writer.isWriting) return;
    watcher.flush();
    const { length } = nativeFormProperty(form!, "elements");
    if (length !== this.#elementCount) this.all();
    else this.some([...controls.states.keys()].filter(isChoice));
    this.#elementCount = length;
    focus.markWrong();
  }

  /** Makes what the browser gathers, for a post or for a script, all that the form holds. */
  completeFormData(formData: FormData): void {
    if (!this.#isScanning) withHeld(this.#store, formData)();
  }

  /** Lets an edited field's error show, if errors show on change, and clears a server's. */
  flagEdit(bearer: ControlState | string, dest: string): void {
    const { flags, shown, options } = this.#store;
    if ((options.showErrors ?? "change") === "change") flags.set(bearer, "revealed");
    shown.clearExternal(dest);
  }

  announceEdit(dests: readonly string[]): void {
    this.#store.focus.moveOn();
    for (const extension of this.#store.extensions) extension.onEdit?.(dests);
  }

  #scan(): Scan {
    const store = this.#store;
    const { plan, options, submission, watcher } = store;
    watcher?.skipMutations();
    this.#isScanning = true;
    try {
      return store.controls.scan(store.form, {
        placeNamed: (name) => store.values.places.named(plan, name),
        includeDisabled: options.includeDisabled,
        submitter: submission.submitter,
        enabledAtSubmit: submission.enabledAtSubmit,
        isHydrating: this.#isHydrating,
        isSameField: (oldDest, newDest) => isSameField(store, oldDest, newDest),
        isAnnounced: (control) => !!watcher?.isAnnounced(control),
      });
    } finally {
      this.#isScanning = false;
    }
  }

  /** Records what a scan found, and gives the dests that count as edited. */
  #take(scan: Scan, causeOf: CauseOf): string[] {
    const store = this.#store;
    const { controls, flags, values } = store;
    const isHeld = holdsRemoved(store, scan);
    release(store, scan);
    const changed = scan.changed.filter(
      (one) => isHeld || controls.states.get(one.control) === one,
    );
    const edited = this.#noteChanges(changed, causeOf);
    for (const state of scan.removed) {
      const { dest } = state.group;
      flags.pass(state, values.held.all.has(dest) ? [dest] : []);
    }
    for (const { group } of scan.added) flags.pass(group.dest, controls.byDest.get(group.dest)!);
    // A control that sends nothing has nothing to be told off for.
    for (const state of controls.states.values())
      if (!state.isEnabled) flags.set(state, "revealed", false);
    for (const extension of store.extensions) extension.onMount?.(scan.added);
    inDevelopment(() => scan.added.forEach(({ group }) => warnOfWrongName(store, group)));
    return edited;
  }

  /** Records the changed controls, and gives the dests of those that count as edited. */
  #noteChanges(changed: readonly ControlState[], causeOf?: CauseOf): string[] {
    const { values, watcher } = this.#store;
    const all = new Set(changed);
    const edited: string[] = [];
    for (const state of changed) {
      const { dest } = state.group;
      const cause = causeOf?.(dest) ?? this.#usualCause(state);
      values.noteChange(state, all, cause);
      values.writer.noteChoice(state, !!watcher?.isAnnounced(state.control), values.keepsUnmounted);
      if (cause !== "edit") continue;
      this.flagEdit(state, dest);
      edited.push(dest);
    }
    return edited;
  }

  #usualCause({ control, group }: ControlState): Cause {
    const { resets, watcher, values } = this.#store;
    if (resets.isUnderWay && (isHiddenInput(control) || isCustom(control))) return "default";
    const speakers = isCustom(control) ? group.states : [{ control }];
    if (speakers.some((one) => watcher?.isAnnounced(one.control))) return "edit";
    // A controlled input shows the default that it was given only after a render.
    const given = values.edits.has(group.dest) ? undefined : values.defaults.given.get(group.dest);
    if (given && values.isSame(group.dest, textsIn(group.states), given)) return "default";
    // A select also changes when its options load or depend on another field, and that is no edit.
    // Nor is a custom element's catching up with what it was given.
    if (!isSelect(control) && !isCustom(control)) return "edit";
    return values.edits.has(group.dest) ? "restore" : "default";
  }

  /** Gives whether reading by `shortCut` was enough. */
  #parse(shortCut?: ShortCut): boolean {
    const { validation, controls, values, watcher } = this.#store;
    const isAlone = validation.parse(shortCut);
    inDevelopment(() => inspectWidgetsSoon(this.#store));
    const isEdited = (dest: string): boolean =>
      values.edits.has(dest) ||
      controlsFor(controls, dest).states.some(({ group }) => values.edits.has(group.dest));
    // Nothing is asked unbidden for a form that is hidden or gone.
    validation.checks.update(
      validation.parsed.pending,
      watcher ? isEdited : () => false,
      this.debounce,
    );
    return isAlone;
  }

  #announceChange(isEdit: boolean): void {
    const store = this.#store;
    const context = { isEdit: isEdit || !!this.#owedChange?.isEdit };
    this.#owedChange = store.validation.schemas.isIncomplete ? context : undefined;
    if (this.#owedChange) return;
    try {
      store.options.onChange?.(store.state.result, context);
    } catch (error) {
      store.report(error);
    }
  }

  #joinsForm(element: Element): boolean {
    // A custom element need not say which form it is in.
    return isControl(element) && (element.form === this.#store.form || isCustom(element));
  }
}
