import { type Path, valueAtPath } from "../base/names.js";
import { type Entries, flatten, groupByKey } from "../base/raw.js";
import { answerOf } from "./ask-schema.js";
import { ANY_BOUNDS } from "./bounds.js";
import { copyData } from "./copy.js";
import { fail } from "./faults.js";
import { createField } from "./field.js";
import { checkDepth } from "./limits.js";
import { FAILED, type Field, type ParamType } from "./model.js";

/** The part of Standard Schema v1 that is used here. */
export interface StandardSchema<Output = unknown> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => StandardResult<Output> | Promise<StandardResult<Output>>;
    readonly types?: { readonly input: unknown; readonly output: Output } | undefined;
  };
}

export type StandardResult<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly StandardIssue[] };

export interface StandardIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** Where in `input` an issue lies. Yup spells an index as text. */
export function pathOfIssue({ path = [] }: StandardIssue, input: unknown): Path {
  const keys: Path = [];
  for (const segment of path) {
    const key = String(typeof segment === "object" ? segment.key : segment);
    const holder = valueAtPath(input, keys);
    const isIndex = Array.isArray(holder) || holder instanceof Set || typeof segment === "number";
    keys.push(isIndex && /^\d+$/.test(key) ? +key : key);
  }
  return keys;
}

function nest(entries: Entries, field: Field, depth: number): unknown {
  checkDepth(field, depth);
  if (!entries.hasChildren()) return flatten(entries);
  const groups = groupByKey(entries);
  const pairs = Array.from(groups, ([key, group]) => [key, nest(group, field, depth + 1)]);
  const record = Object.fromEntries(pairs) as object;
  // With a gap, the numbers may be a record's keys.
  const isList = pairs.every((_, index) => groups.has(`${index}`));
  return isList ? Object.values(record) : record;
}

/** Entries as nested objects and arrays of text, for a reader that declares no shape. */
export function toTree(entries: Entries, field: Field): unknown {
  return copyData(nest(entries, field, field.depth), field);
}

/** Another library's schema as a type. */
export function schemaType(schema: StandardSchema): ParamType {
  return {
    name: schema["~standard"].vendor,
    bounds: ANY_BOUNDS,
    fromEntries: toTree,
    read(raw, field) {
      const answer = answerOf(field, schema, raw);
      if (answer && !answer.issues) return answer.value;
      for (const issue of answer?.issues ?? []) {
        const place = pathOfIssue(issue, raw).reduce(
          (outer, key) => createField(outer, field.param, key, key),
          field,
        );
        fail(place, "custom", raw, {}, issue.message);
      }
      return FAILED;
    },
  };
}
