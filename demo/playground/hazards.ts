import { PRESETS } from "./presets";

function scan(text: string): string[] {
  const found = new Set<string>();
  try {
    JSON.parse(text, (key, value: unknown) => {
      if ((key === "pattern" || key === "regex") && typeof value === "string") {
        found.add(`${key}: ${value}`);
      }
      if (key === "$types") found.add("$types");
      if (value === "$self") found.add("$self");
      return value;
    });
  } catch (error) {
    // What is not JSON cannot run. Any other failure leaves a part unread.
    if (!(error instanceof SyntaxError)) found.add("very deep nesting");
  }
  return [...found];
}

const KNOWN = new Set(PRESETS.flatMap(({ rules }) => scan(rules)));

/**
 * The parts of some rules whose cost their length does not bound: a regular expression can
 * backtrack for years, and types that name each other can double a form at each level.
 * A page cannot interrupt either, so a link's wait until the reader agrees to them.
 */
export function findHazards(rules: string): string[] {
  return scan(rules).filter((hazard) => !KNOWN.has(hazard));
}
