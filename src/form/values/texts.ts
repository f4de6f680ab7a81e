import { joinKey } from "../../base/names.js";
import type { Entry } from "../../base/raw.js";
import type { Values } from "../../base/values.js";
import type { Plan } from "../../parser/model.js";
import { defaultOf } from "../../parser/read-field.js";
import { isWithin, locate, type Place } from "../../shape/locate.js";
import { listOf, plansOf, shapesOf } from "../../shape/structure.js";
import { writeParam, writeValues } from "../../write/entries.js";
import type { Text } from "../controls/control.js";

/** What controls are to show, by dest. Defaults, replies, drafts and URLs all come as this. */
export type Texts = Map<string, readonly Text[]>;
export type ReadonlyTexts = ReadonlyMap<string, readonly Text[]>;

export function placeOf(plan: Plan, dest: string): Place {
  const place = locate(plan, dest, "dest");
  if (!place) throw new TypeError(`The parser has no param with the dest '${dest}'`);
  return place;
}

/** Entries by dest. A list's items are there twice: for one control of them all, and for one each. */
export function textsOf(plan: Plan, entries: Iterable<Entry>): Texts {
  const texts = new Map<string, Text[]>();
  const itemCounts = new Map<string, number>();
  for (const [name, text] of entries) {
    const place = locate(plan, name, "name");
    if (!place) continue;
    const { dest } = place;
    if (!texts.get(dest)?.push(text)) texts.set(dest, [text]);
    const list = listOf(place.param.type);
    if (!list || text === "") continue;
    const { separator } = list;
    for (const item of separator && typeof text === "string" ? text.split(separator) : [text]) {
      const index = itemCounts.get(dest) ?? 0;
      itemCounts.set(dest, index + 1);
      texts.set(joinKey(dest, index), [item]);
    }
  }
  return texts;
}

/** The way back from `textsOf`. */
export function entriesOfTexts(plan: Plan, texts: Texts): Entry[] {
  return [...texts].flatMap(([dest, items]) => {
    const place = locate(plan, dest, "dest");
    // The items of a list are in its own entries already.
    const isRepeat = !place || texts.get(place.parent?.dest ?? "")?.some((text) => text !== "");
    return isRepeat ? [] : items.map((text): Entry => [place.name, text]);
  });
}

export function entriesOfValues(plan: Plan, values: object = {}): Entry[] {
  return writeValues(plan, values as Values, "control");
}

export function entriesOfValue({ param, name }: Place, value: unknown): Entry[] {
  return writeParam(param, value, name, "control");
}

/** The entries that show a param's own default, or none if no text would. */
export function entriesOfDefault(place: Place): Entry[] {
  const { default: value, action, write } = place.param.options;
  // A default is what `action` gives, so without its inverse it is not what a control holds.
  const isShowable =
    value != null && (!action || write || typeof value === place.param.type.primitive);
  try {
    return isShowable ? entriesOfValue(place, defaultOf(place.param)) : [];
  } catch {
    return [];
  }
}

/** What a form sent, as texts. A box that sent nothing was unticked, whatever its default. */
export function textsOfSubmission(plan: Plan, entries: readonly Entry[]): Texts {
  const texts = textsOf(plan, entries);
  const groups = new Map<string, Plan[]>([["", [plan]]]);
  for (const dest of texts.keys()) {
    const parent = locate(plan, dest, "dest")?.parent;
    if (parent) groups.set(parent.dest, shapesOf(parent.param.type).flatMap(plansOf));
  }
  for (const [prefix, plans] of groups) {
    for (const { dest, type } of plans.flatMap(({ params }) => params)) {
      const isTickable = type.primitive === "boolean" || type.structure?.kind === "list";
      if (isTickable && !texts.has(joinKey(prefix, dest))) texts.set(joinKey(prefix, dest), []);
    }
  }
  return texts;
}

/**
 * Gives the params that `texts` leave out their own defaults, in each group inside `outer`, or with
 * `""` in the whole form. A row that is rendered anew gets them, and one used again must not differ.
 */
export function addParamDefaults(
  plan: Plan,
  texts: Texts,
  outer: string,
  defaultsAt = (place: Place): Texts => textsOf(plan, entriesOfDefault(place)),
): void {
  const mentioned = new Map<string, Place>();
  for (const dest of texts.keys()) {
    let place = !outer || isWithin(dest, outer) ? locate(plan, dest, "dest") : undefined;
    for (; place && place.dest.length >= outer.length; place = place.parent)
      mentioned.set(place.dest, place);
  }
  const addTo = (group: string, plans: Plan[]): void => {
    for (const { dest: key, options, type } of plans.flatMap(({ params }) => params)) {
      const dest = joinKey(group, key);
      if (mentioned.has(dest)) continue;
      if (options.default != null) {
        for (const [inner, items] of defaultsAt(placeOf(plan, dest))) texts.set(inner, items);
      } else if (type.structure?.kind === "object") addTo(dest, [type.structure.plan]);
    }
  };
  if (!outer) addTo("", [plan]);
  for (const { dest, param } of mentioned.values())
    if (param.isNested) addTo(dest, shapesOf(param.type).flatMap(plansOf));
}

export function textsWithin(texts: ReadonlyTexts, outer: string): Texts {
  const within: Texts = new Map();
  for (const [dest, items] of texts) if (isWithin(dest, outer)) within.set(dest, items);
  return within;
}
