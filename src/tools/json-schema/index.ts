import { isEqual } from "../../base/equal.js";
import { splitPath } from "../../base/names.js";
import { str } from "../../param-types/text.js";
import { copyData } from "../../parser/copy.js";
import { defineParam, untyped } from "../../parser/define.js";
import { planOf } from "../../parser/dictionary-parser.js";
import type { Parser } from "../../parser/infer.js";
import type { Param, ParamType, Plan, Structure } from "../../parser/model.js";
import { mergeOptions, type ParseOptions } from "../../parser/options.js";
import { rulesOf } from "../../shape/structure.js";
import { blankOf, notBlank, orBlank } from "./blank.js";
import {
  compact,
  isJson,
  type JsonSchema,
  type Rules,
  scalarSchema,
  tightest,
  withChoices,
} from "./keywords.js";

type Kind<Name> = Extract<Structure, { kind: Name }>;

interface Scope {
  settings: ParseOptions;
  /** One for each `lazy`, and for each state in which it is met. */
  definitions: { key: unknown[]; schema: JsonSchema }[];
}

/** A `lazy` that makes a new parser each time is never met twice. */
const MAX_DEFINITIONS = 200;

/** Whether a function, or a fallback, decides what passes. */
function isOpen({ options, type }: Param, isRequired: boolean, { settings }: Scope): boolean {
  const { when, before, regex, onInvalid = "error" } = options;
  const isPrepared = before || (settings.before && !type.nested);
  return !!(when || isPrepared || onInvalid !== "error" || (regex && !isRequired));
}

function annotationsOf(param: Param): JsonSchema {
  const { label, description, default: fallback, action } = rulesOf(param);
  // A default is an output, which with an action or inside a group need not be a valid input.
  const isInput = !action && isJson(fallback) && (!param.type.structure || isEqual(fallback, []));
  const isShown = isInput && fallback !== null && !param.type.secret;
  return compact({
    title: label,
    description,
    default: isShown ? copyData(fallback) : undefined,
    writeOnly: param.type.secret || undefined,
  });
}

function paramSchema(
  param: Param,
  scope: Scope,
  isRequired = param.required,
  outer: Rules = [],
): JsonSchema {
  if (isOpen(param, isRequired, scope)) return annotationsOf(param);
  const rules = param.options.action ? [param.options] : [param.options, ...outer];
  const schema = typeSchema(param.type, rules, isRequired, scope);
  const blank = blankOf(param.type);
  return {
    ...(isRequired ? notBlank(schema, blank) : orBlank(schema, blank)),
    ...annotationsOf(param),
  };
}

function objectSchema(plan: Plan, outer: Scope, tag?: [name: string, value: string]): JsonSchema {
  const scope = { ...outer, settings: mergeOptions(outer.settings, plan.defaults) };
  const { extra = "ignore", partial, ignoreRequired = [] } = scope.settings;
  const properties = new Map<string, JsonSchema>();
  const required: string[] = [];
  for (const param of plan.params) {
    const { name, options } = param;
    if (name === tag?.[0]) {
      properties.set(name, { const: tag[1] });
      required.push(name);
    } else if (options.from) {
      const starts = [options.from].flat().flatMap((path) => [path, `${splitPath(path)[0]}`]);
      for (const key of [name, ...starts]) if (!properties.has(key)) properties.set(key, {});
    } else {
      const isExcused = ignoreRequired.some((path) => path === name || path.endsWith(`.${name}`));
      const isRequired = param.required && !isExcused;
      properties.set(name, paramSchema(param, scope, isRequired));
      if (isRequired && !partial && !options.when) required.push(name);
    }
  }
  // The type of extra keys is inherited, so a parser given as that type would hold itself.
  const extraScope = { ...scope, settings: { ...scope.settings, extra: undefined } };
  const typedExtra =
    typeof extra === "string" ? undefined : paramSchema(defineParam("", extra), extraScope);
  return compact({
    type: "object",
    description: plan.description,
    properties: Object.fromEntries(properties),
    required: required.length > 0 ? required : undefined,
    additionalProperties: extra === "error" ? false : typedExtra,
  });
}

function listSchema(
  { item, yields }: Kind<"list">,
  rules: Rules,
  isRequired: boolean,
  scope: Scope,
): JsonSchema {
  const choices = rules.map(({ choices, action }) => ({ choices, action }));
  const schema = {
    type: "array",
    items: paramSchema(item, scope, item.required, choices as never),
  };
  const isSet = yields === "set";
  const least = tightest(rules, "minLength", isRequired && !isSet ? 1 : 0) || undefined;
  // A set counts equal items once, and an open item may be dropped.
  const most =
    isSet || isOpen(item, item.required, scope) ? undefined : tightest(rules, "maxLength");
  if (item.required || item.options.default != null || isOpen(item, false, scope)) {
    return compact({ ...schema, minItems: least, maxItems: most });
  }
  // Blank items are dropped before they are counted.
  const contains = { not: blankOf(item.type) };
  if (most !== undefined && most < (least ?? 0)) return { ...schema, not: {} };
  if (least || most !== undefined) {
    return compact({ ...schema, contains, minContains: least ?? 0, maxContains: most });
  }
  return isRequired ? { ...schema, anyOf: [{ maxItems: 0 }, { contains }] } : schema;
}

/** Whether a type gives its text as it came, as `str` does, alone or inside a `refine`. */
function keepsText({ structure, read }: ParamType): boolean {
  if (structure?.kind !== "pipe") return read === str.read;
  return structure.members.length === 1 && keepsText(structure.members[0]!.type);
}

