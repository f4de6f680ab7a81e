import { inDevelopment } from "../../base/development.js";
import type { ParamType } from "../../parser/model.js";
import {
  BAD_INPUT,
  type Control,
  focusTargetOf,
  isCheckable,
  isCustom,
  isSelect,
  respellingOf,
  type Text,
  thumbOf,
} from "./control.js";
import { writeCustom } from "./custom-elements.js";
import { restoreDefault } from "./hidden-default.js";
import { fitText, isChosen } from "./offers.js";
import { noteWrite } from "./react-props.js";
import { stir } from "./stir.js";

export function setFiles(control: Control, texts: readonly Text[]): void {
  const input = control as HTMLInputElement;
  const files = texts.filter((text) => typeof text !== "string") as File[];
  if (files.length === 0) input.value = "";
  if (typeof DataTransfer === "undefined") {
    // jsdom has no way to make a FileList.
    Object.defineProperty(input, "files", { value: files, configurable: true });
  } else if (files.length > 0) {
    const transfer = new DataTransfer();
    for (const file of files) transfer.items.add(file);
    input.files = transfer.files;
  }
}

function announce(control: Control): void {
  for (const type of ["input", "change"]) control.dispatchEvent(new Event(type, { bubbles: true }));
}

function setChecked(control: HTMLInputElement, checked: boolean): void {
  if (control.checked === checked) return;
  inDevelopment(() => noteWrite(control, checked));
  // React learns of a box's change from its click. No click clears a radio.
  const isClickable = (checked || control.type === "checkbox") && !control.matches(":disabled");
  const target = focusTargetOf(control);
  if (isClickable) target.click();
  // A widget gets round to its control only after a render, when the change would pass for an edit.
  // Its radio cannot be cleared, and must go on sending what it shows.
  if (target === control ? !isClickable : isClickable) control.checked = checked;
}

function setOptions(control: HTMLSelectElement, isWanted: (value: string) => boolean): void {
  const options = [...control.options];
  const before = options.map((option) => option.selected);
  if (control.multiple) for (const option of options) option.selected = isWanted(option.value);
  else control.selectedIndex = options.findIndex((option) => isWanted(option.value));
  if (options.some((option, index) => option.selected !== before[index])) announce(control);
}

function textFor(control: Control, text: Text = "", type?: ParamType): string {
  if (text === BAD_INPUT) return "";
  return respellingOf(control, type)?.toPlain(String(text)) ?? fitText(String(text), control.type);
}

function setText(control: Control, text: string): void {
  if (control.value === text && !control.validity?.badInput) return;
  inDevelopment(() => noteWrite(control, text));
  // A slider tells its hidden input and never listens: it would show one value and send another.
  if (thumbOf(control)) return;
  // React wraps the element's own setter, and reports no change that has gone through it.
  Reflect.set(Object.getPrototypeOf(control) as object, "value", text, control);
  announce(control);
}

/** The controls of one name that take a text each. Beside a box, a hidden input is its "no". */
function textControls(controls: readonly Control[]): Control[] {
  const hasBoxes = controls.some(isCheckable);
  return controls.filter(
    (control) =>
      !isCheckable(control) &&
      !isSelect(control) &&
      !isCustom(control) &&
      !(hasBoxes && control.type === "hidden"),
  );
}

/** Makes the controls of one field send `texts`, with the events that an edit would fire. */
export function writeControls(
  controls: readonly Control[],
  texts: readonly Text[],
  type?: ParamType,
): void {
  writeCustom(controls.filter(isCustom), texts, type);
  const singleSelects = controls.filter((control) => control.type === "select-one");
  for (const control of controls) {
    if (isCheckable(control)) setChecked(control, isChosen(control.value, texts, type));
    else if (isSelect(control)) {
      const own = singleSelects.length > 1 ? [texts[singleSelects.indexOf(control)] ?? ""] : texts;
      setOptions(control, (value) => isChosen(value, own.length > 0 ? own : [""], type));
    }
  }
  textControls(controls).forEach((control, index) => {
    if (control.type !== "file") return setText(control, textFor(control, texts[index], type));
    const input = control as HTMLInputElement;
    if (!input.files?.length && texts.every((text) => typeof text === "string")) return;
    setFiles(input, input.multiple ? texts : texts.slice(index, index + 1));
    announce(input);
  });
}

/** On each render React blanks the default of a textarea that it was given none for. */
function pinDefault(area: Control, text: string): void {
  const prototype = Object.getPrototypeOf(area) as object;
  Object.defineProperty(area, "defaultValue", {
    configurable: true,
    get: () => Reflect.get(prototype, "defaultValue", area) as string,
    set(given: string) {
      Reflect.set(prototype, "defaultValue", given || text, area);
    },
  });
}

/** Makes `texts` what the controls of one field go back to on a reset. */
export function writeDefaults(
  controls: readonly Control[],
  texts: readonly Text[],
  type?: ParamType,
): void {
  writeCustom(controls.filter(isCustom), texts, type, true);
  for (const control of controls) {
    if (isCheckable(control)) control.defaultChecked = isChosen(control.value, texts, type);
    else if (isSelect(control)) {
      for (const option of control.options)
        option.defaultSelected = isChosen(option.value, texts, type);
    }
  }
  textControls(controls).forEach((control, index) => {
    const text = textFor(control, texts[index], type);
    if (control.localName === "textarea") pinDefault(control, text);
    if (control.type !== "file") (control as HTMLInputElement).defaultValue = text;
  });
}

/** A control that is new or was reset follows each default that React renders, until it is written. */
export function detachFromDefault(control: Control): void {
  if (isCustom(control) || isSelect(control)) return;
  const { type, value, defaultValue, validity } = control;
  if (isCheckable(control)) control.checked = !!control.checked;
  // Any other has been written already. To write half a number or a date would clear it.
  else if (value === defaultValue && !validity.badInput && !/^(file|hidden)$/.test(type))
    control.value = value;
}

/** Does at once what the browser does after the `reset` event. */
export function resetControl(control: Control): void {
  restoreDefault(control);
  // Only a custom element itself knows what it goes back to.
  if (isCustom(control)) stir(control);
  else if (isCheckable(control)) control.checked = control.defaultChecked;
  else if (isSelect(control)) {
    const options = [...control.options];
    for (const option of options) option.selected = option.defaultSelected;
    if (
      !control.multiple &&
      control.size <= 1 &&
      !options.some((option) => option.defaultSelected)
    ) {
      control.selectedIndex = options.findIndex((option) => !option.disabled);
    }
  } else if (control.type === "file") setFiles(control, []);
  else control.value = control.defaultValue;
}
