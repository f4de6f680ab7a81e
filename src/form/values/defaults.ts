import type { Entry } from "../../base/raw.js";
import type { Plan } from "../../parser/model.js";
import { locate, type Place, topDestOf } from "../../shape/locate.js";
import type { Control } from "../controls/control.js";
import type { Text } from "../controls/write-control.js";
import type { Cause } from "../store/sync.js";
import {
  entriesOfDefault,
  entriesOfTexts,
  entriesOfValues,
  type Texts,
  textsOf,
  textsWithin,
} from "./texts.js";

const NO_TEXTS: Text[] = [];

/** What each control starts with. */
export class Defaults {
  /** From `defaultValues`, a reply or an address. These go into plain inputs too. */
  given: Texts = new Map();
  /** From the params' own defaults, filled in as asked for, so that a function is called once. */
  stock: Texts = new Map();
  /** Values for controls that are not there yet: a later step of a draft, a row still to render. */
  waiting: Texts = new Map();
  /** What a draft holds, for controls that come, or come back, later. */
  remembered: Texts = new Map();
  /** What selects are to show once they have the options for it. */
  readonly unoffered = new Map<Control, { texts: readonly Text[]; cause: Cause }>();
  /** The controls whose own defaults a reset has overwritten. */
  readonly overwritten = new WeakSet<Control>();
  hasBeenReset = false;

  /** Starts over from typed `values`. */
  assign(plan: Plan, values?: object): void {
    this.given = textsOf(plan, entriesOfValues(plan, values));
    this.stock = new Map();
  }

  /** Lays `texts` over the given defaults, each top-level param that they mention as a whole. */
  overlay(plan: Plan, texts: Texts): void {
    const topOf = (dest: string): string => topDestOf(plan, dest);
    const replaced = new Set([...texts.keys()].map(topOf));
    this.given = new Map([
      ...[...this.given].filter(([dest]) => !replaced.has(topOf(dest))),
      ...texts,
    ]);
  }

  of(plan: Plan, place: Place): Text[] {
    return this.given.get(place.dest) ?? this.stockOf(plan, place);
  }

  /** The texts at and under a place, from the first layer that has any. */
  within(plan: Plan, place: Place): Texts {
    const given = textsWithin(this.given, place.dest);
    if (given.size > 0) return given;
    this.stockOf(plan, place);
    return textsWithin(this.stock, place.dest);
  }

  /** What a form of these defaults would send, for the time before there is a DOM. */
  entries(plan: Plan): Entry[] {
    return plan.params.flatMap((param) => {
      const texts = this.within(plan, locate(plan, param.dest, "dest")!);
      return entriesOfTexts(plan, texts);
    });
  }

  private stockOf(plan: Plan, place: Place): Text[] {
    const { dest, parent, param } = place;
    if (parent) this.stockOf(plan, parent);
    if (param.options.default != null && !this.stock.has(dest)) {
      this.stock.set(dest, NO_TEXTS);
      const isOverridden = param.type.nested && textsWithin(this.given, dest).size > 0;
      const texts = textsOf(plan, isOverridden ? [] : entriesOfDefault(place));
      for (const [key, items] of texts) this.stock.set(key, items);
    }
    return this.stock.get(dest) ?? NO_TEXTS;
  }
}
