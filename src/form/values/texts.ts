import { joinKey } from "../../base/names.js";
import type { Entry } from "../../base/raw.js";
import type { Values } from "../../base/values.js";
import type { Plan } from "../../parser/model.js";
import { defaultOf } from "../../parser/read-field.js";
import type { Child } from "../../parser/writing.js";
import { isWithin, locate, type Place, placeIn } from "../../shape/locate.js";
import { groupPlanOf, listOf, plansOf, shapesOf } from "../../shape/structure.js";
import { plainWriter, writeParam } from "../../write/entries.js";
import { childrenOfPlan } from "../../write/group.js";
import type { Text } from "../controls/control.js";
import { type Cell, setRow, TextTable } from "./text-table.js";

/** What controls are to show, by dest. Defaults, replies, drafts and URLs all come as this. */
export type Texts = Map<string, readonly Text[]>;

/** `Texts` or a `TextTable`. */
export interface ReadonlyTexts {
  get(dest: string): readonly Text[] | undefined;
  has(dest: string): boolean;
  /** With `outer`, it may leave out what lies elsewhere. */
  entries(outer?: string): Iterable<Cell>;
}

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

/** Whether a child of a row has one text, and a key that could not pass for another list's row. */
function isCell([, { type, isNested, dest }]: Child): boolean {
  return !type.structure && !isNested && !dest.includes("].");
}

/** If a place is a row, adds its single values all at once. Gives the children that are left. */
function addCells(texts: TextTable, { key, name, parent }: Place, children: Child[]): Child[] {
  const rows = typeof key === "number" && texts.rowsOf(parent!.dest);
  if (!rows) return children;
  const cells = children.filter(isCell);
  const keys = cells.map(([, { dest }]) => dest);
  const written = cells.map(
    ([cell, param, value]) => writeParam(param, value, joinKey(name, cell), "control")[0]![1],
  );
  setRow(rows, key, keys, written);
  return children.filter((child) => !isCell(child));
}

/**
 * Adds what `textsOf` would make of a value's entries, and gives whether it has any. Groups and rows
 * are walked here, since to find each cell's place again by its name takes several times as long.
 */
function addValue(plan: Plan, texts: TextTable, place: Place, value: unknown): boolean {
  const { param, name } = place;
  const { structure } = param.type;
  const isWalked =
    structure?.kind === "object" ||
    (structure?.kind === "list" && groupPlanOf(structure.item.type));
  if (isWalked && value != null && !param.options.write) {
    const children = plainWriter.childrenOf(structure, value, name);
    const left = addCells(texts, place, children);
    let hasEntries = left.length < children.length;
    for (const [key, inner, part] of left) {
      const child = placeIn(place, inner, inner.name ? undefined : key);
      hasEntries = addValue(plan, texts, child, part) || hasEntries;
    }
    if (hasEntries) return true;
  }
  const entries = entriesOfValue(place, value);
  if (structure || param.isNested)
    textsOf(plan, entries).forEach((items, dest) => texts.set(dest, items));
  else texts.set(place.dest, [entries[0]![1]]);
  return entries.length > 0;
}

/** The texts that show `value` at a place. */
export function textsOfValue(plan: Plan, place: Place, value: unknown): Texts {
  const texts = new TextTable({ plan });
  addValue(plan, texts, place, value);
  return new Map(texts.entries());
}

/** The texts that show a whole form's `values`. */
export function textsOfValues(plan: Plan, values: object = {}): TextTable {
  const texts = new TextTable({ plan });
  for (const [, param, value] of childrenOfPlan(plan, values as Values))
    addValue(plan, texts, placeIn(undefined, param), value);
  return texts;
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
 * The own defaults of the params that `texts` leave out, in each group around one of `dests` that is
 * inside `outer`, or with `""` in the whole form. A row that is rendered anew gets them, and one
 * used again must not differ.
 */
export function paramDefaultsFor(
  plan: Plan,
  texts: ReadonlyTexts,
  dests: Iterable<string>,
  outer: string,
  defaultsAt = (place: Place): Texts => textsOf(plan, entriesOfDefault(place)),
): Texts {
  const found: Texts = new Map();
  const groups = new Map<string, Place>();
  for (const dest of dests) {
    let place = !outer || isWithin(dest, outer) ? locate(plan, dest, "dest") : undefined;
    if (!place?.param.isNested) place = place?.parent;
    for (
      ;
      place && place.dest.length >= outer.length && !groups.has(place.dest);
      place = place.parent
    )
      groups.set(place.dest, place);
  }
  const addTo = (group: string, { params }: Plan): void => {
    for (const { dest: key, options, type } of params) {
      const inner = type.structure?.kind === "object" && type.structure.plan;
      const hasDefault = options.default != null;
      const dest = (hasDefault || inner) && joinKey(group, key);
      if (!dest || texts.has(dest) || groups.has(dest)) continue;
      if (hasDefault) defaultsAt(placeOf(plan, dest)).forEach((items, at) => found.set(at, items));
      else addTo(dest, inner as Plan);
    }
  };
  if (!outer) addTo("", plan);
  for (const { dest, param } of groups.values())
    for (const shape of shapesOf(param.type))
      for (const inner of plansOf(shape)) addTo(dest, inner);
  return found;
}

/** Adds to `texts` their `paramDefaultsFor`. */
export function addParamDefaults(
  plan: Plan,
  texts: Texts,
  outer: string,
  defaultsAt?: (place: Place) => Texts,
): void {
  for (const [dest, items] of paramDefaultsFor(plan, texts, texts.keys(), outer, defaultsAt))
    texts.set(dest, items);
}

/** Whether a place holds one value, and so has no fields inside it. */
export function isSingle(place: Place | undefined): boolean {
  return !!place && !place.param.isNested && !place.param.type.structure;
}

/** The texts at and under `outer`. If its `place` holds a single value, that takes no search. */
export function textsWithin(texts: ReadonlyTexts, outer: string, place?: Place): Texts {
  const within: Texts = new Map();
  const candidates = isSingle(place) ? [[outer, texts.get(outer)] as const] : texts.entries(outer);
  for (const [dest, items] of candidates)
    if (items && isWithin(dest, outer)) within.set(dest, items);
  return within;
}
