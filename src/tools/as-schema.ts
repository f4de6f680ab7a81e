import { planOf, validateStandard } from "../parser/dictionary-parser.js";
import type { InferInput } from "../parser/infer-input.js";
import type { Infer, Parser } from "../parser/infer.js";
import type { ParseOptions } from "../parser/options.js";
import type { StandardResult } from "../parser/standard-schema.js";
import { toDraft07 } from "./json-schema/draft-07.js";
import { toJsonSchema } from "./json-schema/index.js";
import type { JsonSchema } from "./json-schema/keywords.js";
import { outputSchema } from "./json-schema/output.js";

/** A Standard Schema and a Standard JSON Schema, version 1 of each. */
export interface ParserSchema<Input, Output> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => StandardResult<Output> | Promise<StandardResult<Output>>;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
    /** For the targets `"draft-2020-12"` and `"draft-07"`. */
    readonly jsonSchema: Record<
      "input" | "output",
      (options: { readonly target: string }) => JsonSchema
    >;
  };
}

function forTarget(schema: JsonSchema, target: string): JsonSchema {
  if (target === "draft-07") return toDraft07(schema);
  if (target === "draft-2020-12")
    return { $schema: "https://json-schema.org/draft/2020-12/schema", ...schema };
  throw new TypeError(`asSchema cannot write '${target}': use "draft-2020-12" or "draft-07"`);
}

/**
 * A parser as a schema for another library, such as React Hook Form, TanStack Form or tRPC.
 * Its input is typed by name, and the paths of its issues are by name too.
 *
 * A parser's own `"~standard"` has an `unknown` input, and paths by dest. Both give a promise only
 * for async rules or schemas; a `validateAsync` that only `lazy` leads to is a `TypeError`. If the
 * library hands over a form as a plain object, pass `form: true`. Such an object holds a repeated
 * name as an array, which only a list reads.
 *
 * @example
 * useForm({ resolver: standardSchemaResolver(asSchema(signup)) });
 */
export function asSchema<P extends Parser>(
  parser: P,
  options?: Pick<ParseOptions, "form" | "messages" | "limits">,
): ParserSchema<InferInput<P>, Infer<P>> {
  const plan = planOf(parser);
  const converter = (io: "input" | "output") => (given: { readonly target: string }) =>
    plan.schemaReader?.describe(io, given) ??
    forTarget(io === "input" ? toJsonSchema(parser) : outputSchema(plan), given.target);
  return {
    "~standard": {
      version: 1,
      vendor: "dictform",
      validate: (data) =>
        validateStandard(plan, data, options, ({ issue, namePath }) => ({
          ...issue,
          path: namePath,
        })),
      jsonSchema: { input: converter("input"), output: converter("output") },
    },
  };
}
