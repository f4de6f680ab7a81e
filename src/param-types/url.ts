import { TEXT_BOUNDS } from "../parser/bounds.js";
import { fail } from "../parser/faults.js";
import type { ParamType } from "../parser/model.js";
import { writeText } from "./text.js";

/** The host is capped, as DNS does, because encoding a long international one is quadratic. */
const WEB_URL = /^https?:\/\/[^\s\p{Cc}/?#\\]{1,512}(?:[/?#]|$)/iu;

function isWebUrl(text: string): boolean {
  // The URL parser would drop or encode these, and so pass text that is not itself a URL.
  if (!WEB_URL.test(text) || /[\s\p{Cc}]/u.test(text)) return false;
  try {
    return new URL(text).host !== "";
  } catch {
    return false;
  }
}

/** An http or https URL, trimmed and otherwise as typed. */
export const url: ParamType<string> = {
  name: "url",
  hint: "Enter a web address, like https://example.com",
  primitive: "string",
  input: { type: "url", inputMode: "url" },
  jsonSchema: { pattern: "^[Hh][Tt][Tt][Pp][Ss]?://[^\\s/?#\\\\]+(?:[/?#]\\S*)?$" },
  bounds: TEXT_BOUNDS,
  read(raw, field) {
    const text = typeof raw === "string" ? raw.trim() : "";
    return isWebUrl(text) ? text : fail(field, "type", raw);
  },
  write: writeText,
};
