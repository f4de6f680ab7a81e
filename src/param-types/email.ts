import { trimText } from "../base/raw.js";
import { TEXT_BOUNDS } from "../parser/bounds.js";
import { fail } from "../parser/faults.js";
import type { ParamType } from "../parser/model.js";
import { writeText } from "./text.js";

/** No mail server takes more, and the cap keeps the expression's work bounded. */
const MAX_LENGTH = 320;

/** One label of a domain, in letters of any script. It has no hyphen at either end. */
const LABEL = "[\\p{L}\\p{M}\\p{N}](?:[\\p{L}\\p{M}\\p{N}-]{0,61}[\\p{L}\\p{M}\\p{N}])?";

/** HTML's rule, widened to such labels. The parser and JSON Schema share it, so they agree. */
const PATTERN = `^(?=.{1,${MAX_LENGTH}}$)[\\w.!#$%&'*+/=?^\`{|}~-]+@${LABEL}(?:\\.${LABEL})*$`;
const EMAIL = /* @__PURE__ */ new RegExp(PATTERN, "u");

/** What comes along with a copied address: a name, brackets, a link's parts, a sentence's end. */
const WRAPPING = /^(?:[^<@]*<)?(?:mailto:)?|\?[^@]*$|[>.,;]+$|\p{DI}/giu;

/**
 * One email address by HTML's rule, trimmed, of up to 320 characters. The domain may be in any
 * script, and needs no dot. `mailto:`, a name in front and a full-width `＠` are refused with the
 * fix.
 */
export const email: ParamType<string> = {
  name: "email",
  hint: "Enter an email address, like name@example.com",
  primitive: "string",
  input: { type: "email", inputMode: "email" },
  jsonSchema: { pattern: PATTERN },
  bounds: TEXT_BOUNDS,
  read(raw, field) {
    const text = typeof raw === "string" ? trimText(raw) : "";
    if (text.length > MAX_LENGTH) return fail(field, "type", raw);
    if (EMAIL.test(text)) return text;
    // An address that is being typed has no @ yet, in any width, and so nothing to suggest.
    if (!/[@﹫＠]/.test(text)) return fail(field, "type", raw);
    const bare = text.normalize("NFKC").replace(WRAPPING, "");
    return fail(field, "type", raw, EMAIL.test(bare) ? { suggestion: bare } : {});
  },
  write: writeText,
};
