import { locate } from "../../shape/locate.js";
import { controlId } from "../controls/aria.js";
import { inDocumentOrder, isCheckable } from "../controls/control.js";
import type { FormStore } from "../store/form-store.js";
import type { Shown } from "../validation/shown-errors.js";

/** One wrong field, for a list of them. */
export interface SummaryItem {
  dest: string;
  label: string;
  message: string;
  /** The id of its control. */
  target: string;
}

/** All that is wrong with a form. */
export interface Summary {
  formErrors: readonly string[];
  fields: SummaryItem[];
}

/** A label's own words, less the control and the message that may be inside it. */
function wordsOf(label: Element | null | undefined): string | undefined {
  const copy = label?.cloneNode(true) as Element | undefined;
  for (const inner of copy?.querySelectorAll("select,textarea,[aria-live],[aria-hidden]") ?? [])
    inner.remove();
  return copy?.textContent?.trim() || undefined;
}

/** The name that an element has been given, in the order in which browsers look for one. */
function givenNameOf(element: Element | null | undefined): string | undefined {
  if (!element) return;
  const root = element.getRootNode() as Document;
  // A select's button is often labelled by itself too, for the choice that it shows.
  const labels = (element.getAttribute("aria-labelledby")?.split(/\s+/) ?? [])
    .map((id) => root.getElementById?.(id))
    .filter((label) => label && !element.contains(label));
  return (
    labels.map(wordsOf).join(" ").trim() ||
    element.getAttribute("aria-label") ||
    wordsOf((element as HTMLInputElement).labels?.[0])
  );
}

function labelOf(store: FormStore, { dest: own, messageDest, states }: Shown): string {
  const dest = messageDest ?? own;
  const declared = locate(store.plan, dest, "dest")?.param.options.label;
  const control = states[0]?.control;
  if (declared || !control) return declared ?? dest;
  const isGroup = !messageDest || (isCheckable(control) && states[0]!.group.states.length > 1);
  if (!isGroup)
    return [...store.focus.partsOf(states[0]!), control].map(givenNameOf).find(Boolean) ?? dest;
  const group = control.closest("fieldset,[role=group],[role=radiogroup]");
  return givenNameOf(group) ?? wordsOf(group?.querySelector("legend")) ?? dest;
}

/** The wrong fields in document order. Those with no control are among the form errors instead. */
function listFields(store: FormStore): SummaryItem[] {
  const listed = store.shown.list.filter((shown) => !store.hasNoControl(shown));
  const mounted = listed.filter(({ states }) => states.length > 0);
  mounted.sort((a, b) => inDocumentOrder(a.states[0]!.control, b.states[0]!.control));
  const fields = [...mounted, ...listed.filter(({ states }) => states.length === 0)];
  return fields.map((shown) => ({
    dest: shown.dest,
    label: labelOf(store, shown),
    message: shown.message,
    target: shown.states[0]?.control.id || controlId(store.options.id, shown.dest),
  }));
}

/** Labels are slow to find, so they are sought only when the errors or the controls have changed. */
export function createSummarizer(store: FormStore): () => Summary {
  const { shown, controls } = store;
  let last: { errors: object; states: object; fields: SummaryItem[] } | undefined;
  return () => {
    if (last?.errors !== shown.errors || last.states !== controls.states) {
      last = { errors: shown.errors, states: controls.states, fields: listFields(store) };
    }
    return { formErrors: shown.formErrors, fields: last.fields };
  };
}
