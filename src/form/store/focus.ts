import type { DestFilter } from "../../base/names.js";
import { errorId, markWrong } from "../controls/aria.js";
import type { ControlState } from "../controls/control-state.js";
import { focusTargetOf, inDocumentOrder, takeFocus } from "../controls/control.js";
import { controlsFor } from "../controls/controls-for.js";
import type { FormStore } from "./form-store.js";

/** After one of these, the person has gone on to something else. */
const MOVING_ON = ["keydown", "pointerdown", "mousedown", "wheel"];

/** The attributes by which a page shows a step or a dialog that was there all along. */
const SHOWING = ["hidden", "style", "class", "open", "inert", "disabled"];

/** Focus that is owed to a control which cannot take it yet. */
interface Debt {
  /** Tries again, and gives whether that has settled it. */
  pay(): boolean;
  /** Whether it lapses when the person does something else. */
  readonly lapses: boolean;
  readonly observer: MutationObserver;
}

/** Takes the person to a form's controls: with the focus, and to the wrong ones with ARIA too. */
export class Focus {
  readonly #store: FormStore;
  #debt: Debt | undefined;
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
      const widget = this.#store.values.dynamic?.widgetOver(group.dest);
      if (!widget && control.type === "hidden") return false;
      for (let details; (details = control.closest<HTMLDetailsElement>("details:not([open])"));)
        details.open = true;
      return widget ? widget.takeFocus!() : takeFocus(focusTargetOf((chosen || state).control));
    });
  }

  /** Focuses a field now, or when its control next mounts or shows. */
  toField(dest: string): void {
    const pay = (): boolean => this.toFirstOf(controlsFor(this.#store.controls, dest).states);
    this.stop();
    if (!pay()) this.#owe(pay, false);
  }

  /** Focuses the first wrong control, and follows up if the page answers by showing an earlier one. */
  toErrors(isAsked: DestFilter = () => true): void {
    const { shown, submission } = this.#store;
    const errors = (): typeof shown.list => shown.list.filter(({ dest }) => isAsked(dest));
    const focusWrong = (): boolean => {
      const states = errors().flatMap((error) => error.states);
      // A fieldset that was disabled for the submit is only enabled by the next render.
      const isWaiting = states.some(
        ({ control }) => submission.enabledAtSubmit.has(control) && control.matches(":disabled"),
      );
      return !isWaiting && this.toFirstOf(states);
    };
    this.stop();
    const [first] = errors();
    if (!first) return;
    focusWrong();
    const left = document.activeElement;
    const pay = (): boolean => {
      const active = document.activeElement;
      const mounted = first.states.length === 0 && errors().find(({ dest }) => dest === first.dest);
      // A dialog takes the focus for itself as it opens, which is no reason to leave it there.
      if (mounted && this.toFirstOf(mounted.states)) return true;
      const isMovedByPage = active !== left && active !== document.body;
      return !isMovedByPage && focusWrong() && document.activeElement !== left;
    };
    this.#owe(pay, true);
  }

  /** Tries again to give the focus that is owed. */
  readonly pay = (): void => {
    const debt = this.#debt;
    if (debt?.pay() && debt === this.#debt) this.stop();
  };

  /** Drops the focus that is owed to an error. */
  readonly moveOn = (): void => {
    if (this.#debt?.lapses) this.stop();
  };

  stop(): void {
    if (!this.#debt) return;
    this.#debt.observer.disconnect();
    this.#debt = undefined;
    for (const type of MOVING_ON) document.removeEventListener(type, this.moveOn, true);
  }

  /** Puts ARIA on the wrong controls. React may rewrite it, so this also runs after a render. */
  markWrong(): void {
    const { shown, options } = this.#store;
    const wrong = new Map<Element, string>();
    for (const { messageDest, states } of shown.list) {
      for (const state of messageDest ? states : []) {
        for (const part of this.partsOf(state)) wrong.set(part, errorId(options.id, messageDest!));
      }
    }
    markWrong(wrong, this.#marked);
    this.#marked = wrong;
  }

  /** What people see of a control: the parts of its widget, or else its own focus target. */
  partsOf({ control, group }: ControlState): Element[] {
    const widget = this.#store.values.dynamic?.widgetOver(group.dest);
    if (widget) return widget.parts!();
    return control.type === "hidden" ? [] : [focusTargetOf(control)];
  }

  #owe(pay: () => boolean, lapses: boolean): void {
    const observer = new MutationObserver(this.pay);
    observer.observe(document, { subtree: true, attributeFilter: SHOWING });
    for (const type of MOVING_ON)
      document.addEventListener(type, this.moveOn, { capture: true, passive: true });
    this.#debt = { pay, lapses, observer };
  }
}
