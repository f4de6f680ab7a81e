import type { Entry } from "../../base/raw.js";
import type { Plan } from "../../parser/model.js";
import { locate, topDestOf } from "../../shape/locate.js";
import { inputType, isSecret } from "../../shape/structure.js";
import { entriesByDest, readQuery } from "../../url/query-values.js";
import { entriesOfDefault, entriesOfValue, placeOf, type Texts, textsOf } from "../values/texts.js";

/** A param's entries under the names that its controls have, where `from` allows others. */
function asItCame(plan: Plan, dest: string, entries: Entry[]): Entry[] {
  const { name } = placeOf(plan, dest);
  return entries.map(([key, text]) => [locate(plan, key, "name") ? key : name, text]);
}

/** What controls show for a query: a good value as its control spells it, a bad one as it came. */
export function textsOfQuery(plan: Plan, search: string, dests?: readonly string[]): Texts {
  const { refused } = readQuery(plan, search);
  const { values } = readQuery(plan, search, true);
  const shown = [...entriesByDest(plan, search)].flatMap(([dest, entries]) => {
    if (dests && !dests.includes(dest)) return [];
    const place = placeOf(plan, dest);
    const { type, options } = place.param;
    // A box cannot show bad text, and an unticked one would say that the filter is off.
    const isBadBox = refused.has(dest) && inputType(type).primitive === "boolean";
    if (entries.length === 0 || isSecret(type) || isBadBox) return entriesOfDefault(place);
    const canSpell = values[dest] !== null && (!options.action || options.write);
    try {
      if (canSpell && !refused.has(dest)) return entriesOfValue(place, values[dest]);
    } catch {
      // A type need not be able to write what it reads.
    }
    return asItCame(plan, dest, entries);
  });
  return textsOf(plan, shown);
}

/** What some params of a query come to, as entries that mean the same under a form's rules. */
export function formEntriesOfQuery(plan: Plan, search: string, dests: readonly string[]): Entry[] {
  if (dests.length === 0) return [];
  const { refused } = readQuery(plan, search);
  const byDest = entriesByDest(plan, search);
  return dests.flatMap((dest) => {
    const place = placeOf(plan, dest);
    const entries = byDest.get(dest)!;
    if (entries.length > 0 && !refused.has(dest)) return asItCame(plan, dest, entries);
    // In a form an absent box or list would not take its default.
    return place.param.type.absent ? entriesOfDefault(place) : [];
  });
}

/** The errors of the params that a query holds. One that is merely missing waits for a submit. */
export function errorsOfQuery(plan: Plan, search: string): Record<string, string> {
  const byDest = entriesByDest(plan, search);
  const errors = Object.entries(readQuery(plan, search).errors);
  return Object.fromEntries(errors.filter(([dest]) => byDest.get(topDestOf(plan, dest))?.length));
}
