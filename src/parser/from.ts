import { splitPath } from "../base/names.js";
import { Entries, groupByKey, isBlank, isEntryList, isRecord, pairsOf } from "../base/raw.js";

function childOf(raw: unknown, key: string | number): unknown {
  if (Array.isArray(raw)) return /^-?\d+$/.test(`${key}`) ? raw.at(+key) : undefined;
  if (!isRecord(raw)) return;
  const children = raw instanceof Entries ? groupByKey(raw) : new Map(pairsOf(raw));
  const isFromEnd = typeof key === "number" && key < 0;
  const name = isFromEnd ? [...children.keys()].sort((a, b) => +a - +b).at(key)! : `${key}`;
  // The first name of a file can have the file's byte-order mark on it.
  return children.get(children.has(name) ? name : `\uFEFF${name}`);
}

/**
 * The first value that is not blank at one of `paths`. Forms and queries are written by name,
 * so in those the value `byName` comes next. In an object, the key with the param's name may
 * mean something else, so it is not tried.
 */
export function findFrom(source: object, paths: string | readonly string[], byName: unknown) {
  let root = source;
  if (isEntryList(source)) {
    const entries = (root = new Entries());
    for (const [name, value] of source) entries.add(`.${name}`, value);
  }
  let blank: unknown;
  for (const path of [paths].flat()) {
    const raw = childOf(root, path) ?? splitPath(path).reduce<unknown>(childOf, root);
    if (!(raw instanceof Entries ? raw.values.every(isBlank) : isBlank(raw))) return raw;
    if (blank === undefined) blank = raw;
  }
  return root instanceof Entries ? (byName ?? blank) : blank;
}
