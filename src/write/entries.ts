import { inDevelopment } from "../base/development.js";
import { type Entry, isBlank, isFile } from "../base/raw.js";
import type { Values } from "../base/values.js";
import type { Param, ParamType, Plan, Structure } from "../parser/model.js";
import type { Child, Target, Writer } from "../parser/writing.js";
import { inputType, isSecret, listOf } from "../shape/structure.js";
import { assertNullReadsBack, assertRecord, cannotWrite, isUrl, undoAction } from "./common.js";
import { hasFormRule, isDefault } from "./defaults.js";
import { childrenOfPlan, writeGroup } from "./group.js";

/** The writer of declared params. */
export const plainWriter: Writer = { writeParam, writeSingle, childrenOf };

function writeSingle(
  type: ParamType,
  value: unknown,
  name: string,
  target: Target,
  writer = plainWriter,
): string | Blob {
  let text;
  if (type.structure?.toText) text = type.structure.toText(value, name, writer);
  else if (target === "control" && type.display) text = type.display(value, true);
  else if (type.write) text = type.write(value);
  else if (isFile(value)) text = value;
  else if (value instanceof Date) text = value.toJSON() ?? undefined;
  else if (typeof value !== "object" && typeof value !== "function") text = String(value);
  // A control can hold what its type would refuse: half a number, or "" to clear it.
  if (text === undefined && target === "control" && typeof value !== "object") text = String(value);
  if (text === undefined) {
    const cause = type.write ? `is no ${type.name}` : "has no text form";
    const advice = inDevelopment(() => {
      const typeAdvice = type.write ? "" : ". Give it a type such as json()";
      return `${typeAdvice}. After an action, give a write option`;
    });
    throw cannotWrite(name, `the value ${cause}${advice ?? ""}`);
  }
  if (isUrl(target) && isFile(text)) throw cannotWrite(name, "a URL cannot hold a file");
  return text;
}

function childrenOf(structure: Structure, value: unknown, name: string): Child[] {
  // A nested parser's type is in every bundle, so it is the one container that brings no writing.
  if (structure.kind !== "object") return structure.childrenOf!(value, name);
  assertRecord(value, name);
  return childrenOfPlan(structure.plan, value as Values);
}

/** The entries that read back as `given`. */
export function writeParam(
  param: Param,
  given: unknown,
  name: string,
  target: Target,
  writer = plainWriter,
): Entry[] {
  const { type, options } = param;
  const { structure } = type;
  if (isUrl(target) && isSecret(type)) return [];
  const value = undoAction(param, given);
  if (value == null) {
    if (target !== "control") assertNullReadsBack(param, name);
    // A form reads an absent box as false, and a blank one as unanswered.
    return target === "query" || inputType(type).nested ? [] : [[name, ""]];
  }
  if (!structure || structure.toText) {
    const text = writeSingle(type, value, name, target, writer);
    if (target !== "control" && isBlank(text) && !isBlank(options.default)) {
      throw cannotWrite(name, "blank text would read back as its default");
    }
    return [[name, text]];
  }
  const member = structure.memberFor?.(param, value, name, target, writer);
  if (member) return writer.writeParam(member, value, name, target);
  const { writeChildren = writeGroup } = structure;
  const entries = writeChildren(writer.childrenOf(structure, value, name), name, target, writer);
  // With no entry at all, an empty container would read back as an absent one.
  return entries.length > 0 ? entries : [[name, ""]];
}

/** The entries of one top-level param, as few as will read back. */
export function writeEntries(
  param: Param,
  value: unknown,
  target: Target,
  writer = plainWriter,
): Entry[] {
  if (target === "control") return writeParam(param, value, param.name, target);
  const isForm = target === "form" || hasFormRule(param.type, target);
  // A default skips `action`, so it can be a value that no text gives. Blank always gives it.
  const needsBlank = !inputType(param.type).absent && param.options.action;
  if (isDefault(param, value) && (!isForm || needsBlank)) return isForm ? [[param.name, ""]] : [];
  const entries = writer.writeParam(param, value, param.name, target);
  const isEmpty = entries.length === 1 && entries[0]![0] === param.name && entries[0]![1] === "";
  // In a form an absent list reads as empty, and in a query absent text reads as blank text does.
  const isImplied = isForm ? listOf(param.type) : !param.type.nested;
  return isEmpty && isImplied ? [] : entries;
}

/** The entries of every param that `values` has. */
export function writeValues(
  plan: Plan,
  values: Values,
  target: Target,
  writer = plainWriter,
): Entry[] {
  return childrenOfPlan(plan, values).flatMap(([, param, value]) => {
    const entries = writeEntries(param, value, target, writer);
    // Under `partial` an absent list is left as it was, so an emptied one has to be sent.
    const isCleared = target === "form" && plan.defaults?.partial && entries.length === 0;
    return isCleared ? [[param.name, ""]] : entries;
  });
}
