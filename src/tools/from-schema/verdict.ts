import { joinPath, type Path, valueAtPath } from "../../base/names.js";
import { isPlainObject, type Values } from "../../base/values.js";
import { answerOf, isZod } from "../../parser/ask-schema.js";
import { copyData } from "../../parser/copy.js";
import type { Field } from "../../parser/model.js";
import { pathOfIssue, type StandardSchema } from "../../parser/standard-schema.js";
import { describe } from "./describe.js";
import { kindOf, SchemaDocument } from "./document.js";
import type { Problem } from "./problems.js";
import { problemsOf } from "./validate.js";
import { guardZod, type ZodNode } from "./zod.js";

/** What a schema makes of an input. */
export interface SchemaVerdict {
  /** Absent while an async schema is at work. */
  readonly problems?: readonly (Problem & { message?: string })[];
  /** The whole output if there is no problem. Otherwise as much as the library gives, if any. */
  readonly output?: unknown;
}

/** The last word on an input: a library's schema, or plain JSON Schema. */
export interface Authority {
  validate(input: unknown, field: Field): SchemaVerdict;
  /** Whether a valid value of the input has the type that the output would have at its path. */
  passesThrough(value: unknown, path: Path): boolean;
  /** Whether the output is an object of the schema's own making, whose keys need not be the input's. */
  readonly reshapes: boolean;
}

export function plainAuthority(document: SchemaDocument): Authority {
  return {
    validate(input) {
      const unique = new Map<string, Problem>();
      for (const found of problemsOf(document, document.root, input)) {
        const isBlank = valueAtPath(input, found.path) === "" && found.code !== "unknown";
        const problem = isBlank ? { ...found, code: "required" as const, facts: {} } : found;
        unique.set(`${problem.code} ${joinPath(problem.path)}`, problem);
      }
      return { problems: [...unique.values()], output: copyData(input) };
    },
    passesThrough: () => true,
    reshapes: false,
  };
}

export function libraryAuthority(
  schema: StandardSchema,
  document: SchemaDocument,
  isFixed: boolean,
): Authority {
  const zod = isZod(schema) ? (schema as ZodNode) : undefined;
  const guarded = zod ? guardZod(zod, isFixed) : schema;
  /** Only a failure needs it. `null` if the library does not describe its output. */
  let outputs: SchemaDocument | null | undefined;

  function passesThrough(value: unknown, path: Path): boolean {
    if (outputs === undefined) {
      const described = describe(schema, "output");
      outputs = described ? new SchemaDocument(described.schema, false) : null;
    }
    if (!outputs) return true;
    const [before, after] = [document, outputs].map((one) =>
      [...new Set(one.alternativesAt(path).map(kindOf))].sort().join(),
    );
    if (before !== after) return false;
    if (Array.isArray(value)) return value.every((item, at) => passesThrough(item, [...path, at]));
    if (!isPlainObject(value) || after === "any") return true;
    return Object.keys(value).every((key) => passesThrough((value as Values)[key], [...path, key]));
  }

  return {
    validate(input, field) {
      const answer = answerOf(field, guarded, input);
      if (!answer) return {};
      const problems = [...(answer.issues ?? [])].map((issue) => ({
        path: pathOfIssue(issue, input),
        code: "custom" as const,
        facts: {},
        message: issue.message,
      }));
      // A refusal with no issue is still a refusal.
      if (answer.issues?.length === 0)
        problems.push({ path: [], code: "custom", facts: {}, message: "" });
      return { problems, output: answer.value };
    },
    passesThrough,
    reshapes: zod?._zod.def.type === "pipe" && zod._zod.def.in!._zod.def.type !== "transform",
  };
}
