import type { Entry } from "../base/raw.js";
import type { Values } from "../base/values.js";
import { findSlot } from "../parser/gather.js";
import { FAILED, type FieldReader, type Param, type Plan } from "../parser/model.js";
import { collectErrors, readRoot, startRun } from "../parser/parse.js";
import { defaultOf, readField } from "../parser/read-field.js";
import { isSecret } from "../shape/structure.js";
import { writeEntries } from "../write/entries.js";
import { paramsOf } from "./browser.js";
import type { Edit } from "./url-store.js";

/** What a query says, by dest. */
export interface QueryState {
  values: Values;
  errors: Record<string, string>;
  /** The dests of the top-level params that fell back. */
  refused: ReadonlySet<unknown>;
}

/** Reads a query so that every param has a value: a bad one falls back, and is reported. */
export function readQuery(plan: Plan, search: string): QueryState {
  // Falling back at once lets a later `when` or `validate` see the value that the page will.
  // A required param has nothing to fall back to, and its type promises those rules no `null`.
  const read: FieldReader = (field, raw, earlier) => {
    const value = readField(field, raw, earlier);
    const { depth, param } = field;
    return value === FAILED && depth === 1 && !param.required ? defaultOf(param) : value;
  };
  const query = paramsOf(search);
  // A URL is read as the page renders, which cannot wait: async rules are not run.
  const root = startRun(plan, query, { partial: false, form: false }, [], read);
  const values = readRoot(plan, query, root);
  const { errors, formErrors } = collectErrors(root.run.faults);
  const refused = new Set(root.run.faults.map(({ issue }) => issue.path[0]));
  for (const param of plan.params) {
    if (refused.has(param.dest) || !Object.hasOwn(values, param.dest))
      values[param.dest] = defaultOf(param);
  }
  if (formErrors[0]) errors[""] = formErrors[0];
  return { values, errors: Object.assign(Object.create(null) as typeof errors, errors), refused };
}

/** The top-level param that a key of the query belongs to, by its name or by one in `from`. */
export function paramOfKey(plan: Plan, key: string): Param | undefined {
  const slot = findSlot(plan, key, "name");
  return (
    plan.params[slot!] ?? plan.params.find(({ options }) => [options.from].flat().includes(key))
  );
}

/** A query's entries by the dest of their top-level param. Every param is there. */
export function entriesByDest(plan: Plan, search: string): Map<string, Entry[]> {
  const byDest = new Map<string, Entry[]>(plan.params.map(({ dest }) => [dest, []]));
  for (const entry of paramsOf(search)) {
    const param = paramOfKey(plan, entry[0]);
    if (param) byDest.get(param.dest)!.push(entry);
  }
  return byDest;
}

/** The entries that stand for a value in a URL. `null` and blank text clear the param. */
export function queryEntries(param: Param, value: unknown): Entry[] {
  const isCleared = value == null || (typeof value === "string" && value.trim() === "");
  return isCleared || isSecret(param.type) ? [] : writeEntries(param, value, "query");
}

/** Replaces the entries of some params. Every other key keeps its place and its very spelling. */
export function replaceEntries(plan: Plan, replacements: ReadonlyMap<Param, Entry[]>): Edit {
  return (search) => {
    const left = new Map(replacements);
    const take = (param: Param): string => {
      const text = String(new URLSearchParams((left.get(param) ?? []) as string[][]));
      left.delete(param);
      return text;
    };
    const pairs = search.split("&").map((pair) => {
      const [key = ""] = paramsOf(pair).keys();
      const param = paramOfKey(plan, key);
      return param && replacements.has(param) ? take(param) : pair;
    });
    return [...pairs, ...[...left.keys()].map(take)].filter(Boolean).join("&");
  };
}

/** The edit that sets values by dest. */
export function patchEdit(plan: Plan, patch: object): Edit {
  const replacements = new Map<Param, Entry[]>();
  for (const [dest, value] of Object.entries(patch)) {
    const param = plan.params[plan.slots.dest.get(dest)!];
    if (!param) throw new TypeError(`The parser has no param with the dest '${dest}'`);
    if (value !== undefined) replacements.set(param, queryEntries(param, value));
  }
  return replaceEntries(plan, replacements);
}

/** The edit that takes out every param of a plan. */
export function clearEdit(plan: Plan): Edit {
  return replaceEntries(plan, new Map(plan.params.map((param) => [param, []])));
}
