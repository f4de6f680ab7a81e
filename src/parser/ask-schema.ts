import { inDevelopment } from "../base/development.js";
import { warn } from "../base/warn.js";
import { asInvalid, Invalid, isThenable, MAX_ISSUES } from "./faults.js";
import type { Field } from "./model.js";
import type { StandardIssue, StandardSchema } from "./standard-schema.js";

/** What a schema says of a value. Beside issues, some libraries give as much output as they could. */
export interface Answer {
  readonly value?: unknown;
  readonly issues?: readonly StandardIssue[] | undefined;
}

/** Gets a schema's answer for a parse, or `undefined` if the parse is to be run again once it is in. */
export type Consult = (field: Field, schema: StandardSchema, input: unknown) => Answer | undefined;

interface ZodPayload {
  value: unknown;
  issues: unknown[];
}

/** The part of a Zod 4 schema that is used here. */
export interface ZodSchema extends StandardSchema {
  readonly _zod: { run(payload: ZodPayload, context: object): ZodPayload | Promise<ZodPayload> };
  clone(): ZodSchema;
}

/** The methods of Yup and of Zod 3 that tell a throw from a rejection. */
interface OtherSchema {
  safeParse(input: unknown): unknown;
  cast(input: unknown, options: { assert: boolean }): unknown;
}

export function isZod(schema: object): schema is ZodSchema {
  return "_zod" in schema && "clone" in schema;
}

const zodTwins = /* @__PURE__ */ new WeakMap<ZodSchema, ZodSchema>();

/**
 * Runs a Zod schema once. Its `~standard.validate` runs it again on meeting an exception or a
 * promise: a throw then looks like an async schema, and the first promise rejects unheard.
 */
export function runZod(
  schema: ZodSchema,
  input: unknown,
  async?: boolean,
): Answer | Promise<Answer> {
  function toAnswer(payload: ZodPayload): Answer {
    const { value, issues } = payload;
    if (issues.length === 0) return { value };
    issues.splice(MAX_ISSUES);
    // Only `validate` gives issues their messages, so a copy of the schema is handed these ones.
    const twin = zodTwins.get(schema) ?? schema.clone();
    zodTwins.set(schema, twin);
    twin._zod.run = () => payload;
    const worded = twin["~standard"].validate(input) as Answer;
    twin._zod.run = schema._zod.run;
    return { value, issues: worded.issues };
  }

  try {
    const payload = schema._zod.run({ value: input, issues: [] }, { async });
    return isThenable(payload) ? payload.then(toAnswer) : toAnswer(payload);
  } catch (error) {
    // Zod Mini's async transforms need to be told beforehand.
    if (!async && /Encountered Promise/.test(String(error))) return runZod(schema, input, true);
    throw error;
  }
}

/** The message for a value that made a schema throw, as `new URL(text)` does. `""` is the stock one. */
export function messageOfThrow(error: unknown): string {
  if (error instanceof Invalid) return error.message;
  inDevelopment(() => warn("a-schema-threw", "a schema threw, so its value is refused.", error));
  return "";
}

function refusalFor(error: unknown): Answer {
  return { issues: [{ message: messageOfThrow(error) }] };
}

/** Asks a schema. A throw refuses the value. A rejection, as of `validateAsync`, is a failure. */
export function askSchema(schema: StandardSchema, input: unknown): Answer | Promise<Answer> {
  try {
    const answer = isZod(schema) ? runZod(schema, input) : schema["~standard"].validate(input);
    if (!isThenable(answer)) return answer;
    const awaited = Promise.resolve<Answer>(answer).catch((error: unknown) => {
      try {
        // Yup rejects for a transform that throws too. Its `cast` runs the transforms alone.
        (schema as Partial<OtherSchema>).cast?.(input, { assert: false });
      } catch (thrown) {
        return refusalFor(thrown);
      }
      return refusalFor(asInvalid(error));
    });
    // A parse that is given up never hears the answer, and an unheard rejection ends a Node process.
    awaited.catch(() => {});
    // Zod 3 gives a promise after a throw too, but marks a schema that is truly async. This throws again.
    const { vendor, async } = schema["~standard"] as { vendor: string; async?: boolean };
    if (vendor === "zod" && !isZod(schema) && !async)
      (schema as Partial<OtherSchema>).safeParse?.(input);
    return awaited;
  } catch (error) {
    return refusalFor(error);
  }
}

/** The answer of a schema within a parse, or `undefined` while it is awaited. */
export function answerOf(field: Field, schema: StandardSchema, input: unknown): Answer | undefined {
  const { consult } = field.run;
  const answer = consult ? consult(field, schema, input) : askSchema(schema, input);
  if (!isThenable(answer)) return answer as Answer | undefined;
  const subject = field.parent ? `The schema of '${field.name}'` : "The schema";
  const advice = inDevelopment(() => ": like validateAsync, it needs safeParseAsync or a form");
  throw new TypeError(`${subject} is async${advice ?? ""}`);
}
