import { isEqual } from "../../base/equal.js";
import type { Entry } from "../../base/raw.js";
import type { Values } from "../../base/values.js";
import type { Param } from "../../parser/model.js";
import { isSecret } from "../../shape/structure.js";
import { paramOfKey, queryEntries, replaceEntries } from "../../url/query-values.js";
import type { Edit } from "../../url/url-store.js";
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

/** The edit that writes a form's valid `values` for `dests`, and takes out the inactive params. */
export function editOfForm(store: FormStore, values: Values, dests: readonly string[]): Edit {
  const wrong = wrongDests(store);
  const replacements = new Map<Param, Entry[]>();
  for (const param of store.plan.params) {
    const { dest, options } = param;
    const { states } = controlsFor(store.controls, dest);
    // The control has the last word, in case its param is declared as plain text.
    const isPassword = states.some(({ control }) => control.type === "password");
    if (isPassword || wrong.has(dest) || !Object.hasOwn(values, dest)) continue;
    if (options.when && values[dest] === null) replacements.set(param, []);
    else if (dests.includes(dest)) replacements.set(param, entriesOf(store, param, values[dest]));
  }
  return replaceEntries(store.plan, replacements);
}
