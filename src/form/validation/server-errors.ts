import type { ServerErrors } from "../../base/form-errors.js";
import { joinKey } from "../../base/names.js";
import type { Plan } from "../../parser/model.js";
import { locate } from "../../shape/locate.js";

/** A server's JSON may nest without end. */
const MAX_DEPTH = 64;

function isMessage(value: unknown): boolean {
  return !!value && typeof value !== "object";
}

/** The dest that a key of an error stands for inside `outer`, be it a dest or a name. */
function destOf(plan: Plan, outer: string, key: string | number): string {
  const dest = joinKey(outer, key);
  const name = joinKey(locate(plan, outer, "dest")?.name ?? outer, key);
  return (locate(plan, dest, "dest") ?? locate(plan, name, "name"))?.dest ?? dest;
}

/** A server's errors as one message for each dest. */
export function messagesOf(plan: Plan, errors: unknown): Map<string, string> {
  const messages = new Map<string, string>();
  function add(dest: string, tree: unknown, depth: number): void {
    if (!tree || depth > MAX_DEPTH) return;
    if (isMessage(tree)) return void (messages.has(dest) || messages.set(dest, String(tree)));
    // An object such as `{ code, message }` is one error, unless the group has such a field.
    const { message } = tree as { message?: unknown };
    const isOneError = isMessage(message) && !locate(plan, joinKey(dest, "message"), "dest");
    if (isOneError && depth > 0) return add(dest, message, depth + 1);
    if (!Array.isArray(tree)) {
      for (const [key, inner] of Object.entries(tree))
        add(destOf(plan, dest, key), inner, depth + 1);
      return;
    }
    // Rows come by position, with gaps for those that are right. Anything else is a list of messages.
    const hasRows = !tree.every(isMessage) && !!locate(plan, joinKey(dest, 0), "dest");
    tree.forEach((inner, index) => add(hasRows ? joinKey(dest, index) : dest, inner, depth + 1));
  }
  add("", errors, 0);
  return messages;
}

/** The messages about the form as a whole, whatever a server has put in their place. */
export function formMessagesOf(plan: Plan, formErrors: unknown): string[] {
  return [formErrors].flat().flatMap((error) => [...messagesOf(plan, [error]).values()]);
}

export function hasErrors(plan: Plan, answer: unknown): answer is ServerErrors {
  const { errors, formErrors } = Object(answer) as ServerErrors;
  return messagesOf(plan, errors).size > 0 || !!formErrors?.length;
}
