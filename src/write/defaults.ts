import { isEqual } from "../base/equal.js";
import type { Param, ParamType } from "../parser/model.js";
import type { Target } from "../parser/writing.js";
import { inputType } from "../shape/structure.js";

/** Whether leaving out a param of this type gives `false` or `[]`, whatever its default. */
export function hasFormRule(type: ParamType, target: Target): boolean {
  return target !== "query" && !!inputType(type).absent;
}

/** Whether an absent param reads as `value`. A default from a function may differ next time. */
export function isDefault({ options, required }: Param, value: unknown): boolean {
  return !required && isEqual(options.default ?? null, value);
}
