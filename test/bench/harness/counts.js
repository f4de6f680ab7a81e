/** What the forms have done. Each component reports its own renders. */
export const counts = { renders: 0, values: 0 };

export function countRender() {
  counts.renders++;
}

/** A rule that always passes, and shows how many values are judged. */
export function countValue() {
  counts.values++;
  return true;
}

/**
 * From now on, notes each control whose value is read, directly or by way of `FormData`. It slows
 * the page for good, and must precede mounting, since React keeps the getters that it finds.
 */
export function spyOnControls() {
  const read = new Set();
  for (const key of ["value", "checked"]) {
    const original = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, key);
    Object.defineProperty(HTMLInputElement.prototype, key, {
      ...original,
      get() {
        read.add(this);
        return original.get.call(this);
      },
    });
  }
  document.addEventListener(
    "formdata",
    ({ target }) => {
      for (const control of target.elements) read.add(control);
    },
    true,
  );
  return read;
}
