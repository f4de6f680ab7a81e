import { isEqual } from "../../base/equal.js";
import type { Path } from "../../base/names.js";
import { isBlank } from "../../base/raw.js";
import type { Values } from "../../base/values.js";
import { defineParam, toType } from "../../parser/define.js";
import { createField } from "../../parser/field.js";
import { FAILED, type Plan } from "../../parser/model.js";
import type { TypeLike } from "../../parser/options.js";
import { startRun, withinLimits } from "../../parser/parse.js";
import { createPlan } from "../../parser/plan.js";
import { NO_VALUES, readField } from "../../parser/read-field.js";
import { at, refuse } from "./place.js";

/** JSON has no dates, sets or big integers, so a value in the rules is read as input is. */
function readValue(path: Path, type: TypeLike, written: unknown, options?: Values): unknown {
  if (isBlank(written)) return written;
  const root = startRun(createPlan(), undefined, undefined, []);
  const value = at(path, () => {
    const field = createField(root, defineParam("value", type, options));
    return withinLimits(root, () => readField(field, written, NO_VALUES));
  });
  if (value !== FAILED && root.run.faults.length === 0) return value;
  return refuse(path, `the field would refuse this value: ${root.run.faults[0]?.issue.message}`);
}

/** `choices` and `when` compare the items of a list one by one. */
function itemType(type: TypeLike): TypeLike {
  const { structure } = toType(type);
  return structure?.kind === "list" ? structure.item.type : type;
}

/** The options, with `choices` and `default` as values of the type. */
export function withValues(path: Path, type: TypeLike, options: Values): Values {
  const read = structuredClone(options);
  if (options.choices) {
    read.choices = (options.choices as unknown[]).map((choice, index) =>
      readValue([...path, "choices", index], itemType(type), choice),
    );
  }
  if (options.default !== undefined) {
    read.default = readValue([...path, "default"], type, options.default, {
      choices: read.choices,
    });
  }
  return read;
}

/** `{ plan: ["pro", "team"] }` as a function: every dest must hold one of its values. */
export function conditionOf(path: Path, plan: Plan, when: Values): (earlier: Values) => boolean {
  const tests = Object.entries(when).map(([dest, written]) => {
    const param = plan.params[plan.slots.dest.get(dest)!];
    if (!param) refuse([...path, dest], "no field before this one has that dest");
    const { choices } = param.options;
    const wanted = [written]
      .flat()
      .map((one) => readValue([...path, dest], itemType(param.type), one, { choices }));
    return (earlier: Values): boolean => {
      const value = earlier[dest];
      const held = Array.isArray(value) || value instanceof Set ? [...value] : [value];
      return held.some((item) => wanted.some((one) => isEqual(one, item)));
    };
  });
  return (earlier) => tests.every((test) => test(earlier));
}
