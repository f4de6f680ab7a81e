import { coveredBy, type DestFilter } from "../../base/names.js";
import { isWithin, type Place } from "../../shape/locate.js";
import { listOf } from "../../shape/structure.js";
import type { ControlState } from "../controls/control-state.js";
import { isCustom, isHiddenInput, type Text } from "../controls/control.js";
import type { ValuesHost } from "./field-values.js";
import { entriesOfValue, type ReadonlyTexts } from "./texts.js";

/** What new defaults need to know of their form. */
export interface DefaultsHost extends ValuesHost {
  /** The parsed value at a place, or `undefined` while it is wrong. */
  valueAt(place: Place): unknown;
}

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

/** The default of an edited field. With none given, now or `before`, it is that of its markup. */
function defaultAt({ values, plan }: ValuesHost, dest: string, before: ReadonlyTexts) {
  const { defaults, edits } = values;
  const place = values.placeAt(dest);
  const isGiven = place && (before.has(dest) || defaults.given.has(dest));
  return isGiven ? defaults.of(plan, place) : edits.baselineOf(dest)!;
}

function isUnsaved(
  { values }: ValuesHost,
  dest: string,
  next: readonly Text[],
  isHeldBack: DestFilter,
): boolean {
  const sent = values.saves.sentOf(dest);
  if (!sent) return values.isChanged(dest);
  if (values.isSame(dest, values.textsAt(dest) ?? [], sent))
    return values.isChanged(dest) && isHeldBack(dest);
  // Typed back since it was sent, it looks clean, and the save's own echo would undo that.
  return values.isChanged(dest) || values.saves.isUnderWay || values.isSame(dest, sent, next);
}

function isBeingTyped({ controls }: ValuesHost, dest: string): boolean {
  return !!controls.byDest.get(dest)?.some(({ control }) => control.matches(":focus"));
}

/** Whether a field's text is only another spelling of `texts`, such as "4,50" of "4.5". */
function readsAs(host: DefaultsHost, dest: string, texts: readonly Text[]): boolean {
  const { values } = host;
  const place = values.placeAt(dest);
  const value = place && host.valueAt(place);
  // A server trims the space after the word that the person has just finished.
  const trimmed = values
    .textsAt(dest)
    ?.map((text) => (typeof text === "string" ? text.trim() : text));
  if (isBeingTyped(host, dest) && values.isSame(dest, trimmed!, texts)) return true;
  try {
    const spelled = value == null ? [] : entriesOfValue(place!, value).map(([, text]) => text);
    return spelled.length > 0 && values.isSame(dest, spelled, texts);
  } catch {
    // A type need not be able to write what it reads.
    return false;
  }
}

/** The lists around `dests` that no component has rendered: there is no telling their rows apart. */
function unrenderedLists({ values, controls }: ValuesHost, dests: readonly string[]): string[] {
  const lists = new Set<string>();
  for (const dest of dests) {
    let outermost: string | undefined;
    for (let place = values.placeAt(dest)?.parent; place; place = place.parent)
      if (listOf(place.param.type)) outermost = place.dest;
    if (outermost && !values.dynamic?.at(outermost)) lists.add(outermost);
  }
  const mounted = [...controls.byDest.keys()];
  return [...lists].filter((list) => !mounted.some((dest) => isWithin(dest, list)));
}

/** Brings new defaults to every field that has no unsaved edit. */
export function changeDefaults(
  host: DefaultsHost,
  typed: object | undefined,
  isHeldBack: DestFilter,
): void {
  const { plan, values, controls } = host;
  const { defaults, edits, saves } = values;
  const before = defaults.given;
  defaults.assign(plan, typed);
  const unsaved = edits.dests.filter((dest) =>
    isUnsaved(host, dest, defaultAt(host, dest, before), isHeldBack),
  );
  const whole = unrenderedLists(host, unsaved);
  for (const list of whole) defaults.putBack(list, before);
  whole.push(...(values.dynamic?.takeDefaults({ before, unsaved, isHeldBack }) ?? []));

  const staysWhole = coveredBy(whole);
  const stays = coveredBy([...whole, ...unsaved]);
  const reached = new Map<string, readonly Text[]>();
  for (const dest of edits.dests) {
    const next = defaultAt(host, dest, before);
    if (staysWhole(dest)) edits.rebase(dest, next);
    else if (stays(dest) || isBeingTyped(host, dest)) {
      // To respell a text under the caret would move the caret, and could eat a space.
      const isSame = readsAs(host, dest, next);
      if (isSame || stays(dest)) edits.rebase(dest, isSame ? (values.textsAt(dest) ?? []) : next);
      else reached.set(dest, next);
    } else reached.set(dest, next);
    if (reached.has(dest)) edits.forget(dest);
    if (!staysWhole(dest) && !isHeldBack(dest)) saves.forget(dest);
  }

  // A default that only an unmounted control's markup gave is none of these, and is kept.
  const isOld = (dest: string): boolean =>
    reached.has(dest) || before.has(dest) || defaults.given.has(dest) || !values.keepsUnmounted;
  values.held.reset((dest) => stays(dest) || !(dest.includes("[") || isOld(dest)));
  values.lost.reset();
  values.holdDefaults(stays);
  // The default of a whole list of single values would stand in for its edited items.
  for (const place of unsaved.map((dest) => values.placeAt(dest)))
    if (typeof place?.key === "number") values.held.letGo(place.parent!.dest);
  eachDefault(host, before, (states, texts) => {
    const { dest } = states[0]!.group;
    if (!edits.has(dest)) reached.set(dest, texts);
  });
  for (const [dest, texts] of reached) {
    const states = controls.byDest.get(dest);
    if (states) values.write(states, texts, "default");
  }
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
  values.dynamic?.reset();
  values.reset();
  values.holdDefaults();
  eachDefault(host, before, (states, texts) => {
    if (states.every(({ control }) => isHiddenInput(control) && control.type !== "hidden"))
      late.push(states[0]!.group.dest);
    else values.writer.writeDefault(states, texts);
    // Not every custom element goes back to its attributes.
    if (isCustom(states[0]!.control)) late.push(states[0]!.group.dest);
  });
  controls.resetControls();
  return late;
}
