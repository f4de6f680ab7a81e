import {
  type Control,
  isControl,
  isCustom,
  nameOf,
  nativeFormProperty,
  readControl,
  type Text,
} from "./control.js";

/** Shares out what each name sends among its custom elements: one text each, or all to the first. */
export function readCustomElements(form: HTMLFormElement, sent: WeakMap<Element, Text[]>): void {
  const formData = new FormData(form);
  const byName = new Map<string, Control[]>();
  for (const control of Array.from(nativeFormProperty(form, "elements"))) {
    if (!isControl(control) || control.matches(":disabled")) continue;
    if (!byName.get(nameOf(control))?.push(control)) byName.set(nameOf(control), [control]);
  }
  for (const [name, controls] of byName) {
    const custom = controls.filter(isCustom);
    if (custom.length === 0) continue;
    const native = controls.flatMap((control) => (isCustom(control) ? [] : readControl(control)));
    const texts = formData.getAll(name).filter((text) => !native.includes(text));
    const senders = custom.filter((control) => Reflect.get(control, "checked") !== false);
    const share = texts.length === senders.length ? 1 : texts.length;
    for (const control of new Set([...senders, ...custom]))
      sent.set(control, texts.splice(0, share));
  }
}
