import { tagOf } from "../base/raw.js";
import type { Values } from "../base/values.js";
import { brokenJson } from "./broken-json.js";
import { copyData } from "./copy.js";
import { fail, type Fault } from "./faults.js";
import { DEFAULT_LIMITS, LimitPassed } from "./limits.js";
import type { Issue } from "./messages.js";
import { FAILED, type Field, type FieldReader, type Pending, type Plan } from "./model.js";
import { openSource, parseJson } from "./open.js";
import { mergeOptions, type ParseOptions } from "./options.js";
import { readField } from "./read-field.js";
import { readParams, UNDECLARED } from "./read-object.js";

/**
 * What a parse found. On failure `data` holds the params that did parse.
 *
 * An index in a dest is the one that was submitted or, for a repeated name, its position. A
 * parser's issues come in declaration order, followed by its unknown keys and then its checks.
 */
export type Result<Data> = {
  /** The first message for each field, by dest. */
  errors: Record<string, string>;
  /** Messages about the data as a whole. */
  formErrors: string[];
  /** Every fault, in declaration order. */
  issues: Issue[];
} & ({ success: true; data: Data } | { success: false; data: Partial<Data> });

let runCount = 0;

/** Begins a parse of `data`, and gives the field of its root. Pass `pending` to allow async rules. */
export function startRun(
  plan: Plan,
  data: unknown,
  callOptions?: ParseOptions,
  pending?: Pending[],
  read: FieldReader = readField,
): Field {
  const settings = callOptions ? mergeOptions(plan.defaults, callOptions) : (plan.defaults ?? {});
  const form = settings.form ?? tagOf(data) === "FormData";
  const limits = settings.limits ? { ...DEFAULT_LIMITS, ...settings.limits } : DEFAULT_LIMITS;
  return {
    run: {
      id: runCount++,
      form,
      limits,
      callOptions,
      faults: [],
      pending,
      read,
      count: 0,
      unrepeatable: 0,
    },
    settings,
    param: UNDECLARED,
    parent: undefined,
    owner: undefined,
    key: "",
    name: "",
    depth: 0,
  };
}

/** Runs `read`. A limit that it passes becomes the only fault, and `undefined` the answer. */
export function withinLimits<Answer>(field: Field, read: () => Answer): Answer | undefined {
  const { run } = field;
  try {
    return read();
  } catch (error) {
    // With `depth` raised, the engine's stack can end before the limit is reached.
    const isOverflow =
      run.limits.depth > DEFAULT_LIMITS.depth &&
      /call stack size|much recursion/.test((error as Error | undefined)?.message ?? "");
    const passed = isOverflow ? new LimitPassed(field, "depth") : error;
    if (!(passed instanceof LimitPassed)) throw error;
    run.faults.splice(0, Infinity, passed.fault);
    run.pending?.splice(0);
  }
}

/** Reads the whole of `data`. The faults are left in the root's run. */
export function readRoot(plan: Plan, data: unknown, root: Field): Values {
  const source = openSource(data);
  const values: Values = {};
  if (source) {
    const read = withinLimits(root, () => readParams(plan, source, root, values));
    if (read !== undefined && read !== FAILED) return read;
  } else {
    const isBroken = typeof data === "string" && data.includes("{") && !parseJson(data);
    const facts = isBroken ? brokenJson(data, root, "Send a valid JSON object") : {};
    // The data itself stays out of the fault: it could hold a password.
    fail({ ...root, param: SECRET }, "data", data, facts);
  }
  return values;
}

const SECRET = { ...UNDECLARED, type: { ...UNDECLARED.type, secret: true } };

export function collectErrors(faults: readonly Fault[]): Omit<Result<never>, "success" | "data"> {
  const errors: Record<string, string> = {};
  const formErrors: string[] = [];
  const issues: Issue[] = [];
  for (const { issue } of faults) {
    issues.push(issue);
    if (!issue.dest) formErrors.push(issue.message);
    else if (!Object.hasOwn(errors, issue.dest)) errors[issue.dest] = issue.message;
  }
  return { errors, formErrors, issues };
}

/** A frozen copy. The depth limit applies, since a custom type can return data of any depth. */
function freeze(values: Values, root: Field): unknown {
  const uncounted = { ...root, run: { ...root.run, count: -Infinity } };
  return withinLimits(root, () => copyData(values, uncounted, true)) ?? {};
}

export function toResult<Data>(values: Values, root: Field): Result<Data> {
  const data = root.settings.freeze ? freeze(values, root) : values;
  const { errors, formErrors, issues } = collectErrors(root.run.faults);
  return { success: issues.length === 0, data, errors, formErrors, issues } as Result<Data>;
}
