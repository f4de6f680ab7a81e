// Warnings for developers. Each call stands inside `inDevelopment`, so production has none of this.
import { joinKey, splitPath } from "../../base/names.js";
import { isBlank } from "../../base/raw.js";
import { warn } from "../../base/warn.js";
import { isWithin, locate, type Place } from "../../shape/locate.js";
import { listOf, plansOf, shapesOf } from "../../shape/structure.js";
import type { NameGroup } from "../controls/control-state.js";
import { type Control, nameOf, type Text } from "../controls/control.js";
import { unofferedBy } from "../controls/offers.js";
import type { Shown } from "../validation/shown-errors.js";
import { isOfOtherCase } from "../values/contents.js";
import { patternOf } from "../values/mounting.js";
import type { FormStore } from "./form-store.js";

const MAX_DESTS_NAMED = 5;

const warned = /* @__PURE__ */ new WeakMap<FormStore, Set<string>>();

/** Whether a form has yet to warn of a `kind` of fault at a field. All rows count as one. */
export function isNews(store: FormStore, kind: string, dest: string): boolean {
  const keys = warned.get(store) ?? new Set();
  warned.set(store, keys);
  const { size } = keys;
  return keys.add(`${kind} ${patternOf(dest)}`).size > size;
}

export function warnOfMissingControl(store: FormStore, shown: Shown): void {
  const { dest, states } = shown;
  // A list with no rows is fixed by adding one.
  if (!store.hasNoControl(shown) || (states.length === 0 && store.values.dynamic?.at(dest))) return;
  const name = store.validation.faults.find(({ issue }) => issue.dest === dest)?.issue.name ?? dest;
  let cause = `no control is named '${name}'. Add one, make the param optional or give it a 'when'. If its control was unmounted, set keepUnmounted`;
  if (states.some(({ isEnabled }) => isEnabled)) {
    if (!isNews(store, "widget", dest)) return;
    cause = "its control is a hidden input. For a widget, use useControl or <Control>";
  } else if (states.length > 0)
    cause = "its control is disabled, so it is absent. Use readOnly, or includeDisabled";
  warn("a-field-is-wrong-and-cannot-be-fixed", `'${dest}' is wrong and cannot be fixed: ${cause}.`);
}

export function warnOfStray(store: FormStore, control: Control): void {
  const place = locate(store.plan, nameOf(control), "name");
  if (!place || store.controls.byDest.has(place.dest) || !isNews(store, "stray", place.dest))
    return;
  warn(
    "an-input-in-a-dialog-is-not-sent",
    `the control named '${place.name}' is outside the <form> element, as in a portal, so it is not sent. Bind it with field("${place.dest}") or useField.`,
  );
}

/** The number of characters to add, drop, change or swap to get from one text to the other. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, column) => column)];
  for (let i = 1; i <= a.length; i++) {
    const above = rows[i - 1]!;
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const change = above[j - 1]! + Number(a[i - 1] !== b[j - 1]);
      const swap = isSwap ? rows[i - 2]![j - 2]! + 1 : Infinity;
      row.push(Math.min(above[j]! + 1, row[j - 1]! + 1, change, swap));
    }
    rows.push(row);
  }
  return rows[a.length]![b.length]!;
}

function isNear(typed: string, declared: string): boolean {
  const [a, b] = [typed, declared].map((text) => text.toLowerCase().replace(/[-_ ]/g, ""));
  return distance(a!, b!) <= (b!.length > 5 ? 2 : Number(b!.length > 2));
}

/** The places that a name which the parser does not have may have been meant for. */
function placesMeant({ plan }: FormStore, name: string): Place[] {
  const inside = (outer: Place | undefined, key: string | number): Place[] => {
    const plans = outer ? shapesOf(outer.param.type).flatMap(plansOf) : [plan];
    const params = plans.flatMap((inner) => inner.params);
    const exact = params.filter((param) => param.name === key || param.dest === key);
    const near = params.filter((one) => isNear(`${key}`, one.name) || isNear(`${key}`, one.dest));
    const keys = params.length > 0 ? [...exact, ...near].map(({ dest }) => dest) : [key];
    return keys.flatMap((one) => locate(plan, joinKey(outer?.dest ?? "", one), "dest") ?? []);
  };
  let found: (Place | undefined)[] = [undefined];
  for (const key of splitPath(name)) found = found.flatMap((outer) => inside(outer, key));
  return [...inside(undefined, name), ...(found as Place[])];
}

