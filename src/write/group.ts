import { joinKey } from "../base/names.js";
import { type Entry, isBlank } from "../base/raw.js";
import type { Values } from "../base/values.js";
import type { Param, Plan } from "../parser/model.js";
import type { Child, ContainerWriting, Target, Writer } from "../parser/writing.js";
import { assertRecord, cannotWrite, isUrl } from "./common.js";
import { hasFormRule, isDefault } from "./defaults.js";

/** The params of `plan` that `values` has a value for, each with that value. */
export function childrenOfPlan(plan: Plan, values: Values): Child[] {
  // An instance of a class may have getters, but nothing is read from Object.prototype.
  const isPresent = (dest: string): boolean => Object.hasOwn(values, dest) || !(dest in {});
  return plan.params
    .filter(({ dest }) => isPresent(dest) && values[dest] !== undefined)
    .map((param) => [param.name, param, values[param.dest]]);
}

/** Writes children under their keys. A URL leaves out those that hold their default. */
export function writeGroup(
  children: Child[],
  name: string,
  target: Target,
  writer: Writer,
): Entry[] {
  const write = (keepDefaults: boolean): Entry[] =>
    children.flatMap(([key, param, value]) => {
      const isLeftOut =
        !keepDefaults &&
        isUrl(target) &&
        !hasFormRule(param.type, target) &&
        isDefault(param, value);
      return isLeftOut ? [] : writer.writeParam(param, value, joinKey(name, key), target);
    });
  // A group of nothing but blanks would read back as `null`, and a row would vanish.
  const shortest = write(false);
  const isEnough = !isUrl(target) || shortest.some(([, text]) => !isBlank(text));
  return isEnough ? shortest : write(true);
}

/** A variant is written as the case that its tag names. */
export function variantWriting(tag: Param, plans: ReadonlyMap<string, Plan>): ContainerWriting {
  return {
    childrenOf(value, name) {
      assertRecord(value, name);
      const plan = plans.get((value as Values)[tag.dest] as string);
      if (!plan) throw cannotWrite(name, "the value is none of the variant's cases");
      return childrenOfPlan(plan, value as Values);
    },
  };
}