function dictSchema({ item, keys }: Kind<"dict">, rules: Rules, scope: Scope): JsonSchema {
  const names = keys && memberSchema(keys, scope);
  const isRaw = item.type === untyped && Object.keys(item.options).length <= 3;
  const keepsAll = isRaw || (item.required && !isOpen(item, true, scope));
  // Keys are converted, so only those that stay as they are can be described.
  const isText = names?.type === "string" && keepsText(keys!.type);
  return compact({
    type: "object",
    additionalProperties: paramSchema(item, scope),
    propertyNames: isText ? names : undefined,
    minProperties: tightest(rules, "minLength"),
    maxProperties: keepsAll ? tightest(rules, "maxLength") : undefined,
  });
}

function memberSchema(
  member: Param,
  scope: Scope,
  isRequired = false,
  outer: Rules = [],
): JsonSchema {
  const rules = member.options.action ? [member.options] : [member.options, ...outer];
  return typeSchema(member.type, rules, isRequired, scope);
}

function lazySchema(structure: Kind<"lazy">, isRequired: boolean, scope: Scope): JsonSchema {
  const { extra, partial, before, ignoreRequired } = scope.settings;
  const key = [structure, isRequired, extra, partial, before, ignoreRequired];
  let index = scope.definitions.findIndex((made) => made.key.every((part, at) => part === key[at]));
  if (index < 0) {
    if (scope.definitions.length >= MAX_DEFINITIONS) return {};
    const definition = { key, schema: {} };
    index = scope.definitions.push(definition) - 1;
    definition.schema = typeSchema(structure.resolve(), [], isRequired, scope);
  }
  return { $ref: `#/$defs/type${index + 1}` };
}

function typeSchema(type: ParamType, rules: Rules, isRequired: boolean, scope: Scope): JsonSchema {
  const { structure } = type;
  switch (structure?.kind) {
    case undefined:
      return scalarSchema(type, rules);
    case "object":
      return objectSchema(structure.plan, scope);
    case "variant": {
      const { tag, plans } = structure;
      const anyOf = [...plans].map(([key, plan]) => objectSchema(plan, scope, [tag.name, key]));
      return anyOf.length > 0 ? { anyOf } : { not: {} };
    }
    case "list":
      return listSchema(structure, rules, isRequired, scope);
    case "dict":
      return dictSchema(structure, rules, scope);
    case "tuple": {
      const prefixItems = structure.items.map((item) => paramSchema(item, scope));
      return { type: "array", prefixItems, minItems: prefixItems.length, items: false };
    }
    case "oneOf": {
      const schema = { anyOf: structure.members.map((member) => memberSchema(member, scope)) };
      const isUnchanged = structure.members.every((member) => member.type.primitive);
      return isUnchanged && !rules.some(({ trim }) => trim) ? withChoices(schema, rules) : schema;
    }
    case "pipe": {
      const [first, ...rest] = structure.members;
      // A pipe's later types validate what the first one gave, which a schema of the input cannot see.
      const isOuterInput = rest.length === 0 && !first!.options.action;
      const outer = isOuterInput ? rules : rules.map(({ trim }) => ({ trim }) as Rules[number]);
      return typeSchema(first!.type, [first!.options, ...outer], isRequired, scope);
    }
    case "json": {
      const text = { type: "string", contentMediaType: "application/json" };
      return { anyOf: [text, memberSchema(structure.inner, scope, isRequired)] };
    }
    case "lazy":
      return lazySchema(structure, isRequired, scope);
  }
}

/**
 * JSON Schema 2020-12 for the JSON that the parser takes with `coerce: false`, keyed by name.
 * Rules that a schema cannot state, such as functions, are left out.
 *
 * It compiles in Ajv's strict mode with no plugin: emails, dates and the like are stated as
 * patterns, since validators disagree on formats. An optional param also allows `null`, and blank
 * text if it is text. `label`, `description` and `default` become annotations, a password is
 * `writeOnly`, and a `lazy` is a `$ref`.
 *
 * The schema allows more than the parser for:
 *
 * - Functions, custom types, other libraries' schemas, and any part of a `pipe` after the first.
 * - A param with `when`, `before`, `from`, `onInvalid`, or a `regex` while optional; the rules
 *   after `trim` or `action`.
 * - Bounds on dates, times and decimals; a `step` on a float or off a multiple; patterns on
 *   numbers, or with flags.
 * - The exact size of a set or a dict; bounds on `any`, `oneOf`, `json` or `lazy`; keys that are
 *   converted.
 * - The finer points of a URL's host, text inside `json`, and the limits.
 *
 * The two also differ here:
 *
 * - JSON Schema counts code points and the parser UTF-16 units, so an emoji is 1 in one and 2 in
 *   the other.
 * - JSON has no `bigint`, `Date` or `File`. These are described as they travel (digits, text,
 *   bytes), which needs coercion.
 * - The parser also takes blanks past a tuple's end, and form spellings such as `"a.b"` for a key.
 */
export function toJsonSchema(parser: Parser): JsonSchema {
  const scope: Scope = { settings: {}, definitions: [] };
  const schema = objectSchema(planOf(parser), scope);
  const definitions = scope.definitions.map((made, index) => [`type${index + 1}`, made.schema]);
  return compact({
    $schema: "https://json-schema.org/draft/2020-12/schema",
    ...schema,
    $defs: definitions.length > 0 ? Object.fromEntries(definitions) : undefined,
  });
}
