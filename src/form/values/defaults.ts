import { joinKey } from "../../base/names.js";
import type { Entry } from "../../base/raw.js";
import { renameKeys } from "../../base/rename.js";
import type { Param, ParamType, Plan } from "../../parser/model.js";
import { isWithin, locate, type Place, topDestOf } from "../../shape/locate.js";
import { holds, listOf, plansOf } from "../../shape/structure.js";
import type { Text } from "../controls/control.js";
import { type Move, type ReadonlyTable, type RowFilter, TextTable } from "./text-table.js";
import {
  entriesOfDefault,
  entriesOfTexts,
  paramDefaultsFor,
  placeOf,
  type Texts,
  textsOf,
  textsOfValues,
  textsWithin,
} from "./texts.js";

const NO_TEXTS: readonly Text[] = [];

function hasDefault({ options }: Param): boolean {
  return options.default != null;
}

function hasDefaultsInside({ structure }: ParamType): boolean {
  return !!structure && plansOf(structure).some(({ params }) => params.some(hasDefault));
}

/** The keys of the params with a default in a list's rows, if a row's keys alone tell what it lacks. */
function keysWithDefaults(list: Place | undefined): string[] | undefined {
  const structure = list && listOf(list.param.type)?.item.type.structure;
  if (structure?.kind !== "object") return;
  const { params } = structure.plan;
  const needsSearch = (param: Param): boolean =>
    (hasDefault(param) && param.isNested && !listOf(param.type)) ||
    holds(param.type, hasDefaultsInside, new Set());
  return params.some(needsSearch) ? undefined : params.filter(hasDefault).map(({ dest }) => dest);
}

/** What each field starts with. */
export class Defaults {
  readonly #host: { readonly plan: Plan };
  #given: TextTable;
  /** From the params' own defaults, filled in as asked for, so that a function is called once. */
  #stock: Texts = new Map();

  constructor(host: { readonly plan: Plan }) {
    this.#host = host;
    this.#given = new TextTable(host);
  }

  /** From `defaultValues`, a reply, a URL or a new row. These go into plain inputs too. */
  get given(): ReadonlyTable {
    return this.#given;
  }

  /** Starts over from typed `values`. */
  assign(plan: Plan, values?: object): void {
    this.#given = textsOfValues(plan, values);
    this.#stock = new Map();
  }

  /** Lays `texts` over the given defaults, each top-level param that they mention as a whole. */
  overlay(plan: Plan, texts: Texts): void {
    const replaced = new Set([...texts.keys()].map((dest) => topDestOf(plan, dest)));
    this.#given = new TextTable(this.#host).add(
      this.#given,
      (dest) => !replaced.has(topDestOf(plan, dest)),
    );
    this.add(texts);
  }

  /** Gives what is at and under `outer` the given defaults that it had `before`. */
  putBack(outer: string, before: ReadonlyTable): void {
    this.#given = new TextTable(this.#host)
      .add(this.#given, (dest) => !isWithin(dest, outer))
      .add(before, (dest) => isWithin(dest, outer));
  }

  add(texts: Texts): void {
    for (const [dest, items] of texts) this.#given.set(dest, items);
  }

  forget(dest: string): void {
    this.#given.delete(dest);
    this.#stock.delete(dest);
  }

  renumber(move: Move): void {
    move.applyTo(this.#given);
    renameKeys(this.#stock, move.rename);
  }

  of(plan: Plan, place: Place): readonly Text[] {
    return this.#given.get(place.dest) ?? this.#stockOf(plan, place);
  }

  /** The texts at and under a place, from the first layer that has any. */
  within(plan: Plan, place: Place): Texts {
    const given = textsWithin(this.#given, place.dest, place);
    if (given.size > 0) return given;
    this.#stockOf(plan, place);
    return textsWithin(this.#stock, place.dest, place);
  }

  /** The params' own defaults at and under a place that has no given one. */
  stockAt(plan: Plan, place: Place): Texts {
    // Not through `#stockOf` for a container: that looks at every given text, once for each row.
    if (place.param.isNested) return textsOf(plan, entriesOfDefault(place));
    return new Map([[place.dest, this.of(plan, place)]]);
  }

  /** The params' own defaults, at any depth, for the fields that have no given one. */
  notGiven(plan: Plan): Texts {
    const dests = new Set<string>();
    const keysByList = new Map<string, string[] | undefined>();
    // Most rows need not be searched cell by cell, and lack nothing.
    const noteRow: RowFilter = ({ keys }, list, index) => {
      if (!keysByList.has(list)) keysByList.set(list, keysWithDefaults(locate(plan, list, "dest")));
      const needed = keysByList.get(list);
      if (needed)
        dests.add(needed.every((key) => keys.includes(key)) ? list : joinKey(list, index));
      return !!needed;
    };
    for (const [dest] of this.#given.entries("", noteRow)) dests.add(dest);
    return paramDefaultsFor(plan, this.#given, dests, "", (place) => this.stockAt(plan, place));
  }

  /** What a form of these defaults would send, for the time before there is a DOM. */
  entries(plan: Plan): Entry[] {
    return plan.params.flatMap(({ dest }) =>
      entriesOfTexts(plan, this.within(plan, placeOf(plan, dest))),
    );
  }

  #stockOf(plan: Plan, place: Place): readonly Text[] {
    const { dest, parent, param } = place;
    if (parent) this.#stockOf(plan, parent);
    if (param.options.default != null && !this.#stock.has(dest)) {
      this.#stock.set(dest, NO_TEXTS);
      const isOverridden = param.type.nested && textsWithin(this.#given, dest).size > 0;
      const texts = textsOf(plan, isOverridden ? [] : entriesOfDefault(place));
      for (const [key, items] of texts) this.#stock.set(key, items);
    }
    return this.#stock.get(dest) ?? NO_TEXTS;
  }
}
