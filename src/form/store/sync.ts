import { isEqual } from "../../base/equal.js";
import type { Group, Member } from "../controls/control-index.js";
import { isControl, isInside, isSelect } from "../controls/control.js";
import { focusFirst } from "./focus.js";
import type { FormStore } from "./form-store.js";
import { fillAdded } from "./write-field.js";

/** How a changed control is to be taken. */
export type Cause =
  /** Someone changed it: it is dirty, and its error may show. */
  | "edit"
  /** It was given back what someone typed earlier: dirty, but not yet to be judged aloud. */
  | "restore"
  /** It was given a new starting value. */
  | "default";

export type CauseOf = (member: Member) => Cause;

/** A select also changes when its options load or depend on another field, and that is no edit. */
export function usualCause(store: FormStore): CauseOf {
  return ({ control, isEdited }) => {
    if (!isSelect(control) || store.watcher?.isAnnounced(control)) return "edit";
    return isEdited ? "restore" : "default";
  };
}

/** Flags the changed controls, and gives the dests of those that count as edited. */
export function flag(store: FormStore, changed: readonly Member[], causeOf: CauseOf): string[] {
  const edited: string[] = [];
  for (const member of changed) {
    const cause = causeOf(member);
    if (cause === "default") {
      member.baseline = member.state;
      continue;
    }
    member.isEdited = true;
    if (cause === "restore") continue;
    member.isRevealed ||= (store.options.showErrors ?? "change") === "change";
    store.shown.clearOutside(member.group.dest);
    edited.push(member.group.dest);
  }
  return edited;
}

export function announceEdit(store: FormStore, dests: readonly string[]): void {
  store.owesFocus = false;
  for (const extension of store.extensions) extension.onEdit?.(dests);
}

function announceChange(store: FormStore): void {
  const { onChange } = store.options;
  if (onChange) store.guard(() => onChange(store.result));
}

/** Reads the whole form, and gives what it sends. */
export function syncAll(
  store: FormStore,
  causeOf: CauseOf = usualCause(store),
): FormData | undefined {
  const { form, controls, plan, options } = store;
  if (!form) return;
  if (!store.isSubmitting) {
    for (const control of controls.held)
      if (!control.matches(":disabled")) controls.held.delete(control);
  }
  const before = options.onChange && controls.members.size > 0 && controls.contents();
  const found = controls.scan(form, plan, options.includeDisabled);
  let { formData } = found;
  const edited = flag(store, found.changed, causeOf);
  for (const { control } of found.added)
    if (!isInside(form, control)) store.watcher!.follow(control);

  const filled = fillAdded(store, found.added);
  if (filled) {
    const again = controls.scan(form, plan, options.includeDisabled);
    flag(store, again.changed, filled);
    formData = again.formData;
  }
  store.parse();
  store.publish();
  if (store.owesFocus && !store.isSubmitting) focusFirstError(store);
  if (edited.length > 0) announceEdit(store, edited);
  if (before && !isEqual(before, controls.contents())) announceChange(store);
  return formData;
}

/** Reads only the names of `elements`, unless one is new to the form or has a new name. */
export function syncSome(
  store: FormStore,
  elements: Iterable<Element>,
  causeOf: CauseOf = usualCause(store),
): void {
  const { controls, options } = store;
  const groups = new Set<Group>();
  for (const element of elements) {
    const group = controls.groupOf(element);
    if (group) groups.add(group);
    else if (controls.members.has(element) || joinsForm(store, element))
      return void syncAll(store, causeOf);
  }
  const changed: Member[] = [];
  for (const group of groups) changed.push(...controls.refresh(group, options.includeDisabled));
  if (changed.length === 0) return;

  const hadOutside = store.shown.outside.size > 0;
  const edited = flag(store, changed, causeOf);
  const only = changed.every(({ group }) => group === changed[0]!.group)
    ? changed[0]!.group
    : undefined;
  // JSON and schemas report inside their own dest, where other listeners are.
  const isAlone = store.parse(only) && !hadOutside && !only!.place!.param.type.structure;
  store.publish(isAlone ? only!.place : undefined);
  if (edited.length > 0) announceEdit(store, edited);
  announceChange(store);
}

function joinsForm({ form }: FormStore, element: Element): boolean {
  // A custom element need not say which form it is in.
  return isControl(element) && (element.form === form || element.localName.includes("-"));
}

export function focusFirstError(store: FormStore): void {
  const members = store.shown.list.flatMap((shown) => shown.members);
  // A fieldset that was disabled for the submit is only enabled by the next render.
  const isWaiting = members.some(
    ({ control }) => store.controls.held.has(control) && control.matches(":disabled"),
  );
  store.owesFocus = isWaiting;
  if (!isWaiting) focusFirst(store, members);
}
