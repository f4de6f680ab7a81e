import type { Values } from "../../base/values.js";
import { FAILED, type OutputAt } from "../../parser/model.js";
import { inputType } from "../../shape/structure.js";
import { inside, type Reading, type Readings } from "./readings.js";

/** The values among `readings` that parse, and of each other one the parts that do. */
export function partialValuesOf(readings: Readings, outputAt = readings.outputAt): Values {
  const whole = outputAt?.([]);
  if (whole) return whole as Values;
  const values: Values = {};
  for (const [key, reading] of readings) {
    const value = partialValueOf(reading, inside(outputAt, key));
    if (value !== undefined) values[key] = value;
  }
  return values;
}

/** A reading's value, or as much of it as parses. */
export function partialValueOf(
  { param, value: read, children }: Reading,
  outputAt?: OutputAt,
): unknown {
  const value = outputAt ? outputAt([]) : read;
  if (outputAt && (value !== undefined || !children?.size)) return value;
  const { type, options } = param;
  const structure = children && inputType(type).structure;
  const isFailed = value === FAILED || !!outputAt;
  if (!structure || value === null) return isFailed ? undefined : value;
  // The parts are not those of the value if something has been made of them.
  const isTransformed = options.action || type.structure!.kind === "pipe";
  if (structure.kind === "oneOf" || structure.kind === "json" || (isTransformed && !isFailed))
    return isFailed ? undefined : value;
  // A default, or a dict with no type, has a value and no readings.
  if (children.size === 0 && !isFailed) return value;
  if (structure.kind !== "list" && structure.kind !== "tuple")
    return partialValuesOf(children, outputAt);

  const items: unknown[] = [];
  for (const [index, child] of children)
    items[index as number] = partialValueOf(child, inside(outputAt, index)) ?? undefined;
  const isSet = structure.kind === "list" && structure.yields === "set";
  return isSet ? new Set(items.filter((item) => item !== undefined)) : Array.from(items);
}
