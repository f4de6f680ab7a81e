import type { Entry } from "../base/raw.js";
import type { Values } from "../base/values.js";
import { findSlot } from "../parser/gather.js";
import type { Issue } from "../parser/messages.js";
import { FAILED, type FieldReader, type Param, type Plan } from "../parser/model.js";
import { collectErrors, readRoot, startRun } from "../parser/parse.js";
import { defaultOf, readField } from "../parser/read-field.js";
import { isSecret } from "../shape/structure.js";
import { writeEntries, writeParam } from "../write/entries.js";
import { paramsOf } from "./browser.js";
import type { Change, SetText } from "./url-store.js";

/** What a query says, by dest. */
export interface QueryState {
  values: Values;
  errors: Record<string, string>;
  /** The dests of the top-level params that fell back. */
  refused: ReadonlySet<unknown>;
  issues: readonly Issue[];
}

/**
 * Reads a query so that every param has a value: a bad one falls back, and is reported.
 * `wantsInput` is for values that are to be written again.
 */
export function readQuery(plan: Plan, search: string, wantsInput?: boolean): QueryState {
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
  root.run.wantsInput = wantsInput;
  let values = readRoot(plan, query, root);
  const { errors, formErrors, issues } = collectErrors(root.run.faults);
  const refused = new Set(issues.map(({ path }) => path[0]));
  if (plan.schemaReader && !wantsInput) {
    // A schema has its own defaults, and leaves out what is absent.
    if (refused.size > 0) values = plan.schemaReader.readWithout(plan, query, refused);
  } else {
    for (const param of plan.params) {
      if (refused.has(param.dest) || !Object.hasOwn(values, param.dest))
        values[param.dest] = defaultOf(param);
    }
  }
  if (formErrors[0]) errors[""] = formErrors[0];
  return { values, errors: Object.setPrototypeOf(errors, null) as typeof errors, refused, issues };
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

/** Replaces the entries of a param. Every other key keeps its place and its very spelling. */
export function changeOf(plan: Plan, param: Param, entries: Entry[], text?: SetText): Change {
  function edit(search: string): string {
    const unplaced = [String(new URLSearchParams(entries as string[][]))];
    const pairs = search.split("&").map((pair) => {
      const [key = ""] = paramsOf(pair).keys();
      return paramOfKey(plan, key) === param ? unplaced.pop() : pair;
    });
    return [...pairs, ...unplaced].filter(Boolean).join("&");
  }
  return { name: param.name, edit, text };
}

/** The change that sets one value, with the text that an input is to show for it. */
function changeTo(plan: Plan, param: Param, value: unknown): Change {
  const { type, name } = param;
  const isText = typeof value === "string";
  let entries: Entry[];
  try {
    entries = queryEntries(param, value);
  } catch (error) {
    // A half-typed decimal or date is a string like a whole one. It goes as it is, and reads as an error.
    if (!isText || type.nested || (type.primitive ?? "string") !== "string") throw error;
    entries = [[name, value]];
  }
  const inUrl = (entries[0]?.[1] ?? "") as string;
  return changeOf(plan, param, entries, [isText ? value : inUrl || textOf(param, value), inUrl]);
}

/** The text of a value that the URL leaves out. */
function textOf(param: Param, value: unknown): string {
  try {
    return writeParam(param, value, param.name, "query")[0]![1] as string;
  } catch {
    // `null` has no text, and a default need not have one.
    return "";
  }
}

/** The changes that set values by dest. */
export function changesOfPatch(plan: Plan, patch: object): Change[] {
  return Object.entries(patch).flatMap(([dest, value]) => {
    const param = plan.params[plan.slots.dest.get(dest)!];
    if (!param) throw new TypeError(`The parser has no param with the dest '${dest}'`);
    return value === undefined ? [] : changeTo(plan, param, value);
  });
}

/** The changes that take out every param of a plan. */
export function clearAll(plan: Plan): Change[] {
  return plan.params.map((param) => changeOf(plan, param, []));
}
