import { isWithin } from "../../shape/locate.js";
import type { ControlState } from "../controls/control-index.js";
import { isHiddenInput, type Text } from "../controls/control.js";
import { resetControl } from "../controls/write-control.js";
import type { FieldValues, ValuesHost } from "./field-values.js";
import { textsWithin } from "./texts.js";

type Given = FieldValues["defaults"]["given"];
type Host = ValuesHost & { readonly values: FieldValues };

/** Calls `visit` for each mounted field that has a given default now, or has had one. */
function eachDefault(
  { controls, values, plan }: Host,
  before: Given,
  visit: (states: readonly ControlState[], texts: readonly Text[]) => void,
): void {
  const { defaults, writer, dynamic } = values;
  for (const [dest, states] of controls.byDest) {
    const { control, group } = states[0]!;
    const hadOne = before.has(dest) || writer.hasWrittenDefault(control);
    if (group.place && (hadOne || defaults.given.has(dest)) && !dynamic.widgetOver(dest))
      visit(states, defaults.of(plan, group.place));
  }
}

/** Brings in new defaults, wherever nothing has been edited. */
export function changeDefaults(host: Host, typed: object | undefined): void {
  const { plan, values } = host;
  const { defaults, edits, dynamic } = values;
  const before = defaults.given;
  const edited = edits.dests;
  const kept = dynamic.all.filter(
    (field) => field.isDirty() || edited.some((dest) => isWithin(dest, field.dest)),
  );
  defaults.assign(plan, typed);
  // Once either side has added or moved rows, an index no longer means the same row on both.
  for (const field of kept) {
    const next = textsWithin(defaults.given, field.dest);
    if (!field.isDirty() && (field.linesUpWith?.(next) ?? true)) continue;
    defaults.replace((dest) => next.has(dest), textsWithin(before, field.dest));
  }
  values.drop((dest) => !edits.has(dest) && !kept.some((field) => isWithin(dest, field.dest)));
  for (const field of dynamic.all)
    if (!kept.includes(field) && dynamic.has(field)) values.refill(field);
  eachDefault(host, before, (states, texts) => {
    if (!edits.has(states[0]!.group.dest)) values.write(states, texts, "default");
  });
}

/**
 * Goes back to the defaults, ahead of the browser's own reset. Gives the dests that must be written
 * after it: a widget such as Radix's answers a reset with its own first value.
 */
export function resetToDefaults(host: Host, typed: object | undefined): string[] {
  const { plan, values, controls } = host;
  const before = values.defaults.given;
  const late: string[] = [];
  values.defaults.assign(plan, typed);
  values.reset();
  eachDefault(host, before, (states, texts) => {
    if (states.every(({ control }) => isHiddenInput(control) && control.type !== "hidden"))
      late.push(states[0]!.group.dest);
    else values.writer.writeDefault(states, texts);
  });
  for (const { control } of controls.states.values()) resetControl(control);
  for (const field of values.dynamic.all) if (values.dynamic.has(field)) values.refill(field);
  return late;
}
