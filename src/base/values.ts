export type Values = Record<string, unknown>;

/** An object literal or a JSON object, from any realm. Not an instance of a class. */
export function isPlainObject(value: unknown): value is Values {
  if (typeof value !== "object" || !value) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return !prototype || !Object.getPrototypeOf(prototype);
}
