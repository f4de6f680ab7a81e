import { ANY_BOUNDS } from "./bounds.js";
import { fail, isThenable } from "./faults.js";
import { createField } from "./field.js";
import { FAILED, type ParamType } from "./model.js";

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

interface StandardIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** Another library's schema as a type. */
export function schemaType({ "~standard": schema }: StandardSchema): ParamType {
  return {
    name: schema.vendor,
    bounds: ANY_BOUNDS,
    read(raw, field) {
      const result = schema.validate(raw);
      if (isThenable(result)) {
        throw new TypeError(`The schema of '${field.name}' is async: call it in validateAsync`);
      }
      if (!result.issues) return result.value;
      for (const { message, path = [] } of result.issues) {
        let place = field;
        for (const segment of path) {
          const key = typeof segment === "object" ? segment.key : segment;
          const step = typeof key === "number" ? key : String(key);
          place = createField(place, field.param, step, step);
        }
        fail(place, "custom", raw, {}, message);
      }
      return FAILED;
    },
  };
}
