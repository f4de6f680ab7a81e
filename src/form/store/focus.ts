import { errorId, markWrong } from "../controls/aria.js";
import type { ControlState } from "../controls/control-index.js";
import { focusTargetOf, inDocumentOrder } from "../controls/control.js";
import type { FormStore } from "./form-store.js";

/** Takes the person to a form's wrong controls: with the focus, and with ARIA. */
export class Focus {
  readonly #store: FormStore;
  /** Set while the first wrong control cannot take the focus yet. */
  #isOwed = false;
  #marked = new Map<Element, string>();

  constructor(store: FormStore) {
    this.#store = store;
  }

  /** Focuses the first of `states`, in document order, that will take it. */
  toFirstOf(states: readonly ControlState[]): boolean {
    const ordered = [...states].sort((a, b) => inDocumentOrder(a.control, b.control));
    return ordered.some((state) => {
      const { control, group } = state;
      // Tabbing into a group of radios lands on the one that is chosen, and so should this.
      const chosen = control.type === "radio" && group.states.find(({ texts }) => texts.length);
      const target = this.#targetOf(chosen || state);
      if (!target?.focus) return false;
      for (let details; (details = control.closest<HTMLDetailsElement>("details:not([open])"));)
        details.open = true;
      target.focus();
      // A widget's ref may be no element, and then there is no telling.
      const root = target.getRootNode?.() as Document | undefined;
      return !root || target.contains!(root.activeElement);
    });
  }

  toFirstError(): void {
    const { shown, submission } = this.#store;
    const states = shown.list.flatMap((error) => error.states);
    // A fieldset that was disabled for the submit is only enabled by the next render.
    this.#isOwed = states.some(
      ({ control }) => submission.enabledAtSubmit.has(control) && control.matches(":disabled"),
    );
    if (!this.#isOwed) this.toFirstOf(states);
  }

  /** Has the next `pay` focus the first error, or not. */
  owe(isOwed: boolean): void {
    this.#isOwed = isOwed;
  }

  pay(): void {
    if (this.#isOwed && !this.#store.submission.isSubmitting) this.toFirstError();
  }

  /** Puts ARIA on the wrong controls. React may rewrite it, so this also runs after a render. */
  markWrong(): void {
    const { shown, options } = this.#store;
    const wrong = new Map<Element, string>();
    for (const { messageDest, states } of shown.list) {
      for (const state of messageDest ? states : []) {
        const target = this.#targetOf(state);
        if (target?.setAttribute) wrong.set(target as Element, errorId(options.id, messageDest!));
      }
    }
    markWrong(wrong, this.#marked);
    this.#marked = wrong;
  }

  /** What people see of a control: the widget it belongs to, or else its own focus target. */
  #targetOf({ control, group }: ControlState): Partial<HTMLElement> | null | undefined {
    const widget = this.#store.values.dynamic?.widgetOver(group.dest);
    if (widget) return widget.focusTarget!();
    return control.type === "hidden" ? undefined : focusTargetOf(control);
  }
}
