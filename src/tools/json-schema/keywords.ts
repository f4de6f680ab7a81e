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

function textSchema(type: ParamType, rules: Rules): JsonSchema {
  // The rules apply to the trimmed text, which a schema cannot see.
  if (rules.some(({ trim }) => trim)) return { type: "string" };
  let schema = compact({
    type: "string",
    // Types give patterns rather than formats: validators need not check a format, and differ.
    ...type.jsonSchema,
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
  const isInt = type.jsonSchema?.type === "integer";
  let schema = compact({
    type: "number",
    ...type.jsonSchema,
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
  if (type.jsonSchema) return { ...type.jsonSchema };
  // JSON has no big integers, moments or files, so they are described as they travel.
  if (type.primitive === "bigint") {
    return { anyOf: [{ type: "integer" }, { type: "string", pattern: String.raw`^-?\d+$` }] };
  }
  // The control decides, so that a custom type which uses one of these two is described too.
  if (type.input?.type === "datetime-local") return { type: "string" };
  if (type.input?.type === "file") {
    return { type: "string", contentMediaType: "application/octet-stream" };
  }
  return {};
}
