import { toType } from "../../parser/define.js";
import { DictionaryParser, planOf } from "../../parser/dictionary-parser.js";
import type { TypeLike } from "../../parser/options.js";
import { buildNamed } from "./build.js";
import { builtInTypes } from "./built-in.js";
import type { RulesShape } from "./infer.js";
import type { Named, Names } from "./names.js";
import { checkOptions, MEMBER_OPTIONS } from "./options.js";
import { at, describe, objectAt, refuse } from "./place.js";

/** Rules with no `$version` are version 1, in every release. */
const VERSION = 1;

function namedRules(root: unknown, types: unknown): Map<string, Named> {
  const named = new Map<string, Named>([["$self", { rule: root, path: [], leadsTo: new Set() }]]);
  for (const [name, rule] of Object.entries(objectAt(["$types"], types, "rules by type name"))) {
    const path = ["$types", name];
    if (name.startsWith("$")) refuse(path, "names that begin with $ belong to the format");
    named.set(name, { rule, path, leadsTo: new Set() });
  }
  return named;
}

/**
 * A parser from rules kept as JSON, or as JSON text. Nothing in them is evaluated.
 * Bad rules throw a `TypeError` with the path and the cause.
 *
 * @example
 * fromRules({ name: "str", age: { $type: "int", min: 0 }, tags: ["str"] });
 */
export function fromRules<const Rules, Types extends Record<string, TypeLike> = {}>(
  rules: Rules,
  options?: {
    /** Types of your own by name. They come before those in `$types` and the built-in ones. */
    types?: Types;
  },
): DictionaryParser<RulesShape<Rules, Types>> {
  const data: unknown =
    typeof rules === "string" ? at([], () => JSON.parse(rules.replace(/^\uFEFF/, ""))) : rules;
  const { $version = VERSION, $types = {}, ...root } = objectAt([], data, "rules by field name");
  if ($version !== VERSION) {
    refuse(
      ["$version"],
      `this release of dictform reads version ${VERSION}, not ${describe($version)}`,
    );
  }
  const given = new Map(Object.entries(options?.types ?? {}));
  for (const [name, type] of given) toType(type, `types.${name}`);
  const named = namedRules(root, $types);
  const names: Names = {
    given,
    named,
    builtIn: builtInTypes(),
    references: new Map(),
    afterwards: [],
  };

  // Unused named rules are built too: a mistake should show when the rules are saved, not when they next change.
  for (const rule of named.values()) buildNamed(rule, names);
  for (const check of names.afterwards) check();

  const { type, options: rootOptions } = named.get("$self")!.built!;
  checkOptions([], rootOptions, { description: MEMBER_OPTIONS.description! }, [
    "fields",
    "options",
  ]);
  if (!(type instanceof DictionaryParser))
    refuse(["$type"], "the rules as a whole must be an object of fields");
  // Params added to the result must not reach a parser that the caller passed in.
  const parser = [...given.values()].includes(type) ? type.extend() : type;
  if (rootOptions.description) Object.assign(planOf(parser), rootOptions);
  return parser as never;
}
