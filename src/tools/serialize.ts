import type { Values } from "../base/values.js";
import { planOf } from "../parser/dictionary-parser.js";
import type { Infer, Parser, Writable } from "../parser/infer.js";
import { writeValues } from "../write/entries.js";

/**
 * Values by dest as a query that parses back to them. Defaults and passwords are left out.
 * A value that cannot be written is a `TypeError` that names the param.
 */
export function toSearchParams<P extends Parser>(
  parser: P,
  values: Writable<Infer<P>>,
): URLSearchParams {
  const plan = planOf(parser);
  const target = plan.defaults?.form ? "formQuery" : "query";
  return new URLSearchParams(writeValues(plan, values as Values, target) as string[][]);
}

/** Values by dest as form data that parses back to them. */
export function toFormData<P extends Parser>(parser: P, values: Writable<Infer<P>>): FormData {
  const data = new FormData();
  for (const [name, value] of writeValues(planOf(parser), values as Values, "form")) {
    data.append(name, value);
  }
  return data;
}
