import type { Plan } from "../parser/model.js";
import { keepUnchanged } from "../tools/equal.js";
import { type QueryState, readQuery } from "./query-values.js";

/** Reads queries so that whatever did not change keeps its identity from one to the next. */
export function createQueryReader(): (plan: Plan, search: string) => QueryState {
  let last: QueryState | undefined;
  return (plan, search) => {
    const { values, errors } = readQuery(plan, search);
    last = {
      values: keepUnchanged(last?.values, values),
      errors: keepUnchanged(last?.errors, errors),
    };
    return last;
  };
}
