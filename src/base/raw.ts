import { innerName, splitKey } from "./names.js";

/** A name and a value, as a form sends them. */
export type Entry = [name: string, value: string | Blob];

/**
 * The entries that belong to one param. Each name is what followed the param's own:
 * `""` for `tags`, `"[0].sku"` for `items[0].sku`. The param's type decides what that means.
 */
export class Entries {
  constructor(
    readonly names: string[] = [],
    readonly values: unknown[] = [],
  ) {}

  add(name: string, value: unknown): this {
    this.names.push(name);
    this.values.push(value);
    return this;
  }

  hasChildren(): boolean {
    for (const name of this.names) if (name !== "") return true;
    return false;
  }
}

/** The entries under `key`, begun if need be. */
export function entriesAt<Key>(groups: Map<Key, Entries>, key: Key): Entries {
  let entries = groups.get(key);
  if (!entries) groups.set(key, (entries = new Entries()));
  return entries;
}

/** The name of a built-in class. Unlike `instanceof`, it holds in jsdom and across frames. */
export function tagOf(value: unknown): string {
  const tag = (value as { [Symbol.toStringTag]?: string } | undefined)?.[Symbol.toStringTag];
  return tag ?? Object.prototype.toString.call(value).slice(8, -1);
}

export function isFile(value: unknown): value is File {
  return typeof value === "object" && /^(File|Blob)$/.test(tagOf(value));
}

/** Whether a value is a `FormData` or a `URLSearchParams`. */
export function isEntryList(value: unknown): value is Iterable<Entry> {
  const tag = tagOf(value);
  return tag === "FormData" || tag === "URLSearchParams";
}

/** Whether a value has keys to read: an object, a `Map`, or a list of entries. */
export function isRecord(value: unknown): value is object {
  const tag = tagOf(value);
  return tag === "FormData" || tag === "URLSearchParams" || tag === "Object" || tag === "Map";
}

/** The own keys and values of a record. */
export function pairsOf(record: object): Iterable<[string, unknown]> {
  const tag = tagOf(record);
  if (tag === "Object") return Object.entries(record);
  const pairs = record as Iterable<[string, unknown]>;
  if (tag !== "Map") return pairs;
  // An object is no name, and converting one could throw.
  return [...pairs].flatMap(([key, value]) =>
    typeof key === "object" ? [] : [[String(key), value]],
  );
}

/** Whether the UTF-16 unit at `at` is a space, or shows nothing and is no part of an emoji. */
function isUnseen(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return !(code > 32 && code < 127) && /\s|(?!\p{M})\p{DI}/u.test(text[at]!);
}

/** Text without the spaces and invisible characters, such as direction marks, at its edges. */
export function trimText(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && isUnseen(text, start)) start++;
  while (start < end && isUnseen(text, end - 1)) end--;
  // After a combining mark, a joiner shapes the last letter of a word, as in Malayalam.
  if (end < text.length && /^\p{M}\u200d/u.test(text.slice(end - 1))) end++;
  return text.slice(start, end);
}

/** Absent, `null`, text that shows nothing, or an untouched file input. */
export function isBlank(raw: unknown): boolean {
  if (typeof raw === "string") return !raw || (isUnseen(raw, 0) && !trimText(raw));
  if (raw == null) return true;
  if (raw instanceof Entries || !isFile(raw) || raw.size > 0) return false;
  // On the way to a server action, the nameless file is given a stand-in name.
  const isStandIn = raw.type === "application/octet-stream" && /^(blob|undefined)$/.test(raw.name);
  return !raw.name || isStandIn;
}

/** Whether a group has values, and all are blank. */
export function isAllBlank(raw: unknown): boolean {
  if (raw instanceof Entries) return raw.values.every(isBlank);
  const pairs = isRecord(raw) ? [...pairsOf(raw)] : [];
  return pairs.length > 0 && pairs.every(([, value]) => isBlank(value));
}

/** Entries by their first key. Those of a repeated name are keyed by position. */
export function groupByKey({ names, values }: Entries): Map<string, Entries> {
  const groups = new Map<string, Entries>();
  names.forEach((name, index) => {
    const [key, rest] = splitKey(name);
    entriesAt(groups, key || `${index}`).add(rest, values[index]);
  });
  return groups;
}

/** Entries as ordinary data: one value, an array for a repeated name, or an object by name. */
export function flatten(raw: unknown): unknown {
  if (!(raw instanceof Entries)) return raw;
  const { names, values } = raw;
  if (!raw.hasChildren()) return values.length === 1 ? values[0] : values;
  const groups = new Map<string, Entries>();
  names.forEach((name, index) => entriesAt(groups, innerName(name)).add("", values[index]));
  groups.delete("__proto__");
  return Object.fromEntries(Array.from(groups, ([name, group]) => [name, flatten(group)]));
}
