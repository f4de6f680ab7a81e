import { isWithin } from "../../shape/locate.js";
import type { DestFilter } from "../validation/async-checks.js";
import { culpritsOf, type Shown } from "../validation/shown-errors.js";
import { placeOf } from "../values/texts.js";
import { focusFirst } from "./focus.js";
import type { FormStore } from "./form-store.js";
import { focusFirstError, syncAll } from "./sync.js";

declare const process: { env: { NODE_ENV?: string } };

function warnOfOrphan({ dest, members }: Shown, name: string): void {
  let cause = `no control is named '${name}'. Add one, or make the param optional or give it a 'when'`;
  if (members.some((member) => member.isEnabled))
    cause = "its control is a hidden input. For a widget, use useControl";
  else if (members.length > 0)
    cause = "its control is disabled, so it is absent. Use readOnly, or includeDisabled";
  console.warn(`dictform: '${dest}' is wrong and cannot be mended: ${cause}.`);
}

/** Lets the errors of the dests that `isAsked` picks show, now and from now on. */
function reveal(store: FormStore, isAsked: DestFilter): void {
  const { controls, shown } = store;
  for (const member of controls.members.values()) {
    if (isAsked(member.group.dest)) member.isRevealed = member.isEnabled;
  }
  if (isAsked("")) shown.forced.add("");
  for (const { issue } of store.faults) {
    const isShown = culpritsOf(controls, issue.dest).members.some((member) => member.isRevealed);
    if (!isShown && isAsked(issue.dest)) shown.forced.add(issue.dest);
  }
  store.publish();
}

/** Shows why a submit or a step is refused, and takes the person there. */
export function refuse(store: FormStore, isAsked: DestFilter): void {
  reveal(store, isAsked);
  const asked = store.shown.list.filter(({ dest }) => isAsked(dest));
  if (asked.length === store.shown.list.length) focusFirstError(store);
  else
    focusFirst(
      store,
      asked.flatMap(({ members }) => members),
    );

  // Bundlers replace the test but define no `process`, so `typeof process` would silence them too.
  try {
    if (process.env.NODE_ENV !== "production") {
      for (const shown of asked.filter((error) => store.isOrphan(error))) {
        // A list with no rows is mended by adding one.
        if (!shown.members.length && [...store.parts].some(({ dest }) => dest === shown.dest))
          continue;
        const fault = store.faults.find(({ issue }) => issue.dest === shown.dest);
        warnOfOrphan(shown, fault?.issue.name ?? shown.dest);
      }
    }
  } catch {
    // With no bundler there is no telling development from production.
  }
}

/** Checks some dests, or all, as a submit would. */
export async function validate(store: FormStore, dests?: readonly string[]): Promise<boolean> {
  for (const dest of dests ?? []) placeOf(store.plan, dest);
  const isAsked: DestFilter = (dest) => !dests || dests.some((outer) => isWithin(dest, outer));
  store.forgetParse();
  syncAll(store);
  let isAnswered = true;
  if (store.checks.askNow(isAsked)) {
    store.publish();
    isAnswered = await store.checks.settle(isAsked);
  }
  const isValid = !store.faults.some(({ issue }) => isAsked(issue.dest));
  if (!isValid) refuse(store, isAsked);
  return isValid && isAnswered && !store.hasCrashed;
}
