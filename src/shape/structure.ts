import type { Param, ParamType, Plan, Structure } from "../parser/model.js";

const MAX_STRUCTURES = 1000;

/** The type that meets the raw value: the inside of a `lazy`, or the start of a `pipe`. */
export function inputType(type: ParamType): ParamType {
  const { structure } = type;
  if (structure?.kind === "lazy") return inputType(structure.resolve());
  return structure?.kind === "pipe" ? inputType(structure.members[0]!.type) : type;
}

/** The list or set that meets a type's raw value, if one does. */
export function listOf(type: ParamType): Extract<Structure, { kind: "list" }> | undefined {
  const { structure } = inputType(type);
  return structure?.kind === "list" ? structure : undefined;
}

/** The plan of the nested parser that meets a type's raw value, if one does. */
export function groupPlanOf(type: ParamType): Plan | undefined {
  const { structure } = inputType(type);
  return structure?.kind === "object" ? structure.plan : undefined;
}

/** The shapes that entries under a type's name can have. A `oneOf` has several. */
export function shapesOf(type: ParamType): Structure[] {
  const { structure } = inputType(type);
  if (structure?.kind === "oneOf")
    return structure.members.flatMap((member) => shapesOf(member.type));
  return structure && structure.kind !== "json" ? [structure] : [];
}

/** The plans of a nested parser, or of each case of a variant. */
export function plansOf(structure: Structure): Plan[] {
  if (structure.kind === "object") return [structure.plan];
  return structure.kind === "variant" ? [...structure.plans.values()] : [];
}

/** The params that a structure is declared with. A `lazy` has none until it is resolved. */
function paramsIn(structure: Structure): readonly Param[] {
  if ("item" in structure) return [structure.item];
  if ("items" in structure) return structure.items;
  if ("members" in structure) return structure.members;
  if ("inner" in structure) return [structure.inner];
  return plansOf(structure).flatMap((plan) => plan.params);
}

/**
 * Whether a type or any part of it passes `test`. A `lazy` is followed only if `seen` is given,
 * since while types are being defined it may not be ready.
 */
export function holds(
  type: ParamType,
  test: (part: ParamType) => unknown,
  seen?: Set<unknown>,
): boolean {
  const { structure } = type;
  if (test(type)) return true;
  if (!structure || seen?.has(structure)) return false;
  seen?.add(structure);
  if (structure.kind === "lazy") {
    // A lazy that builds a new parser each time is never met twice. Past the cap, assume a match.
    return !!seen && (seen.size > MAX_STRUCTURES || holds(structure.resolve(), test, seen));
  }
  return paramsIn(structure).some((part) => holds(part.type, test, seen));
}

/** Whether a password could be anywhere in a type. */
export function holdsSecret(type: ParamType, seen?: Set<unknown>): boolean {
  return holds(type, (part) => part.secret, seen);
}

/** Whether the text of a type's own entries could be, or hold, a password. */
export function isSecret(type: ParamType): boolean {
  const input = inputType(type);
  return !!(type.secret || input.secret) || (!input.nested && holdsSecret(input, new Set()));
}

/** A param's options together with those of any `refine` that is its type. */
export function rulesOf({ options, type }: Param): Param["options"] {
  const inner = type.structure?.kind === "pipe" && rulesOf(type.structure.members[0]!);
  return inner ? { ...inner, ...options } : options;
}
