import { flatten, isBlank } from "../../base/raw.js";
import { bool } from "../../param-types/bool.js";
import { date } from "../../param-types/date.js";
import { datetime } from "../../param-types/datetime.js";
import { email } from "../../param-types/email.js";
import { bigint } from "../../param-types/exact.js";
import { file } from "../../param-types/file.js";
import { float, int } from "../../param-types/number.js";
import { password, str, writeText } from "../../param-types/text.js";
import { time } from "../../param-types/time.js";
import { url } from "../../param-types/url.js";
import { untyped } from "../../parser/define.js";
import { FAILED, type ParamType } from "../../parser/model.js";
import type { ParamOptions } from "../../parser/options.js";
import { admitText } from "../../parser/read-field.js";
import { toTree } from "../../parser/standard-schema.js";
import { type Alternative, kindOf } from "./document.js";
import { isDateTime, regexOf } from "./formats.js";
import { rangeOf } from "./problems.js";

/** Schemas seldom mark a password, and one that is taken for text would go into drafts and replies. */
const PASSWORD_NAME = /pass_?(word|phrase)[_-]?(confirm(ation)?|again|repeat|\d)?$/i;

export function isPasswordName(name: string): boolean {
  return PASSWORD_NAME.test(name);
}

/** The control of `type`, with the text left for the schema to validate in its own words. */
function asText(type: ParamType): ParamType {
  return { ...type, jsonSchema: undefined, read: str.read };
}

/** A moment as text. A control gives no offset, so its text is read as `datetime` does. */
function momentText({ pattern }: Alternative): ParamType {
  const fits = (text: string): boolean => pattern !== undefined && regexOf(pattern).test(text);
  return {
    ...datetime,
    primitive: "string",
    read(raw, field) {
      if (typeof raw === "string" && (isDateTime(raw) || fits(raw))) return raw;
      const moment = datetime.read(raw, field);
      if (moment === FAILED) return FAILED;
      const text = moment.toISOString();
      const short = text.replace(".000Z", "Z");
      return fits(short) && !fits(text) ? short : text;
    },
    write: writeText,
    display: (value, isExact) =>
      datetime.display!(isDateTime(String(value)) ? new Date(String(value)) : value, isExact),
  };
}

function textType(schema: Alternative): ParamType {
  const { format, writeOnly } = schema;
  if (schema.enum) return str;
  if (format === "password" || (writeOnly && !format)) return password;
  if (format === "email") return asText(email);
  if (format === "uri" || format === "url") return asText(url);
  if (format === "date") return date;
  if (format === "date-time") return momentText(schema);
  if (format === "local-time") return time;
  return format === "local-date-time" ? { ...str, input: datetime.input } : str;
}

/** Takes JSON as it is, and entries as nested text. */
export function anyType(): ParamType {
  return { ...untyped, fromEntries: toTree, merge: (raws) => raws };
}

/** The type that reads a single value, or `undefined` if there is none for this kind. */
export function scalarType(schema: Alternative): ParamType | undefined {
  const kind = kindOf(schema);
  if (kind === "string") return textType(schema);
  if (kind === "any") return anyType();
  const types = { integer: int, number: float, boolean: bool, Date: datetime, File: file, bigint };
  return Object.hasOwn(types, kind) ? types[kind as keyof typeof types] : undefined;
}

/** HTML's `pattern` must match the whole text, and JSON Schema's may match anywhere. */
function wholePattern({ pattern, format }: Alternative): string | undefined {
  // A format's own pattern is long, and its control checks it already.
  if (pattern === undefined || format) return;
  const isAnchored = /^\^[^|]*[^\\]\$$/.test(pattern);
  return isAnchored ? pattern : `[\\s\\S]*(?:${pattern})[\\s\\S]*`;
}

/** The bounds that become a control's attributes. None may refuse what the schema would take. */
export function boundsOf(schema: Alternative): ParamOptions {
  const kind = kindOf(schema);
  if (kind === "File")
    return { accept: schema.contentMediaType?.replace("application/octet-stream", "*/*") };
  if (kind === "array") return { minLength: schema.minItems, maxLength: schema.maxItems };
  if (kind === "string") {
    const { minLength, maxLength } = schema;
    return schema["~inexact"]
      ? { minLength }
      : { minLength, maxLength, pattern: wholePattern(schema) };
  }
  if (kind !== "integer" && kind !== "number") return {};
  const range = rangeOf(schema);
  // Zod gives every integer the bounds of the safe ones.
  const real = (bound: number): number | undefined =>
    Math.abs(bound) < Number.MAX_SAFE_INTEGER ? bound : undefined;
  const min = real(kind === "integer" ? range.min : Math.max(range.min, range.above));
  const max = real(kind === "integer" ? range.max : Math.min(range.max, range.below));
  const { multipleOf: step } = schema;
  // HTML counts steps from `min`.
  return { min, max, step: step && (min ?? 0) % step === 0 ? step : undefined };
}

/** `type`, except that text which the schema `converts` itself is handed over as it came. */
export function unlessConverted(type: ParamType, converts: (text: string) => boolean): ParamType {
  return {
    ...type,
    read(raw, field) {
      const text = flatten(raw);
      const isOwn = typeof text === "string" && !isBlank(text) && converts(admitText(field, text));
      return isOwn ? text : type.read(raw, field);
    },
  };
}
