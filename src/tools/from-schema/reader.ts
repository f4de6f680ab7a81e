import { joinPath, type Path, valueAtPath } from "../../base/names.js";
import { isPlainObject, type Values } from "../../base/values.js";
import { fail, MAX_ISSUES } from "../../parser/faults.js";
import { createField } from "../../parser/field.js";
import { findSlot } from "../../parser/gather.js";
import {
  FAILED,
  type Failed,
  type Field,
  type OutputAt,
  type Param,
  type ParamType,
  type Plan,
  type SchemaReader,
} from "../../parser/model.js";
import { readRoot, startRun } from "../../parser/parse.js";
import { defaultOf } from "../../parser/read-field.js";
import { readInputs } from "../../parser/read-inputs.js";
import { readParams, UNDECLARED } from "../../parser/read-object.js";
import { locate } from "../../shape/locate.js";
import { convertPath } from "./lists.js";
import { planWith, withoutNames } from "./objects.js";
import { unreadInput } from "./slot.js";
import type { Authority, SchemaVerdict } from "./verdict.js";

/** The places that have a fault, as a tree of keys from the schema's own place. */
interface WrongPlaces extends Map<string | number, WrongPlaces> {
  isWrongItself?: boolean;
}

function wrongPlaces({ run: { faults }, depth }: Field, faultCount: number): WrongPlaces {
  const root: WrongPlaces = new Map();
  for (let index = faultCount; index < faults.length; index++) {
    const { path } = faults[index]!.issue;
    let place = root;
    for (let step = depth; step < path.length; step++) {
      if (!place.has(path[step]!)) place.set(path[step]!, new Map());
      place = place.get(path[step]!)!;
    }
    place.isWrongItself = true;
  }
  return root;
}

/** Whether a fault is at `path` or inside it. */
function holdsFault(wrong: WrongPlaces | undefined, path: Path): boolean {
  return !!path.reduce((place, key) => place?.get(key), wrong);
}

/** Whether a fault is at `path` or at a field around it. */
function liesInFault(wrong: WrongPlaces | undefined, path: Path): boolean {
  let place = wrong;
  return path.some((key) => (place = place?.get(key))?.isWrongItself);
}

function hasPath(data: unknown, path: Path): boolean {
  const holder = valueAtPath(data, path.slice(0, -1));
  return typeof holder === "object" && !!holder && path.at(-1)! in holder;
}

function report(
  plan: Plan,
  parent: Field,
  input: unknown,
  { problems = [] }: SchemaVerdict,
  unread?: WrongPlaces,
): void {
  for (const { path: position, code, facts, message } of problems.slice(0, MAX_ISSUES)) {
    const path = convertPath(input, position, "sent");
    // The schema was handed that value as text, and would only say so.
    if (liesInFault(unread, path)) continue;
    const param =
      path.length === 1
        ? plan.params[plan.slots.dest.get(`${path[0]}`)!]
        : locate(plan, joinPath(path), "dest")?.param;
    const field = path.reduce(
      (outer, key, index) =>
        createField(outer, (index === path.length - 1 && param) || UNDECLARED, key, key),
      parent,
    );
    // An undeclared key may be a password's confirmation.
    fail(field, code, param && valueAtPath(input, position), facts, message);
  }
}

