import { isSameRaw } from "../../base/equal.js";
import { type Entries, isBlank } from "../../base/raw.js";
import type { Values } from "../../base/values.js";
import type { Consult } from "../../parser/ask-schema.js";
import { copyData } from "../../parser/copy.js";
import { type Fault, MAX_ISSUES } from "../../parser/faults.js";
import { createField } from "../../parser/field.js";
import {
  FAILED,
  type Field,
  type InputsReader,
  type OutputAt,
  type Pending,
  type Plan,
  type Run,
} from "../../parser/model.js";
import type { ParseOptions } from "../../parser/options.js";
import { readRoot, startRun, withinLimits } from "../../parser/parse.js";
import { NO_VALUES, readField } from "../../parser/read-field.js";
import type { Place } from "../../shape/locate.js";
import { partialValueOf, partialValuesOf } from "./partial-values.js";
import {
  findingsOf,
  inside,
  isClear,
  isDependedOn,
  keepsExtras,
  NONE,
  onlyGathers,
  type Reading,
  type Readings,
  valuesOf,
  watched,
} from "./readings.js";

/** Whether a container's `action` gets a field's value. It may change that in place. */
function isActedOn({ parent }: Field): boolean {
  return !!(parent!.param.options.action ?? parent!.owner?.param.options.action);
}

function since<Item>(items: Item[], count: number): Item[] {
  return items.length > count ? items.slice(count) : NONE;
}

/** The one engine, run again and again over a form, and passing by whatever has not changed. */
export class LiveParse {
  /** Tried on a field that has not been read before. Lists bring it, so a plain form has none. */
  readQuickly: ((field: Field, raw: unknown) => Reading | undefined) | undefined;
  #findings: Pick<Reading, "faults" | "pending"> = { faults: [], pending: [] };
  #readings: Readings = new Map();
  #root: Field | undefined;
  #data: Values | undefined;
  #isStale = false;
  /** The plan of the last parse, if its readings account for all its faults and values. */
  #accounted: Plan | undefined;
  /** Whether any reading has ever rested on another's value. In most forms none does. */
  #hasLinks = false;
  #previous: Readings | undefined;
  #current: Readings | undefined;
  #inputsReader: InputsReader | undefined;

  get faults(): readonly Fault[] {
    return this.#findings.faults;
  }

  get pending(): readonly Pending[] {
    return this.#findings.pending;
  }

  /** There if the parser is from `fromSchema`, or holds one that is. */
  get inputsReader(): InputsReader | undefined {
    return this.#inputsReader;
  }

  /** Whether a value inside a container has changed, and the container is yet to be rebuilt. */
  get isStale(): boolean {
    return this.#isStale;
  }

  /** Whether the readings account for all that the last parse found, and still hold. */
  get isAccounted(): boolean {
    return !!this.#accounted;
  }

