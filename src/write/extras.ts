import type { Entry } from "../base/raw.js";
import type { Values } from "../base/values.js";
import { defineParam, untyped } from "../parser/define.js";
import type { Param, Plan, Structure } from "../parser/model.js";
import type { ParseOptions } from "../parser/options.js";
import { UNDECLARED } from "../parser/read-object.js";
import type { Child, Target, Writer } from "../parser/writing.js";
import { cannotWrite } from "./common.js";
import { plainWriter, writeParam, writeValues } from "./entries.js";
import { listWriting } from "./list.js";

type Extra = ParseOptions["extra"];

/** A kept array came from a repeated name, and is written as one. */
function keptList(): Param {
  const list = { kind: "list", item: UNDECLARED, yields: "array" } as const;
  return defineParam("", { ...untyped, structure: { ...list, ...listWriting(UNDECLARED) } });
}

/** The undeclared keys of `values`, if a parse with `extra` keeps them. */
function extrasOf(plan: Plan, values: Values, extra: Extra): Child[] {
  if (!extra || extra === "ignore" || extra === "error") return [];
  const typed = extra === "keep" ? undefined : defineParam("", extra);
  return Object.entries(values).flatMap(([key, value]): Child[] => {
    if (value === undefined || plan.slots.dest.has(key)) return [];
    if (plan.slots.name.has(key))
      throw cannotWrite(key, "an extra key would read back as this param");
    return [[key, typed ?? (Array.isArray(value) ? keptList() : UNDECLARED), value]];
  });
}

function planFor(structure: Structure | undefined, value: unknown): Plan | undefined {
  if (structure?.kind === "object") return structure.plan;
  if (structure?.kind !== "variant") return;
  return structure.plans.get((value as Values | undefined)?.[structure.tag.dest] as string);
}

/**
 * A writer that adds the extra keys of nested parsers. As in a parse, the call's `extra` comes
 * first, then a parser's own, then that of the parser around it.
 */
export function writerWithExtras(outer: Extra, called?: Extra): Writer {
  const extraOf = (plan: Plan | undefined): Extra => called ?? plan?.defaults?.extra ?? outer;
  return {
    ...plainWriter,
    writeParam(param, value, name, target) {
      const extra = extraOf(planFor(param.type.structure, value));
      return writeParam(
        param,
        value,
        name,
        target,
        extra === outer ? this : writerWithExtras(extra, called),
      );
    },
    childrenOf(structure, value, name) {
      const children = plainWriter.childrenOf(structure, value, name);
      const plan = planFor(structure, value);
      return plan ? [...children, ...extrasOf(plan, value as Values, extraOf(plan))] : children;
    },
  };
}

/** The entries of every param that `values` has, and of the extra keys that a parse would keep. */
export function writeWithExtras(
  plan: Plan,
  values: Values,
  target: Target,
  called?: Extra,
): Entry[] {
  const extra = called ?? plan.defaults?.extra;
  const writer = writerWithExtras(extra, called);
  const extras = extrasOf(plan, values, extra).flatMap(([key, param, value]) => {
    const entries = writer.writeParam(param, value, `${key}`, target);
    if (entries.some(([name]) => name !== key)) {
      throw cannotWrite(`${key}`, "the parts of an extra key would read back as keys of their own");
    }
    return entries;
  });
  return [...writeValues(plan, values, target, writer), ...extras];
}
