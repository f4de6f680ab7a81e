import { joinKey } from "../base/names.js";
import { BAD_INPUT, holdsSecretText, type Text } from "../form/controls/control.js";
import { controlsFor } from "../form/controls/controls-for.js";
import type { FormStore } from "../form/store/form-store.js";
import { isRepeatedItem } from "../form/values/contents.js";
import { patternOf } from "../form/values/mounting.js";
import type { Plan } from "../parser/model.js";
import { isWithin, type Place } from "../shape/locate.js";
import { holdsSecret } from "../shape/structure.js";

/** All that the panel shows of one field. */
export interface FieldReport {
  readonly dest: string;
  readonly text: unknown;
  readonly value: unknown;
  readonly defaultText: unknown;
  readonly isSecret: boolean;
  readonly flags: string[];
  readonly error: string | undefined;
}

/** One text as itself, several as a list, and none as `undefined`. */
function shown(texts: readonly Text[] = []): unknown {
  const items = texts.map((text) => (text === BAD_INPUT ? "(half typed)" : text));
  return items.length > 1 ? items : items[0];
}

/** The dests of a plan's params, with those of a nested parser in place of its own. */
function declaredDests(plan: Plan, group = ""): string[] {
  return plan.params.flatMap(({ dest, type: { structure } }) =>
    structure?.kind === "object"
      ? declaredDests(structure.plan, joinKey(group, dest))
      : joinKey(group, dest),
  );
}

/** Reads a form for the panel. It changes nothing. */
export class Inspector {
  readonly #store: FormStore;
  /** The fields that have had a secret's control, which may be plain text or unmounted by now. */
  readonly #secrets = new Set<string>();

  constructor(store: FormStore) {
    this.#store = store;
  }

  noteSecrets(): void {
    for (const { control, group } of this.#store.controls.states.values())
      if (holdsSecretText(control)) this.#secrets.add(patternOf(group.dest));
  }

  /** The fields that are declared, mounted, held or wrong, in the order of their params. */
  places(): Place[] {
    const store = this.#store;
    const { plan, controls, values, validation, shown: errors } = store;
    const held = values.held.all
      .entries()
      .map(([dest]) => dest)
      .filter((dest) => {
        const place = values.placeAt(dest);
        return place && !isRepeatedItem(store, place);
      });
    const wrong = [
      ...validation.faults.map(({ issue }) => issue.dest),
      ...Object.keys(errors.errors),
    ];
    const dests = new Set([...declaredDests(plan), ...controls.byDest.keys(), ...held, ...wrong]);
    const ranked = [...dests].flatMap((dest) => {
      const place = values.placeAt(dest);
      return place ? { place, rank: this.#rankOf(place) } : [];
    });
    const compare = (a: number[], b: number[]): number =>
      a.map((step, depth) => step - (b[depth] ?? -1)).find(Boolean) ?? a.length - b.length;
    return ranked.sort((a, b) => compare(a.rank, b.rank)).map(({ place }) => place);
  }

  /** The names of the controls that the parser does not read. */
  strayNames(): string[] {
    const groups = [...this.#store.controls.groups.values()];
    return groups
      .filter(({ place, states }) => !place && states.length > 0)
      .map(({ name }) => name);
  }

  report(place: Place): FieldReport {
    const store = this.#store;
    const { plan, controls, values, validation, state } = store;
    const { dest, param } = place;
    const { states } = controlsFor(controls, dest);
    const texts = values.textsAt(dest);
    const isGroup = param.isNested && !controls.byDest.has(dest) && !values.held.all.has(dest);
    const fault = validation.faults.find(({ issue }) => issue.dest === dest)?.issue.message;
    const error = store.shown.errors[dest];
    const flags = {
      mounted: states.length > 0,
      "not mounted": states.length === 0 && !values.counts(dest),
      kept: states.length === 0 && values.counts(dest),
      disabled: states.length > 0 && states.every(({ isEnabled }) => !isEnabled),
      "switched off": validation.parsed.isSwitchedOff(place),
      dirty: dest in state.dirty,
      touched: dest in state.touched,
      validating: validation.checks.isBusy((busy) => busy === dest),
      "error not shown yet": !!fault && !error,
    };
    const pattern = patternOf(dest);
    return {
      dest,
      // A group's fields have rows of their own.
      text: isGroup ? undefined : shown(texts),
      value: isGroup ? undefined : store.valueAt(place),
      defaultText: shown(values.edits.baselineOf(dest) ?? values.defaults.of(plan, place)),
      isSecret:
        holdsSecret(param.type, new Set()) ||
        [...this.#secrets].some((secret) => isWithin(secret, pattern) || isWithin(pattern, secret)),
      flags: Object.entries(flags).flatMap(([flag, isSet]) => (isSet ? flag : [])),
      error: error ?? fault,
    };
  }

  /** The position of each step of a place: a row's index, or a param's among its neighbours. */
  #rankOf({ parent, key }: Place): number[] {
    const structure = parent?.param.type.structure;
    const plan = parent ? structure?.kind === "object" && structure.plan : this.#store.plan;
    const position = typeof key === "number" ? key : (plan && plan.slots.dest.get(key)) || 0;
    return [...(parent ? this.#rankOf(parent) : []), position];
  }
}
