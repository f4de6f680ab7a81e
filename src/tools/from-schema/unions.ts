import { Entries, isFile, isRecord, tagOf } from "../../base/raw.js";
import { readMember } from "../../param-types/combine.js";
import { withMemory } from "../../param-types/rereading.js";
import { fail } from "../../parser/faults.js";
import { createField } from "../../parser/field.js";
import { findSlot, gather } from "../../parser/gather.js";
import { countEntries } from "../../parser/limits.js";
import { FAILED, type Field, type Param, type ParamType, type Plan } from "../../parser/model.js";
import { forget, NO_VALUES, readField } from "../../parser/read-field.js";
import { isGroup } from "../../parser/read-object.js";
import { toTree } from "../../parser/standard-schema.js";
import { variantWriting } from "../../write/group.js";
import { memberWriting } from "../../write/member.js";
import { isEntries, planWith, withoutNames } from "./objects.js";
import { Contents, type Slot, unreadInput } from "./slot.js";

/** One case of a discriminated union. */
export interface Case {
  /** The values of the tag that choose it. `undefined` is among them if its tag may be left out. */
  readonly tags: readonly unknown[];
  readonly type: ParamType;
  readonly params: readonly Param[];
  /** Whether the schema says anything about undeclared keys. */
  readonly seesExtras: boolean;
}

/** The type that reads only the case that `tag` chooses. */
export function variantInput(tag: Slot, cases: readonly Case[]): ParamType {
  const { name } = tag.shown;
  const tagOnly = planWith([tag.shown]);
  const byTag = new Map<unknown, Case & { plan: Plan }>();
  for (const one of cases) {
    const plan = planWith([tag.shown, ...one.params.filter((param) => param.name !== name)]);
    for (const value of one.tags) byTag.set(value, { ...one, plan });
  }
  const plans = new Map(Array.from(byTag, ([value, { plan }]) => [value as string, plan]));
  const isIn = (plan: Plan, entry: string): boolean => findSlot(plan, entry, "name") !== undefined;
  return {
    name: "dict",
    hint: "Fill in this group's fields",
    nested: true,
    structure: { kind: "variant", tag: tag.shown, plans, ...variantWriting(tag.shown, plans) },
    read(raw, field) {
      if (!isGroup(raw)) return fail(field, "type", raw);
      // This look at the tag must leave no trace, since the case reads it again.
      const { count, faults, pending } = field.run;
      const before = [faults.length, pending?.length] as const;
      const [rawTag] = gather(tagOnly, raw, field);
      const value = readField(createField(field, tag.reader), rawTag, NO_VALUES);
      forget(field, ...before);
      field.run.count = count;

      const chosen = byTag.get(value) ?? (value === null ? byTag.get(undefined) : undefined);
      if (!chosen) {
        const contents = new Contents(field, isEntries(raw));
        return contents.finish({ [name]: contents.read(tag, rawTag) });
      }
      // The controls of the other cases may still be in the form, and a strict case would refuse them.
      const isOfOtherCase = (entry: string): boolean =>
        !isIn(chosen.plan, entry) && [...plans.values()].some((plan) => isIn(plan, entry));
      const mustFilter = chosen.seesExtras && isEntries(raw);
      return chosen.type.read(mustFilter ? withoutNames(raw, isOfOtherCase) : raw, field);
    },
  };
}

/** One member of a union that has no tag. */
export interface Member {
  readonly param: Param;
  readonly kind: string;
  allows(value: unknown): boolean;
}

/** The kinds that a value has already, with no conversion. Entries and a form's text have none. */
function kindsOf(raw: unknown, isForm: boolean): string[] {
  if (raw instanceof Entries) return [];
  if (isFile(raw)) return ["File", "any"];
  if (Array.isArray(raw)) return ["array", "Set", "any"];
  if (isRecord(raw)) return ["object", "any"];
  if (typeof raw === "number") return ["number", "integer", "any"];
  return typeof raw === "string" && isForm ? [] : [typeof raw, tagOf(raw), "any"];
}

function readUnion(members: readonly Member[], raw: unknown, field: Field): unknown {
  const { faults, pending } = field.run;
  const before = [faults.length, pending?.length] as const;
  const kinds = kindsOf(raw, field.run.form);
  const alike = members.filter(({ kind }) => kinds.includes(kind));
  // Text may be a number or a date in disguise. Any other JSON is what it looks like.
  const isConvertible = alike.length === 0 || typeof raw === "string";
  const tried = isConvertible ? [...new Set([...alike, ...members])] : alike;
  if (tried.length === 1) return readMember(field, tried[0]!.param, raw);

  let readable: Member | undefined;
  for (const member of tried) {
    const value = readMember(field, member.param, raw);
    if (value !== FAILED && member.allows(value)) return value;
    if (value === FAILED) unreadInput(field, undefined);
    else readable ??= member;
    forget(field, ...before);
    // Recursive alternatives could otherwise multiply the work without end.
    if (member.param.isNested) countEntries(field, raw instanceof Entries ? raw.names.length : 1);
  }
  const hasParts = raw instanceof Entries ? raw.hasChildren() : typeof raw === "object";
  const nearest = readable ?? tried.find(({ param }) => param.isNested === hasParts) ?? tried[0]!;
  return readMember(field, nearest.param, raw);
}

/** The type that reads a value as the first member that allows it, or else as the first that can read it. */
export function unionInput(members: readonly Member[]): ParamType {
  const params = members.map(({ param }) => param);
  const types = params.map(({ type }) => type);
  const hints = [...new Set(types.flatMap(({ hint }) => hint ?? []))];
  const distinct = new Set(members.map(({ kind }) => kind));
  const nested = types.some((type) => type.nested);
  return {
    name: [...new Set(types.map(({ name }) => name))].join(" | "),
    hint: hints.length === 1 ? hints[0] : undefined,
    nested,
    structure: { kind: "oneOf", members: params, ...memberWriting("oneOf", params) },
    secret: types.some(({ secret }) => secret),
    fromEntries: distinct.has("any") ? toTree : undefined,
    isEmpty: (raw, { param }) =>
      raw instanceof Entries &&
      !!param.name &&
      !raw.hasChildren() &&
      raw.values.every((value) => value === ""),
    read: (raw, field) =>
      nested
        ? withMemory(field, () => readUnion(members, raw, field))
        : readUnion(members, raw, field),
  };
}
