import { tagOf } from "../base/raw.js";
import { isPlainObject } from "../base/values.js";
import { checkDepth, checkTextLength, countEntries } from "./limits.js";
import type { Field } from "./model.js";

/**
 * Copies data deeply and drops `__proto__` keys, so that a result shares nothing with the input
 * or with a default. Instances of classes pass as they are. With a `field`, its limits apply.
 */
export function copyData(value: unknown, field?: Field, freeze?: boolean, depth = 0): unknown {
  if (field && typeof value === "string") checkTextLength(field, value);
  if (typeof value !== "object" || !value) return value;
  if (field) checkDepth(field, field.depth + depth);

  const copyItem = (item: unknown): unknown => {
    if (field) countEntries(field, 1);
    return copyData(item, field, freeze, depth + 1);
  };
  let copy: unknown;
  if (Array.isArray(value)) copy = Array.from(value, copyItem);
  else if (tagOf(value) === "Set") copy = new Set(Array.from(value as Set<unknown>, copyItem));
  else if (tagOf(value) === "Date") copy = new Date(+value);
  else if (!isPlainObject(value)) return value;
  else {
    const entries = Object.entries(value).filter(([key]) => key !== "__proto__");
    copy = Object.fromEntries(entries.map(([key, item]) => [key, copyItem(item)]));
  }
  return freeze ? Object.freeze(copy) : copy;
}
