import { Entries, type Entry } from "../../base/raw.js";
import { isWithin, type Place } from "../../shape/locate.js";
import { shapesOf } from "../../shape/structure.js";
import type { NameGroup } from "../controls/control-state.js";
import type { Text } from "../controls/control.js";
import type { ValuesHost } from "./field-values.js";
import { isSingle, type Texts, textsWithin } from "./texts.js";

/** What the fields at and under `outer` hold now. */
export function contentsWithin({ values, controls }: ValuesHost, outer: string): Texts {
  const place = values.placeAt(outer);
  const texts = textsWithin(values.held.all, outer, place);
  for (const dest of isSingle(place) ? [outer] : controls.byDest.keys())
    if (isWithin(dest, outer) && controls.byDest.has(dest)) texts.set(dest, values.textsAt(dest)!);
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
  const { type } = parent.param;
  const kind = type.structure?.kind;
  // This is asked of every cell that is held, and most lie in plain rows.
  const shape = kind === "object" || kind === "list" ? undefined : shapesOf(type)[0];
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

/** Those of a held field's `texts` that the form sends. */
export function sentByHeld(
  host: ValuesHost,
  dest: string,
  place: Place | undefined,
  texts: readonly Text[],
): readonly Text[] {
  if (place && (isRepeatedItem(host, place) || isOfOtherCase(host, place))) return [];
  // A blank container says nothing, but a row needs an entry to be in its list at all.
  const dropsBlanks = place?.param.isNested && typeof place.key !== "number";
  const disabled = host.values.disabledAt(dest);
  if (!dropsBlanks && !disabled) return texts;
  return texts.filter((text) => !(dropsBlanks && text === "") && !disabled?.includes(text));
}

/** What the form sends for the fields that have no control. A row may be `Entries` under its name. */
export function heldEntries(host: ValuesHost): Entries {
  const { values } = host;
  const sent = new Entries();
  const pack = values.keepsUnmounted ? values.packRows?.(host, sent) : undefined;
  for (const [dest, texts] of values.held.all.entries("", pack)) {
    if (!values.counts(dest)) continue;
    const place = values.placeAt(dest);
    for (const text of sentByHeld(host, dest, place, texts)) sent.add(place?.name ?? dest, text);
  }
  return sent;
}

/** Entries one by one, as a browser would send them, with those of each row spelled out. */
export function unpack({ names, values }: Entries, prefix = ""): Entry[] {
  return names.flatMap((name, index): Entry[] => {
    const value = values[index];
    return value instanceof Entries
      ? unpack(value, prefix + name)
      : [[prefix + name, value as Text]];
  });
}
