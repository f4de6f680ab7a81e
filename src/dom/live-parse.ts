import { type Fault, MAX_ISSUES } from "../parser/faults.js";
import {
  FAILED,
  type Field,
  type Param,
  type Pending,
  type Plan,
  type Values,
} from "../parser/model.js";
import type { ParseOptions } from "../parser/options.js";
import { readRoot, startRun, withinLimits } from "../parser/parse.js";
import { NO_VALUES, readField } from "../parser/read-field.js";
import { Entries, isBlank } from "../sources/raw.js";
import { isEqual } from "../tools/equal.js";
import type { Place } from "../tools/locate.js";

/** One reading of one field, kept so that it need not be done again for the same raw value. */
interface Reading {
  field: Field;
  raw: unknown;
  value: unknown;
  faults: Fault[];
  pending: Pending[];
  /** Whether the same raw value is sure to give this reading again. */
  isReusable: boolean;
  /** The earlier values that its `when` or `validate` looked at. */
  looksAt: Set<PropertyKey> | undefined;
  isActive: boolean;
  children: Readings | undefined;
}

type Readings = Map<string | number, Reading>;

export function isSameRaw(a: unknown, b: unknown): boolean {
  if (!(a instanceof Entries && b instanceof Entries)) return a === b;
  return isEqual(a.values, b.values) && isEqual(a.names, b.names);
}

/** Among the keys looked at, this stands for all of them. */
const EVERY_KEY = Symbol();

/** Earlier values that are fetched, through `look`, only if a rule so much as glances at them. */
function watched(look: (key: PropertyKey) => Values): Values {
  return new Proxy({} as Values, {
    get: (_, key) => Reflect.get(look(key), key),
    has: (_, key) => key in look(key),
    ownKeys: () => Reflect.ownKeys(look(EVERY_KEY)),
    getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(look(key), key),
  });
}

function valuesOf(readings: Readings, end?: string | number): Values {
  const values: Values = {};
  for (const [key, { value }] of readings) {
    if (key === end) break;
    if (value !== FAILED) values[key] = value;
  }
  return values;
}

/** Whether a check, or another of a plan's params, rests on the value at `key`. */
function isDependedOn(plan: Plan, readings: Readings, key: string | number): boolean {
  // A check may read more than it `needs`.
  if (plan.checks.length > 0) return true;
  for (const { looksAt, field } of readings.values()) {
    if (looksAt && (looksAt.has(key) || looksAt.has(EVERY_KEY))) return true;
    if (!field.param.isPlain && field.param.options.from) return true;
  }
  return false;
}

/** Whether a container only gathers its values, and has no rule of its own about them. */
function onlyGathers({ type, isPlain, options }: Param): boolean {
  const kind = type.structure?.kind;
  // A set has the same kind, but a value can change its size.
  const isGatherer = kind === "object" || (kind === "list" && type.name === "list");
  return isGatherer && isPlain && !(options.action || options.choices || options.validate);
}

function isClear({ faults, pending }: Reading): boolean {
  return faults.length + pending.length === 0;
}

/** The one engine, run again and again over a form, and passing by whatever has not changed. */
export class LiveParse {
  faults: Fault[] = [];
  pending: Pending[] = [];
  private readings: Readings = new Map();
  private data: Values | undefined;
  /** Set when a value inside a container has changed, and the container is yet to be rebuilt. */
  isStale = false;
  /** The plan of the last parse, if its readings account for all its faults and values. */
  private accounted: Plan | undefined;
  private previous: Readings | undefined;
  private current: Readings | undefined;

  parse(plan: Plan, entries: Entries, options: ParseOptions): void {
    const root = startRun(plan, entries, options, [], this.read);
    const readings: Readings = new Map();
    this.accounted = undefined;
    this.isStale = false;
    this.previous = this.readings;
    this.current = readings;
    this.data = readRoot(plan, entries, root);
    this.readings = readings;
    this.faults = root.run.faults;
    this.pending = root.run.pending!;
    // They do not after a limit, or with `extra` or `partial`.
    const keepsExtras = (root.settings.extra ?? "ignore") !== "ignore";
    const isWhole = readings.size === plan.params.length && this.faults[0]?.issue.code !== "limit";
    if (isWhole && !keepsExtras && !root.settings.partial) this.accounted = plan;
  }

