import { isEqual } from "../../base/equal.js";
import { isBlank } from "../../base/raw.js";
import type { Place } from "../../shape/locate.js";
import { mayBeEdited, readDefault } from "./control-default.js";
import { type ControlState, enabledTexts, type NameGroup } from "./control-state.js";
import {
  type Control,
  isControl,
  isCustom,
  nameOf,
  nativeFormProperty,
  readControl,
  type Text,
} from "./control.js";
import { readCustomElements } from "./read-custom.js";
import { browserData, correctedValues } from "./read-form-data.js";
import { detachFromDefault, resetControl } from "./write-control.js";

/** What a reading of the whole form found. */
export interface Scan {
  readonly changed: ControlState[];
  readonly added: ControlState[];
  /** Those of `added` that had been set aside, and so are not new to the form. */
  readonly returned: Set<ControlState>;
  readonly removed: ControlState[];
  /** The new dest of each field whose control has another name, by its old dest. */
  readonly renamed: Map<string, string>;
  /** Whether React has used a control again for another field. It is then removed, and added. */
  readonly hasReused: boolean;
  /** Whether the form has not been read before. */
  readonly isFirst: boolean;
  readonly formData: FormData;
}

/** What a scan needs to know besides the controls. */
export interface ScanRules {
  placeNamed(name: string): Place | undefined;
  readonly includeDisabled?: boolean;
  readonly submitter?: HTMLButtonElement | HTMLInputElement | null;
  /** These count as enabled, even if the page has disabled them for the submit. */
  readonly enabledAtSubmit: ReadonlySet<Element>;
  /** Whether the form was in use before React was. */
  readonly isHydrating: boolean;
  /** Whether a control that has a new name is still that of its old field. */
  isSameField(oldDest: string, newDest: string): boolean;
  /** Whether an event has told of a change to a control that is yet to be read. */
  isAnnounced(control: Element): boolean;
}

type Mutable<Type> = { -readonly [Key in keyof Type]: Type[Key] };
type Group = Mutable<NameGroup> & { states: State[] };
type State = Mutable<ControlState>;

interface SetAside {
  readonly state: State;
  owner?: object;
  /** The name that the control had at its owner's latest change. */
  name: string;
}

/** Most names have one control, and `push` would make room for seventeen. */
function appended<Item>(items: Item[] | undefined, item: Item): Item[] {
  if (!items?.length) return [item];
  items.push(item);
  return items;
}

/** An index of a form's controls, which lets a change be read from one name alone. */
export class ControlIndex {
  #states = new Map<Element, State>();
  #groups = new Map<string, Group>();
  #byDest = new Map<string, State[]>();
  /** Controls whose name or value is out of date until `owner` has rendered. */
  readonly #setAside = new Map<Element, SetAside>();
  /** The names that those controls were last seen with. */
  #staleNames = new Set<string>();
  #composing: Element | undefined;
  #hasScanned = false;
  /** What each custom element sent when it was last enabled. */
  readonly #sentByCustom = new WeakMap<Element, Text[]>();

  /** By element, in document order. It is a new map after each scan. */
  get states(): ReadonlyMap<Element, ControlState> {
    return this.#states;
  }

