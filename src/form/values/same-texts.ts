import { toBoolean } from "../../base/boolean.js";
import { isEqual } from "../../base/equal.js";
import type { ParamType } from "../../parser/model.js";
import type { ControlState } from "../controls/control-state.js";
import type { Text } from "../controls/control.js";
import { isChoice, itemsIn } from "../controls/offers.js";

/** Whether two spellings of a field say the same: a box says "on" where a default says "true". */
export function isSameTexts(
  a: readonly Text[],
  b: readonly Text[],
  type: ParamType | undefined,
  states: readonly ControlState[] = [],
): boolean {
  const controls = states.map(({ control }) => control);
  const meaningOf = (texts: readonly Text[]): unknown[] => {
    const items = itemsIn(texts, type).filter((text) => text !== "");
    // Boxes and options are sent in the page's order, which is not the person's doing.
    const hasOrder = controls.length === 0 || !controls.every(isChoice);
    if (type?.primitive !== "boolean") return hasOrder ? items : items.sort();
    // Only radios and a select tell "no" from no answer.
    const canSayNo = controls.some((control) => isChoice(control) && control.type !== "checkbox");
    return items.map((text) => toBoolean(text) ?? text).filter((answer) => answer || canSayNo);
  };
  return isEqual(meaningOf(a), meaningOf(b));
}
