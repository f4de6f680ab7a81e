/** Our own event: a control may have changed, though no event or mutation of the browser's says so. */
export const STIR = "dictform-stir";

const followed = /* @__PURE__ */ new WeakSet<Element>();

export function stir(control: Element | null): void {
  control?.dispatchEvent(new Event(STIR));
}

/** React sets a controlled select or box through `selected` or `checked`, and that tells no one. */
export function followSetter(element: Element): void {
  const isOption = element.localName === "option";
  const key = isOption ? "selected" : "checked";
  // A box has React's own wrapper by now. If not, one of ours would keep React from adding it.
  const inner = Object.getOwnPropertyDescriptor(
    isOption ? HTMLOptionElement.prototype : element,
    key,
  );
  if (!inner?.set || followed.has(element)) return;
  followed.add(element);
  Object.defineProperty(element, key, {
    ...inner,
    set(value: boolean) {
      const isChange = inner.get!.call(element) !== value;
      inner.set!.call(element, value);
      if (isChange) stir(isOption ? element.closest("select") : element);
    },
  });
}
