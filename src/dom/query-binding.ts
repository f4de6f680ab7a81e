import type { Param, Plan } from "../parser/model.js";
import type { Entry } from "../sources/raw.js";
import { isEqual } from "../tools/equal.js";
import { locate, outermost, type Place } from "../tools/locate.js";
import { holdsSecret, isSecret } from "../tools/structure.js";
import type { AddressStore, HistoryMode } from "./address.js";
import { fill, setValue } from "./fill.js";
import type { Extension, FormStore } from "./form-store.js";
import {
  clearEdit,
  paramOfKey,
  patchEdit,
  queryEntries,
  readQuery,
  replaceEntries,
} from "./query-values.js";
import { culpritsOf } from "./shown-errors.js";
import { syncAll } from "./sync.js";
import {
  entriesOfDefault,
  entriesOfValue,
  placeOf,
  type Texts,
  textsOf,
  textsWithin,
} from "./texts.js";

/** How a form writes to the address. */
export interface QueryWriteOptions {
  /** Default: `"replace"`. */
  history?: HistoryMode;
  /** Milliseconds to wait for more changes before the address is written. */
  debounce?: number;
}

export interface BindingOptions<Dest = string> extends QueryWriteOptions {
  /** Params to take out of the address when an edit changes it, such as the page number. */
  clearOnEdit?: readonly Dest[];
}

/** A query's entries by the dest of their top-level param. */
function entriesByDest(plan: Plan, search: string): Map<string, Entry[]> {
  const byDest = new Map<string, Entry[]>(plan.params.map(({ dest }) => [dest, []]));
  for (const entry of new URLSearchParams(`?${search}`)) {
    const param = paramOfKey(plan, entry[0]);
    if (param && !isSecret(param.type)) byDest.get(param.dest)!.push(entry);
  }
  return byDest;
}

function isBad(errors: Record<string, string>, plan: Plan, dest: string): boolean {
  return Object.keys(errors).some((key) => topDestOf(plan, key) === dest);
}

function topDestOf(plan: Plan, dest: string): string | undefined {
  const place = locate(plan, dest, "dest");
  return place && outermost(place).dest;
}

/** What controls show for a query: a good value as its control spells it, a bad one as it came. */
export function textsOfQuery(plan: Plan, search: string, dests?: readonly string[]): Texts {
  const { values, errors } = readQuery(plan, search);
  const shown = [...entriesByDest(plan, search)].flatMap(([dest, entries]) => {
    if (dests && !dests.includes(dest)) return [];
    const place = placeOf(plan, dest);
    const { action, write } = place.param.options;
    if (entries.length === 0) return entriesOfDefault(place);
    const isAsItCame = isBad(errors, plan, dest) || values[dest] === null || (action && !write);
    return isAsItCame ? entries : entriesOfValue(place, values[dest]);
  });
  return textsOf(plan, shown);
}

/** The errors of the params that a query holds. One that is merely missing waits for a submit. */
export function errorsOfQuery(plan: Plan, search: string): Record<string, string> {
  const byDest = entriesByDest(plan, search);
  const errors = Object.entries(readQuery(plan, search).errors);
  return Object.fromEntries(errors.filter(([dest]) => byDest.get(topDestOf(plan, dest)!)?.length));
}

/** Keeps a form and the address in step, in both directions. */
export class QueryBinding implements Extension {
  private options: BindingOptions = {};
  /** The query that the form shows, or has last written. */
  private shown: string;
  private traversals: number;

  constructor(
    private readonly store: FormStore,
    private readonly address: AddressStore,
    search: string,
  ) {
    this.shown = search;
    this.traversals = address.traversals;
  }

  /** Joins the two, until the function it gives is called. */
  start(): () => void {
    this.store.extensions.add(this);
    const unsubscribe = this.address.subscribe(this.follow);
    syncAll(this.store);
    this.follow();
    return () => {
      unsubscribe();
      this.store.extensions.delete(this);
    };
  }

  /** With no JavaScript the browser writes the address itself, unless a password would be in it. */
  get method(): string {
    return this.store.plan.params.some(({ type }) => holdsSecret(type, new Set())) ? "post" : "get";
  }

  /** After each render. Where there is no Navigation API, that is the only sign of a router's link. */
  update(options: BindingOptions): void {
    this.options = options;
    this.follow();
  }

  readonly setValue = (dest: string, value: unknown): void => {
    if (this.hasControl(dest)) setValue(this.store, dest, value);
    else this.address.write(patchEdit(this.store.plan, { [dest]: value }), this.options.history);
  };

  /** Params with no control, such as the page number, take their values from the address. */
  entries(): Entry[] {
    const { plan } = this.store;
    return [...entriesByDest(plan, this.shown)].flatMap(([dest, entries]) => {
      if (this.hasControl(dest)) return [];
      const place = placeOf(plan, dest);
      // Under form rules an absent box or list would not take its default.
      return entries.length === 0 && place.param.type.absent ? entriesOfDefault(place) : entries;
    });
  }

