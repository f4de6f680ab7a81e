import { isIsoDay } from "../../param-types/date.js";
import { email } from "../../param-types/email.js";

const TIME = /^([01]\d|2[0-3]):[0-5]\d:([0-5]\d|60)(\.\d+)?(z|[+-]([01]\d|2[0-3]):[0-5]\d)$/i;
const IPV4 = /^((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)\.){3}(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)$/;
const HOSTNAME =
  /^(?=.{1,253}$)[a-z\d]([a-z\d-]{0,61}[a-z\d])?(\.[a-z\d]([a-z\d-]{0,61}[a-z\d])?)*\.?$/i;

/** Whether a text is a moment as RFC 3339 spells it. */
export function isDateTime(text: string): boolean {
  return isIsoDay(text.slice(0, 10)) && /t/i.test(text[10] ?? "") && TIME.test(text.slice(11));
}

function isUri(text: string): boolean {
  try {
    return !/\s/.test(text) && !!new URL(text);
  } catch {
    return false;
  }
}

const patterns = /* @__PURE__ */ new Map<string, RegExp>();

/** A schema's pattern, which may match anywhere. Throws if it is no regular expression. */
export function regexOf(pattern: string): RegExp {
  let regex = patterns.get(pattern);
  if (regex) return regex;
  try {
    regex = new RegExp(pattern, "u");
  } catch {
    // The flag refuses everyday escapes such as \_ and \-.
    regex = new RegExp(pattern);
  }
  patterns.set(pattern, regex);
  return regex;
}

const isEmail = (text: string): boolean => regexOf(email.jsonSchema!.pattern as string).test(text);
const anyText = (): boolean => true;

const TEXT_FORMATS: Record<string, (text: string) => boolean> = {
  email: isEmail,
  uri: isUri,
  url: isUri,
  date: isIsoDay,
  "date-time": isDateTime,
  time: (text) => TIME.test(text),
  uuid: (text) => /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text),
  hostname: (text) => HOSTNAME.test(text),
  ipv4: (text) => IPV4.test(text),
  ipv6: (text) => /^[\da-f:.]+$/i.test(text) && isUri(`http://[${text}]`),
  byte: (text) => text.length % 4 === 0 && /^[a-z\d+/]*={0,2}$/i.test(text),
  password: anyText,
  binary: anyText,
};

/** The check of a text's format, if the format is known. */
export function textFormat(format = ""): ((text: string) => boolean) | undefined {
  return Object.hasOwn(TEXT_FORMATS, format) ? TEXT_FORMATS[format] : undefined;
}

export function isKnownFormat(format: string): boolean {
  return !!textFormat(format) || /^(int32|int64|float|double)$/.test(format);
}
