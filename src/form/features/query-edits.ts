import { isEqual } from "../../base/equal.js";
import type { Entry } from "../../base/raw.js";
import type { Values } from "../../base/values.js";
import type { Param, Plan } from "../../parser/model.js";
import type { Place } from "../../shape/locate.js";
import { isSecret } from "../../shape/structure.js";
import { isSameQuery } from "../../url/browser.js";
import { changeOf, paramOfKey, queryEntries, readQuery } from "../../url/query-values.js";
import { applyChanges, type Change } from "../../url/url-store.js";
import { controlsFor } from "../controls/controls-for.js";
import type { FormStore } from "../store/form-store.js";

/** The dests of the top-level params that have a fault, shown or not. */
export function wrongDests({ validation }: FormStore): Set<unknown> {
  return new Set(validation.faults.map(({ issue }) => issue.path[0]));
}

/** Whether a form's value is only what an unticked box or an empty list says when left alone. */
function isUnanswered({ controls }: FormStore, param: Param, value: unknown): boolean {
  if (param.required || param.options.default !== undefined) return false;
  if (value !== false) return isEqual(value, []) || isEqual(value, new Set());
  const isChosen = controls.byDest
    .get(param.dest)
    ?.some(({ control, texts }) => /^(radio|select-one)$/.test(control.type) && texts.length > 0);
  return !isChosen;
}

/** The texts in a param's controls, less the passwords. */
function typedEntries({ controls, plan }: FormStore, param: Param): Entry[] {
  return [...controls.groups.values()].flatMap(({ name, place, values }) => {
    if (!place || isSecret(place.param.type) || paramOfKey(plan, name) !== param) return [];
    const texts = values.filter((text): text is string => typeof text === "string" && text !== "");
    return texts.map((text): Entry => [name, text]);
  });
}

function entriesOf(store: FormStore, param: Param, value: unknown): Entry[] {
  if (isUnanswered(store, param, value)) return [];
  const { default: fallback, action, write } = param.options;
  if (isEqual(value, fallback)) return queryEntries(param, value);
  try {
    if (!action || write) return queryEntries(param, value);
  } catch {
    // A type need not be able to write what it reads.
  }
  // With no way back from the value, only the text as typed reads as it.
  return typedEntries(store, param);
}

/** New entries for some top-level params. */
export type Replacements = Map<Param, Entry[]>;

/** The changes that make `replacements`. */
export function changesOf(plan: Plan, replacements: Replacements): Change[] {
  return [...replacements].map(([param, entries]) => changeOf(plan, param, entries));
}

/** The entries of a form's valid `values` for `dests`, and none for the inactive params. */
export function entriesOfForm(
  store: FormStore,
  parsed: Values,
  dests: readonly string[],
): Replacements {
  const values = store.validation.readInputs() ?? parsed;
  const wrong = wrongDests(store);
  const replacements: Replacements = new Map();
  for (const param of store.plan.params) {
    const { dest, options } = param;
    if (hasPassword(store, dest) || wrong.has(dest) || !Object.hasOwn(values, dest)) continue;
    if (options.when && values[dest] === null) replacements.set(param, []);
    else if (dests.includes(dest)) replacements.set(param, entriesOf(store, param, values[dest]));
  }
  return replacements;
}

/** The control has the last word, in case its param is declared as plain text. */
export function hasPassword({ controls }: FormStore, dest: string): boolean {
  return controlsFor(controls, dest).states.some(({ control }) => control.type === "password");
}

/**
 * Those of `wanted` that can go into `search` without breaking a rule over several params.
 * Such a rule reports at one dest, or at none, so its other params look valid on their own.
 */
function withoutConflicts(plan: Plan, search: string, wanted: Replacements): Replacements {
  function countErrors(replacements: Iterable<[Param, Entry[]]>): number {
    const changed = applyChanges(changesOf(plan, new Map(replacements)), search);
    return readQuery(plan, changed).issues.filter(({ code }) => code !== "required").length;
  }
  let kept = [...wanted];
  for (let count; (count = countErrors(kept)) > 0;) {
    const all = kept;
    // A param has a part in an error if the error goes with its old value, or with none.
    kept = all.filter(([param]) => {
      const others = all.filter(([other]) => other !== param);
      const ifCleared = param.required ? count : countErrors([...others, [param, []]]);
      return Math.min(countErrors(others), ifCleared) >= count;
    });
    if (kept.length === all.length) return new Map(count > countErrors([]) ? [] : kept);
  }
  return new Map(kept);
}

/** What to write to `search` after an edit, and the valid dests that a rule over several holds back. */
export function changesOfEdit(
  store: FormStore,
  search: string,
  edited: readonly string[],
  earlier: readonly string[],
): { changes: Change[]; heldBack: string[] } {
  const { plan, state, validation } = store;
  const wanted = entriesOfForm(store, state.values, [...edited, ...earlier]);
  const allowed = validation.faults.length > 0 ? withoutConflicts(plan, search, wanted) : wanted;
  const hasSharedRules =
    !!plan.schemaReader ||
    plan.checks.length > 0 ||
    plan.params.some(({ options }) => options.when ?? options.validate);
  const changes = [...allowed].flatMap(([param, entries]) => {
    const change = changeOf(plan, param, entries);
    // An earlier edit keeps its own debounce, unless a rule could fail between the two writes.
    const isNews = edited.includes(param.dest) || !isSameQuery(change.edit(search), search);
    return isNews || hasSharedRules ? change : [];
  });
  const heldBack = [...wanted.keys()].filter((param) => !allowed.has(param));
  return { changes, heldBack: heldBack.map(({ dest }) => dest) };
}

/** The value of the top-level param around `place`, with `value` put at that place. */
export function outerValueWith(values: Values, place: Place, value: unknown): unknown {
  const { parent, key } = place;
  if (!parent) return value;
  const valueAt = (at: Place | undefined): Values => {
    const found = (at ? valueAt(at.parent)[at.key] : values) as Values & Iterable<unknown>;
    return (found instanceof Set ? [...found] : (found ?? {})) as Values;
  };
  const copy = Object.assign(typeof key === "number" ? [] : {}, valueAt(parent), { [key]: value });
  return outerValueWith(values, parent, copy);
}
