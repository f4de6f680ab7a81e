import type { Path } from "../../base/names.js";
import { isPlainObject } from "../../base/values.js";
import type { Values } from "../../base/values.js";
import { refine } from "../../param-types/combine.js";
import { lazy } from "../../param-types/lazy.js";
import { list } from "../../param-types/list.js";
import { variant } from "../../param-types/variant.js";
import { defineParam, untyped } from "../../parser/define.js";
import { DictionaryParser, planOf } from "../../parser/dictionary-parser.js";
import type { Parser } from "../../parser/infer.js";
import type { ParserOptions, TypeLike } from "../../parser/options.js";
import { addToPlan } from "../../parser/plan.js";
import type { Arguments } from "./built-in.js";
import { type Built, link, type Named, type Names, refuseName, selfReference } from "./names.js";
import {
  checkOptions,
  FIELD_OPTIONS,
  ITEM_OPTIONS,
  MEMBER_OPTIONS,
  PARSER_OPTIONS,
} from "./options.js";
import { at, describe, objectAt, refuse, textAt } from "./place.js";
import { conditionOf, withValues } from "./values.js";

/** Keeps rules that hold themselves, or nest without end, from overflowing the stack. */
const MAX_DEPTH = 200;

/** Where a rule stands. */
interface Place {
  readonly names: Names;
  readonly path: Path;
  readonly depth: number;
  /** The named rule whose own value this rule reads. */
  readonly head?: Named;
}

function next(place: Place, ...keys: Path): Place {
  return { ...place, path: [...place.path, ...keys], depth: place.depth + 1 };
}

function inside(place: Place, ...keys: Path): Place {
  return { ...next(place, ...keys), head: undefined };
}

function buildItem(rule: unknown, place: Place): Built {
  const { type, options } = build(rule, place);
  checkOptions(place.path, options, ITEM_OPTIONS);
  const item = { type, options: withValues(place.path, type, options) };
  at(place.path, () => defineParam("", type, item.options));
  return item;
}

function buildMember(rule: unknown, place: Place): TypeLike {
  const { type, options } = build(rule, place);
  checkOptions(place.path, options, MEMBER_OPTIONS);
  if (Object.keys(options).length === 0) return type;
  return at(place.path, () => refine(type, withValues(place.path, type, options)));
}

type Fields = [name: string, rule: unknown, place: Place][];

function buildParser(fields: Fields, parserOptions?: ParserOptions): Parser {
  const parser = new DictionaryParser(parserOptions);
  const plan = planOf(parser);
  for (const [name, rule, place] of fields) {
    const { type, options: written } = build(rule, place);
    const options = withValues(place.path, type, written);
    if (options.when)
      options.when = conditionOf([...place.path, "when"], plan, options.when as Values);
    at(place.path, () => addToPlan(plan, defineParam(name, type, options)));
  }
  return parser;
}

function fieldsOf(fields: unknown, place: Place): Fields {
  if (!Array.isArray(fields)) {
    const entries = Object.entries(objectAt(place.path, fields, "rules by field name"));
    return entries.map(([name, rule]) => [name, rule, inside(place, name)]);
  }
  return fields.map((pair: unknown, index) => {
    if (!Array.isArray(pair) || pair.length !== 2)
      refuse([...place.path, index], "expected a pair: [name, rule]");
    return [textAt([...place.path, index, 0], pair[0], "age"), pair[1], inside(place, index, 1)];
  });
}

function buildObject(
  { fields = {}, options: written = {}, description }: Values,
  place: Place,
): Parser {
  const path = [...place.path, "options"];
  checkOptions(path, objectAt(path, written, "parse options"), PARSER_OPTIONS);
  const { extra, ...plain } = written as Values;
  const isPolicy = extra === undefined || ["ignore", "keep", "error"].includes(extra as string);
  return buildParser(fieldsOf(fields, next(place, "fields")), {
    ...structuredClone(plain),
    ...(extra !== undefined && {
      extra: isPolicy ? extra : buildMember(extra, inside(place, "options", "extra")),
    }),
    description,
  } as ParserOptions);
}

function buildVariant({ by, cases }: Values, place: Place): TypeLike {
  const tag = textAt([...place.path, "by"], by, "kind");
  const rules = Object.entries(objectAt([...place.path, "cases"], cases, "groups by case"));
  if (rules.length === 0) refuse([...place.path, "cases"], "give at least one case");
  const built = rules.map(([key, rule]) => [key, build(rule, next(place, "cases", key))] as const);
  const make = (): TypeLike => {
    const parsers = built.map(([key, { type, options }]) => {
      const path = [...place.path, "cases", key];
      checkOptions(path, options, { description: MEMBER_OPTIONS.description! });
      const parser = place.names.references.get(type)?.built?.type ?? type;
      if (!(parser instanceof DictionaryParser)) refuse(path, "a case must be an object of fields");
      return [key, parser];
    });
    return at(place.path, () => variant(tag, Object.fromEntries(parsers)));
  };
  if (built.every(([, { type }]) => !place.names.references.has(type))) return make();
  // A case that is still being built has not all of its fields yet.
  place.names.afterwards.push(make);
  return lazy(make);
}

