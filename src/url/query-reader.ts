import { isEqual, keepUnchanged } from "../base/equal.js";
import { type Entry, isBlank } from "../base/raw.js";
import type { Values } from "../base/values.js";
import type { Plan } from "../parser/model.js";
import { entriesByDest, readQuery } from "./query-values.js";
import type { SetTexts } from "./url-store.js";

/** What a hook shows of a query, by dest. */
export interface QueryView {
  values: Values;
  errors: Record<string, string>;
  texts: Record<string, string>;
}

/** Reads a query, and the texts that were set in it. */
export type QueryReader = (plan: Plan, search: string, setTexts?: SetTexts) => QueryView;

/** Reads queries so that whatever did not change keeps its identity, the whole view included. */
export function createQueryReader(): QueryReader {
  let view: QueryView | undefined;
  let last:
    | { plan: Plan; entries: Map<string, Entry[]>; refused: ReadonlySet<unknown> }
    | undefined;
  return (plan, search, setTexts) => {
    const { values, errors, refused } = readQuery(plan, search);
    const entries = entriesByDest(plan, search);
    const texts: Record<string, string> = {};
    for (const { dest, name, type, options } of plan.params) {
      const own = entries.get(dest)!;
      // An instance of a class cannot be compared, but the entries that it was read from can.
      const isSame =
        last?.plan === plan &&
        last.refused.has(dest) === refused.has(dest) &&
        isEqual(last.entries.get(dest), own);
      const restsOnOthers = options.when ?? options.from ?? plan.schemaReader;
      if (isSame && !restsOnOthers) values[dest] = view!.values[dest];

      // As in a parse, blanks are passed over and an older name from `from` comes first.
      const filled = own.filter(([, text]) => !isBlank(text));
      const inUrl = (filled.find(([key]) => key !== name) ?? filled[0] ?? own[0])?.[1] ?? "";
      const [text, written] = setTexts?.get(name) ?? [];
      if (!type.nested) texts[dest] = written === inUrl ? text! : (inUrl as string);
    }
    last = { plan, entries, refused };
    const next = {
      values: keepUnchanged(view?.values, values),
      errors: keepUnchanged(view?.errors, errors),
      texts: keepUnchanged(view?.texts, texts),
    };
    if (next.values !== view?.values || next.errors !== view.errors || next.texts !== view.texts)
      view = next;
    return view;
  };
}
