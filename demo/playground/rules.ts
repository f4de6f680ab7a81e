import { type DictionaryParser, fromRules } from "dictform";
import { indent } from "../../src/devtools/literal";

/** An object of the format that `fromRules` reads. */
export type Rules = Record<string, unknown>;

/** Rules that make a parser. */
export interface Compiled {
  text: string;
  rules: Rules;
  parser: DictionaryParser;
}

export function isObject(value: unknown): value is Rules {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The parser for a text of rules, or the reason why there is none. */
export function compile(text: string): { compiled?: Compiled; problem?: string } {
  try {
    const rules: unknown = JSON.parse(text);
    // `fromRules` would read a string as JSON once more, and `findHazards` does not.
    if (!isObject(rules)) return { problem: 'Write an object of rules, such as { "age": "int" }' };
    return { compiled: { text, rules, parser: fromRules(rules) as DictionaryParser } };
  } catch (error) {
    return { problem: messageOf(error) };
  }
}

/** A rule as `{ $type, ...options }`, with a `$type` that is not itself a long form. */
export function toLongForm(rule: unknown): Rules {
  if (!isObject(rule) || !Object.hasOwn(rule, "$type")) return { $type: rule };
  const { $type, ...options } = rule;
  return { ...toLongForm($type), ...options };
}

/** JSON with whatever is short enough on one line, as a person would lay it out. */
export function formatRules(value: unknown, room = 0): string {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const isArray = Array.isArray(value);
  const items = Object.entries(value).map(([key, item]) => {
    const label = isArray ? "" : `${JSON.stringify(key)}: `;
    return label + formatRules(item, 52 - label.length);
  });
  const [open, close] = isArray ? "[]" : "{}";
  const line = isArray ? `[${items.join(", ")}]` : `{ ${items.join(", ")} }`;
  if (items.length === 0) return `${open}${close}`;
  if (line.length <= room && !line.includes("\n")) return line;
  return `${open}\n${indent(items.join(",\n"))}\n${close}`;
}