function argumentsOf(rule: Values, place: Place): Arguments {
  const member = (given: unknown, isInside: boolean, ...keys: Path): TypeLike =>
    buildMember(given, (isInside ? inside : next)(place, ...keys));
  return {
    has: (key) => rule[key] !== undefined,
    text: (key, example) => textAt([...place.path, key], rule[key], example),
    item: () =>
      rule.of === undefined
        ? { type: untyped, options: {} }
        : buildItem(rule.of, inside(place, "of")),
    member: (key, isInside) => member(rule[key], isInside, key),
    members(isInside) {
      if (!Array.isArray(rule.of) || rule.of.length === 0) {
        refuse(
          [...place.path, "of"],
          'expected an array of one rule or more, such as ["int", "str"]',
        );
      }
      return rule.of.map((given: unknown, index) => member(given, isInside, "of", index));
    },
    object: () => buildObject(rule, place),
    variant: () => buildVariant(rule, place),
  };
}

function isLongForm(rule: unknown): rule is Values {
  return isPlainObject(rule) && Object.hasOwn(rule, "$type");
}

/** The options that a rule has, or takes from the rule it names, found without building it. */
function optionsOf(rule: unknown, names: Names): Values {
  if (typeof rule === "string") {
    return names.given.has(rule) ? {} : optionsOf(names.named.get(rule)?.rule, names);
  }
  if (!isLongForm(rule)) return {};
  const own = Object.entries(rule).filter(([key]) => Object.hasOwn(FIELD_OPTIONS, key));
  return { ...optionsOf(rule.$type, names), ...Object.fromEntries(own) };
}

/** Builds a named rule once. */
export function buildNamed(named: Named, names: Names, depth = 0): Built {
  if (named.built) return named.built;
  if (named.isBegun)
    return { type: selfReference(named, names), options: optionsOf(named.rule, names) };
  named.isBegun = true;
  return (named.built = build(named.rule, { names, path: named.path, depth, head: named }));
}

function buildLongForm({ $type: kind, ...rest }: Values, place: Place): Built {
  const { names, path } = place;
  const isOwn = typeof kind === "string" && (names.given.has(kind) || names.named.has(kind));
  const builtIn = isOwn ? undefined : names.builtIn.get(kind as string);
  if (typeof kind === "string" && !isOwn && !builtIn) refuseName(path, kind, names);
  const options = { ...rest };
  for (const key of builtIn?.keys ?? []) delete options[key];
  checkOptions(path, options, FIELD_OPTIONS, builtIn?.keys);
  if (builtIn) return { type: at(path, () => builtIn.make(argumentsOf(rest, place))), options };
  if (names.given.has(kind as string)) return { type: names.given.get(kind as string)!, options };

  const named = names.named.get(kind as string);
  if (named && place.head) link(path, place.head, named);
  const base = named
    ? buildNamed(named, names, place.depth + 1)
    : build(kind, next(place, "$type"));
  return { type: base.type, options: { ...base.options, ...options } };
}

function build(rule: unknown, place: Place): Built {
  const { path } = place;
  if (place.depth > MAX_DEPTH) refuse(path.slice(0, 8), "the rules nest too deeply here");
  if (typeof rule === "string") return buildLongForm({ $type: rule }, place);
  if (isLongForm(rule)) return buildLongForm(rule, place);
  if (Array.isArray(rule)) {
    if (rule.length > 1) {
      refuse(
        path,
        'a list has one rule for all items. For several, use the $type "tuple" or "oneOf"',
      );
    }
    const { type, options } = buildItem(rule.length > 0 ? rule[0] : "any", inside(place, 0));
    return { type: list(type, options), options: {} };
  }
  if (!isPlainObject(rule)) {
    refuse(
      path,
      `expected a type name such as "str", an array or an object, not ${describe(rule)}`,
    );
  }
  const reserved = Object.keys(rule).find((key) => key.startsWith("$"));
  if (reserved) {
    const advice = 'For a field of this name, write { "$type": "object", "fields": { … } }';
    refuse([...path, reserved], `keys that begin with $ belong to the format. ${advice}`);
  }
  return { type: buildParser(fieldsOf(rule, place)), options: {} };
}
