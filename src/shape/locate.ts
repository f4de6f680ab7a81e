import { innerName, joinKey, splitKey } from "../base/names.js";
import { findSlot } from "../parser/gather.js";
import type { Param, Plan, Structure } from "../parser/model.js";
import { isSecret, plansOf, shapesOf } from "./structure.js";

/** A place in a parser, by dest and by name. */
export interface Place {
  readonly dest: string;
  readonly name: string;
  readonly param: Param;
  /** The last step of `dest`. */
  readonly key: string | number;
  /** The place that holds this one. */
  readonly parent?: Place;
}

type Spelling = "name" | "dest";

/** Caps a search, since a recursive parser would follow a name of any length. */
const MAX_DEPTH = 64;

/** The place of `param` inside `parent`. Items pass their index or key. */
export function placeIn(parent: Place | undefined, param: Param, key?: string | number): Place {
  const dest = joinKey(parent?.dest ?? "", key ?? param.dest);
  // A long list has many thousands of places, and most can do with one string.
  const isSpelledAlike = parent?.name === parent?.dest && param.name === param.dest;
  const name = isSpelledAlike ? dest : joinKey(parent?.name ?? "", key ?? param.name);
  return { dest, name, param, key: key ?? param.dest, parent };
}

/** One search for a name or a dest. The cases of a variant or a `oneOf` can each give a place. */
interface Search {
  readonly by: Spelling;
  readonly found: Place[];
}

function inPlan(search: Search, plan: Plan, text: string, depth: number, parent?: Place): void {
  const { by } = search;
  const param = plan.params[findSlot(plan, text, by)!];
  if (param) inPlace(search, placeIn(parent, param), text.slice(param[by].length), depth);
}

function inShape(
  search: Search,
  shape: Structure,
  place: Place,
  rest: string,
  depth: number,
): void {
  if (shape.kind === "dict" && !shape.item.type.nested) {
    search.found.push(placeIn(place, shape.item, innerName(rest)));
  } else if (shape.kind === "dict") {
    const [key, next] = splitKey(rest);
    inPlace(search, placeIn(place, shape.item, key), next, depth);
  } else if (shape.kind === "list" || shape.kind === "tuple") {
    const [key, next] = splitKey(rest);
    const item = shape.kind === "list" ? shape.item : shape.items[+key];
    if (item && /^\d+$/.test(key)) inPlace(search, placeIn(place, item, +key), next, depth);
  } else {
    for (const plan of plansOf(shape)) inPlan(search, plan, innerName(rest), depth, place);
  }
}

function inPlace(search: Search, place: Place, rest: string, depth: number): void {
  if (rest === "" || rest === "[]") search.found.push(place);
  else if (depth <= MAX_DEPTH) {
    for (const shape of shapesOf(place.param.type)) inShape(search, shape, place, rest, depth + 1);
  }
}

/**
 * The place that a control's name, or a dest, leads to.
 * Where the cases of a variant share a name and one is a password, it is that one.
 */
export function locate(plan: Plan, text: string, by: Spelling): Place | undefined {
  const found: Place[] = [];
  inPlan({ by, found }, plan, text, 0);
  return (found.length > 1 && found.find(({ param }) => isSecret(param.type))) || found[0];
}

/** The top-level place that holds `place`. */
export function outermost(place: Place): Place {
  return place.parent ? outermost(place.parent) : place;
}

/** The dest of the top-level param that `dest` lies in. An undeclared dest is returned as it is. */
export function topDestOf(plan: Plan, dest: string): string {
  const place = locate(plan, dest, "dest");
  return place ? outermost(place).dest : dest;
}

/** Whether `dest` is `outer` or lies inside it. */
export function isWithin(dest: string, outer: string): boolean {
  const next = dest[outer.length];
  return dest.startsWith(outer) && (next === undefined || next === "." || next === "[");
}
