import { Entries, isAllBlank } from "../base/raw.js";
import { ANY_BOUNDS } from "../parser/bounds.js";
import { defineParam, hasAsyncRules } from "../parser/define.js";
import { fail, failWith } from "../parser/faults.js";
import { asMember } from "../parser/field.js";
import type { InferInput, ItemInput } from "../parser/infer-input.js";
import type {
  ChoiceFor,
  Infer,
  Keys,
  Narrowed,
  OutputBeforeInference,
  Settled,
} from "../parser/infer.js";
import { countEntries } from "../parser/limits.js";
import type { Facts } from "../parser/messages.js";
import { FAILED, type Field, type Param, type ParamType } from "../parser/model.js";
import type { RuleOptions, TypeLike } from "../parser/options.js";
import { admitText, convert, forget, NO_VALUES, singleValue } from "../parser/read-field.js";
import { memberWriting } from "../write/member.js";
import { isCheap, isRuledOut, withMemory } from "./rereading.js";

/** Reads the value at `field` as one part of a combined type. */
export function readMember(field: Field, member: Param, given: unknown): unknown {
  const memberField = asMember(field, member);
  const isRepeated = given instanceof Entries && !member.type.nested;
  let raw = isRepeated ? singleValue(given, memberField) : given;
  if (raw === FAILED) return FAILED;
  if (isRepeated && typeof raw === "string") raw = admitText(field, raw);
  try {
    return convert(memberField, raw, NO_VALUES);
  } catch (error) {
    return failWith(error, memberField, raw);
  }
}

function defineMembers(name: string, types: TypeLike[]): Param[] {
  if (types.length === 0) throw new TypeError(`${name} needs at least one type`);
  return types.map((type) => defineParam("", type));
}

/** The traits that a combined type takes over from a lone member, but not from one of several. */
function traitsOfOnly(members: Param[]): Pick<ParamType, "requiredHint" | "datePart"> {
  const only = members.length === 1 ? members[0]!.type : undefined;
  return { requiredHint: only?.requiredHint, datePart: only?.datePart };
}

function readFirst(members: Param[], raw: unknown, field: Field): unknown {
  const { faults, pending } = field.run;
  const start = faults.length;
  const pendingCount = pending?.length;
  let closest;
  let suggestion;
  const possible = isCheap(field.run)
    ? members
    : members.filter((member) => !isRuledOut(member, raw, field));
  for (const member of possible.length > 0 ? possible : members) {
    const value = readMember(field, member, raw);
    if (value !== FAILED) return value;
    const found = faults.slice(start);
    forget(field, start, pendingCount);
    // Only a type that took the value in can say more than "not this type".
    const isNear = found.some(
      ({ issue }) => issue.code !== "type" || issue.path.length > field.depth,
    );
    if (isNear) closest ??= found;
    suggestion ??= (found[0]?.context as Facts<"type"> | undefined)?.suggestion;
    // Recursive alternatives could otherwise multiply the work without end.
    if (member.type.nested) countEntries(field, raw instanceof Entries ? raw.names.length : 1);
  }
  if (!closest) return fail(field, "type", raw, suggestion ? { suggestion } : {});
  faults.push(...closest);
  return FAILED;
}

/**
 * The first type that reads the value, so put `str` last. If none does, the error comes from the
 * first that got past its type, or else names them all.
 */
export function oneOf<Types extends TypeLike[]>(
  ...types: Types
): ParamType<Infer<Types[number]>, [InferInput<Types[number]>]> {
  const members = defineMembers("oneOf", types);
  const nested = members.some(({ type }) => type.nested);
  const hints = new Set(members.flatMap(({ type }) => type.hint ?? []));
  return {
    name: members.map(({ type }) => type.name).join(" | "),
    hint:
      [...hints]
        .map((hint, index) => (index ? hint[0]!.toLowerCase() + hint.slice(1) : hint))
        .join(", or ") || undefined,
    nested,
    fromEntries: members.find(({ type }) => type.fromEntries)?.type.fromEntries,
    structure: { kind: "oneOf", members, ...memberWriting("oneOf", members) },
    ...traitsOfOnly(members),
    secret: members.some(({ type }) => type.secret),
    hasAsyncRules: members.some(hasAsyncRules),
    bounds: ANY_BOUNDS,
    // A list's row (a param with no name) is validated even when all its fields are blank.
    isEmpty: (raw, { param }) =>
      raw instanceof Entries && isAllBlank(raw) && (!!param.name || !raw.hasChildren()),
    read: (raw, field) =>
      (nested
        ? withMemory(field, () => readFirst(members, raw, field))
        : readFirst(members, raw, field)) as never,
  };
}

function pipeOf(members: Param[]): ParamType<never> {
  const first = members[0]!;
  const last = members.at(-1)!;
  const isUnchanged = members.length === 1 && !last.options.action;
  return {
    ...first.type,
    name: members.map(({ type }) => type.name).join(" > "),
    structure: { kind: "pipe", members, ...memberWriting("pipe", members) },
    ...traitsOfOnly(members),
    secret: members.some(({ type }) => type.secret),
    hasAsyncRules: members.some(hasAsyncRules),
    // Each member checks its own input under `coerce: false`, and may then change it.
    primitive: isUnchanged ? first.type.primitive : undefined,
    bounds: last.options.action ? ANY_BOUNDS : last.type.bounds,
    read(raw, field) {
      let value = raw;
      for (const member of members) {
        // A list looks at its own param to see if it is required, so pass on the outer param's flag.
        value = readMember(
          field,
          member === first ? { ...member, required: field.param.required } : member,
          value,
        );
        if (value === FAILED) return FAILED;
      }
      return value as never;
    },
  };
}

type Last<Types> = Types extends [...unknown[], infer Type] ? Type : unknown;

/** Each type in turn, every one reading what the one before gave. */
export function pipe<Types extends TypeLike[]>(
  ...types: Types
): ParamType<Infer<Last<Types>>, [InferInput<Types[0]>]> {
  return pipeOf(defineMembers("pipe", types));
}

/** A type with rules of its own, for places that take no options: `oneOf`, `tuple`, `keys`, `extra`. */
export function refine<
  Type extends TypeLike | undefined,
  Given extends keyof RuleOptions = never,
  Output = OutputBeforeInference<Type, Given>,
  const Choice extends ChoiceFor<Output> = never,
>(
  type: Type,
  rules: RuleOptions<Infer<Type>, Output, Choice, {}> & Keys<Given>,
): ParamType<Settled<Narrowed<Output, Choice>>, [ItemInput<Type, Given, Choice>]> {
  const member = defineParam("", type, rules);
  if (!member.isPlain || "required" in rules || "default" in rules) {
    throw new TypeError(
      "refine takes bounds, action, choices and validate: give the rest to the param",
    );
  }
  return pipeOf([member]);
}

/**
 * A type that passes a parser's values to `make`, to build an instance of a class.
 *
 * The instance is written back through the properties that are named like the parser's dests.
 */
export function into<Type extends TypeLike, Instance>(
  parser: Type,
  make: (values: Infer<Type>) => Instance,
): ParamType<Instance, [InferInput<Type>]> {
  // An instance is written through the properties that share its parser's dests.
  return pipeOf([
    defineParam("", parser, { action: make, write: (instance: Instance) => instance }),
  ]);
}
