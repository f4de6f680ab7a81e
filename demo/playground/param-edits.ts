import { isObject, type Rules, toLongForm } from "./rules";

export const TYPES = [
  ..."str int float bool email url password decimal bigint date time datetime file".split(" "),
  "list(str)",
  "list(int)",
];

const TEXT_OPTIONS = ["minLength", "maxLength", "pattern"];
const RANGE_OPTIONS = ["min", "max"];
const RANGED_TYPES = ["int", "float", "decimal", "bigint", "date", "time", "datetime"];

/** A rule's type as the menu names it. */
export function typeNameOf(rule: unknown): string {
  const { $type: type } = toLongForm(rule);
  if (Array.isArray(type)) return `list(${type.length > 0 ? typeNameOf(type[0]) : ""})`;
  return isObject(type) ? "group" : String(type);
}

/** The options that have a control for a type. */
export function optionsFor(type: string): string[] {
  const always = ["dest", "label"];
  if (!TYPES.includes(type)) return always;
  if (type === "file") return [...always, "accept", "maxSize"];
  if (type === "bool") return [...always, "default"];
  const common = [...always, "default", "choices"];
  if (type.startsWith("list")) return [...common, "minLength", "maxLength"];
  return [...common, ...(RANGED_TYPES.includes(type) ? RANGE_OPTIONS : TEXT_OPTIONS)];
}

function toShortForm(long: Rules): unknown {
  return Object.keys(long).length === 1 ? long.$type : long;
}

/** The rule with another type. Only the options that suit every type stay. */
export function withType(rule: unknown, type: string): unknown {
  const item = /^list\((\w+)\)$/.exec(type)?.[1];
  const kept = Object.entries(toLongForm(rule)).filter(([key]) =>
    ["dest", "label", "description", "required", "when", "from"].includes(key),
  );
  return toShortForm({ $type: item ? [item] : type, ...Object.fromEntries(kept) });
}

/** The rule with one option set, or removed by `undefined`. */
export function withOption(rule: unknown, key: string, value: unknown): unknown {
  const long = { ...toLongForm(rule), [key]: value };
  if (value === undefined) delete long[key];
  return toShortForm(long);
}

function numberOrText(text: string): number | string {
  return /^-?\d+(\.\d+)?$/.test(text.trim()) ? Number(text) : text;
}

/** What was typed for an option, as the JSON that the rules hold. */
export function readOption(type: string, key: string, text: string): unknown {
  if (text.trim() === "") return undefined;
  if (["minLength", "maxLength", "maxSize"].includes(key)) return numberOrText(text);
  if (!["default", "choices", "min", "max"].includes(key)) return text;
  if (type === "bool" && (text === "true" || text === "false")) return text === "true";
  const read = ["int", "float", "list(int)"].includes(type) ? numberOrText : String;
  if (key !== "choices" && !type.startsWith("list")) return read(text);
  const items = text.split(",").map((item) => item.trim());
  return items.filter(Boolean).map((item) => read(item));
}

/** An option's value as its control shows it. */
export function showOption(value: unknown): string {
  if (Array.isArray(value)) return value.map(showOption).join(", ");
  return isObject(value) ? JSON.stringify(value) : String(value ?? "");
}
