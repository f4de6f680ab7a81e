import type { FormErrors, Reply } from "../base/form-errors.js";
import { joinKey } from "../base/names.js";
import { isRecord, pairsOf } from "../base/raw.js";
import { planOf } from "../parser/dictionary-parser.js";
import type { Parser } from "../parser/infer.js";
import { DEFAULT_LIMITS } from "../parser/limits.js";
import type { Plan } from "../parser/model.js";
import { openSource } from "../parser/open.js";
import { locate } from "../shape/locate.js";
import { holdsSecret, inputType, isSecret } from "../shape/structure.js";

/**
 * The text in `source` that is safe to keep or send back. Only declared names pass,
 * since an undeclared one may be a password's confirmation.
 */
function publicEntries(plan: Plan, source: Iterable<[string, unknown]>): Reply["entries"] {
  const entries: Reply["entries"] = [];
  let budget = DEFAULT_LIMITS.entries;

  function add(name: string, value: unknown, depth: number): void {
    const place = budget-- > 0 && depth <= DEFAULT_LIMITS.depth && locate(plan, name, "name");
    if (!place || isSecret(place.param.type)) return;
    const { nested } = inputType(place.param.type);
    if (typeof value !== "object" && value !== undefined) {
      // Text sent to a container itself could be meant for any part of it.
      if (!nested || !holdsSecret(place.param.type, new Set())) entries.push([name, String(value)]);
    } else if (Array.isArray(value)) {
      value.forEach((item, index) => {
        add(typeof item === "object" ? joinKey(name, index) : name, item, depth + 1);
      });
    } else if (nested && isRecord(value)) {
      for (const [key, item] of pairsOf(value)) add(joinKey(name, key), item, depth + 1);
    }
  }

  for (const [name, value] of source) add(name, value, 0);
  return entries;
}

/**
 * Plain JSON for a form's `result`: the errors, and what was typed less passwords and files.
 *
 * `data` is the input, not the parsed values. Undeclared names are left out too, since one of them
 * could be a password's confirmation.
 */
export function toReply(
  parser: Parser,
  data: unknown,
  { errors = {}, formErrors = [] }: FormErrors = {},
): Reply {
  const source = openSource(data);
  const messages = Object.entries(errors).filter(([, message]) => message !== undefined);
  return {
    errors: Object.fromEntries(messages) as Reply["errors"],
    formErrors: [...formErrors],
    entries: source ? publicEntries(planOf(parser), pairsOf(source)) : [],
  };
}
