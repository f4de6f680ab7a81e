// Finds the widgets that a name alone does not bind. Each call stands inside `inDevelopment`.
import { isEqual } from "../../base/equal.js";
import { warn } from "../../base/warn.js";
import { locate } from "../../shape/locate.js";
import { listOf } from "../../shape/structure.js";
import { type ControlState, isRespelled, textsIn } from "../controls/control-state.js";
import {
  type Control,
  focusTargetOf,
  isCheckable,
  isCustom,
  isHiddenInput,
  isSelect,
  type Text,
  thumbOf,
} from "../controls/control.js";
import { controlsFor } from "../controls/controls-for.js";
import { givenTo, hasIgnoredWrite, nameAround } from "../controls/react-props.js";
import type { FormStore } from "./form-store.js";
import { OWNER_ATTRIBUTE } from "./portals.js";
import { isNews } from "./warnings.js";

/** Milliseconds for a widget to answer a write or a reset with its own render. */
const SETTLING_TIME = 20;
const NAMELESS_PARTS =
  "input:not([name]),[aria-haspopup=listbox],[role=combobox],[role=slider],[role=switch],[role=checkbox],[role=radio]";

type States = readonly ControlState[];

/** What is remembered of a form from one inspection to the next. */
interface Notes {
  timer?: ReturnType<typeof setTimeout>;
  /** What the edited fields held before the latest reset. */
  readonly beforeReset: Map<string, readonly Text[]>;
  /** What each field held at the last inspection. */
  lastTexts: Map<string, readonly Text[]>;
}

const notesByForm = /* @__PURE__ */ new WeakMap<FormStore, Notes>();
/** The boxes whose wrapper has been seen to say that they are ticked. */
const drawnByWrapper = /* @__PURE__ */ new WeakSet<Control>();

function notesOf(store: FormStore): Notes {
  const notes: Notes = notesByForm.get(store) ?? { beforeReset: new Map(), lastTexts: new Map() };
  notesByForm.set(store, notes);
  return notes;
}

/** Whether a control only carries the value of a widget that people use in its place. */
function isCarrier(control: Control): boolean {
  const isPassedBy = isSelect(control) && control.tabIndex < 0;
  return (
    isHiddenInput(control) || !!control.hidden || control.style.display === "none" || isPassedBy
  );
}

/** Whether a control holds something else than the state that its widget is drawn from. */
function isOutOfStep(control: Control): boolean {
  const given = givenTo(control);
  if (isCheckable(control)) {
    if (given !== undefined) return !!given !== control.checked;
    // MUI leaves its input uncontrolled, and draws the tick from a state beside it.
    const isDrawnTicked = /\w-checked\b(?!:)/.test(control.parentElement?.className ?? "");
    if (isDrawnTicked) drawnByWrapper.add(control);
    return drawnByWrapper.has(control) && isDrawnTicked !== control.checked;
  }
  if (given === undefined || isCustom(control) || String(given) === control.value) return false;
  if (isSelect(control)) {
    const wanted = [given].flat().map(String);
    const options = [...control.options];
    const isOffered = control.multiple || options.some(({ value }) => wanted.includes(value));
    return isOffered && options.some((one) => one.selected && !wanted.includes(one.value));
  }
  // The browser tidies some values, and React leaves "1.0" alone in a number input that is given 1.
  const probe = control.cloneNode() as Control;
  probe.value = String(given);
  return control.type === "number"
    ? +probe.value !== +control.value
    : probe.value !== control.value;
}

function hasRefusedWrite(control: Control): boolean {
  const hasOwnState = givenTo(control) !== undefined || !!thumbOf(control);
  // An input that shows may have a mask, and so its own spelling of the very same value.
  const mustFollow = isCarrier(control) || givenTo(control) === "";
  return hasIgnoredWrite(control) && hasOwnState && mustFollow;
}

