import { createFault, type Fault } from "./faults.js";
import type { Field } from "./model.js";

/**
 * Limits on the size of the input. Past any of them, a parse stops at once with the error `limit`.
 *
 * Below them, time and memory grow linearly with the input. At most 1,000 issues are kept, and
 * fewer if their paths are very long.
 */
export interface Limits {
  /** Values in all. Those that `oneOf` reads again count again. Default: 100,000. */
  entries: number;
  /** Levels of nesting. The end of the engine's stack is this error too. Default: 32. */
  depth: number;
  /** UTF-16 units in one text. Default: 1,000,000. */
  textLength: number;
  /** Bytes in a request's body. Default: 25 MB. */
  bodyBytes: number;
}

export const DEFAULT_LIMITS: Limits = {
  entries: 100_000,
  depth: 32,
  textLength: 1_000_000,
  bodyBytes: 25_000_000,
};

/** Thrown to stop a parse at any depth when a limit is passed. The library always catches it. */
export class LimitPassed {
  readonly fault: Fault;

  constructor(field: Field, limit: keyof Limits) {
    this.fault = createFault(field, "limit", undefined, {
      limit,
      allowed: field.run.limits[limit],
    });
  }
}

export function countEntries(field: Field, count: number): void {
  const { run } = field;
  run.count += count;
  if (run.count > run.limits.entries) throw new LimitPassed(field, "entries");
}

export function checkDepth(field: Field, depth: number): void {
  if (depth > field.run.limits.depth) throw new LimitPassed(field, "depth");
}

export function checkTextLength(field: Field, text: string): void {
  if (text.length > field.run.limits.textLength) throw new LimitPassed(field, "textLength");
}
