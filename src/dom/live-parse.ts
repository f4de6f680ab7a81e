import { type Fault, MAX_ISSUES } from "../parser/faults.js";
import { FAILED, type Field, type Pending, type Plan, type Values } from "../parser/model.js";
import type { ParseOptions } from "../parser/options.js";
import { readRoot, startRun, withinLimits } from "../parser/parse.js";
import { NO_VALUES, readField } from "../parser/read-field.js";
import { Entries } from "../sources/raw.js";
import { isEqual } from "../tools/equal.js";
import type { Place } from "../tools/locate.js";

/** One reading of one field, kept so that it need not be done again for the same raw value. */
interface Reading {
  field: Field;
  raw: unknown;
  value: unknown;
  faults: Fault[];
  pending: Pending[];
  /** False if its `when` or `validate` looked at other values, which may change on their own. */
  isReusable: boolean;
  isActive: boolean;
  children: Readings | undefined;
}

type Readings = Map<string | number, Reading>;

export function isSameRaw(a: unknown, b: unknown): boolean {
  if (!(a instanceof Entries && b instanceof Entries)) return a === b;
  return isEqual(a.values, b.values) && isEqual(a.names, b.names);
}

/** Earlier values that are fetched, through `look`, only if a rule so much as glances at them. */
function watched(look: () => Values): Values {
  return new Proxy({} as Values, {
    get: (_, key) => Reflect.get(look(), key),
    has: (_, key) => key in look(),
    ownKeys: () => Reflect.ownKeys(look()),
    getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(look(), key),
  });
}

/** The one engine, run again and again over a form, and passing by whatever has not changed. */
export class LiveParse {
  faults: Fault[] = [];
  pending: Pending[] = [];
  private readings: Readings = new Map();
  private data: Values | undefined;
  /** Whether each top-level param's outcome rests on its own entries alone. */
  private isSeparable = false;
  private previous: Readings | undefined;
  private current: Readings | undefined;

  parse(plan: Plan, entries: Entries, options: ParseOptions): void {
    const root = startRun(plan, entries, options, [], this.read);
    const readings: Readings = new Map();
    this.isSeparable = false;
    this.previous = this.readings;
    this.current = readings;
    this.data = readRoot(plan, entries, root);
    this.readings = readings;
    this.faults = root.run.faults;
    this.pending = root.run.pending!;

    // Anything that the readings do not account for: checks, extra keys, a limit, other names.
    this.isSeparable =
      plan.checks.length === 0 &&
      (root.settings.extra ?? "ignore") === "ignore" &&
      readings.size === plan.params.length &&
      [...readings.values()].every(
        ({ isReusable, field }) => isReusable && !field.param.options.from,
      );
  }

  /** Reads one top-level value alone, if that is sure to agree with a full parse. */
  parseOne({ parent, param, key }: Place, values: readonly unknown[]): boolean {
    const before = this.readings.get(key);
    if (!this.isSeparable || parent || !before || param.type.nested || values.length > 1)
      return false;
    const { field } = before;
    if (field.settings.partial) return false;

    const { run } = field;
    Object.assign(run, { faults: [], pending: [], count: 0 });
    this.isSeparable = false;
    this.previous = this.current = this.readings;
    withinLimits(field, () => this.read(field, values[0], () => this.valuesBefore(key)));
    const after = this.readings.get(key)!;
    if (after === before) return false;

    this.isSeparable = after.isReusable;
    this.data = undefined;
    if (
      before.faults.length + after.faults.length + before.pending.length + after.pending.length >
      0
    ) {
      const readings = [...this.readings.values()];
      this.faults = readings
        .filter(({ faults }) => faults.length > 0)
        .flatMap(({ faults }) => faults);
      this.pending = readings
        .filter(({ pending }) => pending.length > 0)
        .flatMap(({ pending }) => pending);
    }
    return true;
  }

  /** Drops what was remembered, when the rules themselves have changed. */
  forget(): void {
    this.readings = new Map();
    this.isSeparable = false;
  }

  /** The params that parse. */
  get values(): Values {
    return (this.data ??= this.valuesBefore());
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

  private readingAt({ parent, key }: Place): Reading | undefined {
    return (parent ? this.readingAt(parent)?.children : this.readings)?.get(key);
  }

  private valuesBefore(end?: string | number): Values {
    const values: Values = {};
    for (const [key, { value }] of this.readings) {
      if (key === end) break;
      if (value !== FAILED) values[key] = value;
    }
    return values;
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
      let looksBack = false;
      const canLookBack = param.options.when ?? param.options.validate;
      const getEarlier = (): Values => {
        looksBack = true;
        return typeof earlier === "function" ? earlier() : earlier;
      };
      this.previous = reading?.children;
      this.current = children;
      const value = readField(field, raw, canLookBack ? watched(getEarlier) : NO_VALUES);
      this.previous = previous;
      this.current = current;
      const found = { faults: run.faults.slice(faultCount), pending: pending.slice(pendingCount) };
      // Past the cap on issues, a reading may have lost some of its faults.
      const isReusable = !looksBack && run.faults.length < MAX_ISSUES;
      const { when } = param.options;
      const isActive = value !== null || !when || !!when(watched(getEarlier));
      reading = { field, raw, value, isReusable, isActive, children, ...found };
    }
    current?.set(key, reading);
    return reading.value;
  };
}
