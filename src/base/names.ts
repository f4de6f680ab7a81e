/** The way to a value: keys, and indexes of lists. */
export type Path = (string | number)[];

/** `["items", 2, "qty"]` as `items[2].qty`. */
export function joinPath(path: Path): string {
  return path.reduce<string>(joinKey, "");
}

export function joinKey(prefix: string, key: string | number): string {
  if (typeof key === "number") return `${prefix}[${key}]`;
  return prefix ? `${prefix}.${key}` : key;
}

const DOT = 46;
const OPEN = 91;
const CLOSE = 93;

/** Where the first key of `rest` ends: at its `]`, at the next `.` or `[`, or with the text. */
export function keyEnd(rest: string): number {
  const isBracketed = rest.charCodeAt(0) === OPEN;
  let end = 1;
  for (; end < rest.length; end++) {
    const code = rest.charCodeAt(end);
    if (isBracketed ? code === CLOSE : code === DOT || code === OPEN) break;
  }
  return end;
}

/** Splits the first key off what follows a name: `[0].sku` and `.0.sku` give `0` and `.sku`. */
export function splitKey(rest: string): [key: string, rest: string] {
  const end = keyEnd(rest);
  if (rest[0] !== "[") return [rest.slice(rest[0] === "." ? 1 : 0, end), rest.slice(end)];
  return end < rest.length ? [rest.slice(1, end), rest.slice(end + 1)] : [rest, ""];
}

/** What follows a group's name, as a name inside it: `.a[0]` and `[a][0]` give `a[0]`. */
export function innerName(rest: string): string {
  if (rest[0] === "[") return splitKey(rest).join("");
  return rest[0] === "." ? rest.slice(1) : rest;
}

/** The keys of a path, up to `most` of them. Those in brackets that are integers become numbers. */
export function splitPath(text: string, most = Infinity): Path {
  const path: Path = [];
  for (let rest = text; rest && path.length < most;) {
    const [key, next] = splitKey(rest);
    path.push(rest[0] === "[" && /^-?\d+$/.test(key) ? Number(key) : key);
    rest = next;
  }
  return path;
}

/** Picks some of a form's fields. */
export type DestFilter = (dest: string) => boolean;

/** Picks `dests` and all that lies in them. */
export function coveredBy(dests: Iterable<string>): DestFilter {
  const roots = new Set(dests);
  // A draft names thousands, so each dest looks its own outer ones up.
  return (dest) => {
    for (let end = 1; roots.size > 0 && end < dest.length; end++)
      if ((dest[end] === "." || dest[end] === "[") && roots.has(dest.slice(0, end))) return true;
    return roots.has(dest);
  };
}

/** The value that `path` leads to in nested data, or `undefined`. */
export function valueAtPath(data: unknown, path: Path): unknown {
  return path.reduce((outer, key) => (outer as Record<string, unknown> | undefined)?.[key], data);
}
