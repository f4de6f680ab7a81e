import { Entries, isFile } from "./raw.js";
import { isPlainObject } from "./values.js";
import type { Values } from "./values.js";

/** Whether two parsed values hold the same data. */
export function isEqual(a: unknown, b: unknown): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return false;
  if (!Array.isArray(a)) return isEqualObject(a, b);
  if (!Array.isArray(b) || a.length !== b.length) return false;
  // This runs for every field at each scan, and a callback would allocate at each call.
  for (let at = 0; at < a.length; at++) if (!isEqual(a[at], b[at])) return false;
  return true;
}

function isEqualObject(a: object, b: object): boolean {
  if (a instanceof Entries)
    return b instanceof Entries && isEqual(a.values, b.values) && isEqual(a.names, b.names);
  if (a instanceof Date) return b instanceof Date && a.getTime() === b.getTime();
  if (a instanceof Set) return b instanceof Set && isEqual([...a], [...b]);
  // An untouched file input gives a new empty file each time that it is read.
  if (isFile(a)) return isFile(b) && !a.name && !b.name && a.size + b.size === 0;
  if (!isPlainObject(a) || !isPlainObject(b)) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && isEqual(a[key], b[key]))
  );
}

/** Whether a param is given the same at two readings. Other objects than entries count by identity. */
export function isSameRaw(a: unknown, b: unknown): boolean {
  return a instanceof Entries ? isEqual(a, b) : a === b;
}

/** `next`, with every value that equals the one in `previous` keeping its old identity. */
export function keepUnchanged<Shape extends Values>(
  previous: Shape | undefined,
  next: Shape,
): Shape {
  if (!previous) return next;
  const kept: Values = Object.assign(Object.create(Object.getPrototypeOf(next) as object), next);
  let isSame = Object.keys(previous).length === Object.keys(next).length;
  for (const key of Object.keys(next)) {
    if (Object.hasOwn(previous, key) && isEqual(previous[key], next[key]))
      kept[key] = previous[key];
    else isSame = false;
  }
  return isSame ? previous : (kept as Shape);
}
