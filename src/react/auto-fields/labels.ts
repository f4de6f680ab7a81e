import type { Place } from "../../shape/locate.js";

/** `full-name` and `fullName` as "Full name". */
function inWords(dest: string): string {
  const words = dest
    .replace(
      /(\p{Ll})(\p{Lu})(?=\p{Ll})/gu,
      (_, before: string, capital: string) => `${before} ${capital.toLowerCase()}`,
    )
    .replace(/[-_.[\]]+/g, " ")
    .trim();
  return words ? words[0]!.toUpperCase() + words.slice(1) : dest;
}

export function labelOf({ param, key, parent }: Place): string {
  const { label } = param.options;
  if (typeof key === "number") return `${label ?? labelOf(parent!)} ${key + 1}`;
  // A dict's key is the person's own text.
  return param.name ? (label ?? inWords(key)) : key;
}
