import type { Values } from "../base/values.js";
import { defineParam } from "../parser/define.js";
import { planOf } from "../parser/dictionary-parser.js";
import type { Infer, Leaf, Parser, WithFields, Writable } from "../parser/infer.js";
import type { ParseOptions } from "../parser/options.js";
import { writerWithExtras, writeWithExtras } from "../write/extras.js";
import { toData } from "../write/json.js";

/** Values in which an optional key may be `null`, as it is in a form's `changes` once emptied. */
type Emptiable<Value> = Value extends Leaf | readonly unknown[]
  ? Writable<Value>
  : Value extends object
    ? {
        readonly [Key in keyof Value]?:
          | Emptiable<Value[Key]>
          | (undefined extends Value[Key] ? null : never);
      }
    : Value;

/**
 * Values by dest as a query that parses back to them. Defaults and passwords are left out.
 * Undeclared keys are written if `extra`, the parser's or the one given here, keeps them.
 * A value that cannot be written is a `TypeError` that names the param.
 *
 * That is a value of the wrong type, a file, `null` or blank text where a default would take its
 * place, a blank item, or an item that holds the separator. The parser's options count: with
 * `form: true` it spells out `true` and list defaults, and with `partial` an emptied list. Inside
 * `json(parser)`, a param with `from` is written at its first path.
 *
 * Entries cannot tell every value apart, so here and in `toFormData` these read back changed:
 *
 * - Blank text becomes `null`, and in a dict no key.
 * - An optional group whose values are all `null` or empty becomes its default, else `null`.
 * - In a form, a `null` list becomes `[]`, and CRLF becomes LF.
 * - A number or boolean with no declared type becomes text.
 * - `"5"` for `oneOf(int, str)` becomes `5`, as the first type reads it.
 * - The result of an `action` with no `write` is put through the action again.
 */
export function toSearchParams<P extends Parser, Fields = Infer<P>>(
  parser: WithFields<P, Fields>,
  values: NoInfer<Writable<Fields>>,
  options?: Pick<ParseOptions, "extra">,
): URLSearchParams {
  const plan = planOf(parser);
  const target = plan.defaults?.form ? "formQuery" : "query";
  return new URLSearchParams(
    writeWithExtras(plan, values as Values, target, options?.extra) as string[][],
  );
}

/** Values by dest as form data that parses back to them. */
export function toFormData<P extends Parser, Fields = Infer<P>>(
  parser: WithFields<P, Fields>,
  values: NoInfer<Writable<Fields> | Emptiable<Fields>>,
  options?: Pick<ParseOptions, "extra">,
): FormData {
  const data = new FormData();
  for (const [name, value] of writeWithExtras(
    planOf(parser),
    values as Values,
    "form",
    options?.extra,
  )) {
    data.append(name, value);
  }
  return data;
}

/**
 * Values by dest as JSON-safe data by name, which the parser reads back. Dests left out stay out.
 *
 * A file is a `TypeError`: send a form's `formData` for those.
 *
 * @example
 * fetch(url, { method: "PATCH", body: JSON.stringify(toJson(article, changes)) });
 */
export function toJson<P extends Parser, Fields = Infer<P>>(
  parser: WithFields<P, Fields>,
  values: NoInfer<Writable<Fields> | Emptiable<Fields>>,
): Record<string, unknown> {
  const writer = writerWithExtras(planOf(parser).defaults?.extra);
  const data = toData(defineParam("", parser), values, "", writer);
  // A param with no type may hold a `Date`, or anything else that JSON spells for itself.
  return JSON.parse(JSON.stringify(data)) as Values;
}
