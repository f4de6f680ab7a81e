import { inDevelopment } from "../../base/development.js";
import { isEqual } from "../../base/equal.js";
import { isBlank } from "../../base/raw.js";
import type { Rename } from "../../base/rename.js";
import type { Scan } from "../controls/control-index.js";
import { type ControlState, type NameGroup, textsIn } from "../controls/control-state.js";
import type { Text } from "../controls/control.js";
import { isChoice } from "../controls/offers.js";
import type { Cause } from "./dynamic-field.js";
import type { ValuesHost } from "./field-values.js";

/** What the controls that came have had done to them. */
export interface Admission {
  /** The cause of each write, by dest. */
  readonly written: Map<string, Cause>;
  /** Controls that the page changed while they were set aside, such as a row's position. */
  readonly changed: ControlState[];
}

/** A dest with its indexes left out, which is the same for a field in every row. */
export function patternOf(dest: string): string {
  return dest.replace(/\[\d+\]/g, "[]");
}

/**
 * Whether a control that has a new name takes its text along, as in rows that the page numbers
 * itself. Otherwise React has used the element again for another field.
 */
export function isSameField({ values }: ValuesHost, oldDest: string, newDest: string): boolean {
  if (values.dynamic?.listOver(oldDest)) return false;
  return !values.keepsUnmounted || patternOf(oldDest) === patternOf(newDest);
}

function isChoiceGroup(states: readonly ControlState[]): boolean {
  return states.every(({ control }) => isChoice(control));
}

/** Whether what has gone is to be held, for the controls of this scan or for later ones. */
export function holdsRemoved({ values }: ValuesHost, scan: Scan): boolean {
  return values.keepsUnmounted || scan.hasReused;
}

function releaseField(host: ValuesHost, group: NameGroup, scan: Scan, gone: Set<ControlState>) {
  const { values, controls } = host;
  const { dest, states } = group;
  const written = values.writer.written.get(dest);
  const isWhole = states.every((state) => gone.has(state));
  const isKept = holdsRemoved(host, scan) && !values.dynamic?.isPastLastRow(dest);
  if (isKept && (isWhole || isChoiceGroup(states))) {
    values.takeOver(states, values.withUnshown(group, textsIn(states)));
  } else if (isWhole && written?.cause === "edit") {
    // A select that depends on another field is often replaced just after it was set.
    if (written.missing.length > 0 || controls.byDest.has(dest))
      values.takeOver(states, written.texts);
  }
  if (!values.held.all.has(dest)) {
    inDevelopment(() => {
      const texts = textsIn(states.filter((state) => gone.has(state)));
      const isTyped = values.edits.has(dest) && !texts.every(isBlank);
      if (isTyped && (isWhole || isChoiceGroup(states))) values.lost.add([[dest, texts]]);
    });
    if (isWhole) values.edits.forget(dest);
  }
  if (isWhole) values.writer.forget(dest);
}

/** Holds or forgets the fields whose controls have gone, and follows those that were renamed. */
export function release(host: ValuesHost, scan: Scan): void {
  const { values, controls } = host;
  const gone = new Set(scan.removed);
  for (const group of new Set(scan.removed.map((state) => state.group)))
    releaseField(host, group, scan, gone);

  const { renamed } = scan;
  if (renamed.size === 0) return;
  const rename: Rename = (dest) => renamed.get(dest) ?? dest;
  for (const dest of renamed.values()) {
    values.handOver(controls.byDest.get(dest)![0]!.group);
    // The row that was here has been removed.
    if (!renamed.has(dest)) values.edits.forget(dest);
  }
  for (const owner of [values.edits, values.saves, values.writer]) owner.renumber(rename);
}

