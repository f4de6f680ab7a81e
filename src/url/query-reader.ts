import { isEqual, keepUnchanged } from "../base/equal.js";
import type { Entry } from "../base/raw.js";
import type { Values } from "../base/values.js";
import type { Plan } from "../parser/model.js";
import { entriesByDest, type QueryState, readQuery } from "./query-values.js";

interface Reading extends QueryState {
  plan: Plan;
  entries: Map<string, Entry[]>;
}

/** An instance of a class cannot be compared, but the entries that it was read from can. */
function reuseValues(before: Reading, after: Reading): Values {
  const values = { ...after.values };
  for (const { dest, options } of after.plan.params) {
    const dependsOnOthers = options.when || options.from;
    const isSame =
      before.refused.has(dest) === after.refused.has(dest) &&
      isEqual(before.entries.get(dest), after.entries.get(dest));
    if (isSame && !dependsOnOthers) values[dest] = before.values[dest];
  }
  return values;
}

/** Reads queries so that whatever did not change keeps its identity from one to the next. */
export function createQueryReader(): (plan: Plan, search: string) => Omit<QueryState, "refused"> {
  let last: Reading | undefined;
  return (plan, search) => {
    const next = { ...readQuery(plan, search), plan, entries: entriesByDest(plan, search) };
    const fresh = last?.plan === plan ? reuseValues(last, next) : next.values;
    const values = keepUnchanged(last?.values, fresh);
    const errors = keepUnchanged(last?.errors, next.errors);
    last = { ...next, values, errors };
    return { values, errors };
  };
}
