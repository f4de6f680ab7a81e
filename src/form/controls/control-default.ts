import type { ParamType } from "../../parser/model.js";
import {
  type Control,
  isCheckable,
  isCustom,
  isSelect,
  readControl,
  type Text,
} from "./control.js";
import { resetControl } from "./write-control.js";

/** A quick test that spares most controls the copy that `readDefault` makes. */
export function mayBeEdited(control: Control, isHydrating: boolean): boolean {
  // In the browser, React picks a controlled select's option without making it the default.
  if (isSelect(control)) return isHydrating || !!control.querySelector("[selected]");
  if (isCheckable(control)) return control.checked !== control.defaultChecked;
  return control.value !== control.defaultValue && !isCustom(control);
}

/** What a control would send after a reset. */
export function readDefault(control: Control, type?: ParamType): Text[] {
  const copy = control.cloneNode(true) as Control;
  resetControl(copy);
  return readControl(copy, type);
}
