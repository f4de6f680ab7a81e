import type { Control } from "./control.js";

// A hidden input has no value apart from its default. So each render by React would undo an edit,
// and no reset would. While one is edited, its default is kept here instead.
const defaults = /* @__PURE__ */ new WeakMap<Control, string>();

/** Call this before an edit is written to a hidden input. */
export function setDefaultAside(input: HTMLInputElement): void {
  if (defaults.has(input)) return;
  const prototype = Object.getPrototypeOf(input) as object;
  defaults.set(input, input.defaultValue);
  Object.defineProperty(input, "defaultValue", {
    configurable: true,
    get: () => Reflect.get(prototype, "defaultValue", input) as string,
    set(given: string) {
      defaults.set(input, given);
    },
  });
}

/** Gives a hidden input its own default back, if that was set aside. */
export function restoreDefault(control: Control): void {
  const text = defaults.get(control);
  if (text === undefined) return;
  defaults.delete(control);
  Reflect.deleteProperty(control, "defaultValue");
  (control as HTMLInputElement).defaultValue = text;
}
