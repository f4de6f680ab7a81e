import type { Values } from "../../base/values.js";
import { FAILED } from "../../parser/model.js";
import { inputType } from "../../shape/structure.js";
import type { Reading, Readings } from "./readings.js";

/** The values among `readings` that parse, and of each other one the parts that do. */
export function partialValuesOf(readings: Readings): Values {
  const values: Values = {};
  for (const [key, reading] of readings) {
    const value = partialValueOf(reading);
    if (value !== undefined) values[key] = value;
  }
  return values;
}

/** A reading's value, or as much of it as parses. */
export function partialValueOf({ field, value, children }: Reading): unknown {
  const { type, options } = field.param;
  const structure = children && inputType(type).structure;
  const isFailed = value === FAILED;
  if (!structure || value === null) return isFailed ? undefined : value;
  // The parts are not those of the value if something has been made of them.
  const isTransformed = options.action || type.structure!.kind === "pipe";
  if (structure.kind === "oneOf" || structure.kind === "json" || (isTransformed && !isFailed))
    return isFailed ? undefined : value;
  // A default, or a dict with no type, has a value and no readings.
  if (children.size === 0 && !isFailed) return value;
  if (structure.kind !== "list" && structure.kind !== "tuple") return partialValuesOf(children);

  const items: unknown[] = [];
  for (const [index, child] of children)
    items[index as number] = partialValueOf(child) ?? undefined;
  const isSet = structure.kind === "list" && structure.yields === "set";
  return isSet ? new Set(items.filter((item) => item !== undefined)) : Array.from(items);
}
