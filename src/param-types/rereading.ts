import { isEqual } from "../base/equal.js";
import { Entries } from "../base/raw.js";
import { type Fault, MAX_ISSUES } from "../parser/faults.js";
import type { Field, Pending, Run } from "../parser/model.js";

// Each member of a `oneOf` reads the whole value. Where the members hold the `oneOf` again, the work
// would double with every level, so a `lazy` remembers what it has read at each place in the data.

/** Below this many entries, to read again is cheap, and a form or `explain` sees every step. */
const CHEAP = 5000;

/** One place in the data. */
interface Place {
  readonly children: Map<string | number, Place>;
  readonly outcomes: Outcome[];
}

interface Outcome {
  readonly reader: unknown;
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
  return { children: new Map(), outcomes: [] };
}

function placeOf(field: Field, root: Place): Place {
  if (!field.parent) return root;
  const { children } = placeOf(field.parent, root);
  if (!children.has(field.name)) children.set(field.name, createPlace());
  return children.get(field.name)!;
}

function isSameRaw(a: unknown, b: unknown): boolean {
  if (!(a instanceof Entries && b instanceof Entries)) return a === b;
  return (
    a.names.length === b.names.length &&
    a.names.every((name, at) => name === b.names[at] && a.values[at] === b.values[at])
  );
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

function holdsFor(outcome: Outcome, reader: unknown, field: Field, raw: unknown): boolean {
  const { field: earlier, faults, pending } = outcome;
  const isPlaced = faults.length + pending.length > 0;
  return (
    outcome.reader === reader &&
    outcome.form === field.run.form &&
    earlier.param.required === field.param.required &&
    isEqual(earlier.settings, field.settings) &&
    isSameRaw(outcome.raw, raw) &&
    (!isPlaced || (hasSameDest(earlier, field) && hasSameWording(earlier, field)))
  );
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
  const isCheap = (): boolean => run.count < Math.min(CHEAP, run.limits.entries / 10);
  const start = faults.length;
  const known = isCheap()
    ? undefined
    : placeOf(field, root).outcomes.find((outcome) => holdsFor(outcome, reader, field, raw));
  if (known) {
    faults.push(...known.faults.slice(0, MAX_ISSUES - start));
    for (const rule of known.pending) pending.push({ ...rule, position: rule.position + start });
    return known.value;
  }

  const pendingCount = pending.length;
  const value = read();
  if (isCheap()) return value;
  placeOf(field, root).outcomes.push({
    reader,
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
