import type { Member } from "../controls/control-index.js";
import { faceOf, inDocumentOrder } from "../controls/control.js";
import type { FormStore } from "./form-store.js";

/** What people see of a control: the widget it belongs to, or else its own face. */
export function faceFor(
  store: FormStore,
  { control, group }: Member,
): Partial<HTMLElement> | undefined {
  const widget = store.widgetOver(group.dest);
  if (widget) return widget.face?.() ?? undefined;
  return control.type === "hidden" ? undefined : faceOf(control);
}

/** Focuses the first of `members`, in document order, that will take it. */
export function focusFirst(store: FormStore, members: readonly Member[]): boolean {
  const ordered = [...members].sort((a, b) => inDocumentOrder(a.control, b.control));
  return ordered.some((member) => {
    // Tabbing into a group of radios lands on the one that is chosen, and so should this.
    const chosen =
      member.control.type === "radio" && member.group.members.find(({ state }) => state.length);
    const face = faceFor(store, chosen || member);
    if (!face?.focus) return false;
    for (
      let details;
      (details = member.control.closest<HTMLDetailsElement>("details:not([open])"));
    ) {
      details.open = true;
    }
    face.focus();
    // A widget's ref may be no element, and then there is no telling.
    return !face.getRootNode || face.contains!((face.getRootNode() as Document).activeElement);
  });
}
