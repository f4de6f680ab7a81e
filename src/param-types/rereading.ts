import { isEqual, isSameRaw } from "../base/equal.js";
import { isBlank, trimText } from "../base/raw.js";
import { type Fault, MAX_ISSUES } from "../parser/faults.js";
import { gather } from "../parser/gather.js";
import type { Field, Param, Pending, Run } from "../parser/model.js";
import { isGroup } from "../parser/read-object.js";
import { groupPlanOf } from "../shape/structure.js";

// Each member of a `oneOf` reads the whole value. Where the members hold the `oneOf` again, the work
// would double with every level, so a `lazy` remembers what it has read at each place in the data.

/** Below this many entries, to read again is cheap, and a form or `explain` sees every step. */
const CHEAP = 5000;

const MAX_OUTCOMES = 16;

/** One place in the data. */
interface Place {
  readonly children: Map<string | number, Place>;
  /** By the `lazy` that has read it. */
  readonly outcomes: Map<unknown, Outcome[]>;
}

interface Outcome {
  readonly field: Field;
  readonly raw: unknown;
  readonly form: boolean;
  readonly value: unknown;
  readonly faults: Fault[];
  readonly pending: Pending[];
}

/** The root place of each parse that is inside a `oneOf`. */
const roots = new WeakMap<Run, Place>();

function createPlace(): Place {
  return { children: new Map(), outcomes: new Map() };
}

function placeOf(field: Field, root: Place): Place {
  if (!field.parent) return root;
  const { children } = placeOf(field.parent, root);
  if (!children.has(field.name)) children.set(field.name, createPlace());
  return children.get(field.name)!;
}

/** Whether faults at two fields of one place would have the same dests. */
function hasSameDest(a: Field | undefined, b: Field | undefined): boolean {
  return a === b || (a?.key === b?.key && hasSameDest(a?.parent, b?.parent));
}

/** Whether faults at two fields would have the same label and messages. */
function hasSameWording(a: Field | undefined, b: Field | undefined): boolean {
  if (!a || !b) return a === b;
  const [ours, theirs] = [a.param.options, b.param.options];
  const isSame = ours.label === theirs.label && isEqual(ours.messages, theirs.messages);
  return isSame && hasSameWording(a.owner, b.owner);
}

function holdsFor(outcome: Outcome, field: Field, raw: unknown): boolean {
  const { field: earlier, faults, pending } = outcome;
  const isPlaced = faults.length + pending.length > 0;
  return (
    outcome.form === field.run.form &&
    earlier.param.required === field.param.required &&
    isEqual(earlier.settings, field.settings) &&
    isSameRaw(outcome.raw, raw) &&
    (!isPlaced || (hasSameDest(earlier, field) && hasSameWording(earlier, field)))
  );
}

/** Whether a parse has done so little that it need not save work. */
export function isCheap({ count, limits }: Run): boolean {
  return count < Math.min(CHEAP, limits.entries / 10);
}

/**
 * Whether `member` is a parser that is sure to refuse `raw`, because of a param such as `kind` with
 * `choices`. This spares the work where each level has types of its own, and so nothing to remember.
 */
export function isRuledOut(member: Param, raw: unknown, field: Field): boolean {
  const plan = groupPlanOf(member.type);
  if (!plan || !isGroup(raw) || field.settings.before || plan.defaults?.before) return false;
  const { run } = field;
  const { count } = run;
  const raws = gather(plan, raw, field);
  run.count = count;
  return plan.params.some(({ type, isPlain, options: { choices, action } }, slot) => {
    const tag = raws[slot];
    if (type.name !== "str" || !type.primitive || !isPlain || action || !choices) return false;
    const fold = (text: unknown): string => trimText(String(text)).normalize();
    return typeof tag === "string" && !isBlank(tag) && ![...choices].map(fold).includes(fold(tag));
  });
}

/** Runs the attempts of a `oneOf`. What is remembered lasts until the outermost one is done. */
export function withMemory<Value>({ run }: Field, attempt: () => Value): Value {
  if (roots.has(run)) return attempt();
  roots.set(run, createPlace());
  try {
    return attempt();
  } finally {
    roots.delete(run);
  }
}

/** Runs `read`, unless an earlier member of a `oneOf` has had `reader` read this value here. */
export function readOnce(
  reader: unknown,
  field: Field,
  raw: unknown,
  read: () => unknown,
): unknown {
  const { run } = field;
  const { faults, pending = [], form } = run;
  const root = roots.get(run);
  if (!root) return read();
  const start = faults.length;
  const outcomes = isCheap(run) ? undefined : placeOf(field, root).outcomes.get(reader);
  const known = outcomes?.find((outcome) => holdsFor(outcome, field, raw));
  if (known) {
    faults.push(...known.faults.slice(0, MAX_ISSUES - start));
    for (const rule of known.pending) pending.push({ ...rule, position: rule.position + start });
    return known.value;
  }

  const pendingCount = pending.length;
  const value = read();
  if (isCheap(run)) return value;
  const place = placeOf(field, root);
  // Options that differ on every path would otherwise make a list that is slow to search.
  const kept = outcomes?.slice(1 - MAX_OUTCOMES) ?? [];
  place.outcomes.set(reader, kept);
  kept.push({
    field,
    raw,
    form,
    value,
    faults: faults.slice(start),
    pending: pending
      .slice(pendingCount)
      .map((rule) => ({ ...rule, position: rule.position - start })),
  });
  return value;
}
