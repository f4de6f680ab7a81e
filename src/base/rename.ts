/** What a dest becomes once rows have moved: itself, another, or nothing if its row is gone. */
export type Rename = (dest: string) => string | undefined;

/** Moves the entries of a map to their new dests. Keys that are not text stay. */
export function renameKeys<Key, Value>(map: Map<Key | string, Value>, rename: Rename): void {
  const moved: [string, Value][] = [];
  map.forEach((value, key) => {
    const next = typeof key === "string" ? rename(key) : key;
    if (next === key) return;
    map.delete(key);
    if (next) moved.push([next as string, value]);
  });
  for (const [dest, value] of moved) map.set(dest, value);
}
