import type { Values } from "../../base/values.js";
import type { Fault } from "../../parser/faults.js";
import { isRequired } from "../../parser/field.js";
import { FAILED, type Field, type OutputAt, type Param, type Pending } from "../../parser/model.js";

/**
 * One reading of one field, kept so that it need not be done again for the same raw value.
 * Only its faults and queued rules say where it is, so without those it can move with its row.
 */
export interface Reading {
  param: Param;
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

export interface Readings extends Map<string | number, Reading> {
  /** Under a parser from `fromSchema` the readings are its input. This gives what the schema made of them. */
  outputAt?: OutputAt;
}

/** Most readings find nothing, and thousands of them can share one empty array. */
export const NONE: never[] = [];

/** Among the keys looked at, this stands for all of them. */
const EVERY_KEY = Symbol();

/** Earlier values that are fetched, through `look`, only if a rule so much as glances at them. */
export function watched(look: (key: PropertyKey) => Values): Values {
  return new Proxy({} as Values, {
    get: (_, key) => Reflect.get(look(key), key),
    has: (_, key) => key in look(key),
    ownKeys: () => Reflect.ownKeys(look(EVERY_KEY)),
    getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(look(key), key),
  });
}

export function valuesOf(readings: Readings, end?: string | number): Values {
  const values: Values = {};
  for (const [key, { value }] of readings) {
    if (key === end) break;
    if (value !== FAILED) values[key] = value;
  }
  return values;
}

/** Whether another of `readings` rests on the value at `key`. */
export function isDependedOn(readings: Readings, key: string | number): boolean {
  for (const { looksAt, param } of readings.values()) {
    if (looksAt && (looksAt.has(key) || looksAt.has(EVERY_KEY))) return true;
    if (!param.isPlain && param.options.from) return true;
  }
  return false;
}

/** Whether a container only gathers its values: it has no rule about them, and cannot turn null. */
export function onlyGathers(field: Field, isCellBlank: boolean): boolean {
  const { name, type, isPlain, options } = field.param;
  if (!isPlain || options.action || options.choices || options.validate) return false;
  const { structure } = type;
  // A value can change the size of a set.
  if (structure?.kind === "list") return structure.yields === "array";
  if (structure?.kind !== "object" || keepsExtras(field) || structure.plan.defaults) return false;
  return !(isCellBlank && name && !isRequired(field));
}

export function keepsExtras({ settings }: Field): boolean {
  return (settings.extra ?? "ignore") !== "ignore";
}

export function isClear({ faults, pending }: Reading): boolean {
  return faults.length + pending.length === 0;
}

/** The faults and the queued rules of some readings, in order. */
export function findingsOf(readings: Readings): Pick<Reading, "faults" | "pending"> {
  const faults: Fault[] = [];
  const pending: Pending[] = [];
  for (const reading of readings.values()) {
    if (isClear(reading)) continue;
    for (const fault of reading.faults) faults.push(fault);
    for (const rule of reading.pending) pending.push(rule);
  }
  return { faults, pending };
}

/** `outputAt` for the paths under `key`. */
export function inside(outputAt: OutputAt | undefined, key: string | number): OutputAt | undefined {
  return outputAt && ((path) => outputAt([key, ...path]));
}
