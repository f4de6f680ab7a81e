// Form-associated custom elements. Only the browser knows what one sends, so they are read from
// the form's data. They are written through the properties that they share with native inputs.
import type { ParamType } from "../../parser/model.js";
import type { Control, Text } from "./control.js";
import { isChosen, itemsIn } from "./offers.js";
import { stir } from "./stir.js";

/** Lit's way to do now what it would do in a microtask, which includes `setFormValue`. */
function updateNow(control: Control): void {
  (Reflect.get(control, "performUpdate") as (() => void) | undefined)?.call(control);
}

/** Has an element tell the form its value again. Web Awesome's radio group forgets to after a reset. */
export function refreshCustom(control: Control): void {
  type Request = (property: string, oldValue: unknown) => void;
  (Reflect.get(control, "requestUpdate") as Request | undefined)?.call(control, "value", {});
  updateNow(control);
}

/** The property that ticks a custom box, radio or switch. */
function tickOf(control: Control): string | undefined {
  return ["checked", "selected"].find((key) => typeof Reflect.get(control, key) === "boolean");
}

/** Makes the custom elements of one field send `texts`, or with `asDefault` go back to them. */
export function writeCustom(
  controls: readonly Control[],
  texts: readonly Text[],
  type?: ParamType,
  asDefault?: boolean,
): void {
  controls.forEach((control, index) => {
    const tick = tickOf(control);
    const old: unknown = control.value;
    const text = typeof texts[index] === "string" ? texts[index] : "";
    if (tick) {
      const isTicked = isChosen(
        control.getAttribute("value") ?? (control.value || "on"),
        texts,
        type,
      );
      if (asDefault) control.toggleAttribute(tick, isTicked);
      Reflect.set(control, tick, isTicked);
    } else if (Array.isArray(old) || (control as HTMLSelectElement).multiple) {
      Reflect.set(control, "value", itemsIn(texts, type).filter(Boolean));
    } else {
      if (asDefault) control.setAttribute("value", text);
      Reflect.set(control, "value", typeof old === "number" ? Number(text) : text);
    }
    updateNow(control);
    stir(control);
  });
}
