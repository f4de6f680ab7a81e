import { trimText } from "./raw.js";

/** The answer that a raw value spells, or `undefined` if it is neither yes nor no. */
export function toBoolean(raw: unknown): boolean | undefined {
  if (raw === "on" || raw === "true" || raw === true) return true;
  if (raw === "false" || raw === false) return false;
  // Spelling out an object or a function would run its code.
  if (Object(raw) === raw) return;
  const word = trimText(String(raw));
  if (/^(true|t|yes|y|on|1)$/i.test(word)) return true;
  if (/^(false|f|no|n|off|0)$/i.test(word)) return false;
}
