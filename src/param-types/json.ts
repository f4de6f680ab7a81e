import { isFile } from "../base/raw.js";
import { ANY_BOUNDS } from "../parser/bounds.js";
import { brokenJson } from "../parser/broken-json.js";
import { defineParam, hasAsyncRules } from "../parser/define.js";
import { fail } from "../parser/faults.js";
import type { InferInput } from "../parser/infer-input.js";
import type { Infer } from "../parser/infer.js";
import { FAILED, type ParamType } from "../parser/model.js";
import { parseJson } from "../parser/open.js";
import type { TypeLike } from "../parser/options.js";
import { holdsSecret } from "../shape/structure.js";
import { jsonWriting } from "../write/json.js";
import { readMember } from "./combine.js";

const HINT = "Enter valid JSON";

/**
 * JSON in a field, read as `type`. A value that is not text is taken as decoded already.
 *
 * Form rules do not hold inside it.
 */
export function json<Type extends TypeLike | undefined = undefined>(
  type?: Type,
): ParamType<Infer<Type>, [InferInput<Type> | string]> {
  const inner = defineParam("", type);
  return {
    name: "json",
    hint: HINT,
    structure: { kind: "json", inner, ...jsonWriting(inner) },
    secret: holdsSecret(inner.type),
    hasAsyncRules: hasAsyncRules(inner),
    bounds: ANY_BOUNDS,
    read(raw, field) {
      const data = typeof raw === "string" ? parseJson(raw) : raw;
      if (data === undefined || isFile(data)) {
        const facts = typeof raw === "string" ? brokenJson(raw, field, HINT) : {};
        // Broken JSON may hold a password. A `lazy` inside hides that from `secret`, so ask again.
        return fail(field, "type", holdsSecret(inner.type, new Set()) ? undefined : raw, facts);
      }
      // JSON says what it means, so inside it an absent key is no unticked box.
      const { run } = field;
      const { form } = run;
      run.form = false;
      try {
        // The parse's `before` and `action` meet the field as a whole, and must not act twice.
        const settings = { ...field.settings, before: undefined, action: undefined };
        const value = readMember(
          { ...field, settings },
          { ...inner, required: field.param.required },
          data,
        );
        return value === FAILED ? FAILED : (value as Infer<Type>);
      } finally {
        run.form = form;
      }
    },
  };
}
