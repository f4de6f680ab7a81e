import { toBoolean } from "../base/boolean.js";
import { fail } from "../parser/faults.js";
import { isRequired } from "../parser/field.js";
import type { ParamType } from "../parser/model.js";

/**
 * `true t yes y on 1` or `false f no n off 0`, in any case. Absent from a form, it is `false`.
 *
 * If its name is repeated, any true wins. `default: null` keeps "unanswered" apart, and
 * `choices: [true]` insists on a tick. Add `required: true` if the parser also reads JSON or a
 * query, where an absent `bool` is `null` and passes.
 */
export const bool: ParamType<boolean> = {
  name: "bool",
  hint: "Answer yes or no",
  requiredHint: "Make a selection",
  primitive: "boolean",
  input: { type: "checkbox" },
  read: (raw, field) => toBoolean(raw) ?? fail(field, "type", raw),
  write: (value) => (typeof value === "boolean" ? String(value) : undefined),
  // An unticked box sends nothing. `default: null` asks to keep "unanswered" apart from "no".
  absent: (field) =>
    isRequired(field) || field.param.options.default === null ? undefined : false,
  // A hidden "no" beside a box sends both when the box is ticked.
  merge(raws) {
    const answers = raws.map(toBoolean);
    const unreadable = answers.indexOf(undefined);
    return unreadable < 0 ? answers.includes(true) : raws[unreadable];
  },
};
