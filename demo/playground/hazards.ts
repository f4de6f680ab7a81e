import { PRESETS } from "./presets";
import type { State } from "./state";

/** Every row of the input can bring every field of the rules, so the work is their product. */
const MAX_WORK = 10_000;

function scan(rules: string): string[] {
  const found = new Set<string>();
  try {
    JSON.parse(rules, (key, value: unknown) => {
      if ((key === "pattern" || key === "regex") && typeof value === "string") {
        found.add(`${key}: ${value}`);
      }
      if (key === "$types") found.add("$types");
      if (value === "$self") found.add("$self");
      if (key === "default" && JSON.stringify(value).includes("{")) {
        found.add("a default with groups in it");
      }
      return value;
    });
  } catch (error) {
    // What is not JSON cannot run. Any other failure leaves a part unread.
    if (!(error instanceof SyntaxError)) found.add("very deep nesting");
  }
  return [...found];
}

const KNOWN = new Set(PRESETS.flatMap(({ rules }) => scan(rules)));

function countItems(text: string): number {
  return text.split(/[&,]|%2C/i).length;
}

/** A form also shows the rows before a given one: `items[90].sku` makes 91. */
function countRows(form: string): number {
  const names = [...new URLSearchParams(form).keys()].join(" ");
  const indexes = names.match(/\d+/g) ?? [];
  return indexes.reduce((rows, index) => rows + Math.min(Number(index), 100), countItems(form));
}

/**
 * What could make a short link slow: a regular expression can backtrack for years, and named
 * types or nested defaults can double a form at each level. A page cannot interrupt such work,
 * so it waits until the reader agrees to it.
 */
export function findHazards(state: Pick<State, "rules" | "form" | "query" | "json">): string[] {
  const { rules, form, query, json } = state;
  const hazards = scan(rules).filter((hazard) => !KNOWN.has(hazard));
  const work = countItems(rules) * Math.max(countRows(form), countItems(query), countItems(json));
  return work > MAX_WORK ? [...hazards, "large rules with a large input"] : hazards;
}
