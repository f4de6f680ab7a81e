import type { ParamType } from "../../parser/model.js";
import { both, type JsonSchema } from "./keywords.js";

const BLANK_TEXT = String.raw`^\s*$`;

/** What counts as blank under `coerce: false`: for a number or a list, `""` does not. */
export function blankOf({ nested, primitive = "string" }: ParamType): JsonSchema {
  const isText = !nested && primitive === "string";
  return isText ? { type: ["string", "null"], pattern: BLANK_TEXT } : { type: "null" };
}

export function orBlank(schema: JsonSchema, blank: JsonSchema): JsonSchema {
  if (Object.keys(schema).length === 0) return schema;
  const isTyped = typeof schema.type === "string";
  const restrictsBlanks = blank.pattern
    ? Object.keys(schema).length > 1
    : ["enum", "not", "allOf", "anyOf"].some((keyword) => keyword in schema);
  if (isTyped && !restrictsBlanks && (!blank.pattern || schema.type === "string")) {
    return { ...schema, type: [schema.type, "null"] };
  }
  return { anyOf: [schema, blank] };
}

export function notBlank(schema: JsonSchema, blank: JsonSchema): JsonSchema {
  if (schema.type === "string" && blank.pattern) return both(schema, { pattern: String.raw`\S` });
  return schema.type ? schema : both(schema, { not: blank });
}
