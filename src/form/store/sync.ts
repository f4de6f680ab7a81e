import { isEqual } from "../../base/equal.js";
import {
  appendTexts,
  type ControlState,
  type NameGroup,
  type Scan,
} from "../controls/control-index.js";
import {
  type Control,
  isCheckable,
  isControl,
  isCustom,
  isHiddenInput,
  isInside,
  isSelect,
  nativeFormProperty,
  type Text,
} from "../controls/control.js";
import { controlsFor } from "../controls/controls-for.js";
import type { Cause } from "../values/dynamic-field.js";
import type { FormStore } from "./form-store.js";

const DEFAULT_DEBOUNCE = 250;

/** Says how a changed control is to be taken. With no answer, it is taken as usual. */
export type CauseOf = (state: ControlState) => Cause | undefined;

/** What a form sends, by name. The value of a pressed button is not among it. */
export type Contents = Record<string, readonly Text[]>;

function isChoice(control: Element): boolean {
  return isSelect(control) || isCheckable(control as Control);
}

/** Reads a form's controls, and takes what has changed through the values, a parse and the flags. */
export class Sync {
  readonly #store: FormStore;
  #elementCount = 0;
  /** What `onChange` last heard of, if there is one. */
  #announced: Contents | undefined;

  constructor(store: FormStore) {
    this.#store = store;
  }

  /** Reads a form that has just been attached. */
  start(isHydrating: boolean): void {
    const { form } = this.#store;
    this.all(undefined, isHydrating);
    this.#elementCount = nativeFormProperty(form!, "elements").length;
  }

  /** Reads the whole form, and gives what it sends. */
  all(causeOf?: CauseOf, isHydrating = false): FormData | undefined {
    const store = this.#store;
    const { form, values, submission, options } = store;
    if (!form) return void store.publish();
    submission.releaseControls();
    let scan = this.#scan(isHydrating);
    const written = values.admit(scan);
    const edited = this.#noteChanges(scan.changed, causeOf);
    if (written.size > 0) {
      scan = this.#scan();
      this.#noteChanges(scan.changed, ({ group }) => written.get(group.dest) ?? "edit");
    }
    for (const [name, text] of values.heldEntries()) appendTexts(scan.formData, name, [text]);

    this.#parse();
    store.publish();
    store.focus.pay();
    if (edited.length > 0) this.announceEdit(edited);
    const before = this.#announced;
    this.#announced = options.onChange && this.contents();
    if (before && !isEqual(before, this.#announced)) this.#announceChange();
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
    const changed = [...groups].flatMap((group) =>
      controls.refresh(group, options.includeDisabled),
    );
    if (changed.length === 0) return;

    const hadExternal = store.shown.hasExternal;
    const edited = this.#noteChanges(changed);
    const { group } = changed[0]!;
    const isOneField =
      changed.every((state) => state.group === group) &&
      controls.byDest.get(group.dest)!.length === group.states.length;
    const isAlone = this.#parse(isOneField ? group : undefined);
    // JSON and schemas report inside their own dest, where other listeners are.
    const isLocal = isAlone && !hadExternal && !group.place!.param.type.structure;
    store.publish(isLocal ? group.place : undefined);
    if (edited.length > 0) this.announceEdit(edited);
    if (this.#announced) for (const one of groups) noteContents(this.#announced, one);
    this.#announceChange();
  }

  /** After a render, finds what no event or mutation tells of: controlled choices, outside controls. */
  afterRender(): void {
    const { form, watcher, controls, focus } = this.#store;
    if (!form) return;
    watcher!.flush();
    const { length } = nativeFormProperty(form, "elements");
    if (length !== this.#elementCount) this.all();
    else this.some([...controls.states.keys()].filter(isChoice));
    this.#elementCount = length;
    focus.markWrong();
  }

  contents(): Contents {
    const { controls, values } = this.#store;
    const contents = Object.create(null) as Contents;
    for (const group of controls.groups.values()) noteContents(contents, group);
    for (const [name, text] of values.heldEntries())
      contents[name] = [...(contents[name] ?? []), text];
    return contents;
  }

  /** Lets an edited field's error show, if errors show on change, and clears a server's. */
  flagEdit(bearer: ControlState | string, dest: string): void {
    const { flags, shown, options } = this.#store;
    if ((options.showErrors ?? "change") === "change") flags.set(bearer, "revealed");
    shown.clearExternal(dest);
  }

  announceEdit(dests: readonly string[]): void {
    this.#store.focus.owe(false);
    for (const extension of this.#store.extensions) extension.onEdit?.(dests);
  }

  #scan(isHydrating?: boolean): Scan {
    const { form, plan, options, submission, controls, values, flags, watcher } = this.#store;
    const { submitter, enabledAtSubmit } = submission;
    const rules = { plan, includeDisabled: options.includeDisabled, submitter, enabledAtSubmit };
    const scan = controls.scan(form!, rules, isHydrating);
    values.release(scan);
    for (const state of scan.removed) flags.pass(state, []);
    for (const { group } of scan.added) flags.pass(group.dest, controls.byDest.get(group.dest)!);
    // A control that sends nothing has nothing to be told off for.
    for (const state of controls.states.values()) {
      if (!state.isEnabled) flags.set(state, "revealed", false);
      if (!isInside(form!, state.control)) watcher!.follow(state.control);
    }
    return scan;
  }

  /** Records the changed controls, and gives the dests of those that count as edited. */
  #noteChanges(changed: readonly ControlState[], causeOf?: CauseOf): string[] {
    const { values, watcher } = this.#store;
    const all = new Set(changed);
    const edited: string[] = [];
    for (const state of changed) {
      const { dest } = state.group;
      const cause = causeOf?.(state) ?? this.#usualCause(state);
      values.noteChange(state, all, cause);
      // A choice that the person makes wins over one that waits for its option.
      if (watcher!.isAnnounced(state.control)) values.writer.stopWaiting(dest);
      if (cause !== "edit") continue;
      this.flagEdit(state, dest);
      edited.push(dest);
    }
    return edited;
  }

  #usualCause({ control, group }: ControlState): Cause {
    const { resets, watcher, values } = this.#store;
    if (resets.isUnderWay && isHiddenInput(control)) return "default";
    // A select also changes when its options load or depend on another field, and that is no edit.
    if (!isSelect(control) || watcher!.isAnnounced(control)) return "edit";
    return values.edits.has(group.dest) ? "restore" : "default";
  }

  /** Gives whether reading `only` was enough. */
  #parse(only?: NameGroup): boolean {
    const { validation, controls, values, options } = this.#store;
    const isAlone = validation.parse(only);
    const isEdited = (dest: string): boolean =>
      values.edits.has(dest) ||
      controlsFor(controls, dest).states.some(({ group }) => values.edits.has(group.dest));
    const delay = options.debounce ?? DEFAULT_DEBOUNCE;
    validation.checks.update(validation.parsed.pending, isEdited, delay);
    return isAlone;
  }

  #announceChange(): void {
    const store = this.#store;
    try {
      store.options.onChange?.(store.state.result);
    } catch (error) {
      store.report(error);
    }
  }

  #joinsForm(element: Element): boolean {
    // A custom element need not say which form it is in.
    return isControl(element) && (element.form === this.#store.form || isCustom(element));
  }
}

function noteContents(contents: Contents, { name, states, values }: NameGroup): void {
  if (states.length > 0 && values.length > 0) contents[name] = values;
  else delete contents[name];
}
