import { keepUnchanged, isEqual } from "../../base/equal.js";
import type { FormErrors } from "../../base/form-errors.js";
import type { Fault } from "../../parser/faults.js";
import { isWithin } from "../../shape/locate.js";
import type { FormControls, Member } from "../controls/control-index.js";
import { isCheckable, isSelect } from "../controls/control.js";

/** The controls that an error is about. */
export interface Culprits {
  members: Member[];
  /** The dest whose message they are described by. Absent if they only lie inside the wrong group. */
  host?: string;
}

/** An error that people can see. */
export interface Shown extends Culprits {
  dest: string;
  message: string;
}

function itemAt(members: Member[], position: number): Member[] {
  let left = position;
  const member = members.find(({ isEnabled, state }) => isEnabled && (left -= state.length) < 0);
  return member ? [member] : members;
}

export function culpritsOf({ byDest }: FormControls, dest: string): Culprits {
  const own = byDest.get(dest);
  if (own) return { members: own, host: dest };

  // One control can hold several values: a multiple select, a separated list, JSON.
  for (let end = dest.length - 1; end > 0; end--) {
    const outer = (dest[end] === "." || dest[end] === "[") && dest.slice(0, end);
    const members = outer && byDest.get(outer);
    if (!members) continue;
    const isOneEach =
      members.length > 1 &&
      !members.some(
        ({ control }) => isCheckable(control) || (isSelect(control) && control.multiple),
      );
    const position = Number.parseInt(dest.slice(end + 1));
    return { members: itemAt(members, position), host: isOneEach ? dest : outer };
  }
  const members: Member[] = [];
  for (const [inner, found] of byDest) if (isWithin(inner, dest)) members.push(...found);
  return { members };
}

/** Decides which of a form's errors show, and where. */
export class ShownErrors {
  /** With no prototype, so that a field named `constructor` has no error until it has one. */
  errors: Record<string, string> = Object.create(null) as Record<string, string>;
  formErrors: string[] = [];
  list: Shown[] = [];
  /** Errors from a server or from `setErrors`, by dest. */
  outside = new Map<string, string>();
  outsideFormErrors: readonly string[] = [];
  /** Dests that were wrong at a submit with no control to hang the error on. `""` is the form. */
  forced = new Set<string>();

  /** A server's JSON may hold anything, and an object for a message would crash the render. */
  setOutside({ errors, formErrors }: FormErrors = {}): void {
    const given = Object.entries(errors ?? {}).filter(([, message]) => message);
    this.outside = new Map(given.map(([dest, message]) => [dest, String(message)]));
    this.outsideFormErrors = [formErrors ?? []].flat().map(String);
  }

  /** An edit answers what a server said about that field, or about the group it is in. */
  clearOutside(edited: string): void {
    for (const dest of this.outside.keys()) {
      if (isWithin(dest, edited) || isWithin(edited, dest)) this.outside.delete(dest);
    }
  }

  /** `describeOrphan` gives the form error for a field that has no control, else nothing. */
  update(
    faults: readonly Fault[],
    controls: FormControls,
    describeOrphan: (shown: Shown) => string | undefined,
  ): void {
    const errors = Object.create(null) as Record<string, string>;
    const formErrors: string[] = [];
    const list: Shown[] = [];
    const show = (dest: string, message: string, culprits: Culprits): void => {
      const shown = { dest, message, ...culprits };
      errors[dest] = message;
      list.push(shown);
      const orphan = describeOrphan(shown);
      if (orphan) formErrors.push(orphan);
    };

    for (const { issue } of faults) {
      const { dest, message } = issue;
      if (!dest && this.forced.has("")) formErrors.push(message);
      if (!dest || dest in errors) continue;
      const culprits = culpritsOf(controls, dest);
      const isDue = culprits.members.some((member) => member.isRevealed) || this.forced.has(dest);
      if (isDue) show(dest, message, culprits);
    }
    for (const [dest, message] of this.outside) {
      if (!dest) formErrors.push(message);
      else if (!(dest in errors)) show(dest, message, culpritsOf(controls, dest));
    }
    for (const { host, message } of list) if (host) errors[host] ??= message;
    // Once mended, such an error is not owed another showing until the next submit.
    for (const dest of this.forced) if (dest && !(dest in errors)) this.forced.delete(dest);

    formErrors.push(...this.outsideFormErrors);
    this.list = list;
    this.errors = keepUnchanged(this.errors, errors);
    if (!isEqual(formErrors, this.formErrors)) this.formErrors = formErrors;
  }
}
