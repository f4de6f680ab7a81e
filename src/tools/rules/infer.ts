import type { Values } from "../../base/values.js";
import type { Infer, Simplify } from "../../parser/infer.js";
import type { SingleTypes } from "./built-in.js";

type ItemsOf<Rule, Own> = Rule extends { of: infer Item } ? ItemValue<Item, Own> : unknown;
type ItemValue<Rule, Own> = Rule extends { onInvalid: "keep" } ? unknown : RuleValue<Rule, Own>;

type NamedValue<Name, Rule, Own> = Name extends keyof Own
  ? Own[Name]
  : Name extends keyof SingleTypes
    ? Infer<SingleTypes[Name]>
    : Name extends "list"
      ? ItemsOf<Rule, Own>[]
      : Name extends "set"
        ? Set<ItemsOf<Rule, Own>>
        : Name extends "dict"
          ? Record<string, ItemsOf<Rule, Own>>
          : unknown;

type RuleValue<Rule, Own> = Rule extends string
  ? NamedValue<Rule, {}, Own>
  : Rule extends readonly []
    ? unknown[]
    : Rule extends readonly (infer Item)[]
      ? ItemValue<Item, Own>[]
      : Rule extends { $type: infer Type }
        ? Type extends string
          ? NamedValue<Type, Rule, Own>
          : RuleValue<Type, Own>
        : Simplify<GroupValue<Rule, Own>>;

type IfBlank<Rule> = Rule extends { when: unknown }
  ? null
  : Rule extends { default: {} } | { required: true; onInvalid?: "error"; $type: unknown }
    ? never
    : null;

type DestOf<Name, Rule> = Rule extends { $type: unknown; dest: infer Dest extends string }
  ? Dest
  : Name;

type GroupValue<Group, Own> = {
  -readonly [Name in keyof Group as Name extends `$${string}` ? never : DestOf<Name, Group[Name]>]:
    | ItemValue<Group[Name], Own>
    | (Group[Name] extends { $type: unknown } ? IfBlank<Group[Name]> : null);
};

/**
 * The values of rules written as a literal. Any other rules give `unknown` values,
 * as do those with `$types`, whose options could change a field's dest.
 */
export type RulesShape<Rules, Types> = Rules extends
  | string
  | { $type: unknown }
  | { $types: unknown }
  ? {}
  : Values extends Rules
    ? {}
    : GroupValue<Rules, { [Name in keyof Types]: Infer<Types[Name]> }>;
