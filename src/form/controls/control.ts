import type { ParamType, Respelling } from "../../parser/model.js";

/** An element that sends a value with its form. A custom element passes for an input. */
export type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** What a control sends: text or a file. */
export type Text = string | Blob;

/** Stands for text that the browser holds back as no number or date. Every built-in type refuses it. */
export const BAD_INPUT = {} as Text;

/** Marks the hidden input of a widget that holds half a value. */
export const INCOMPLETE_ATTRIBUTE = "data-incomplete";

/** A form's built-in property. `form.reset` would give the field named `reset`, if there is one. */
export function nativeFormProperty<Key extends "elements" | "reset" | "requestSubmit">(
  form: HTMLFormElement,
  key: Key,
): HTMLFormElement[Key] {
  return Reflect.get(HTMLFormElement.prototype, key, form);
}

/** Not `form.contains`, which would give the field of that name. */
export function isInside(form: HTMLFormElement, node: Node): boolean {
  return Node.prototype.contains.call(form, node);
}

export function nameOf(element: Element): string {
  return element.getAttribute("name") ?? "";
}

export function isControl(element: Element): element is Control {
  const { type } = element as Control;
  return (
    !/^(submit|button|reset|image|fieldset|output)$/.test(type) &&
    element.localName !== "object" &&
    nameOf(element) !== ""
  );
}

export function isSelect(control: Element): control is HTMLSelectElement {
  return control.localName === "select";
}

export function isCheckable(control: Control): control is HTMLInputElement {
  const { type } = control;
  return (type === "checkbox" || type === "radio") && !isCustom(control);
}

/** Whether a control is a custom element. Only the browser knows what one of those sends. */
export function isCustom(control: Element): boolean {
  return control.localName.includes("-");
}

/** Whether a control takes a secret, even while a "show password" button has made it plain text. */
export function holdsSecretText(control: Control): boolean {
  const autocomplete = control.getAttribute("autocomplete") ?? "";
  return control.type === "password" || /password|one-time-code|cc-(number|csc)/.test(autocomplete);
}

/** The thumb of the slider whose value a hidden control sends. */
export function thumbOf(control: Control): HTMLElement | null | undefined {
  if (control.style.display !== "none") return;
  return control.previousElementSibling?.querySelector<HTMLElement>("[role=slider]");
}

/** Whether nobody sees a control: at most it sends the value of a widget that others draw. */
export function isHiddenInput(control: Control): boolean {
  return (
    control.type === "hidden" ||
    control.getAttribute("aria-hidden") === "true" ||
    !!thumbOf(control)
  );
}

/** The element that people use. Radix and MUI put it just before a hidden native control. */
export function focusTargetOf(control: Control): HTMLElement {
  const before = control.getAttribute("aria-hidden") === "true" && control.previousElementSibling;
  return before && before.hasAttribute("role")
    ? (before as HTMLElement)
    : (thumbOf(control) ?? control);
}

/** Gives whether `target` has the focus afterwards. */
export function takeFocus(target: HTMLElement): boolean {
  // An element that has just been hidden still has the focus, until the next frame.
  if (target.matches(":focus")) return target.checkVisibility?.() ?? true;
  target.focus();
  return target.contains((target.getRootNode() as Document).activeElement);
}

/** How to respell a control's text, if it is a number input and its type reads a locale's numbers. */
export function respellingOf(control: Control, type?: ParamType): Respelling | undefined {
  const respelling = type?.["~numberInput"];
  return respelling && /^(number|range)$/.test(control.type) ? respelling : undefined;
}

/** What a native control would send if it were enabled. */
export function readControl(control: Control, paramType?: ParamType): Text[] {
  if (isSelect(control)) {
    // Not `:disabled`, which can match every option of a disabled select.
    return [...control.options]
      .filter((option) => option.selected && !option.closest("option[disabled],optgroup[disabled]"))
      .map((option) => option.value);
  }
  const { type, value } = control;
  const input = control as HTMLInputElement;
  if (type === "checkbox" || type === "radio") return input.checked ? [value] : [];
  if (type === "file") return input.files?.length ? [...input.files] : [""];
  if (value) return [respellingOf(control, paramType)?.toLocal(value) ?? value];
  return [control.validity.badInput || control.hasAttribute(INCOMPLETE_ATTRIBUTE) ? BAD_INPUT : ""];
}

export function inDocumentOrder(a: Node, b: Node): number {
  return a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}
