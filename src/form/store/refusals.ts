// Why each form's last submit stopped, for the devtools. It is noted only in development.
import type { Issue } from "../../parser/messages.js";
import type { FormStore } from "./form-store.js";

const MAX_ISSUES_NAMED = 5;

const refusals = /* @__PURE__ */ new WeakMap<FormStore, string | undefined>();

/** With no `reason`, the submit has gone through. */
export function noteRefusal(store: FormStore, reason?: string): void {
  refusals.set(store, reason);
  store.listeners.notify();
}

export function noteIssues(store: FormStore, issues: readonly Issue[]): void {
  const named = issues
    .slice(0, MAX_ISSUES_NAMED)
    .map(({ dest, message }) => (dest ? `${dest} (${message})` : message));
  const more = issues.length > named.length ? `, and ${issues.length - named.length} more` : "";
  noteRefusal(store, `the parser refused ${named.join(", ")}${more}.`);
}

export function refusalOf(store: FormStore): string | undefined {
  return refusals.get(store);
}
