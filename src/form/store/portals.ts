import { inDevelopment } from "../../base/development.js";
import { controlId } from "../controls/aria.js";
import { type Control, nameOf } from "../controls/control.js";
import type { FormStore } from "./form-store.js";
import { warnOfStray } from "./warnings.js";

/** Marks a widget's hidden input with the id of its form. */
export const OWNER_ATTRIBUTE = "data-dictform";

/**
 * Joins bound controls that are outside the `<form>` element, as in a portal, by giving them
 * `form="id"`. `field()` cannot give it: the page may set another id after the spread, and then
 * every control would belong to no form.
 */
export class Portals {
  readonly #store: FormStore;
  /** The dests that `field()` has been asked for, by name. */
  readonly #bound = new Map<string, string>();
  readonly #joined = new Set<Control>();

  constructor(store: FormStore) {
    this.#store = store;
  }

  noteBound(name: string, dest: string): void {
    this.#bound.set(name, dest);
  }

  /** Joins a control to the form, if it was bound to it. */
  consider(control: Control): void {
    const store = this.#store;
    const { id, isRenderedIn } = store.options;
    const dest = this.#bound.get(nameOf(control));
    const ownId = dest && controlId(id, dest);
    const isMarked =
      control.getAttribute(OWNER_ATTRIBUTE) === id ||
      (!!ownId && (control.id === ownId || control.id.startsWith(`${ownId}=`)));
    // The page may have given it an id of its own.
    const isUnderForm = (): boolean => !control.form && isRenderedIn(control, store.element!);
    if (isMarked || (dest && isUnderForm())) this.add(control);
    else inDevelopment(() => isUnderForm() && warnOfStray(store, control));
  }

  /** Joins a control to the form, or else to the one that is about to be attached. */
  add(control: Control): void {
    this.#joined.add(control);
    if (this.#store.element) this.#join(control);
  }

  /** Follows the form's id, which may have changed with a render. */
  update(): void {
    for (const control of this.#joined) {
      if (control.isConnected) this.#join(control);
      else this.#joined.delete(control);
    }
  }

  #join(control: Control): void {
    const form = this.#store.element!;
    if (!form.hasAttribute("id")) form.setAttribute("id", this.#store.options.id);
    const id = form.getAttribute("id")!;
    if (control.getAttribute("form") !== id) control.setAttribute("form", id);
  }
}
