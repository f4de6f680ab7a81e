import { isEqual, keepUnchanged } from "../../base/equal.js";
import type { ServerErrors } from "../../base/form-errors.js";
import { type Rename, renameKeys } from "../../base/rename.js";
import type { Fault } from "../../parser/faults.js";
import type { Plan } from "../../parser/model.js";
import { isWithin } from "../../shape/locate.js";
import type { ControlIndex } from "../controls/control-index.js";
import { type ControlsFor, controlsFor } from "../controls/controls-for.js";
import type { FieldFlags } from "./field-flags.js";
import { formMessagesOf, messagesOf } from "./server-errors.js";

/** An error that people can see. */
export interface Shown extends ControlsFor {
  readonly dest: string;
  readonly message: string;
}

type Errors = Record<string, string>;

/** Decides which of a form's errors show, and where. */
export class ShownErrors {
  /** With no prototype, so that a field named `constructor` has no error until it has one. */
  #errors = Object.create(null) as Errors;
  #formErrors: string[] = [];
  #list: Shown[] = [];
  /** Errors from a server, a URL or `setErrors`, by dest. */
  #external = new Map<string, string>();
  #externalFormErrors: readonly string[] = [];
  /** Dests that were wrong at a submit with no control to hang the error on. `""` is the form. */
  readonly #forced = new Map<string, true>();

  get errors(): Readonly<Errors> {
    return this.#errors;
  }

  get formErrors(): readonly string[] {
    return this.#formErrors;
  }

  get list(): readonly Shown[] {
    return this.#list;
  }

  /** Whether any field has an error that the parser did not find. */
  get hasExternal(): boolean {
    return this.#external.size > 0;
  }

  setExternal(plan: Plan, { errors, formErrors }: ServerErrors = {}): void {
    this.#external = messagesOf(plan, errors);
    this.#externalFormErrors = formMessagesOf(plan, formErrors);
  }

  /** Sets one external error or, with no `message`, takes it away. */
  setExternalAt(dest: string, message?: string): void {
    if (message) this.#external.set(dest, message);
    else this.#external.delete(dest);
  }

  /** An edit answers what a server said about that field, or about the group it is in. */
  clearExternal(edited: string): void {
    for (const dest of this.#external.keys()) {
      if (isWithin(dest, edited) || isWithin(edited, dest)) this.#external.delete(dest);
    }
  }

  /** Shows the error at `dest` until it is fixed, though no control of it is revealed. */
  force(dest: string): void {
    this.#forced.set(dest, true);
  }

  /** `asFormError` gives the form error for a field that has no usable control, else nothing. */
  update(
    faults: readonly Fault[],
    controls: ControlIndex,
    flags: FieldFlags,
    asFormError: (shown: Shown) => string | undefined,
  ): void {
    const forced = this.#forced;
    const errors = Object.create(null) as Errors;
    const formErrors: string[] = [];
    const list: Shown[] = [];
    const show = (dest: string, message: string, found: ControlsFor): void => {
      const shown = { dest, message, ...found };
      errors[dest] = message;
      list.push(shown);
      const formError = asFormError(shown);
      if (formError) formErrors.push(formError);
    };

    for (const { issue } of faults) {
      const { dest, message } = issue;
      if (!dest && forced.has("")) formErrors.push(message);
      if (!dest || dest in errors) continue;
      const found = controlsFor(controls, dest);
      const isRevealed = [...found.states, dest].some((bearer) => flags.has(bearer, "revealed"));
      if (isRevealed || forced.has(dest)) show(dest, message, found);
    }
    for (const [dest, message] of this.#external) {
      if (!dest) formErrors.push(message);
      else if (!(dest in errors)) show(dest, message, controlsFor(controls, dest));
    }
    for (const { messageDest, message } of list) if (messageDest) errors[messageDest] ??= message;
    // Once fixed, a forced error does not show again until the next submit.
    for (const dest of forced.keys()) if (dest && !(dest in errors)) forced.delete(dest);

    formErrors.push(...this.#externalFormErrors);
    this.#list = list;
    this.#errors = keepUnchanged(this.#errors, errors);
    if (!isEqual(formErrors, this.#formErrors)) this.#formErrors = formErrors;
  }

  renumber(rename: Rename): void {
    renameKeys(this.#external, rename);
    renameKeys(this.#forced, rename);
  }

  reset(): void {
    this.#external.clear();
    this.#externalFormErrors = [];
    this.#forced.clear();
  }
}
