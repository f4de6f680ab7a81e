import { isWithin } from "../../shape/locate.js";
import type { NameGroup } from "../controls/control-index.js";
import type { Text } from "../controls/control.js";
import type { ValuesHost } from "./field-values.js";
import { type Texts, textsOf, textsWithin } from "./texts.js";

/** What the fields at and under `outer` hold now. */
export function contentsWithin({ values, controls }: ValuesHost, outer: string): Texts {
  const texts = textsWithin(values.held.all, outer);
  for (const dest of controls.byDest.keys())
    if (isWithin(dest, outer)) texts.set(dest, values.textsAt(dest)!);
  return texts;
}

/** Holds what a field's controls showed, as they go or are about to be out of date. */
export function takeOver(
  { values, plan }: ValuesHost,
  group: NameGroup,
  texts: readonly Text[],
): void {
  const { dest, place, name } = group;
  values.held.handOver(group);
  if (place?.param.isNested) {
    const entries = texts.map((text): [string, Text] => [name, text]);
    values.held.add(textsOf(plan, entries));
  }
  values.held.add([[dest, texts]]);
}