  get setAsideControls(): Control[] {
    return [...this.#setAside.keys()] as Control[];
  }

  get groups(): ReadonlyMap<string, NameGroup> {
    return this.#groups;
  }

  /** A dest usually has one group, but `tags` and `tags[]` share theirs. */
  get byDest(): ReadonlyMap<string, readonly ControlState[]> {
    return this.#byDest;
  }

  /** Notes the control in which an input method is at work. It keeps its last finished value. */
  compose(control?: Element): void {
    this.#composing = control;
  }

  isComposing(control: Element): boolean {
    return control === this.#composing;
  }

  /** Leaves all the controls of `dests` out of the index, until `owner` takes them back. */
  setAside(dests: readonly string[], owner: object): void {
    for (const dest of dests) {
      for (const state of this.#byDest.get(dest)!) {
        this.#setAside.set(state.control, { state, owner, name: "" });
        // A new default from the coming render must not pass for a change by the page.
        detachFromDefault(state.control);
        this.#states.delete(state.control);
        this.#groups.delete(state.group.name);
        this.#staleNames.add(state.group.name);
      }
      this.#byDest.delete(dest);
    }
    // Those from an earlier change too: a render that renamed them is out of date by now.
    for (const [control, aside] of this.#setAside)
      if (aside.owner === owner) aside.name = nameOf(control);
  }

  /** Lets the next scan read the controls that `owner` set aside, but for unrenamed ones that `mayLag`. */
  takeBack(owner: object, mayLag?: (control: Element) => boolean): void {
    for (const [control, aside] of this.#setAside) {
      if (aside.owner !== owner) continue;
      if (!mayLag?.(control) || nameOf(control) !== aside.name) aside.owner = undefined;
    }
  }

  /** Resets the controls, those set aside too: what a reset does to one is no change by the page. */
  resetControls(): void {
    for (const { control } of this.#states.values()) resetControl(control);
    for (const { state } of this.#setAside.values()) {
      resetControl(state.control);
      this.#reread(state);
    }
  }

  /** Whether the browser would send, under `name`, what a control that is set aside shows. */
  isStale(name: string): boolean {
    return this.#staleNames.has(name);
  }

  /** Reads the whole form afresh. With no form, all its controls have gone. */
  scan(form: HTMLFormElement | undefined, rules: ScanRules): Scan {
    const known = this.#states;
    const changed: State[] = [];
    const added: State[] = [];
    const returned = new Set<State>();
    const renamed = new Map<string, string>();
    const reused = new Set<State>();
    const isFirst = !this.#hasScanned;
    this.#hasScanned ||= !!form;
    this.#staleNames = new Set();
    this.#states = new Map();
    this.#groups = new Map();
    this.#byDest = new Map();

    const elements = form ? nativeFormProperty(form, "elements") : [];
    let hasReadCustom = false;
    // By index, since iterating over a live collection is quadratic in jsdom.
    for (let index = 0, { length } = elements; index < length; index++) {
      const control = elements[index]!;
      if (!isControl(control)) continue;
      if (!hasReadCustom && (hasReadCustom = isCustom(control)))
        readCustomElements(form!, this.#sentByCustom);
      const aside = this.#setAside.get(control);
      if (aside?.owner) {
        this.#staleNames.add(nameOf(control));
        continue;
      }
      const group = this.#groupFor(nameOf(control), rules);
      let state = known.get(control);
      const oldDest = state?.group.dest ?? group.dest;
      if (oldDest !== group.dest && !rules.isSameField(oldDest, group.dest)) {
        reused.add(state!);
        // Unless the person has just typed in it, it may show the new field's default already.
        if (rules.isAnnounced(control) && this.#reread(state!)) changed.push(state!);
        resetControl(control);
        state = undefined;
      }
      if (!state) {
        state =
          aside?.state ??
          createState(control, group, this.#read(control, group), rules.isHydrating);
        added.push(state);
      } else {
        if (this.#reread(state)) changed.push(state);
        if (oldDest !== group.dest) renamed.set(oldDest, group.dest);
      }
      if (aside) {
        state.previous = state.texts;
        this.#reread(state);
        returned.add(state);
      }
      state.group = group;
      state.isEnabled = !control.matches(":disabled") || rules.enabledAtSubmit.has(control);
      group.states = appended(group.states, state);
      this.#states.set(control, state);
      this.#byDest.set(group.dest, appended(this.#byDest.get(group.dest), state));
    }

    for (const [control, { owner }] of this.#setAside) if (!owner) this.#setAside.delete(control);
    const removed = [...known.values()].filter((one) => this.#states.get(one.control) !== one);
    // A control can go in the very render that its own change brought about.
    for (const state of removed) {
      const { control, group } = state;
      if (this.isComposing(control)) this.compose();
      // Under another name it has shown another field, unless the person has just typed in it.
      const showsOwn = nameOf(control) === group.name || rules.isAnnounced(control);
      if (showsOwn && !reused.has(state) && this.#reread(state)) changed.push(state);
    }
    const formData = form ? this.#readFormData(form, rules) : new FormData();
    const hasReused = reused.size > 0;
    return { changed, added, returned, removed, renamed, hasReused, isFirst, formData };
  }

  /** Reads the controls of one name. Gives those that changed. */
  refresh(group: NameGroup, includeDisabled?: boolean): ControlState[] {
    const changed = group.states.filter((state) => this.#reread(state));
    if (changed.length > 0) (group as Group).values = enabledTexts(group.states, includeDisabled);
    return changed;
  }

  /** The group of a control, if `refresh` can tell all that its name sends. */
  groupOf(element: Element, submitterName?: string): NameGroup | undefined {
    const group = this.#states.get(element)?.group;
    const isKnown = group?.name === nameOf(element) && group.name !== submitterName;
    // A `formdata` listener may stand in for a file, with a smaller one or with its id.
    return isKnown && !isCustom(element) && (element as Control).type !== "file"
      ? group
      : undefined;
  }

  #groupFor(name: string, rules: ScanRules): Group {
    let group = this.#groups.get(name);
    if (!group) {
      const place = rules.placeNamed(name);
      group = { name, dest: place?.dest ?? name, place, states: [], values: [] };
      this.#groups.set(name, group);
    }
    return group;
  }

  #read(control: Control, { place }: NameGroup): Text[] {
    if (isCustom(control)) return this.#sentByCustom.get(control) ?? [];
    return readControl(control, place?.param.type);
  }

  #reread(state: State): boolean {
    if (this.isComposing(state.control)) return false;
    const texts = this.#read(state.control, state.group);
    if (isEqual(texts, state.texts)) return false;
    state.previous = state.texts;
    state.texts = texts;
    return true;
  }

  #readFormData(form: HTMLFormElement, rules: ScanRules): FormData {
    const formData = browserData(form, rules);
    for (const name of this.#staleNames) formData.delete(name);
    for (const [name, value] of formData) {
      const group = this.#groupFor(name, rules);
      const text = typeof value !== "string" && isBlank(value) ? "" : value;
      group.values = appended(group.values as Text[], text);
    }
    for (const group of this.#groups.values())
      group.values = correctedValues(group, formData, this, rules);
    return formData;
  }
}

function createState(
  control: Control,
  group: NameGroup,
  texts: Text[],
  isHydrating: boolean,
): State {
  // It may have been typed in before hydration, or restored by the browser.
  const previous = mayBeEdited(control, isHydrating)
    ? readDefault(control, group.place?.param.type)
    : texts;
  return { control, group, texts, previous, isEnabled: true };
}