  parse(plan: Plan, entries: Entries, options: ParseOptions, consult: Consult): void {
    const root = startRun(plan, entries, options, [], this.#read);
    root.run.consult = consult;
    root.run.onOutput = (outputAt, inputsReader) => {
      this.#inputsReader = inputsReader;
      if (this.#current) this.#current.outputAt = outputAt;
    };
    const readings: Readings = new Map();
    this.#root = root;
    this.#accounted = undefined;
    this.#isStale = false;
    this.#previous = this.#readings;
    this.#current = readings;
    this.#data = readRoot(plan, entries, root);
    this.#readings = readings;
    this.#findings = { faults: root.run.faults, pending: root.run.pending! };
    // Readings miss faults past a limit or the cap on issues, and values with `extra` or `partial`.
    // Reading one value alone would then give another result than a full parse.
    const isWhole = this.faults.length < MAX_ISSUES && this.faults[0]?.issue.code !== "limit";
    const isPlain = !keepsExtras(root) && !root.settings.partial && !plan.schemaReader;
    if (isWhole && isPlain && root.run.unrepeatable === 0) this.#accounted = plan;
  }

  /** Reads one value alone, if that is sure to agree with a full parse. Else one must follow. */
  parseOne(place: Place, values: readonly unknown[]): boolean {
    const { parent, param } = place;
    const before = this.readingAt(place);
    const [raw] = values;
    if (!before || param.isNested || values.length > 1) return false;
    // A blank item is dropped, and a row may be nothing but a box that was unticked.
    const isSent = (other: Reading): boolean => other !== before && other.raw !== undefined;
    const mayEmptyRow = raw === undefined && ![...this.#readingsIn(parent)!.values()].some(isSent);
    if (parent && (!param.name || mayEmptyRow)) return false;
    return this.readAlone(place, raw);
  }

  /** Reads `raw` as the value at a place, unless another rule rests on it or on its container. */
  readAlone(place: Place, raw: unknown): boolean {
    if (!this.#standsAlone(place, isBlank(raw))) return false;
    const { parent, key } = place;
    const field = this.#fieldAt(place);
    const accounted = this.#accounted;
    const siblings = this.#readingsIn(parent)!;
    const before = siblings.get(key);
    const containers = this.#containersOf(parent);
    for (const container of containers) container.isReusable = false;
    const fresh: Partial<Run> = { faults: [], pending: [], count: 0, unrepeatable: 0 };
    Object.assign(field.run, fresh);
    this.#accounted = this.#data = undefined;
    this.#previous = this.#current = siblings;
    withinLimits(field, () => this.#read(field, raw, () => valuesOf(siblings, key)));
    const after = siblings.get(key)!;
    if (after === before || field.run.unrepeatable > 0 || (after.looksAt && this.#isStale))
      return false;

    if ((before && !isClear(before)) || !isClear(after)) {
      // A list's bounds only come into play once all its rows are right.
      const hasBounds = containers.some((container) => container.param.rules.length > 0);
      if (hasBounds && after.value !== FAILED) return false;
      for (const container of containers) Object.assign(container, findingsOf(container.children!));
      this.#findings = findingsOf(this.#readings);
      if (this.faults.length >= MAX_ISSUES) return false;
    }
    this.#accounted = accounted;
    this.#isStale ||= !!parent;
    return true;
  }

  /** Gives a container other readings to pass by in the full parse that must follow. */
  replaceChildren(place: Place, children: Readings): void {
    this.readingAt(place)!.children = children;
    this.#accounted = undefined;
    this.#containersOf(place).forEach((container) => (container.isReusable = false));
  }

  /** Drops what was remembered, when the rules themselves have changed. */
  forget(): void {
    this.#readings = new Map();
    this.#accounted = undefined;
  }

  /** The params that parse. While `isStale`, the containers are as they were. */
  get values(): Values {
    return (this.#data ??= valuesOf(this.#readings));
  }

  /** The value at a place, even if its neighbours are wrong. `undefined` if it is wrong itself. */
  valueAt(place: Place): unknown {
    const outputAt = this.#outputsUnder(place);
    if (outputAt) return outputAt([]);
    const value = this.readingAt(place)?.value;
    return value === FAILED ? undefined : value;
  }

  /** Every value that parses, at any depth. It is up to date even while `isStale`. */
  get partialValues(): Values {
    return partialValuesOf(this.#readings);
  }

  partialValueAt(place: Place): unknown {
    const reading = this.readingAt(place);
    return reading && partialValueOf(reading, this.#outputsUnder(place));
  }

  readingAt({ parent, key }: Place): Reading | undefined {
    return this.#readingsIn(parent)?.get(key);
  }

  /** Whether a param has been read, and its `when` did not hold. */
  isSwitchedOff(place: Place): boolean {
    return this.readingAt(place)?.isActive === false;
  }

  /** Whether a param's `when`, if it has one, holds. */
  isActive(place: Place): boolean {
    return this.readingAt(place)?.isActive ?? !place.param.options.when;
  }

  /** For a place inside a parser from `fromSchema`: the schema's output there. */
  #outputsUnder({ parent, key }: Place): OutputAt | undefined {
    if (!this.#inputsReader) return;
    return inside(
      this.#readingsIn(parent)?.outputAt ?? (parent && this.#outputsUnder(parent)),
      key,
    );
  }

  /** The field at a place, if no parser around it has options of its own. */
  #fieldAt(place: Place | undefined): Field {
    if (!place) return this.#root!;
    const { param } = this.readingAt(place) ?? place;
    return createField(this.#fieldAt(place.parent), param, place.key);
  }

  #readingsIn(parent: Place | undefined): Readings | undefined {
    return parent ? this.readingAt(parent)?.children : this.#readings;
  }

  /** The reading at a place, and those around it from the inside out. */
  #containersOf(place: Place | undefined): Reading[] {
    return place ? [this.readingAt(place)!, ...this.#containersOf(place.parent)] : [];
  }

  /** Whether no rule but its own rests on the value at a place. */
  #standsAlone({ parent, key }: Place, isCellBlank: boolean): boolean {
    const structure = parent?.param.type.structure;
    const plan = structure?.kind === "object" ? structure.plan : undefined;
    // A check may read more than it `needs`.
    if ((parent ? plan : this.#accounted)?.checks.length || plan?.schemaReader) return false;
    const hasSiblings = !parent || plan;
    if (hasSiblings && this.#hasLinks && isDependedOn(this.#readingsIn(parent)!, key)) return false;
    if (!parent) return !!this.#accounted;
    return (
      this.#standsAlone(parent, isCellBlank) && onlyGathers(this.#fieldAt(parent), isCellBlank)
    );
  }

  readonly #read = (field: Field, raw: unknown, earlier: Values | (() => Values)): unknown => {
    const { run, param, key } = field;
    let reading = this.#previous?.get(key);
    if (reading?.param === param && reading.isReusable && isSameRaw(reading.raw, raw)) {
      for (const fault of reading.faults) run.faults.push(fault);
      for (const rule of reading.pending) run.pending!.push(rule);
    } else {
      const quick = reading ? undefined : this.readQuickly?.(field, raw);
      reading = quick ?? this.#readAnew(field, raw, earlier, reading?.children);
    }
    this.#current?.set(key, reading);
    return isActedOn(field) ? copyData(reading.value) : reading.value;
  };

  #readAnew(
    field: Field,
    raw: unknown,
    earlier: Values | (() => Values),
    oldChildren: Readings | undefined,
  ): Reading {
    const previous = this.#previous;
    const current = this.#current;
    const { run, param } = field;
    const { when, validate, from } = param.options;
    const faultCount = run.faults.length;
    const pendingCount = run.pending!.length;
    const { unrepeatable } = run;
    const children = param.type.structure && new Map<string | number, Reading>();
    let looksAt: Reading["looksAt"];
    const watchedValues =
      (when ?? validate) &&
      watched((lookedAt) => {
        (looksAt ??= new Set()).add(lookedAt);
        return typeof earlier === "function" ? earlier() : earlier;
      });
    this.#previous = oldChildren;
    this.#current = children;
    const value = readField(field, raw, watchedValues ?? NO_VALUES);
    this.#previous = previous;
    this.#current = current;
    const faults = since(run.faults, faultCount);
    const pending = since(run.pending!, pendingCount);
    // Past the cap on issues, a reading may have lost some of its faults.
    const isReusable =
      !looksAt && run.faults.length < MAX_ISSUES && run.unrepeatable === unrepeatable;
    const isActive = value !== null || !when || !!when(watchedValues!);
    this.#hasLinks ||= !!(looksAt ?? from);
    return { param, raw, value, isReusable, looksAt, isActive, children, faults, pending };
  }
}
