/** The keywords of JSON Schema and OpenAPI that are read here. */
export interface Keywords {
  $ref?: string;
  allOf?: Schema[];
  anyOf?: Schema[];
  oneOf?: Schema[];
  not?: Schema;
  discriminator?: { propertyName: string; mapping?: Record<string, string> };
  type?: string | string[];
  nullable?: boolean;
  enum?: unknown[];
  const?: unknown;
  minimum?: number;
  maximum?: number;
  /** A flag on `minimum` in OpenAPI 3.0, and a bound of its own since. */
  exclusiveMinimum?: number | boolean;
  exclusiveMaximum?: number | boolean;
  multipleOf?: number;
  minLength?: number;
  maxLength?: number;
  pattern?: string;
  format?: string;
  contentEncoding?: string;
  contentMediaType?: string;
  /** An array is the spelling of `prefixItems` before 2020, with `additionalItems` for the rest. */
  items?: Schema | Schema[];
  prefixItems?: Schema[];
  additionalItems?: Schema;
  minItems?: number;
  maxItems?: number;
  uniqueItems?: boolean;
  properties?: Record<string, Schema>;
  patternProperties?: Record<string, Schema>;
  additionalProperties?: Schema;
  propertyNames?: Schema;
  required?: string[];
  dependentRequired?: Record<string, string[]>;
  minProperties?: number;
  maxProperties?: number;
  title?: string;
  description?: string;
  default?: unknown;
  readOnly?: boolean;
  writeOnly?: boolean;
  /** Ours, for what JSON Schema cannot say: `Date`, `bigint`, `Set`, or the name of what cannot be read. */
  "~type"?: string;
  /** Ours: the position of a default that JSON would have frozen or changed. */
  "~default"?: number;
  /** Ours: the position of a test for text that the schema converts itself. */
  "~converts"?: number;
  /** Ours: the text is changed before it is validated, or its pattern has flags. */
  "~inexact"?: boolean;
}

export type Schema = Keywords | boolean;

const words = (text: string): string[] => text.split(" ");

/** Keywords that say nothing about which values are valid, and the sections of an OpenAPI document. */
const NOTES =
  "$schema $comment $anchor $defs definitions title description default example examples deprecated " +
  "readOnly writeOnly xml externalDocs contentEncoding contentMediaType " +
  "openapi info servers paths webhooks components security tags jsonSchemaDialect";

const NUMBERS =
  "minimum maximum multipleOf minLength maxLength minItems maxItems minProperties maxProperties";

const OTHERS =
  "$ref allOf anyOf oneOf not discriminator type nullable enum const exclusiveMinimum exclusiveMaximum " +
  "pattern format items prefixItems additionalItems uniqueItems properties patternProperties " +
  "additionalProperties propertyNames required dependentRequired";

/** These can declare fields, so even a schema that enforces them itself would lose values. */
const SHAPING = "if dependentSchemas dependencies $dynamicRef $recursiveRef unevaluatedProperties";

const TYPES = "null boolean integer number string array object";

function hasRightValue(keyword: string, value: unknown): boolean {
  if (words(NUMBERS).includes(keyword)) return typeof value === "number";
  if (/^(allOf|anyOf|oneOf|enum|prefixItems|required)$/.test(keyword)) return Array.isArray(value);
  if (keyword.startsWith("exclusive")) return /^(number|boolean)$/.test(typeof value);
  return (
    keyword !== "type" || [value].flat().every((type) => words(TYPES).includes(type as string))
  );
}

/** The first keyword that cannot be honoured. A library enforces its own, so few matter there. */
export function findUnsupported(schema: Keywords, isPlain: boolean, isRoot: boolean) {
  const known = words(`${NOTES} ${NUMBERS} ${OTHERS}${isRoot ? " $id id" : ""}`);
  return Object.entries(schema).find(([keyword, value]) => {
    if (value === undefined) return false;
    if (!isPlain) return words(SHAPING).includes(keyword);
    return !keyword.startsWith("x-") && !(known.includes(keyword) && hasRightValue(keyword, value));
  })?.[0];
}

/** The schemas of an array's first items, and that of the rest. */
export function itemSchemas(schema: Keywords): [first: Schema[], rest: Schema] {
  const { items = true, prefixItems = [], additionalItems = true } = schema;
  return Array.isArray(items) ? [items, additionalItems] : [prefixItems, items];
}

export function isFileSchema({ format, contentEncoding, contentMediaType, type }: Keywords) {
  if (format === "binary" || contentEncoding === "binary") return true;
  if (!contentMediaType || contentEncoding) return false;
  return !type || !/^text\/|json|xml/.test(contentMediaType);
}

/** The values that a schema lists, if it does. */
export function listedIn(schema: Keywords): unknown[] | undefined {
  return schema.const === undefined ? schema.enum : [schema.const];
}

export function jsonTypeOf(value: unknown): string {
  if (value === null) return "null";
  return Array.isArray(value) ? "array" : typeof value;
}
