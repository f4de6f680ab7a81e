import { isPlainObject } from "../../base/values.js";
import type { ParamType } from "../../parser/model.js";
import type { ParamInfo } from "../../parser/options.js";

/** A JSON Schema, as plain JSON. */
export interface JsonSchema {
  [keyword: string]: unknown;
}

/** The options of a param and of each `refine` around its type. A value must pass them all. */
export type Rules = readonly ParamInfo[];

/** The schema less its `undefined` keywords. */
export function compact(schema: JsonSchema): JsonSchema {
  return Object.fromEntries(Object.entries(schema).filter(([, value]) => value !== undefined));
}

/** A schema that holds where both do. */
export function both(schema: JsonSchema, more: JsonSchema): JsonSchema {
  const clashes = Object.keys(more).some((keyword) => keyword in schema);
  if (!clashes) return { ...schema, ...more };
  return { ...schema, allOf: [...((schema.allOf as JsonSchema[] | undefined) ?? []), more] };
}

export function isJson(value: unknown): boolean {
  if (Array.isArray(value)) return value.every(isJson);
  if (isPlainObject(value)) return Object.values(value).every(isJson);
  return value === null || Number.isFinite(value) || /^(string|boolean)$/.test(typeof value);
}

/** The tightest of the bounds called `name`, and `others`. */
export function tightest(
  rules: Rules,
  name: "min" | "max" | "minLength" | "maxLength",
  ...others: number[]
): number | undefined {
  const given = rules.map((options) => Number(options[name])).filter(Number.isFinite);
  const bounds = [...given, ...others];
  if (bounds.length === 0) return;
  const bound = name.startsWith("min") ? Math.max(...bounds) : Math.min(...bounds);
  if (name === "minLength") return Math.ceil(bound);
  return name === "maxLength" ? Math.floor(bound) : bound;
}

/** Choices are checked after `action`, where they say nothing about the input. */
export function withChoices(schema: JsonSchema, rules: Rules): JsonSchema {
  for (const { choices, action } of rules) {
    if (!choices || action) continue;
    const listed = [...new Set(choices)].filter((one) => typeof one !== "object" && isJson(one));
    schema = both(schema, listed.length > 0 ? { enum: listed } : { not: {} });
  }
  return schema;
}

/** JSON Schema has no flags, and reads an expression as the flag `u` does. */
function withPattern(schema: JsonSchema, regex: string | RegExp, end: string): JsonSchema {
  const { source, flags } = typeof regex === "string" ? { source: regex, flags: "" } : regex;
  const hasSetSyntax = /\[[^\]]*(&&|--|(?<!\\)\[)/.test(source);
  if (/[ims]/.test(flags) || hasSetSyntax) return schema;
  const pattern = `^(?:${source})${end}`;
  try {
    RegExp(pattern, "u");
  } catch {
    return schema;
  }
  return both(schema, { pattern });
}

const LEAP_YEAR = String.raw`(?:\d\d(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)`;
const MONTH_AND_DAY = String.raw`(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)`;
const LABEL = String.raw`[\p{L}\p{M}\p{N}](?:[\p{L}\p{M}\p{N}-]{0,61}[\p{L}\p{M}\p{N}])?`;

// Patterns rather than formats: validators need not check a format, and differ when they do.
const TEXT_PATTERNS: Record<string, string | undefined> = {
  email: `^(?=.{1,320}$)[\\w.!#$%&'*+/=?^\`{|}~-]+@${LABEL}(?:\\.${LABEL})*$`,
  url: String.raw`^[Hh][Tt][Tt][Pp][Ss]?://[^\s/?#\\]+(?:[/?#]\S*)?$`,
  decimal: String.raw`^(?!-0(?:\.0+)?$)-?(?:0|[1-9]\d*)(?:\.\d+)?$`,
  date: String.raw`^(?!0000)(?:\d{4}-${MONTH_AND_DAY}|${LEAP_YEAR}-02-29)$`,
  time: String.raw`^(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,9})?)?$`,
};

function textSchema(type: ParamType, rules: Rules): JsonSchema {
  // The rules judge the trimmed text, which a schema cannot see.
  if (rules.some(({ trim }) => trim)) return { type: "string" };
  let schema = compact({
    type: "string",
    pattern: TEXT_PATTERNS[type.name],
    minLength: tightest(rules, "minLength"),
    maxLength: tightest(rules, "maxLength"),
  });
  for (const { pattern, regex } of rules) {
    if (pattern) schema = withPattern(schema, pattern, "$");
    if (regex) schema = withPattern(schema, regex, "");
  }
  return withChoices(schema, rules);
}

function numberSchema(type: ParamType, rules: Rules): JsonSchema {
  const isInt = type.name === "int";
  let schema = compact({
    type: isInt ? "integer" : "number",
    minimum: tightest(rules, "min", ...(isInt ? [Number.MIN_SAFE_INTEGER] : [])),
    maximum: tightest(rules, "max", ...(isInt ? [Number.MAX_SAFE_INTEGER] : [])),
  });
  for (const { step, min = 0 } of rules) {
    // Steps count from `min`, multiples from zero. Validators get fractions wrong.
    const isMultiple = isInt && Number.isInteger(Number(step)) && Number(min) % Number(step) === 0;
    if (isMultiple) schema = both(schema, { multipleOf: Number(step) });
  }
  return withChoices(schema, rules);
}

/** The schema of a type that has no parts. A custom type or another library's allows anything. */
export function scalarSchema(type: ParamType, rules: Rules): JsonSchema {
  if (type.primitive === "string") return textSchema(type, rules);
  if (type.primitive === "number") return numberSchema(type, rules);
  if (type.primitive === "boolean") return withChoices({ type: "boolean" }, rules);
  // JSON has none of these three, so they are described as they travel.
  if (type.primitive === "bigint") {
    return { anyOf: [{ type: "integer" }, { type: "string", pattern: String.raw`^-?\d+$` }] };
  }
  if (type.input?.type === "datetime-local") return { type: "string" };
  if (type.input?.type === "file") {
    return { type: "string", contentMediaType: "application/octet-stream" };
  }
  return {};
}
