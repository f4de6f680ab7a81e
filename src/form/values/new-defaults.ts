import type { ControlState } from "../controls/control-index.js";
import { isHiddenInput, type Text } from "../controls/control.js";
import { resetControl } from "../controls/write-control.js";
import type { ValuesHost } from "./field-values.js";
import type { ReadonlyTexts } from "./texts.js";

/** Calls `visit` for each mounted field that has a given default now, or has had one. */
function eachDefault(
  { controls, values, plan }: ValuesHost,
  before: ReadonlyTexts,
  visit: (states: readonly ControlState[], texts: readonly Text[]) => void,
): void {
  const { defaults, writer, dynamic } = values;
  for (const [dest, states] of controls.byDest) {
    const { control, group } = states[0]!;
    const hadOne = before.has(dest) || writer.hasWrittenDefault(control);
    if (group.place && (hadOne || defaults.given.has(dest)) && !dynamic?.widgetOver(dest))
      visit(states, defaults.of(plan, group.place));
  }
}

/** Brings in new defaults, wherever nothing has been edited. */
export function changeDefaults(host: ValuesHost, typed: object | undefined): void {
  const { plan, values } = host;
  const { defaults, edits, dynamic } = values;
  const before = defaults.given;
  defaults.assign(plan, typed);
  values.held.drop((dest) => !edits.has(dest) && !dynamic?.isAhead(dest));
  dynamic?.takeDefaults(before);
  eachDefault(host, before, (states, texts) => {
    if (!edits.has(states[0]!.group.dest)) values.write(states, texts, "default");
  });
}

/**
 * Goes back to the defaults, ahead of the browser's own reset. Gives the dests that must be written
 * after it: a widget such as Radix's answers a reset with its own first value.
 */
export function resetToDefaults(host: ValuesHost, typed: object | undefined): string[] {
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
  values.dynamic?.takeDefaults();
  return late;
}