/** What a field holds apart from the boxes or radios that have just joined it. */
function heldBeforeJoin(
  { values }: ValuesHost,
  states: readonly ControlState[],
  added: ReadonlySet<ControlState>,
): readonly Text[] | undefined {
  const { group } = states[0]!;
  const isKnown =
    values.writer.written.has(group.dest) ||
    (values.keepsUnmounted && values.edits.has(group.dest));
  const older = isKnown ? states.filter((state) => !added.has(state)) : [];
  if (older.length > 0 && isChoiceGroup(states))
    return values.writer.withUnshown(group, textsIn(older));
}

function admitField(
  host: ValuesHost,
  states: readonly ControlState[],
  added: ReadonlySet<ControlState>,
  { returned, isFirst }: Scan,
  admission: Admission,
): void {
  const { values, plan } = host;
  const { defaults, edits, writer } = values;
  const { dest, place } = states[0]!.group;
  const held = values.held.at(dest) ?? heldBeforeJoin(host, states, added);
  const isBack = states.some((state) => returned.has(state));
  const changed = states.filter((one) => added.has(one) && !isEqual(one.previous, one.texts));
  if (changed.length > 0 && !isBack) {
    // It was typed in before hydration, which is newer than all that is held.
    return values.noteChange(changed[0]!, new Set(changed), "restore");
  }
  // While rows are renamed one by one, two of them share a name, and one loses its chosen radio.
  const isPagesChange = changed.some(({ control }) => control.type !== "radio");
  if (
    isPagesChange &&
    isEqual(
      held,
      states.flatMap((state) => state.previous),
    )
  )
    return void admission.changed.push(...changed);
  if (!held && edits.has(dest) && !isBack) return;
  // A list of single values that was edited while it had no controls was edited as a whole.
  if (held && typeof place?.key === "number" && edits.has(place.parent!.dest))
    edits.note(dest, defaults.of(plan, place));

  const bound = isBack ? undefined : host.boundTexts(place);
  const given = defaults.given.get(dest);
  const draft = held ? undefined : values.remembered.all.get(dest);
  let texts = bound ? (bound.get(dest) ?? []) : (held ?? draft ?? given);
  // A control that React has used again for a new row must not show the old row's text.
  if (isBack && place) texts ??= defaults.of(plan, place);
  const shown = textsIn(states);
  // What nobody typed or gave yields to a default in the markup, and to a form's first render.
  const isMere = held && !edits.has(dest) && !given && !isBack && !bound;
  if (!texts || (isMere && (isFirst || !shown.every(isBlank)))) return;

  const cause = !bound && (edits.has(dest) || draft) ? "restore" : "default";
  // `field()` has mostly put it there already, and a write would call for a second scan.
  if (!isEqual(shown, texts)) {
    writer.write(states, texts, cause);
    admission.written.set(dest, cause);
  } else if (writer.written.get(dest)?.missing.length) writer.forget(dest);
  // A row can render between the `reset` event and the browser's own reset, which would blank it.
  const hasDefault = given || (isBack && writer.hasWrittenDefault(states[0]!.control));
  if (hasDefault && values.hasBeenReset && !bound && cause === "default")
    writer.writeDefault(states, isBack ? texts : given!);
}

/** Gives the controls that have come, and selects with new options, what their fields hold. */
export function admit(host: ValuesHost, scan: Scan): Admission {
  const { values, controls } = host;
  const added = new Set(scan.added);
  const dests = new Set(scan.added.map(({ group }) => group.dest));
  // Boxes that stay, of a group that has lost others.
  for (const { group } of scan.removed)
    if (controls.byDest.has(group.dest) && values.held.all.has(group.dest)) dests.add(group.dest);

  const admission: Admission = { written: values.writer.writeOffered(dests), changed: [] };
  const fields = [...dests].map((dest) => controls.byDest.get(dest)).filter((states) => !!states);
  for (const states of fields) {
    if (!values.dynamic?.widgetOver(states[0]!.group.dest))
      admitField(host, states, added, scan, admission);
  }
  // Afterwards, since a list's own control and those of its items may have come together.
  for (const states of fields) values.handOver(states[0]!.group);
  return admission;
}
