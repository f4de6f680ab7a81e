import { isEqual } from "../../base/equal.js";
import { joinKey } from "../../base/names.js";
import { isPlainObject, type Values } from "../../base/values.js";
import type { Leaf } from "../../parser/infer.js";
import type { Param, Plan } from "../../parser/model.js";
import { defaultOf } from "../../parser/read-field.js";
import { isWithin } from "../../shape/locate.js";
import { groupPlanOf, listOf } from "../../shape/structure.js";
import type { FormStore } from "./form-store.js";

type ChangeOf<Value> = Value extends Leaf | readonly unknown[]
  ? Value
  : Value extends object
    ? string extends keyof Value
      ? Value
      : Changes<Value>
    : Value;

/**
 * Values that differ from their defaults. A group has only its changed keys; a list is whole.
 *
 * A dict is whole too. An emptied field is `null`, or its param's default if it has one. A field
 * that is wrong, disabled or not sent is left out. A form can be dirty with no changes, as when
 * `1.5` is retyped as `1.50`.
 */
export type Changes<Data> = {
  [Key in keyof Data]?: ChangeOf<Data[Key]> | (undefined extends Data[Key] ? null : never);
};

/** What a form that leaves a param out under `partial` says by that: unticked, or emptied. */
function emptyValueOf({ type }: Param): unknown {
  if (listOf(type)) return listOf(type)!.yields === "set" ? new Set() : [];
  return type.primitive === "boolean" ? false : null;
}

/** The parsed `values` of a form that differ from its defaults. */
export function changesOf(store: FormStore, values: Values): Values {
  const { resets, state, validation } = store;
  const dirty = Object.keys(state.dirty);
  const isDirty = (dest: string): boolean => dirty.some((other) => isWithin(other, dest));

  /** Whether the default is known as a value. One in a control's markup is only text. */
  function hasKnownDefault(dest: string): boolean {
    const { edits, defaults } = store.values;
    const baseline = edits.baselineOf(dest);
    const place = store.values.placeAt(dest)!;
    return !baseline || store.values.isSame(dest, baseline, defaults.of(store.plan, place));
  }

  /** Under a parser from `fromSchema` the defaults are of its input, so `inputs` are compared with them. */
  function changesIn(
    plan: Plan,
    group: string,
    now: Values,
    before: Values | undefined,
    inputs: Values | undefined,
  ): Values {
    const changes: Values = {};
    let isChanged = false;
    for (const param of plan.params) {
      const dest = joinKey(group, param.dest);
      const isOff = !!param.options.when && now[param.dest] === null;
      const given = before && Object.hasOwn(before, param.dest) ? before[param.dest] : undefined;
      // A `when` looks only at the params before its own.
      const mayBeSwitched = !!param.options.when && Object.keys(changes).length > 0;
      const isSwitched = mayBeSwitched && isOff !== (given === null);
      if (!isDirty(dest) && !isSwitched && !resets.hasStartTexts) continue;

      let value = now[param.dest];
      const input = inputs?.[param.dest] ?? undefined;
      if (input !== undefined && value === undefined) {
        // The schema has made something else of it, or has yet to.
        isChanged ||= !isEqual(input, given);
        continue;
      }
      if (!Object.hasOwn(now, param.dest) || value === undefined) {
        const isWrong = validation.faults.some(({ issue }) => isWithin(issue.dest, dest));
        if (isWrong || !isDirty(dest)) continue;
        value = emptyValueOf(param);
      }
      const inner = groupPlanOf(param.type);
      if (inner && isPlainObject(value) && !param.options.action && given !== null) {
        const found = changesIn(
          inner,
          dest,
          value,
          given as Values | undefined,
          input as Values | undefined,
        );
        if (Object.keys(found).length > 0) changes[param.dest] = found;
        continue;
      }
      // "1.50" is dirty beside a default of 1.5, and yet no change.
      const fallback = given === undefined ? (defaultOf(param) ?? emptyValueOf(param)) : given;
      const isSame =
        isEqual(input ?? value, fallback) || (isOff && given === undefined && !isDirty(dest));
      if (!isSame || (given === undefined && !hasKnownDefault(dest))) changes[param.dest] = value;
    }
    if (inputs && (isChanged || Object.keys(changes).length > 0)) {
      // There is no telling which fields a schema has made its own keys from.
      for (const key of Object.keys(now)) {
        if (!plan.slots.dest.has(key) && !Object.hasOwn(inputs, key)) changes[key] = now[key];
      }
    }
    return changes;
  }

  return changesIn(
    store.plan,
    "",
    values,
    resets.values as Values | undefined,
    validation.readInputs(),
  );
}
