import type { Path } from "../../base/names.js";
import type { Values } from "../../base/values.js";
import { formatSize } from "../../param-types/file.js";
import type { IssueCode } from "../../parser/messages.js";
import { regexOf, textFormat } from "./formats.js";
import type { Keywords } from "./keywords.js";

/** A keyword that a value breaks, as one of dictform's own codes, so that `messages` applies. */
export interface Problem {
  readonly path: Path;
  readonly code: IssueCode;
  readonly facts: Values;
}

export function problem(code: IssueCode, facts: Values = {}): Problem {
  return { path: [], code, facts };
}

export function sizeProblem(size: number, min = 0, max = Infinity, unit = "characters") {
  if (size < min) return problem("minLength", { minLength: min, unit });
  if (size > max) return problem("maxLength", { maxLength: max, unit });
}

/** The least and the greatest number allowed, and the bounds that are themselves not allowed. */
export function rangeOf(schema: Keywords): Record<"min" | "max" | "above" | "below", number> {
  const { minimum = -Infinity, maximum = Infinity, exclusiveMinimum, exclusiveMaximum } = schema;
  const bound = (exclusive: number | boolean = false, inclusive: number, none: number): number =>
    typeof exclusive === "number" ? exclusive : exclusive ? inclusive : none;
  const above = bound(exclusiveMinimum, minimum, -Infinity);
  const below = bound(exclusiveMaximum, maximum, Infinity);
  const isWhole = schema.type === "integer";
  const min = Math.max(minimum, isWhole ? Math.floor(above) + 1 : -Infinity);
  const max = Math.min(maximum, isWhole ? Math.ceil(below) - 1 : Infinity);
  return isWhole
    ? { min: Math.ceil(min), max: Math.floor(max), above, below }
    : { min, max, above, below };
}

export function numberProblem(schema: Keywords, value: number): Problem | undefined {
  const { multipleOf: step, format } = schema;
  const range = rangeOf(schema);
  const min = Math.max(range.min, format === "int32" ? -(2 ** 31) : -Infinity);
  const max = Math.min(range.max, format === "int32" ? 2 ** 31 - 1 : Infinity);
  if (value < min) return problem("min", { min, unit: "number" });
  if (value > max) return problem("max", { max, unit: "number" });
  if (value <= range.above) return problem("custom", { hint: `Enter more than ${range.above}` });
  if (value >= range.below) return problem("custom", { hint: `Enter less than ${range.below}` });
  if (!step) return;
  // 0.3 / 0.1 is not quite 3 in binary.
  const steps = value / step;
  const isOnStep = Number.isInteger(step)
    ? value % step === 0
    : Math.abs(steps - Math.round(steps)) <= Math.abs(steps) * 1e-15;
  if (!isOnStep) return problem("step", { step, unit: "number" });
}

export function textProblem(schema: Keywords, text: string): Problem | undefined {
  const { minLength, maxLength, pattern, format } = schema;
  // JSON Schema counts characters, not UTF-16 units.
  const wrongSize =
    (minLength ?? maxLength) !== undefined && sizeProblem([...text].length, minLength, maxLength);
  if (wrongSize) return wrongSize;
  if (textFormat(format)?.(text) === false) {
    return problem(/^(email|uri|url|date)$/.test(format!) ? "type" : "pattern");
  }
  if (pattern !== undefined && !regexOf(pattern).test(text)) return problem("pattern");
}

export function fileProblem(schema: Keywords, { size, type }: File): Problem | undefined {
  const { contentMediaType: accept = "*/*", minLength = 0, maxLength: maxSize = Infinity } = schema;
  const isAnyType = accept === "*/*" || accept === "application/octet-stream";
  const isAccepted = accept.endsWith("/*")
    ? type.startsWith(accept.slice(0, -1))
    : type.split(";")[0] === accept;
  if (!isAnyType && !isAccepted)
    return problem("accept", { accept, hint: `Choose a file of type ${accept}` });
  if (size > maxSize)
    return problem("maxSize", { maxSize, hint: `Choose a file of ${formatSize(maxSize)} or less` });
  if (size < minLength) return problem("custom", { hint: "Choose a larger file" });
}
