import { trimText } from "../base/raw.js";
import { TEXT_BOUNDS } from "../parser/bounds.js";
import { fail } from "../parser/faults.js";
import type { ParamType } from "../parser/model.js";
import { writeText } from "./text.js";

/** A longer URL would swamp its message. */
const MAX_SUGGESTED = 200;

/** The host is capped, as DNS does, because encoding a long international one is quadratic. */
const WEB_URL = /^https?:\/\/[^\s\p{Cc}/?#\\]{1,512}(?:[/?#]|$)/iu;

/** A host as the URL parser gives it: an IPv6 address, or labels with one dot between them. */
const HOST = /^(?:\[.*\]|(?!https?$)[\w-]+(?:\.[\w-]+)*\.?)$/;

/** In the host: a colon with no port, as a second scheme leaves, or anything invisible but a joiner. */
const STRAY = /^https?:\/\/[^/?#]*(?::(?:[/?#]|$)|(?![\u200c\u200d])\p{Cf})/iu;

function isWebUrl(text: string): boolean {
  // The URL parser would drop or encode these, and so pass text that is not itself a URL.
  if (!WEB_URL.test(text) || /[\s\p{Cc}]/u.test(text) || STRAY.test(text)) return false;
  try {
    return HOST.test(new URL(text).hostname);
  } catch {
    return false;
  }
}

/** The URL meant by text with a doubled or a missing scheme, or with commas for its host's dots. */
function suggestUrl(text: string): { suggestion?: string } {
  if (text.length > MAX_SUGGESTED) return {};
  const [, scheme = "https", host = "", rest = ""] = /^(?:(https?):?\/+)*([^/?#]*)(.*)$/is.exec(
    text.replace(/^<(.*)>$/, "$1"),
  )!;
  const dotted = host.replaceAll(",", ".");
  const suggestion = `${scheme}://${dotted}${rest}`;
  return /^[^@]+\.\p{L}{2,}(?::\d+)?$/u.test(dotted) && isWebUrl(suggestion) ? { suggestion } : {};
}

/** A whole http or https URL with a valid host and no spaces, trimmed and otherwise as typed. */
export const url: ParamType<string> = {
  name: "url",
  hint: "Enter a web address, like https://example.com",
  primitive: "string",
  input: { type: "url", inputMode: "url" },
  jsonSchema: { pattern: "^[Hh][Tt][Tt][Pp][Ss]?://[^\\s/?#\\\\]+(?:[/?#]\\S*)?$" },
  bounds: TEXT_BOUNDS,
  read(raw, field) {
    const text = typeof raw === "string" ? trimText(raw) : "";
    return isWebUrl(text) ? text : fail(field, "type", raw, suggestUrl(text));
  },
  write: writeText,
};
