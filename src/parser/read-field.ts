import { Entries, flatten, isBlank, trimText } from "../base/raw.js";
import type { Values } from "../base/values.js";
import { matches } from "./bounds.js";
import { copyData } from "./copy.js";
import { fail, failWith } from "./faults.js";
import { isRequired } from "./field.js";
import { checkDepth, checkTextLength } from "./limits.js";
import { FAILED, type Field, type Param, type ParamType } from "./model.js";

/** The `earlier` values for an item or a member, which has no params before it. */
export const NO_VALUES: Values = /* @__PURE__ */ Object.freeze({});

export function needsAsync(): TypeError {
  return new TypeError("This parser has validateAsync rules: use safeParseAsync");
}

export function defaultOf({ options }: Param): unknown {
  const value = options.default ?? null;
  return typeof value === "function" ? (value as () => unknown)() : copyData(value);
}

export function toPlain(raw: unknown, type: ParamType): unknown {
  return raw instanceof Entries ? (type.toPlain ?? flatten)(raw) : raw;
}

/** The value of a refused param under `onInvalid`, or `FAILED` if it is to be an error. */
export function fallbackOf(field: Field, raw: unknown): unknown {
  const { param } = field;
  const { onInvalid } = param.options;
  if (onInvalid === "keep") return copyData(toPlain(raw, param.type), field);
  return onInvalid === "default" ? defaultOf(param) : FAILED;
}

/** The one value among the entries of a repeated name. */
export function singleValue(entries: Entries, field: Field): unknown {
  const { type } = field.param;
  let raws = entries.values.filter((raw) => !isBlank(raw));
  if (entries.hasChildren()) {
    if (!type.fromEntries) return fail(field, "type", entries);
    // A value under the name itself is what was meant: `q.op` may belong to another reader.
    const own = entries.values.filter(
      (raw, at) => !isBlank(raw) && /^(\[])?$/.test(entries.names[at]!),
    );
    if (own.length === 0 && raws.length > 0) return type.fromEntries(entries, field);
    raws = own;
  }
  const first = raws[0] ?? "";
  if (raws.every((raw) => raw === first)) return first;
  return type.merge?.(raws) ?? fail(field, "multiple", raws);
}

/** Converts a value that is not blank, and applies the rules that follow. */
export function convert(field: Field, raw: unknown, earlier: Values): unknown {
  const { type, read, rules } = field.param;
  const mustKeep = field.settings.coerce === false && type.primitive;
  if (mustKeep && typeof raw !== mustKeep) return fail(field, "type", raw);
  let value = read(raw, field);
  if (mustKeep && value !== raw && value !== FAILED) return fail(field, "type", raw);
  for (let index = 0; index < rules.length && value !== FAILED; index++) {
    value = rules[index]!(value, field, raw, earlier);
  }
  return value;
}

/** Checks the `textLength` limit. In a form, CRLF becomes LF: browsers send CRLF but count LF. */
export function admitText(field: Field, text: string): string {
  checkTextLength(field, text);
  return field.run.form && text.includes("\r") ? text.replaceAll("\r\n", "\n") : text;
}

function prepare(field: Field, raw: unknown): unknown {
  const { param, settings } = field;
  if (typeof raw === "string") raw = admitText(field, raw);
  if (raw == null) return raw;
  if (settings.before && !param.isNested) raw = settings.before(raw);
  if (param.isPlain) return raw;
  const { trim, before } = param.options;
  if (trim && typeof raw === "string") raw = trimText(raw);
  return before && raw != null ? before(toPlain(raw, param.type)) : raw;
}

function countsAsBlank(field: Field, raw: unknown): boolean {
  const { type } = field.param;
  if (!isBlank(raw)) return !!type.isEmpty?.(raw, field);
  // To read "" as a missing number or list would be a conversion.
  const isText = !type.nested && (type.primitive ?? "string") === "string";
  return isText || typeof raw !== "string" || field.settings.coerce !== false;
}

function runSteps(field: Field, given: unknown, earlier: Values): unknown {
  const { param, settings, run } = field;
  const { type } = param;
  let raw = given;
  if (param.isNested) checkDepth(field, field.depth);
  else if (raw instanceof Entries) raw = singleValue(raw, field);
  if (raw === FAILED) return FAILED;

  raw = prepare(field, raw);
  if (raw === undefined && run.form) raw = type.absent?.(field);
  if (countsAsBlank(field, raw)) {
    return isRequired(field) ? fail(field, "required") : defaultOf(param);
  }
  if (param.regex && !matches(param.regex, raw)) {
    return run.form || isRequired(field) ? fail(field, "regex", raw) : defaultOf(param);
  }

  const value = convert(field, raw, earlier);
  if (value === FAILED) return FAILED;
  if (!param.isPlain && param.options.validateAsync) {
    if (!run.pending) throw needsAsync();
    run.pending.push({ field, raw, value, siblings: earlier, position: run.faults.length });
  }
  return settings.action && !param.isNested ? settings.action(value) : value;
}

/** Takes one raw value through every step. Gives its value, or `FAILED`. */
export function readField(field: Field, raw: unknown, earlier: Values): unknown {
  const { param, run, settings } = field;
  const faultCount = run.faults.length;
  const pendingCount = run.pending?.length;
  let value;
  try {
    // Most values are one piece of text with nothing to prepare, and go straight to their type.
    const isDirect = param.isPlain && !param.isNested && !settings.before && !settings.action;
    if (isDirect && typeof raw === "string" && !isBlank(raw)) {
      return convert(field, admitText(field, raw), earlier);
    }
    if (!param.isPlain && param.options.when && !param.options.when(earlier)) return null;
    value = runSteps(field, raw, earlier);
  } catch (error) {
    value = failWith(error, field, raw);
  }
  if (value !== FAILED || param.isPlain) return value;

  // `onInvalid` is for wrong values. It does not excuse a missing one.
  const issue = run.faults[faultCount]?.issue;
  const isMissing = issue?.code === "required" && issue.path.length === field.depth;
  if (!isMissing && !isBlank(raw)) value = fallbackOf(field, raw);
  if (value !== FAILED) forget(field, faultCount, pendingCount);
  return value;
}

/** Takes back the faults and the queued async rules beyond these counts. */
export function forget({ run }: Field, faultCount: number, pendingCount = 0): void {
  run.faults.length = faultCount;
  run.pending?.splice(pendingCount);
}
