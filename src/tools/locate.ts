import type { Param, Plan, Structure } from "../parser/model.js";
import { findContainer } from "../sources/gather.js";
import { innerName, joinKey, splitKey } from "../sources/names.js";
import { isSecret, plansOf, shapesOf } from "./structure.js";

/** A place in a parser, in both its spellings. */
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

/** No parse reads deeper by default, and a recursive parser would follow any name down. */
const MAX_DEPTH = 64;

function placeIn(parent: Place | undefined, param: Param, key?: string | number): Place {
  return {
    dest: joinKey(parent?.dest ?? "", key ?? param.dest),
    name: joinKey(parent?.name ?? "", key ?? param.name),
    param,
    key: key ?? param.dest,
    parent,
  };
}

function inPlan(plan: Plan, text: string, by: Spelling, depth: number, parent?: Place): Place[] {
  const slot =
    plan.slots[by].get(text) ??
    findContainer(plan, text, by) ??
    plan.slots[by].get(text.replace(/\[\]$/, ""));
  const param = plan.params[slot!];
  return param ? inPlace(placeIn(parent, param), text.slice(param[by].length), by, depth) : [];
}

function inShape(
  shape: Structure,
  place: Place,
  rest: string,
  by: Spelling,
  depth: number,
): Place[] {
  if (shape.kind === "dict" && !shape.item.type.nested) {
    return [placeIn(place, shape.item, innerName(rest))];
  }
  const [key, next] = splitKey(rest);
  if (shape.kind === "dict") return inPlace(placeIn(place, shape.item, key), next, by, depth);
  if (shape.kind === "list" || shape.kind === "tuple") {
    const item = shape.kind === "list" ? shape.item : shape.items[+key];
    return item && /^\d+$/.test(key) ? inPlace(placeIn(place, item, +key), next, by, depth) : [];
  }
  return plansOf(shape).flatMap((plan) => inPlan(plan, innerName(rest), by, depth, place));
}

function inPlace(place: Place, rest: string, by: Spelling, depth: number): Place[] {
  if (rest === "" || rest === "[]") return [place];
  if (depth > MAX_DEPTH) return [];
  return shapesOf(place.param.type).flatMap((shape) => inShape(shape, place, rest, by, depth + 1));
}

/**
 * The place that a control's name, or a dest, leads to.
 * Where the cases of a variant share a name and one is a password, it is that one.
 */
export function locate(plan: Plan, text: string, by: Spelling): Place | undefined {
  const places = inPlan(plan, text, by, 0);
  if (places.length < 2) return places[0];
  return places.find(({ param }) => isSecret(param.type)) ?? places[0];
}

/** The top-level place that holds `place`. */
export function outermost(place: Place): Place {
  return place.parent ? outermost(place.parent) : place;
}

/** Whether `dest` is `outer` or lies inside it. */
export function isWithin(dest: string, outer: string): boolean {
  const next = dest[outer.length];
  return dest.startsWith(outer) && (next === undefined || next === "." || next === "[");
}
