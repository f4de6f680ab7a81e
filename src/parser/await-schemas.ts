import { joinPath } from "../base/names.js";
import type { Values } from "../base/values.js";
import { type Answer, askSchema, type Consult } from "./ask-schema.js";
import { unlessAborted } from "./async-rules.js";
import { copyData } from "./copy.js";
import { isThenable } from "./faults.js";
import { pathOf } from "./field.js";
import type { Field, Plan } from "./model.js";
import type { ParseOptions } from "./options.js";
import { readRoot, startRun } from "./parse.js";
import type { StandardSchema } from "./standard-schema.js";

/** A finished reading: its values, and the root whose run holds its faults. */
export type Reading = [values: Values, root: Field];

/** Names one question of a parse by its dest, and by how many came before it there. */
export function questionKey(field: Field, asked: Set<string>): string {
  let key = joinPath(pathOf(field, "key"));
  while (asked.has(key)) key += "\0";
  asked.add(key);
  return key;
}

/**
 * Reads `data`, and gives a promise only if a schema does. The engine cannot pause, so it leaves
 * out the values that are awaited, and is run again when their answers are in.
 */
export function readWithSchemas(
  plan: Plan,
  data: unknown,
  options: (ParseOptions & { signal?: AbortSignal }) | undefined,
  allowsAsyncRules: boolean,
  known = new Map<StandardSchema, Map<string, Answer>>(),
): Reading | Promise<Reading> {
  const waits: PromiseLike<unknown>[] = [];
  const asked = new Map<StandardSchema, Set<string>>();
  const consult: Consult = (field, schema, input) => {
    if (!known.has(schema)) known.set(schema, new Map());
    if (!asked.has(schema)) asked.set(schema, new Set());
    const answers = known.get(schema)!;
    const key = questionKey(field, asked.get(schema)!);
    const before = answers.get(key);
    if (before) return replay(before);
    const answer = askSchema(schema, input);
    if (!isThenable(answer)) return answer;
    const wait = (answer as Promise<Answer>).then((settled) => answers.set(key, settled));
    // If this reading throws, nothing else will listen.
    wait.catch(() => {});
    waits.push(wait);
  };
  const root = startRun(plan, data, options, allowsAsyncRules ? [] : undefined);
  root.run.consult = consult;
  const values = readRoot(plan, data, root);
  if (waits.length === 0) return [values, root];
  return unlessAborted(Promise.all(waits), options?.signal).then(() =>
    readWithSchemas(plan, data, options, allowsAsyncRules, known),
  );
}

/** An answer for one more reading, whose `action` may change the value in place. */
export function replay({ value, issues }: Answer): Answer {
  return { value: issues ? value : copyData(value), issues };
}
