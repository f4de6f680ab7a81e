import type { Entry } from "../../base/raw.js";
import { isWithin, type Place } from "../../shape/locate.js";
import { shapesOf } from "../../shape/structure.js";
import type { NameGroup } from "../controls/control-index.js";
import type { Text } from "../controls/control.js";
import type { ValuesHost } from "./field-values.js";
import { type Texts, textsWithin } from "./texts.js";

/** What the fields at and under `outer` hold now. */
export function contentsWithin({ values, controls }: ValuesHost, outer: string): Texts {
  const texts = textsWithin(values.held.all, outer);
  for (const dest of controls.byDest.keys())
    if (isWithin(dest, outer)) texts.set(dest, values.textsAt(dest)!);
  return texts;
}

/** What the controls of one name send, with what they hold and cannot show. */
export function sentBy({ values, options }: ValuesHost, group: NameGroup): readonly Text[] {
  if (!values.writer.written.has(group.dest)) return group.values;
  const isEnabled = options.includeDisabled || group.states.some((state) => state.isEnabled);
  return isEnabled ? values.withUnshown(group, group.values) : group.values;
}

/** Whether a place belongs only to cases of a variant that are not chosen. */
export function isOfOtherCase(host: ValuesHost, { parent, key }: Place): boolean {
  if (!parent) return false;
  const [shape] = shapesOf(parent.param.type);
  if (shape?.kind === "variant" && key !== shape.tag.dest) {
    const tags = host.values.textsAt(`${parent.dest}.${shape.tag.dest}`);
    const chosen = shape.plans.get(tags?.[0] as string);
    if (!chosen?.slots.dest.has(key as string)) return true;
  }
  return isOfOtherCase(host, parent);
}

/** Whether a place is an item of a list that is held, or mounted, as a whole. */
export function isRepeatedItem({ values, controls }: ValuesHost, place: Place): boolean {
  if (typeof place.key !== "number") return false;
  const { dest } = place.parent!;
  return controls.byDest.has(dest) || !!values.held.all.get(dest)?.some((text) => text !== "");
}

/** What the form sends for the fields that have no control. */
export function heldEntries(host: ValuesHost): Entry[] {
  const { values } = host;
  const entries: Entry[] = [];
  for (const [dest, texts] of values.held.all) {
    if (!values.counts(dest)) continue;
    const place = values.placeAt(dest);
    if (place && (isRepeatedItem(host, place) || isOfOtherCase(host, place))) continue;
    // A blank container says nothing, but a row needs an entry to be in its list at all.
    const dropsBlanks = place?.param.isNested && typeof place.key !== "number";
    const disabled = values.disabledAt(dest);
    for (const text of texts) {
      const isAbsent = (dropsBlanks && text === "") || disabled?.includes(text);
      if (!isAbsent) entries.push([place?.name ?? dest, text]);
    }
  }
  return entries;
}
