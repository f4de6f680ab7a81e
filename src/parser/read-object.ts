import { splitPath } from "../base/names.js";
import { Entries, flatten, isAllBlank, isBlank, isRecord } from "../base/raw.js";
import type { Values } from "../base/values.js";
import { copyData } from "./copy.js";
import { defineParam } from "./define.js";
import { applyVerdict, fail, type Invalid, asInvalid } from "./faults.js";
import { createField, fieldAt, isRequired } from "./field.js";
import { findFrom } from "./from.js";
import { gather } from "./gather.js";
import { FAILED, type Failed, type Field, type Param, type ParamType, type Plan } from "./model.js";
import { mergeOptions } from "./options.js";
import { NO_VALUES } from "./read-field.js";

/** The param of a place that has no declaration, such as the root or an extra key. */
export const UNDECLARED: Param = defineParam("");

export function readExtras(
  plan: Plan,
  extras: Map<string, Entries>,
  parent: Field,
  values: Values,
) {
  const { extra } = parent.settings;
  const param = typeof extra === "string" ? UNDECLARED : defineParam("", extra);
  const paths = plan.params.flatMap(({ options }) => options.from ?? []);
  const used = new Set(paths.flatMap((path) => [path, splitPath(path)[0]]));
  let isValid = true;
  for (const [name, entries] of extras) {
    if (used.has(name) || used.has(splitPath(name, 1)[0])) continue;
    // An extra key must not stand in for a declared param's checked value.
    if (extra !== "error" && plan.slots.dest.has(name)) continue;
    const field = createField(parent, param, name);
    let value;
    if (extra === "error") value = fail(field, "unknown");
    else if (extra === "keep") value = copyData(flatten(entries), field);
    else value = parent.run.read(field, flatten(entries), NO_VALUES);
    if (value === FAILED) isValid = false;
    else values[name] = value;
  }
  return isValid;
}

function runChecks(plan: Plan, parent: Field, values: Values): boolean {
  let isValid = true;
  for (const { validate, dest = "", needs = [...plan.slots.dest.keys()] } of plan.checks) {
    if (!needs.every((need) => Object.hasOwn(values, need))) continue;
    let verdict;
    try {
      verdict = validate(values);
    } catch (error) {
      verdict = asInvalid(error);
    }
    const outcome = (verdict as Invalid | undefined)?.errors
      ? applyVerdict(verdict, parent, values, plan)
      : applyVerdict(verdict, fieldAt(parent, dest, plan), undefined);
    if (outcome === FAILED) isValid = false;
  }
  return isValid;
}

/** Gives the values of a plan's params, or `FAILED`. `values` keeps the valid ones even then. */
export function readParams(
  plan: Plan,
  source: object,
  parent: Field,
  values: Values,
): Values | Failed {
  if (plan.schemaReader) return plan.schemaReader.read(plan, source, parent, values);
  const { run, settings } = parent;
  const extras = (settings.extra ?? "ignore") === "ignore" ? undefined : new Map<string, Entries>();
  const raws = gather(plan, source, parent, extras);
  let isValid = true;
  for (let slot = 0; slot < raws.length; slot++) {
    const param = plan.params[slot]!;
    let raw = raws[slot];
    if (!param.isPlain && param.options.from) raw = findFrom(source, param.options.from, raw);
    if (raw === undefined && settings.partial) continue;
    const value = run.read(createField(parent, param), raw, values);
    if (value === FAILED) isValid = false;
    else values[param.dest] = value;
  }
  if (extras?.size && !readExtras(plan, extras, parent, values)) isValid = false;
  if (plan.checks.length > 0 && !runChecks(plan, parent, values)) isValid = false;
  return isValid ? values : FAILED;
}

export function isGroup(raw: unknown): raw is object {
  if (!(raw instanceof Entries)) return isRecord(raw);
  return raw.names.every((name, index) => name || isBlank(raw.values[index]));
}

/** A plan as a type, for the root of a parse and for nesting. */
export function objectType(plan: Plan): ParamType<Values> {
  return {
    name: "dict",
    hint: "Fill in this group's fields",
    nested: true,
    structure: { kind: "object", plan },
    hasAsyncRules: plan.hasAsyncRules,
    absent: (field) => (isRequired(field) ? new Entries() : undefined),
    // A blank group counts as empty, except a list's row (a param with no name), which is still
    // validated, and under `partial`, where each blank clears only its own key.
    isEmpty: (raw, field) =>
      field.param.name !== "" &&
      !isRequired(field) &&
      !field.settings.partial &&
      field.settings.coerce !== false &&
      isAllBlank(raw),
    read(raw, field) {
      if (!isGroup(raw)) return fail(field, "type", raw);
      const { defaults } = plan;
      const settings =
        defaults && mergeOptions(mergeOptions(field.settings, defaults), field.run.callOptions);
      return readParams(plan, raw, settings ? { ...field, settings } : field, {});
    },
  };
}
