import { isEqual } from "../../base/equal.js";
import { Entries, entriesAt, isBlank } from "../../base/raw.js";
import type { Plan } from "../../parser/model.js";
import { locate, type Place } from "../../shape/locate.js";
import {
  BAD_INPUT,
  type Control,
  isCheckable,
  isControl,
  isCustom,
  isSelect,
  memberOf,
  nameOf,
  readControl,
} from "./control.js";
import { resetControl } from "./write-control.js";

/** The controls that share a name, and what they send. */
export interface Group {
  readonly name: string;
  readonly dest: string;
  readonly place: Place | undefined;
  readonly members: Member[];
  values: unknown[];
}

/** What is known of one control. It stays with the element, so it follows a row that moves. */
export interface Member {
  readonly control: Control;
  group: Group;
  state: unknown[];
  /** The state that counts as not dirty. */
  baseline: unknown[];
  isEnabled: boolean;
  isEdited: boolean;
  isTouched: boolean;
  /** Whether its errors may show. */
  isRevealed: boolean;
}

/** What a reading of the DOM found. */
export interface Changes {
  changed: Member[];
  added: Member[];
}

/** An index of a form's controls, which lets a change be read from one name alone. */
export class FormControls {
  members = new Map<Element, Member>();
  groups = new Map<string, Group>();
  /** Usually one group, but `tags` and `tags[]` share a dest. */
  byDest = new Map<string, Member[]>();
  /** The control in which an input method is at work. It keeps its last finished value. */
  composing: Element | undefined;
  /** Controls that were enabled when a submit began, and count as enabled until they are again. */
  held = new Set<Element>();
  submitter: HTMLButtonElement | undefined;
  /** Whether the controls now being met came as HTML, and were in use before React was. */
  isHydrating = false;

  /** Reads the whole form afresh. Gives its `FormData` too, for a submit. */
  scan(
    form: HTMLFormElement,
    plan: Plan,
    includeDisabled?: boolean,
  ): Changes & { formData: FormData } {
    const known = this.members;
    const changes: Changes = { changed: [], added: [] };
    this.members = new Map();
    this.groups = new Map();
    this.byDest = new Map();
    for (const control of memberOf(form, "elements")) {
      if (!isControl(control)) continue;
      const group = this.groupFor(nameOf(control), plan);
      const member = known.get(control) ?? createMember(control, group, this.isHydrating);
      if (!known.has(control)) changes.added.push(member);
      else if (this.reread(member)) changes.changed.push(member);
      member.group = group;
      member.isEnabled = !control.matches(":disabled") || this.held.has(control);
      // A control that sends nothing has nothing to be told off for.
      member.isRevealed &&= member.isEnabled;
      group.members.push(member);
      this.members.set(control, member);
      const peers = this.byDest.get(group.dest);
      if (peers) peers.push(member);
      else this.byDest.set(group.dest, [member]);
    }
    return { ...changes, formData: this.readFormData(form, plan, includeDisabled) };
  }

  /** Reads the controls of one name. Gives those that changed. */
  refresh(group: Group, includeDisabled?: boolean): Member[] {
    const changed = group.members.filter((member) => this.reread(member));
    if (changed.length > 0) group.values = sentBy(group, includeDisabled);
    return changed;
  }

  /** Whether `refresh` can tell all that a control's name sends. */
  groupOf(element: Element): Group | undefined {
    const group = this.members.get(element)?.group;
    const isKnown = group?.name === nameOf(element) && group.name !== this.submitter?.name;
    return isKnown && !isCustom(element as Control) ? group : undefined;
  }

  /** All that the form sends, as the parser reads it. */
  entries(): Entries {
    const entries = new Entries();
    for (const { name, values } of this.groups.values()) {
      for (const value of values) entries.add(`.${name}`, value);
    }
    return entries;
  }

  /** What the controls send, for comparing. The value of a pressed button is not among it. */
  contents(): unknown[] {
    const groups = [...this.groups.values()];
    return groups.flatMap(({ name, members, values }) =>
      members.length > 0 && values.length > 0 ? [name, values] : [],
    );
  }

  private groupFor(name: string, plan: Plan): Group {
    let group = this.groups.get(name);
    if (!group) {
      const place = locate(plan, name, "name");
      group = { name, dest: place?.dest ?? name, place, members: [], values: [] };
      this.groups.set(name, group);
    }
    return group;
  }

  private reread(member: Member): boolean {
    if (member.control === this.composing) return false;
    const state = readControl(member.control);
    if (isEqual(state, member.state)) return false;
    member.state = state;
    return true;
  }

  /** The browser has the last word on what is sent: scripts and custom elements can add to it. */
  private readFormData(form: HTMLFormElement, plan: Plan, includeDisabled?: boolean): FormData {
    const { submitter } = this;
    const canSend = submitter?.form === form && !submitter.matches(":disabled");
    const formData = new FormData(form, canSend ? submitter : undefined);
    if (submitter?.name && !canSend) formData.append(submitter.name, submitter.value);

    const sent = new Map<string, Entries>();
    for (const [name, value] of formData) {
      entriesAt(sent, name).add("", typeof value !== "string" && isBlank(value) ? "" : value);
    }
    for (const [name, { values }] of sent) this.groupFor(name, plan).values = values;

    for (const group of this.groups.values()) {
      if (!group.members.some((member) => this.isMisreported(member, includeDisabled))) continue;
      const values = sentBy(group, includeDisabled);
      if (isEqual(values, group.values)) continue;
      group.values = values;
      formData.delete(group.name);
      for (const value of values)
        formData.append(group.name, value === BAD_INPUT ? "" : (value as string));
    }
    return formData;
  }

  private isMisreported({ control, state, isEnabled }: Member, includeDisabled?: boolean): boolean {
    if (!isEnabled) return !!includeDisabled;
    // Under jsdom, files that a test uploads never reach FormData.
    const hasObject = typeof state[0] === "object";
    return (
      hasObject ||
      control === this.composing ||
      (this.held.has(control) && control.matches(":disabled"))
    );
  }
}

function sentBy({ members }: Group, includeDisabled?: boolean): unknown[] {
  return members.flatMap((member) => (member.isEnabled || includeDisabled ? member.state : []));
}

/** A quick test that spares most controls the copy that `readDefault` makes. */
function mayBeEdited(control: Control, isHydrating: boolean): boolean {
  // In the browser, React picks a controlled select's option without making it the default.
  if (isSelect(control)) return isHydrating || !!control.querySelector("[selected]");
  if (isCheckable(control)) return control.checked !== control.defaultChecked;
  return control.value !== control.defaultValue && !isCustom(control);
}

/** What a control would send after a reset. */
function readDefault(control: Control): unknown[] {
  const copy = control.cloneNode(true) as Control;
  resetControl(copy);
  return readControl(copy);
}

function createMember(control: Control, group: Group, isHydrating: boolean): Member {
  const state = readControl(control);
  // It may have been typed in before hydration, or restored by the browser.
  const baseline = mayBeEdited(control, isHydrating) ? readDefault(control) : state;
  return {
    control,
    group,
    state,
    baseline,
    isEnabled: true,
    isEdited: !isEqual(baseline, state),
    isTouched: false,
    isRevealed: false,
  };
}