/** What is wrong with the way that the controls of one field are bound, if anything. */
function faultOf(store: FormStore, dest: string, states: States): string | undefined {
  const { values, plan, shown, submission } = store;
  const { beforeReset, lastTexts } = notesOf(store);
  const controls = states.map(({ control }) => control);
  const place = states[0]!.group.place!;
  const texts = textsIn(states);
  const list = listOf(place.param.type);
  const areCarriers = controls.every(isCarrier);
  const isUnexplained = (): boolean =>
    !values.edits.has(dest) && !values.isSame(dest, texts, values.defaults.of(plan, place));

  if (controls.filter(hasRefusedWrite).length > 0)
    return "cannot be set: its widget takes no notice of what a default or setValue writes to its input";
  if (controls.filter((one) => !store.controls.isComposing(one) && isOutOfStep(one)).length > 0)
    return "may show one value and send another: its widget has a state that a reset or setValue does not reach";
  const isControlled = controls.some((control) => givenTo(control) !== undefined);
  if (isControlled && isEqual(beforeReset.get(dest), texts) && isUnexplained())
    return "keeps its value through a reset, which does not reach its widget's state";
  if (!areCarriers) return;
  const [only, other] = controls;
  if (list && !list.separator && !other && !isSelect(only!) && only!.value.includes(","))
    return `is a list, but its widget sends the one text '${only!.value}'`;
  const last = values.dynamic?.listOver(dest) ? undefined : lastTexts.get(dest);
  if (list && isControlled && last && !values.isSame(dest, last, texts) && isUnexplained())
    return "has changed with no sign of an edit, so it does not count as dirty";
  const isOutOfReach = controls.every((one) => one.type !== "hidden" && focusTargetOf(one) === one);
  if (isOutOfReach && only!.type !== "file" && submission.count > 0 && dest in shown.errors)
    return "is wrong, but the focus and aria-invalid go to a hidden input and miss its widget";
}

function warnOfWidget(store: FormStore, dest: string, fault: string): void {
  if (!isNews(store, "widget", dest)) return;
  warn(
    "a-widget-shows-one-value-and-sends-another",
    `'${dest}' ${fault}. Bind it with <Control dest="${dest}"> or useControl, and give the widget no name.`,
  );
}

/** Some widgets take a `name` and render no input for it, or none until they have a value. */
function inspectNameless(store: FormStore, form: HTMLFormElement): void {
  for (const part of Element.prototype.querySelectorAll.call(form, NAMELESS_PARTS)) {
    const name = nameAround(part, form);
    const dest = name && locate(store.plan, name, "name")?.dest;
    if (!dest || store.values.dynamic?.at(dest) || store.values.dynamic?.widgetOver(dest)) continue;
    if (controlsFor(store.controls, dest).states.length === 0)
      warnOfWidget(store, dest, "has a widget that renders no input with its name");
  }
}

function inspectField(store: FormStore, dest: string, states: States): void {
  const widget = store.values.dynamic?.widgetOver(dest);
  if (widget) {
    const isOwn = ({ control }: ControlState): boolean => control.hasAttribute(OWNER_ATTRIBUTE);
    if (states.some(isOwn) && !states.every(isOwn))
      warnOfWidget(store, widget.dest, "is sent twice, since its widget has a name as well");
    return;
  }
  if (states.some(isRespelled) && isNews(store, "number", dest)) {
    warn(
      "a-number-input-misreads-a-comma",
      `'${dest}' reads a locale's numbers, but a number input has none: its default, and a post before hydration, can be misread. Use int or float, or a text input.`,
    );
  }
  const fault = states[0]!.group.place && faultOf(store, dest, states);
  if (fault) warnOfWidget(store, dest, fault);
}

function inspectWidgets(store: FormStore): void {
  const { form, controls, resets, values, watcher } = store;
  if (!form || !watcher) return;
  if (resets.isUnderWay) return inspectWidgetsSoon(store);
  const notes = notesOf(store);
  for (const [dest, states] of controls.byDest) inspectField(store, dest, states);
  if (!values.dynamic?.isRendering) inspectNameless(store, form);
  notes.beforeReset.clear();
  notes.lastTexts = new Map([...controls.byDest].map(([dest, states]) => [dest, textsIn(states)]));
}

/**
 * Inspects a form's widgets once they have had the time to answer what has just happened.
 * For a form that has gone, this only calls off the last inspection.
 */
export function inspectWidgetsSoon(store: FormStore): void {
  const notes = notesOf(store);
  clearTimeout(notes.timer);
  if (store.watcher) notes.timer = setTimeout(() => inspectWidgets(store), SETTLING_TIME);
}

/** Notes what a reset is about to undo. */
export function noteReset(store: FormStore): void {
  const { values, controls } = store;
  const { beforeReset, lastTexts } = notesOf(store);
  lastTexts.clear();
  for (const [dest, states] of controls.byDest) {
    if (values.isChanged(dest)) beforeReset.set(dest, textsIn(states));
    for (const { control } of states) {
      // The one remembers the boxes that are ticked now, and the other forgets earlier writes.
      isOutOfStep(control);
      hasIgnoredWrite(control);
    }
  }
}
