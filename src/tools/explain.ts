import { joinPath, type Path } from "../base/names.js";
import { isBlank } from "../base/raw.js";
import { planOf } from "../parser/dictionary-parser.js";
import type { Fault } from "../parser/faults.js";
import { pathOf } from "../parser/field.js";
import type { Parser } from "../parser/infer.js";
import type { Issue } from "../parser/messages.js";
import { FAILED, type Field, type FieldReader, type Param } from "../parser/model.js";
import type { ParseOptions } from "../parser/options.js";
import { readRoot, startRun } from "../parser/parse.js";
import { readField, toPlain } from "../parser/read-field.js";
import { holdsSecret, isSecret } from "../shape/structure.js";

/** What became of one field in a parse. */
export interface Explanation {
  /** As in an issue: `items[2].qty`, or `""` for the data as a whole. */
  dest: string;
  name: string;
  path: Path;
  /**
   * - `given`: read from the data. `pending`: the same, but its `validateAsync` was not run.
   * - `defaulted`: the default stands in. `blank`: nothing was given, and there is no default.
   * - `refused`: it has issues, or something inside it has.
   * - `kept`: wrong, and kept by `onInvalid`. `skipped`: its `when` gave false.
   */
  status: "given" | "pending" | "defaulted" | "blank" | "refused" | "kept" | "skipped";
  /** What the source held. */
  raw: unknown;
  /** What the result holds. `undefined` if refused. */
  value: unknown;
  /** True where `raw` and `value` are withheld, because they could be or hold a password. */
  secret: boolean;
  /** The issues of this very field. */
  issues: Issue[];
}

/** One call of the engine's reader. */
interface Reading {
  field: Field;
  raw: unknown;
  value?: unknown;
  isSkipped?: boolean;
  hasPassed?: boolean;
  fault?: Fault;
  inner: Reading[];
}

/** The same param, noting in `reading` how far its value gets. */
function observed(param: Param, reading: Reading): Param {
  const { when } = param.options;
  const noteWhen: typeof when = (earlier) => {
    reading.isSkipped = !when!(earlier);
    return !reading.isSkipped;
  };
  const notePass = (value: unknown): unknown => {
    reading.hasPassed = true;
    return value;
  };
  const options = when ? { ...param.options, when: noteWhen } : param.options;
  return { ...param, options, rules: [...param.rules, notePass] };
}

function watcher(top: Reading[]): FieldReader {
  let siblings = top;
  return (field, raw, earlier) => {
    const outer = siblings;
    const { faults } = field.run;
    const faultCount = faults.length;
    const reading: Reading = { field, raw, inner: [] };
    outer.push(reading);
    siblings = reading.inner;
    try {
      reading.value = readField({ ...field, param: observed(field.param, reading) }, raw, earlier);
    } finally {
      siblings = outer;
    }
    reading.fault = faults[faultCount];
    return reading.value;
  };
}

/** A `oneOf` reads its fields once for each type that it tries. Only one of those tries counts. */
function decisiveTry({ inner }: Reading, faults: ReadonlySet<Fault>): Reading[] {
  const decisive = inner.find(({ fault }) => fault && faults.has(fault)) ?? inner.at(-1);
  const tried = inner.filter(({ field }) => field.parent === decisive!.field.parent);
  return tried.some(({ fault }) => fault && !faults.has(fault)) ? [] : tried;
}

function statusOf({ field, raw, value, isSkipped, hasPassed }: Reading): Explanation["status"] {
  const { options } = field.param;
  if (value === FAILED) return "refused";
  if (isSkipped) return "skipped";
  // With no raw value, what passed is a form's unticked box or empty list.
  if (hasPassed)
    return raw === undefined ? "defaulted" : options.validateAsync ? "pending" : "given";
  if (isBlank(toPlain(raw, field.param.type)) && value === null) return "blank";
  if (options.onInvalid === "keep" && !isBlank(raw) && value !== null) return "kept";
  return value === null && !options.onInvalid ? "blank" : "defaulted";
}

function isUndeclared({ param, parent }: Field): boolean {
  const kind = parent?.param.type.structure?.kind;
  return !param.name && (!kind || kind === "object" || kind === "variant");
}

/**
 * What became of each field, in the order read: a group or list comes before what it holds.
 * Issues that belong to no declared field come last. Passwords are withheld.
 *
 * @example
 * console.table(explain(search, { q: 42 }), ["dest", "status", "raw", "value"]);
 */
export function explain(parser: Parser, data: unknown, options?: ParseOptions): Explanation[] {
  const plan = planOf(parser);
  const readings: Reading[] = [];
  const root = startRun(plan, data, options, [], watcher(readings));
  readRoot(plan, data, root);

  const faults = new Set(root.run.faults);
  const unplaced = new Map<string, Issue[]>();
  for (const { issue } of faults) {
    unplaced.set(issue.dest, [...(unplaced.get(issue.dest) ?? []), issue]);
  }
  const hasPassword = holdsSecret(parser["~type"], new Set());
  const report: Explanation[] = [];

  function add(reading: Reading, isInSecret: boolean): void {
    const { field } = reading;
    const { type } = field.param;
    const path = pathOf(field, "key");
    const dest = joinPath(path);
    const issues = unplaced.get(dest) ?? [];
    unplaced.delete(dest);
    const status = issues.length > 0 ? "refused" : statusOf(reading);
    // An undeclared key may be a password's confirmation.
    const isHidden = isInSecret || isSecret(type) || (hasPassword && isUndeclared(field));
    const secret = isHidden || (hasPassword && holdsSecret(type, new Set()));
    report.push({
      dest,
      name: joinPath(pathOf(field, "name")),
      path,
      status,
      raw: secret ? undefined : toPlain(reading.raw, type),
      value: secret || status === "refused" ? undefined : reading.value,
      secret,
      issues,
    });
    for (const inner of decisiveTry(reading, faults)) add(inner, isHidden);
  }

  // A limit stops the parse midway, and nothing read until then counts.
  if (root.run.faults[0]?.issue.code !== "limit") for (const top of readings) add(top, false);
  for (const [dest, issues] of unplaced) {
    const { name, path } = issues[0]!;
    const unread = { raw: undefined, value: undefined, secret: false };
    report.push({ dest, name, path, status: "refused", ...unread, issues });
  }
  return report;
}
