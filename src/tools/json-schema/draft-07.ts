import { compact, type JsonSchema } from "./keywords.js";

function convertEach(schemas: unknown): unknown {
  if (Array.isArray(schemas)) return schemas.map(convert);
  return (
    schemas && Object.fromEntries(Object.entries(schemas).map(([key, one]) => [key, convert(one)]))
  );
}

function convert(given: unknown): unknown {
  if (typeof given !== "object") return given;
  const { $defs, $ref, prefixItems, minContains, maxContains: _, ...schema } = given as JsonSchema;
  // Draft 7 ignores whatever stands beside a `$ref`.
  const refs = typeof $ref === "string" ? [{ $ref: $ref.replace("$defs", "definitions") }] : [];
  const allOf = [...refs, ...((convertEach(schema.allOf) as unknown[] | undefined) ?? [])];
  return compact({
    ...schema,
    allOf: allOf.length > 0 ? allOf : undefined,
    anyOf: convertEach(schema.anyOf),
    not: convert(schema.not),
    definitions: convertEach($defs),
    properties: convertEach(schema.properties),
    additionalProperties: convert(schema.additionalProperties),
    propertyNames: convert(schema.propertyNames),
    items: prefixItems ? convertEach(prefixItems) : convert(schema.items),
    additionalItems: prefixItems && convert(schema.items),
    // It cannot count the items that are not blank, only ask for one.
    contains: minContains === 0 ? undefined : convert(schema.contains),
  });
}

/** A schema that this package wrote for 2020-12, in the keywords of draft 7. */
export function toDraft07(schema: JsonSchema): JsonSchema {
  return { ...(convert(schema) as JsonSchema), $schema: "http://json-schema.org/draft-07/schema#" };
}
