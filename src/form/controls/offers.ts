import { toBoolean } from "../../base/boolean.js";
import type { ParamType } from "../../parser/model.js";
import { inputType, listOf } from "../../shape/structure.js";
import {
  type Control,
  isCheckable,
  isCustom,
  isSelect,
  respellingOf,
  type Text,
} from "./control.js";

/** `texts` one item each, also where a list has a separator. */
export function itemsIn(texts: readonly Text[], type?: ParamType): readonly Text[] {
  const separator = type && listOf(type)?.separator;
  if (!separator) return texts;
  return texts.flatMap((text): Text[] =>
    typeof text === "string" ? text.split(separator) : [text],
  );
}

/** Whether the box, radio or option whose value is `option` is among `texts`. */
export function isChosen(option: string, texts: readonly Text[], type?: ParamType): boolean {
  if (texts.includes(option) || itemsIn(texts, type).includes(option)) return true;
  // A box may say "on" or "yes" where the text says "true".
  const isBoolean = !!type && inputType(type).primitive === "boolean";
  return isBoolean && texts.some((text) => text !== "" && toBoolean(text) === toBoolean(option));
}

/** Whether a control offers fixed values: a select, a box or a radio. */
export function isChoice(control: Element): boolean {
  return isSelect(control) || isCheckable(control as Control);
}

/** The values that a field's selects, boxes and radios offer. */
export function offeredBy(controls: readonly Control[]): string[] {
  return controls.flatMap((control) => {
    if (isSelect(control)) return [...control.options].map(({ value }) => value);
    return isCheckable(control) ? control.value : [];
  });
}

/** The items of `texts` that a field's controls have no option, box or radio for. */
export function unofferedBy(
  controls: readonly Control[],
  texts: readonly Text[],
  type?: ParamType,
): Text[] {
  // A box says no by being unticked.
  const isYesOrNo = type?.primitive === "boolean" && controls[0]!.type === "checkbox";
  if (isYesOrNo || !controls.every(isChoice)) return [];
  const offered = offeredBy(controls);
  return itemsIn(texts, type).filter(
    (text) => text !== "" && !offered.some((value) => isChosen(value, [text], type)),
  );
}

/** The text for an input of `inputType`. One for a date and a time takes no offset. */
export function fitText(text: string, inputType: string | undefined): string {
  return inputType === "datetime-local"
    ? text.replace(/(?<=:\d\d(\.\d+)?)[+-]\d\d:\d\d$/, "")
    : text;
}

/**
 * What a field's one input shows for its text, if that is something else. An offset that it has no
 * room for always counts. What the browser changes, such as a line break, only `isDefault`.
 */
export function textAsShown(
  [control, other]: readonly Control[],
  [text]: readonly Text[],
  isDefault: boolean,
  type?: ParamType,
): string | undefined {
  if (other || !text || typeof text !== "string" || control!.value === text) return;
  if (isChoice(control!) || isCustom(control!) || control!.type === "file") return;
  if (respellingOf(control!, type)) return;
  const fitted = fitText(text, control!.type);
  if (!isDefault && fitted === text) return;
  // A copy, since React may have put a controlled input's own value back.
  const probe = control!.cloneNode() as Control;
  probe.value = fitted;
  return probe.value === text ? undefined : probe.value;
}
