import type { Facts } from "./messages.js";
import type { Field } from "./model.js";
import { parseJson } from "./open.js";

/** A string, a bare word or one mark. The end of the text is an empty token. */
const TOKEN = /"(?:[^"\\]|\\.)*"|[\w.+-]+|[^ \t\r\n\uFEFF]|$/g;

/** The kinds of token that begin a value. `"` stands for a string, and `0` for any other scalar. */
const VALUE = '"0[{';

/** The offset of the first token that JSON does not allow. Not every engine's error tells it. */
function findBreak(text: string): number | undefined {
  const closers: string[] = [];
  let allowed = VALUE;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    const isScalar = !/^[[\]{}:,]/.test(token);
    const kind = isScalar && token[0] !== '"' ? "0" : token[0]!;
    if (!allowed.includes(kind) || (isScalar && parseJson(token) === undefined)) return index;
    if (kind === "{" || kind === "[") {
      closers.push(kind === "{" ? "}" : "]");
      allowed = kind === "{" ? '"}' : VALUE + "]";
    } else if (kind === ":") allowed = VALUE;
    else if (kind === ",") allowed = closers.at(-1) === "}" ? '"' : VALUE;
    else if (isScalar && !allowed.includes("0")) allowed = ":";
    else {
      if (!isScalar) closers.pop();
      allowed = closers.length > 0 ? `,${closers.at(-1)}` : "";
    }
  }
}

/** The facts of a fault for text that `JSON.parse` has refused, with the place after `advice`. */
export function brokenJson(
  text: string,
  field: Field,
  advice: string,
): Facts<"data"> & { hint: string } {
  if (text.length > field.run.limits.textLength) return { hint: advice };
  const lines = text.slice(0, findBreak(text)).split("\n");
  const [line, column] = [lines.length, lines.at(-1)!.length + 1];
  return { line, column, hint: `${advice}: it is broken at line ${line}, column ${column}` };
}