/** Warns of a control that is named by its param's dest, or nearly by its name. */
export function warnOfWrongName(store: FormStore, { name, place }: NameGroup): void {
  const isRouted = store.plan.params.some(({ options }) =>
    [options.from ?? []].flat().some((path) => isWithin(name, path)),
  );
  if (place || isRouted) return;
  const meant = placesMeant(store, name).find(
    ({ dest }) => !store.controls.byDest.get(dest)?.some(({ group }) => group.place),
  );
  if (!meant || !isNews(store, "name", name)) return;
  const cause = meant.dest === name ? "That is the param's dest, and its name is" : "Did you mean";
  const end = meant.dest === name ? "." : "?";
  warn(
    "an-input-is-not-read",
    `no param has the name '${name}', so its control is not read. ${cause} '${meant.name}'${end}`,
  );
}

/** Whether a `when`, or a variant's choice of case, has switched a place off. */
function isSwitchedOff(store: FormStore, place: Place): boolean {
  const { parsed } = store.validation;
  for (let at: Place | undefined = place; at; at = at.parent)
    if (parsed.isSwitchedOff(at)) return true;
  return isOfOtherCase(store, place);
}

/** The dests that hold a value or a row which a submit would not send, for want of a control. */
function leftOut(store: FormStore): string[] {
  const { controls, values, options } = store;
  const { held, lost, defaults, writer } = values;
  const occupied = new Set<string>();
  for (const { place } of controls.groups.values())
    for (let at = place; at; at = at.parent) occupied.add(at.dest);
  const isSent = (dest: string): boolean => {
    const list = values.placeAt(dest)?.parent?.dest ?? "";
    return occupied.has(dest) || controls.byDest.has(list) || values.counts(dest);
  };
  const hasText = ([, texts]: [string, readonly Text[]]): boolean => !texts.every(isBlank);

  // Under `partial`, a default that is not sent is left as it is.
  const tables = [...(options.partial ? [] : [defaults.given]), held.all, lost.all];
  const unsent = new Map(tables.flatMap((table) => table.entries()));
  const fields = [...unsent].filter((entry) => hasText(entry) && !isSent(entry[0]));
  const rows = (values.dynamic?.all ?? []).flatMap(({ kind, dest, keys }) =>
    kind === "list" ? keys!.map((_, index) => joinKey(dest, index)) : [],
  );
  const choices = [...controls.byDest].filter(([dest, states]) => {
    const type = states[0]!.group.place?.param.type;
    const isSet = writer.written.get(dest)?.missing.length;
    const wanted = isSet ? writer.written.get(dest)!.texts : (unsent.get(dest) ?? []);
    const missing = unofferedBy(
      states.map(({ control }) => control),
      wanted,
      type,
    );
    const sent = values.textsAt(dest)!;
    // Another choice replaces a single value, but it leaves a list's other items unaccounted for.
    const isReplaced =
      !(type && listOf(type)) && !isSet && (!sent.every(isBlank) || !lost.all.has(dest));
    return !isReplaced && missing.some((text) => !sent.includes(text));
  });
  return [...rows.filter((row) => !isSent(row)), ...[...fields, ...choices].map(([dest]) => dest)];
}

/** Warns of the values that a submit leaves out, in a form that has not said what it wants. */
export function warnOfLeftOut(store: FormStore): void {
  if (store.options.keepUnmounted !== undefined) return;
  const dests = leftOut(store).filter((dest) => {
    const place = store.values.placeAt(dest);
    return place && !isSwitchedOff(store, place) && isNews(store, "left out", dest);
  });
  const outermost = dests.filter((dest) => !dests.some((o) => o !== dest && isWithin(dest, o)));
  if (outermost.length === 0) return;
  const named = outermost.slice(0, MAX_DESTS_NAMED).map((dest) => `'${dest}'`);
  const more =
    outermost.length > named.length ? ` and ${outermost.length - named.length} more` : "";
  warn(
    "a-value-is-missing-from-the-submit",
    `this submit leaves out ${named.join(", ")}${more}, for which no control is mounted. Set keepUnmounted to send what is not mounted, or keepUnmounted: false to leave it out with no warning.`,
  );
}
