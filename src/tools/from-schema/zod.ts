import type { Values } from "../../base/values.js";
import { type Answer, messageOfThrow, runZod, type ZodSchema } from "../../parser/ask-schema.js";
import { isThenable } from "../../parser/faults.js";
import type { StandardIssue, StandardSchema } from "../../parser/standard-schema.js";
import { jsonTypeOf } from "./keywords.js";

/** A Zod 4 schema or check, with the parts of its definition that are read here. */
export interface ZodNode extends ZodSchema {
  readonly _zod: ZodSchema["_zod"] & {
    readonly bag: { Class?: { name: string } };
    readonly innerType?: ZodNode;
    readonly def: {
      type: string;
      checks?: ZodNode[];
      check?: string;
      format?: string;
      local?: boolean;
      pattern?: RegExp;
      values?: unknown[];
      defaultValue?: unknown;
      shape?: Record<string, ZodNode>;
      options?: ZodNode[];
      discriminator?: string;
    } & Partial<Record<"innerType" | "in" | "element" | "valueType", ZodNode>>;
  };
}

/** The schema and the key of each value inside `input`. */
function partsOf(schema: ZodNode, input: unknown): [string | number, ZodNode][] {
  const { def, innerType: lazyType } = schema._zod;
  const inner = def.innerType ?? def.in ?? lazyType;
  if (inner) return partsOf(inner, input);
  if (Array.isArray(input))
    return def.element ? input.map((_, index) => [index, def.element!]) : [];
  if (jsonTypeOf(input) !== "object") return [];
  if (def.valueType) return Object.keys(input as Values).map((key) => [key, def.valueType!]);
  const tag = def.discriminator;
  const takesTag = (option: ZodNode): boolean =>
    partsOf(option, input).some(
      ([key, part]) => key === tag && !(runZod(part, (input as Values)[key]) as Answer).issues,
    );
  const chosen = tag && def.options!.find(takesTag);
  return chosen ? partsOf(chosen, input) : Object.entries(def.shape ?? {});
}

/**
 * The answer of a schema that threw. An exception has no path and ends Zod's run, so each part is
 * asked alone: the one that throws gets the error, and the others keep theirs.
 */
function answerByParts(schema: ZodNode, input: unknown, error: unknown): Answer {
  const value = (Array.isArray(input) ? [] : {}) as Values;
  const issues: StandardIssue[] = [];
  let isFound = false;
  for (const [key, part] of partsOf(schema, input)) {
    const item = (input as Values)[key];
    let answer;
    try {
      answer = runZod(part, item);
    } catch (partError) {
      isFound = true;
      answer = answerByParts(part, item, partError);
    }
    if (isThenable(answer)) {
      answer.then(undefined, () => {});
      continue;
    }
    if (answer.value !== undefined) value[key] = answer.value;
    for (const { message, path = [] } of answer.issues ?? [])
      issues.push({ message, path: [key, ...path] });
  }
  if (!isFound) issues.push({ message: messageOfThrow(error) });
  return { value, issues };
}

/** A Zod schema that puts an exception on its field. If it `isFixed`, Zod may take its fast path. */
export function guardZod(schema: ZodNode, isFixed: boolean): StandardSchema {
  function validate(input: unknown): unknown {
    try {
      return runZod(schema, input, isFixed ? false : undefined);
    } catch (error) {
      return answerByParts(schema, input, error);
    }
  }
  return { "~standard": { version: 1, vendor: "zod", validate: validate as never } };
}

/** Whether a `z.preprocess` makes something else of a text, and so must get it as it came. */
export function isConverted(preprocess: ZodNode, text: string): boolean {
  try {
    const answer = runZod(preprocess, text);
    if (!isThenable(answer)) return typeof answer.value !== "string";
    answer.then(undefined, () => {});
    return true;
  } catch {
    return false;
  }
}