  textsAt(place: Place): Texts | undefined {
    // A row that was just added is not in the address, though another with its index may be.
    if (place.dest.includes("[") && place.parent) return;
    return textsWithin(
      textsOfQuery(this.store.plan, this.shown, [outermost(place).dest]),
      place.dest,
    );
  }

  onEdit(dests: readonly string[]): void {
    const { plan } = this.store;
    this.write(new Set(dests.map((dest) => topDestOf(plan, dest))), this.options.debounce);
  }

  onSubmitted(): void {
    this.write(new Set(this.store.plan.slots.dest.keys()), 0);
  }

  onReset(): void {
    const edit = clearEdit(this.store.plan);
    this.shown = edit(this.address.getSearch());
    this.address.write(edit, this.options.history);
    syncAll(this.store);
  }

  private hasControl(dest: string): boolean {
    const isListed = [...this.store.parts].some((part) => part.dest === dest);
    return isListed || culpritsOf(this.store.controls, dest).members.length > 0;
  }

  /** Writes the edited params that are valid, and any others that the edit has made valid or inactive. */
  private write(edited: Set<string | undefined>, debounce?: number): void {
    const { store, address } = this;
    const { plan, values } = store;
    const wrong = new Set(store.faults.map(({ issue }) => issue.path[0]));
    const replacements = new Map<Param, Entry[]>();
    for (const param of plan.params) {
      const { dest, options } = param;
      const { members } = culpritsOf(store.controls, dest);
      const isDue = edited.has(dest) || members.some((member) => member.isEdited);
      if (wrong.has(dest) || !Object.hasOwn(values, dest)) continue;
      if (members.some(({ control }) => control.type === "password")) continue;
      if (options.when && values[dest] === null) replacements.set(param, []);
      else if (isDue && this.hasControl(dest))
        store.guard(() => replacements.set(param, this.entriesFor(param)));
    }
    const before = address.getSearch();
    const edit = replaceEntries(plan, replacements);
    this.shown = edit(before);
    const hasChanged = this.shown !== before;
    address.write(edit, this.options.history, debounce);

    const stale = this.options.clearOnEdit?.filter((dest) => !edited.has(dest)) ?? [];
    if (!hasChanged || stale.length === 0) return;
    const patch = Object.fromEntries(stale.map((dest) => [dest, null]));
    address.write(patchEdit(plan, patch), this.options.history, debounce);
  }

  private entriesFor(param: Param): Entry[] {
    const { store } = this;
    const value = store.values[param.dest];
    const { default: fallback, action, write } = param.options;
    // A form has no way to say "nothing" but an unticked box or an empty list.
    const isNothing = value === false || isEqual(value, []) || isEqual(value, new Set());
    if (isNothing && fallback === undefined && !param.required && !this.isAnswered(param))
      return [];
    if (!action || write || isEqual(value, fallback)) return queryEntries(param, value);
    // With no inverse of `action`, only the text as typed reads back as this value.
    const groups = [...store.controls.groups.values()].filter(
      ({ name }) => paramOfKey(store.plan, name) === param,
    );
    const typed = groups.flatMap(({ name, values }) => values.map((text) => [name, text] as Entry));
    return isSecret(param.type)
      ? []
      : typed.filter(([, text]) => typeof text === "string" && text !== "");
  }

  /** Whether a "no" was chosen from a select or a radio, rather than a box left unticked. */
  private isAnswered({ dest }: Param): boolean {
    const members = this.store.controls.byDest.get(dest) ?? [];
    return members.some(
      ({ control, state }) => /^(radio|select-one)$/.test(control.type) && state.length > 0,
    );
  }

  /** Shows what someone else changed in the address. Fields whose params are as they were stay put. */
  private readonly follow = (): void => {
    const { store, address } = this;
    const search = address.getSearch();
    const isTraversal = this.traversals !== address.traversals;
    this.traversals = address.traversals;
    if (search === this.shown) return;

    const { plan, controls } = store;
    const [before, after] = [entriesByDest(plan, this.shown), entriesByDest(plan, search)];
    this.shown = search;
    const wrong = new Set(store.faults.map(({ issue }) => issue.path[0]));
    const dests = [...after.keys()].filter((dest) => {
      if (isEqual(before.get(dest), after.get(dest))) return false;
      // Unfinished text under the caret exists nowhere else. Only the person's own Back replaces it.
      const isBeingTyped = ({ control, isEdited }: (typeof members)[number]): boolean =>
        isEdited && control === control.ownerDocument.activeElement;
      const { members } = culpritsOf(controls, dest);
      return isTraversal || !(wrong.has(dest) && members.some(isBeingTyped));
    });
    for (const dest of dests) {
      store.shown.clearOutside(dest);
      for (const member of culpritsOf(controls, dest).members)
        member.isEdited = member.isRevealed = false;
    }
    for (const [dest, message] of Object.entries(errorsOfQuery(plan, search))) {
      if (dests.includes(topDestOf(plan, dest)!)) store.shown.outside.set(dest, message);
    }
    fill(store, dests, textsOfQuery(plan, search, dests), "default");
  };
}
