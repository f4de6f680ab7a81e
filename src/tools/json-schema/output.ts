import type { Param, ParamType, Plan } from "../../parser/model.js";
import { compact, type JsonSchema, withChoices } from "./keywords.js";

/** What an `action`, a class or a `lazy` gives is not known, and so allows anything. */
function typeSchema({ structure, primitive, jsonSchema }: ParamType): JsonSchema {
  switch (structure?.kind) {
    case undefined:
      if (!primitive || primitive === "bigint") return {};
      return { type: jsonSchema?.type ?? primitive };
    case "object":
      return outputSchema(structure.plan);
    case "variant":
      return { anyOf: [...structure.plans.values()].map(outputSchema) };
    case "list":
      return structure.yields === "set"
        ? {}
        : { type: "array", items: valueSchema(structure.item) };
    case "tuple":
      return { type: "array", prefixItems: structure.items.map(valueSchema), items: false };
    case "dict":
      return { type: "object", additionalProperties: valueSchema(structure.item) };
    case "oneOf":
      return { anyOf: structure.members.map(valueSchema) };
    case "pipe":
      return valueSchema(structure.members.at(-1)!);
    case "json":
      return valueSchema(structure.inner);
    case "lazy":
      return {};
  }
}

function valueSchema({ type, options }: Param): JsonSchema {
  if (options.action || options.onInvalid === "keep") return {};
  const schema = typeSchema(type);
  // A default need not be among the choices.
  const isListed = type.primitive && schema.type && options.default == null;
  return isListed ? withChoices(schema, [options]) : schema;
}

/** JSON Schema for a parser's result, keyed by dest. */
export function outputSchema(plan: Plan): JsonSchema {
  const { partial, action, ignoreRequired } = plan.defaults ?? {};
  if (action || plan.schemaReader) return { type: "object" };
  const properties = plan.params.map((param) => {
    const { when, onInvalid, default: fallback } = param.options;
    const isAlwaysGiven = param.required && !ignoreRequired && onInvalid !== "default";
    const mayBeNull =
      when || (!isAlwaysGiven && (fallback == null || typeof fallback === "function"));
    const schema = valueSchema(param);
    return [param.dest, mayBeNull ? { anyOf: [schema, { type: "null" }] } : schema];
  });
  return compact({
    type: "object",
    properties: Object.fromEntries(properties),
    required: partial ? undefined : [...plan.slots.dest.keys()],
  });
}
