import { TEXT_BOUNDS } from "../parser/bounds.js";
import { fail } from "../parser/faults.js";
import type { ParamType } from "../parser/model.js";
import { writeText } from "./text.js";

/** No mail server takes more, and the cap keeps the expression's work bounded. */
const MAX_LENGTH = 320;

/** HTML's rule, with letters of any script in the domain. A label has no hyphen at either end. */
const EMAIL = /^[\w.!#$%&'*+/=?^`{|}~-]+@(?:(?!-)[\p{L}\p{M}\p{N}-]{1,63}(?<!-)(?:\.(?!$)|$))+$/u;

/** An email address, trimmed. */
export const email: ParamType<string> = {
  name: "email",
  hint: "Enter an email address, like name@example.com",
  primitive: "string",
  input: { type: "email", inputMode: "email" },
  bounds: TEXT_BOUNDS,
  read(raw, field) {
    const text = typeof raw === "string" ? raw.trim() : "";
    return text.length <= MAX_LENGTH && EMAIL.test(text) ? text : fail(field, "type", raw);
  },
  write: writeText,
};