  /** Reads one value alone, if that is sure to agree with a full parse. Else one must follow. */
  parseOne(place: Place, values: readonly unknown[]): boolean {
    const { parent, param, key } = place;
    const before = this.readingAt(place);
    if (!before || param.isNested || values.length > 1 || !this.standsAlone(place)) return false;
    const [raw] = values;
    // A blank can make a row vanish or a group null, and a fault changes what its container gives.
    const isFilled = typeof before.raw === "string" && !isBlank(before.raw) && !isBlank(raw);
    if (parent && !(param.name && isFilled && isClear(before))) return false;

    const { field } = before;
    const siblings = this.readingsIn(parent)!;
    const { accounted } = this;
    Object.assign(field.run, { faults: [], pending: [], count: 0 });
    this.accounted = this.data = undefined;
    this.previous = this.current = siblings;
    for (let outer = parent; outer; outer = outer.parent) this.readingAt(outer)!.isReusable = false;
    withinLimits(field, () => this.read(field, raw, () => valuesOf(siblings, key)));
    const after = siblings.get(key)!;
    if (after === before || (parent && !isClear(after)) || (after.looksAt && this.isStale))
      return false;

    this.accounted = accounted;
    this.isStale ||= !!parent;
    if (!isClear(before) || !isClear(after)) {
      const unclear = [...siblings.values()].filter((reading) => !isClear(reading));
      this.faults = unclear.flatMap(({ faults }) => faults);
      this.pending = unclear.flatMap(({ pending }) => pending);
    }
    return true;
  }

  /** Drops what was remembered, when the rules themselves have changed. */
  forget(): void {
    this.readings = new Map();
    this.accounted = undefined;
  }

  /** The params that parse. While `isStale`, the containers are as they were. */
  get values(): Values {
    return (this.data ??= valuesOf(this.readings));
  }

  /** The value at a place, even if its neighbours are wrong. `undefined` if it is wrong itself. */
  valueAt(place: Place): unknown {
    const value = this.readingAt(place)?.value;
    return value === FAILED ? undefined : value;
  }

  /** Whether a param's `when`, if it has one, holds. */
  isActive(place: Place): boolean {
    return this.readingAt(place)?.isActive ?? !place.param.options.when;
  }

  private readingsIn(parent: Place | undefined): Readings | undefined {
    return parent ? this.readingAt(parent)?.children : this.readings;
  }

  private readingAt({ parent, key }: Place): Reading | undefined {
    return this.readingsIn(parent)?.get(key);
  }

  /** Whether no rule but its own rests on the value at a place. */
  private standsAlone({ parent, key }: Place): boolean {
    const siblings = this.readingsIn(parent)!;
    if (!parent) return !!this.accounted && !isDependedOn(this.accounted, siblings, key);
    const { structure } = parent.param.type;
    if (structure?.kind === "object" && isDependedOn(structure.plan, siblings, key)) return false;
    return onlyGathers(parent.param) && this.standsAlone(parent);
  }

  private readonly read = (
    field: Field,
    raw: unknown,
    earlier: Values | (() => Values),
  ): unknown => {
    const { previous, current } = this;
    const { run, param, key } = field;
    const pending = run.pending!;
    let reading = previous?.get(key);
    if (reading?.field.param === param && reading.isReusable && isSameRaw(reading.raw, raw)) {
      run.faults.push(...reading.faults);
      for (const rule of reading.pending) pending.push(rule);
    } else {
      const [faultCount, pendingCount] = [run.faults.length, pending.length];
      const children = param.type.structure && new Map<string | number, Reading>();
      let looksAt: Reading["looksAt"];
      const canLookBack = param.options.when ?? param.options.validate;
      const getEarlier = (lookedAt: PropertyKey): Values => {
        (looksAt ??= new Set()).add(lookedAt);
        return typeof earlier === "function" ? earlier() : earlier;
      };
      this.previous = reading?.children;
      this.current = children;
      const value = readField(field, raw, canLookBack ? watched(getEarlier) : NO_VALUES);
      this.previous = previous;
      this.current = current;
      const faults = run.faults.slice(faultCount);
      const queued = pending.slice(pendingCount);
      // Past the cap on issues, a reading may have lost some of its faults.
      const isReusable = !looksAt && run.faults.length < MAX_ISSUES;
      const { when } = param.options;
      const isActive = value !== null || !when || !!when(watched(getEarlier));
      reading = {
        field,
        raw,
        value,
        isReusable,
        looksAt,
        isActive,
        children,
        faults,
        pending: queued,
      };
    }
    current?.set(key, reading);
    return reading.value;
  };
}
