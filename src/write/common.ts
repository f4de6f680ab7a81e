import { isRecord } from "../base/raw.js";
import type { Param } from "../parser/model.js";
import type { Target } from "../parser/writing.js";

/** Whether entries are going into a URL, which holds no passwords and no files. */
export function isUrl(target: Target): boolean {
  return target === "query" || target === "formQuery";
}

/** The error for a value that would not read back as itself. */
export function cannotWrite(name: string, cause: string): TypeError {
  return new TypeError(`Cannot write parameter '${name}': ${cause}`);
}

/** Throws unless `value` has keys to write. */
export function assertRecord(value: unknown, name: string): asserts value is object {
  if (!isRecord(value)) throw cannotWrite(name, "the value is no object");
}

/** Throws if the param has a default, since `null` is written as blank and blank reads as that. */
export function assertNullReadsBack({ options }: Param, name: string): void {
  if (options.default != null && !options.when) {
    throw cannotWrite(name, "null would read back as its default");
  }
}

/** A value as it was before the param's `action`, if the `write` option tells how. */
export function undoAction({ options }: Param, value: unknown): unknown {
  return options.write && value != null ? options.write(value) : value;
}
