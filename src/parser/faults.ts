import { joinPath, type Path } from "../base/names.js";
import { flatten } from "../base/raw.js";
import { isPlainObject } from "../base/values.js";
import { fieldAt, pathOf } from "./field.js";
import {
  ENGLISH,
  type Facts,
  type Issue,
  type IssueCode,
  type MessageContext,
} from "./messages.js";
import { FAILED, type Failed, type Field, type Plan, type Verdict } from "./model.js";

export const MAX_ISSUES = 1000;
const MAX_PATH_TEXT = 1_000_000;

/** An issue, with what thrown errors and forms need to know besides. */
export interface Fault {
  readonly issue: Issue;
  readonly context: MessageContext;
  /** `issue.name`, split. A name may itself hold a dot, so the text does not tell. */
  readonly namePath: Path;
  /** The refused value, kept only so that a thrown error can name its kind. It may be a password. */
  readonly raw: unknown;
}

/**
 * Throw this from `before`, `action`, `validate`, `check` or a custom type to report an error.
 * `validate` and `check` may also return it.
 *
 * @example
 * new Invalid("Pick another name");
 * new Invalid({ from: "Start earlier", "lines[2].sku": "This is in the order already" });
 */
export class Invalid extends Error {
  override name = "Invalid";
  /** Messages by dest, relative to the parser or the container that the rule is on. */
  declare readonly errors?: Readonly<Record<string, string | undefined>>;

  constructor(message?: string | Invalid["errors"], options?: { cause?: unknown }) {
    const isSeveral = isPlainObject(message);
    super(isSeveral ? Object.values(message).find(Boolean) : message, options);
    if (isSeveral) this.errors = message;
  }
}

export function createFault<Code extends IssueCode>(
  field: Field,
  code: Code,
  refused?: unknown,
  facts?: Facts<Code> & { hint?: string },
  ownMessage?: string,
): Fault {
  const raw = flatten(refused);
  const { type } = field.param;
  let wording;
  let label;
  let isSecret;
  for (let owner: Field | undefined = field; owner; owner = owner.owner) {
    const { options, type: ownerType } = owner.param;
    wording ??= options.messages?.[code];
    label ??= options.label;
    // A container's raw value could hold a password anywhere inside.
    isSecret ||= ownerType.secret || (ownerType.structure && typeof raw === "object");
  }
  // A suggestion is the value, all but unchanged.
  const given = facts as Facts<"type"> | undefined;
  if (isSecret) delete given?.suggestion;
  wording ??=
    field.settings.messages?.[code] ??
    (given?.suggestion && `Write it as ${given.suggestion}`) ??
    facts?.hint ??
    (code === "required" ? type.requiredHint : undefined) ??
    (code === "type" ? type.hint : ENGLISH[code]) ??
    "Check this value";

  const path = pathOf(field, "key");
  const dest = joinPath(path);
  const namePath = pathOf(field, "name");
  const name = joinPath(namePath);
  const value = isSecret ? undefined : raw;
  const context = { code, dest, name, path, value, label, expected: type.name, ...facts };
  const message = ownMessage || (typeof wording === "string" ? wording : wording(context as never));
  return { issue: { code, dest, name, path, message }, context, namePath, raw };
}

/** Records a fault, and gives the `FAILED` to return in place of the value. */
export function fail<Code extends IssueCode>(
  field: Field,
  code: Code,
  raw?: unknown,
  facts?: Facts<Code> & { hint?: string },
  ownMessage?: string,
): Failed {
  const { faults } = field.run;
  // Every issue under a dict's key repeats that key, so a huge key must not be kept 1,000 times.
  const pathText = faults.length * (faults.at(-1)?.issue.dest.length ?? 0);
  if (faults.length < MAX_ISSUES && pathText < MAX_PATH_TEXT) {
    faults.push(createFault(field, code, raw, facts, ownMessage));
  }
  return FAILED;
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}

/** The message of a verdict that refuses, which is `""` for the stock one. */
export function refusalOf(verdict: Verdict): string | undefined {
  if (verdict instanceof Invalid)
    return verdict.errors && !verdict.message ? undefined : verdict.message;
  return verdict === false ? "" : typeof verdict === "string" ? verdict : undefined;
}

/**
 * Gives `value` if the verdict of a user's rule on `field` lets it pass.
 * For a `check`, `field` is its parser's, and `plan` is given.
 */
export function applyVerdict(verdict: Verdict, field: Field, value: unknown, plan?: Plan): unknown {
  // A promise is no refusal, so an async rule given here would pass every value.
  if (isThenable(verdict)) {
    throw new TypeError(`A rule on '${field.name}' gave a promise: use validateAsync`);
  }
  const message = refusalOf(verdict);
  if (message === undefined) return value;
  const { errors } = verdict as Invalid;
  if (!errors) return fail(field, "custom", value, {}, message);
  for (const [dest, text] of Object.entries(errors))
    if (text) fail(fieldAt(field, dest, plan, value), "custom", undefined, {}, text);
  return FAILED;
}

/** An `Invalid` that was thrown. Any other exception is a bug, and is thrown again. */
export function asInvalid(error: unknown): Invalid {
  if (error instanceof Invalid) return error;
  throw error;
}

/** Records the `Invalid` that a step threw over `raw`. */
export function failWith(error: unknown, field: Field, raw: unknown): Failed {
  // With no message in it, it has still stopped the step from giving a value.
  return applyVerdict(asInvalid(error), field, raw) === FAILED
    ? FAILED
    : fail(field, "custom", raw);
}
