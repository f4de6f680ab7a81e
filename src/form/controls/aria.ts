/** An id holds no spaces, since `aria-describedby` is split on them. */
export function controlId(formId: string, dest: string): string {
  return `${formId}-${dest.replace(/[\s%]/g, encodeURIComponent)}`;
}

export function errorId(formId: string, dest: string): string {
  return controlId(`${formId}_error`, dest);
}

function describe(element: Element, id: string, isWanted: boolean): void {
  const ids: string[] = element.getAttribute("aria-describedby")?.match(/\S+/g) ?? [];
  if (ids.includes(id) === isWanted) return;
  const next = isWanted ? [...ids, id] : ids.filter((other) => other !== id);
  if (next.length > 0) element.setAttribute("aria-describedby", next.join(" "));
  else element.removeAttribute("aria-describedby");
}

/** Marks the `wrong` elements, each with its message's id, and unmarks those that no longer are. */
export function markWrong(wrong: Map<Element, string>, before: Map<Element, string>): void {
  for (const [element, id] of before) {
    if (wrong.get(element) !== id) describe(element, id, false);
    if (!wrong.has(element)) element.removeAttribute("aria-invalid");
  }
  for (const [element, id] of wrong) {
    describe(element, id, true);
    if (element.getAttribute("aria-invalid") !== "true")
      element.setAttribute("aria-invalid", "true");
  }
}