/** Reads the input with `type`, and gives `authority` the last word. `own` is the plan that describes the input. */
export function createReader(
  own: Plan,
  type: ParamType,
  authority: Authority,
): Omit<SchemaReader, "describe"> {
  /** The output at a path of a wrong or unfinished input, if it is known. */
  function partAt(input: unknown, { output }: SchemaVerdict, path: Path): unknown {
    const value = valueAtPath(input, path);
    if (authority.reshapes) return undefined;
    if (isPlainObject(output)) return valueAtPath(output, path);
    if (value !== undefined) return authority.passesThrough(value, path) ? value : undefined;
    const param = path.length === 1 ? own.params[own.slots.dest.get(`${path[0]}`)!] : undefined;
    const fallback = param && !param.options.when ? (defaultOf(param) ?? undefined) : undefined;
    return authority.passesThrough(fallback, path) ? fallback : undefined;
  }

  function readOwn(source: object, parent: Field, values: Values): Values | Failed {
    const { run, settings } = parent;
    if (settings.partial || settings.ignoreRequired?.length) {
      const option = settings.partial ? "partial" : "ignoreRequired";
      throw new TypeError(
        `A parser from fromSchema cannot take '${option}': make the fields optional in its schema`,
      );
    }
    const faultCount = run.faults.length;
    const read = type.read(source, parent);
    const input = (read === FAILED ? unreadInput(parent, {}) : read) as Values;
    if (run.wantsInput) {
      for (const { dest } of own.params) values[dest] = input[dest] ?? null;
      return read === FAILED ? FAILED : values;
    }
    const verdict = authority.validate(input, parent);
    const isValid = read !== FAILED && verdict.problems?.length === 0;
    if (!isValid)
      report(
        own,
        parent,
        input,
        verdict,
        read === FAILED ? wrongPlaces(parent, faultCount) : undefined,
      );
    const wrong = isValid ? undefined : wrongPlaces(parent, faultCount);
    // Past the cap on issues there is no telling which values are right.
    const isPastCap = !isValid && run.faults.length >= MAX_ISSUES;

    const outputAt: OutputAt = (sent) => {
      if (sent.length === 0) return isValid ? verdict.output : undefined;
      if (isPastCap || holdsFault(wrong, sent)) return undefined;
      const path = convertPath(input, sent, "position");
      const value = valueAtPath(input, path);
      if (isValid) return hasPath(verdict.output, path) ? valueAtPath(verdict.output, path) : value;
      // A form shows the fields of a union's case by its tag, whatever becomes of that later.
      const isChoice = (): unknown => locate(own, joinPath(sent), "dest")?.param.options.choices;
      const part = partAt(input, verdict, path);
      return part === undefined && isChoice() ? value : part;
    };
    run.onOutput?.(outputAt, readInputs);

    if (isValid) {
      const output = verdict.output as Values;
      if (!settings.extra || settings.extra === "ignore" || settings.extra === "error")
        return output;
      const extras = Object.entries(input).filter(([key]) => !own.slots.dest.has(key));
      return { ...Object.fromEntries(extras), ...output };
    }
    if (isPastCap) return FAILED;
    const { output } = verdict;
    const parts = isPlainObject(output) && !authority.reshapes ? output : undefined;
    for (const key of parts
      ? Object.keys(parts)
      : [...own.slots.dest.keys(), ...Object.keys(input)]) {
      const value = wrong!.has(key)
        ? undefined
        : parts
          ? parts[key]
          : partAt(input, verdict, [key]);
      if (value !== undefined) values[key] = value;
    }
    return FAILED;
  }

  /** Reads a parser that has had params or checks added to it, or is the case of a `variant`. */
  function readExtended(
    plan: Plan,
    source: object,
    parent: Field,
    values: Values,
  ): Values | Failed {
    const { run, settings } = parent;
    const added = planWith(plan.params.filter((param: Param) => !own.params.includes(param)));
    const isIn = (one: Plan, name: string): boolean => findSlot(one, name, "name") !== undefined;
    const { count } = run;
    const read = readOwn(
      withoutNames(source, (name) => isIn(added, name) && !isIn(own, name)),
      parent,
      values,
    );
    if (read !== FAILED) Object.assign(values, read);
    run.count = count;
    // The schema leaves out an optional value, so a check cannot wait for every key as it does elsewhere.
    for (const { needs, ...check } of plan.checks) {
      const isReady =
        read !== FAILED ||
        needs?.every((need) => Object.hasOwn(values, need) || added.slots.dest.has(need));
      if (isReady)
        added.checks.push({ ...check, needs: needs?.filter((need) => added.slots.dest.has(need)) });
    }
    const rest = readParams(
      added,
      source,
      { ...parent, settings: { ...settings, extra: "ignore" } },
      values,
    );
    return read === FAILED ? FAILED : rest;
  }

  return {
    read(plan, source, parent, values) {
      const isOwn =
        plan.checks.length === 0 &&
        plan.params.length === own.params.length &&
        plan.params[0] === own.params[0];
      return isOwn ? readOwn(source, parent, values) : readExtended(plan, source, parent, values);
    },
    readWithout(plan, query, refused) {
      const rest = withoutNames(query, (name) => {
        const param = plan.params[findSlot(plan, name, "name")!];
        return !param || refused.has(param.dest);
      });
      const values = readRoot(
        plan,
        rest,
        startRun(plan, rest, { partial: false, form: false }, []),
      );
      // As in any query, a required param that is missing is `null`.
      for (const { dest, required, options } of plan.params) {
        if (required && !options.when && !authority.reshapes) values[dest] ??= null;
      }
      return values;
    },
  };
}
