import { isEqual } from "../../base/equal.js";
import { type DestFilter, joinKey } from "../../base/names.js";
import type { Entry } from "../../base/raw.js";
import type { Rename } from "../../base/rename.js";
import type { Plan } from "../../parser/model.js";
import { isWithin, locate, type Place } from "../../shape/locate.js";
import {
  type ControlIndex,
  type ControlState,
  type Scan,
  textsIn,
} from "../controls/control-index.js";
import type { Text } from "../controls/control.js";
import { ControlWriter } from "./control-writer.js";
import { Defaults } from "./defaults.js";
import type { Cause, DynamicField, DynamicFields } from "./dynamic-field.js";
import { Edits, isSameTexts } from "./edits.js";
import { HeldTexts } from "./held-texts.js";
import { entriesOfTexts, type Texts } from "./texts.js";

/** What the values need to know of their form. */
export interface ValuesHost {
  readonly plan: Plan;
  readonly controls: ControlIndex;
  readonly values: FieldValues;
  /** What the URL has for a place, if the form is bound to it. */
  boundTexts(place: Place | undefined): Texts | undefined;
}

/**
 * What each field holds. A mounted control is the authority for its field.
 * Texts that no control shows are held here, and are handed to the control that mounts.
 */
export class FieldValues {
  readonly defaults = new Defaults();
  readonly edits = new Edits();
  readonly held = new HeldTexts();
  readonly writer: ControlWriter;
  readonly #host: ValuesHost;
  #dynamic: DynamicFields | undefined;
  /** What a draft holds, for controls that come, or come back, later. */
  readonly remembered = new HeldTexts();
  #hasBeenReset = false;

  constructor(host: ValuesHost) {
    this.#host = host;
    this.writer = new ControlWriter(host.controls);
  }

  get dynamic(): DynamicFields | undefined {
    return this.#dynamic;
  }

  /** The form's dynamic fields, begun by `create` if need be. */
  withDynamic(create: () => DynamicFields): DynamicFields {
    return (this.#dynamic ??= create());
  }

  /** What a field holds now, if anything. */
  textsAt(dest: string): readonly Text[] | undefined {
    const states = this.#host.controls.byDest.get(dest);
    return states ? textsIn(states) : this.#heldAt(dest);
  }

  /** Whether the form sends a field, if it is enabled. */
  counts(dest: string): boolean {
    return this.#host.controls.byDest.has(dest) || !!this.#dynamic?.isAhead(dest);
  }

  /** What the form sends besides its controls' own entries. */
  heldEntries(): Entry[] {
    const counted = [...this.held.all].filter(([dest]) => this.counts(dest));
    return entriesOfTexts(this.#host.plan, new Map(counted));
  }

  isDirty(dest: string): boolean {
    const baseline = this.edits.baselineOf(dest);
    if (!baseline || !this.counts(dest)) return false;
    return !isSameTexts(this.textsAt(dest) ?? [], baseline, locate(this.#host.plan, dest, "dest"));
  }

  /**
   * Makes everything at and under `dests` hold `texts`, and clears what they leave out. `source`
   * has taken them already. Gives the changed fields that have no control: a scan finds the rest.
   */
  fill(dests: readonly string[], texts: Texts, cause: Cause, source?: DynamicField): string[] {
    const { plan, controls } = this.#host;
    const roots = new Set(dests);
    const isCovered: DestFilter = (dest) =>
      roots.has(dest) || dests.some((outer) => isWithin(dest, outer));
    this.#dynamic?.fill(dests, texts, cause, source);
    const before = new Map([...this.held.all].filter(([dest]) => isCovered(dest)));
    this.held.drop(isCovered);
    this.hold(texts);
    for (const [dest, states] of controls.byDest)
      if (isCovered(dest)) this.write(states, texts.get(dest) ?? [], cause);
    if (cause === "default") {
      for (const dest of this.edits.dests) if (isCovered(dest)) this.edits.forget(dest);
      return [];
    }
    const held = this.held.all;
    return [...new Set([...before.keys(), ...texts.keys()])].filter((dest) => {
      const place = locate(plan, dest, "dest");
      const isItem = held.has(place?.parent?.dest ?? "") && typeof place!.key === "number";
      if (!place || isItem || !(held.has(dest) || before.has(dest))) return false;
      const old = before.get(dest) ?? this.defaults.of(plan, place);
      const isChanged = !isSameTexts(old, held.get(dest) ?? [], place);
      if (isChanged) this.edits.note(dest, old);
      return isChanged;
    });
  }

  /** Holds those of `texts` that have no control. */
  hold(texts: ReadonlyMap<string, readonly Text[]>): void {
    const held = this.held;
    held.add(texts);
    for (const states of this.#host.controls.byDest.values()) held.handOver(states[0]!.group);
    // The rows of a list take their own texts as they appear.
    for (const { kind, dest } of this.#dynamic?.all ?? [])
      if (kind === "list") held.handOver({ dest, place: undefined });
  }

  /** Writes to a field's controls, unless a widget renders them. */
  write(states: readonly ControlState[], texts: readonly Text[], cause: Cause): void {
    if (!this.#dynamic?.widgetOver(states[0]!.group.dest)) this.writer.write(states, texts, cause);
  }

  /** Notes that a control has changed, along with the others in `changed`. */
  noteChange(state: ControlState, changed: ReadonlySet<ControlState>, cause: Cause): void {
    const { dest } = state.group;
    if (cause === "default") return this.edits.forget(dest);
    if (this.edits.has(dest)) return;
    const states = this.#host.controls.byDest.get(dest)!;
    const before = states.flatMap((one) => (changed.has(one) ? one.previous : one.texts));
    this.edits.note(dest, before);
  }

  /** Forgets the fields whose controls have all gone, and follows those that were renamed. */
  release({ removed, renamed }: Scan): void {
    const { states } = this.#host.controls;
    for (const { group } of removed) {
      if (group.states.some(({ control }) => states.has(control))) continue;
      this.edits.forget(group.dest);
      this.writer.stopWaiting(group.dest);
    }
    if (renamed.size === 0) return;
    const rename: Rename = (dest) => renamed.get(dest) ?? dest;
    this.edits.renumber(rename);
    this.writer.renumber(rename);
  }

  /** Gives new controls what their fields hold. Gives the cause of each write, by dest. */
  admit(scan: Scan): Map<string, Cause> {
    const causes = this.writer.writeOffered();
    const added = new Set(scan.added);
    const dests = new Set(scan.added.map(({ group }) => group.dest));
    for (const dest of dests) {
      const cause = this.#admitField(dest, added, scan);
      if (cause) causes.set(dest, cause);
    }
    for (const { group } of added) this.held.handOver(group);
    return causes;
  }

  /** Forgets every edit, and all that is held. */
  reset(): void {
    this.#hasBeenReset = true;
    this.held.drop();
    this.remembered.drop();
    this.edits.reset();
    this.writer.reset();
  }

  /** A list that is held item by item is gathered, for one control of them all. */
  #heldAt(dest: string): readonly Text[] | undefined {
    const held = this.held.all;
    if (held.has(dest) || !held.has(joinKey(dest, 0))) return held.get(dest);
    const items: Text[] = [];
    for (let index = 0, item; (item = held.get(joinKey(dest, index))); index++) items.push(...item);
    return items;
  }

  #admitField(dest: string, added: Set<ControlState>, scan: Scan): Cause | undefined {
    const { plan, controls } = this.#host;
    const states = controls.byDest.get(dest)!;
    const { place } = states[0]!.group;
    const held = this.#heldAt(dest);
    const isBack = states.some((state) => scan.returned.has(state));
    const changed = states.filter((one) => added.has(one) && !isEqual(one.previous, one.texts));
    if (this.#dynamic?.widgetOver(dest)) return;

    if (changed.length > 0 && !isBack) {
      // It was typed in before hydration, which is newer than all that is held.
      return void this.noteChange(changed[0]!, new Set(changed), "restore");
    }
    // While rows are renamed one by one, two of them share a name, and one loses its chosen radio.
    const isPagesChange = changed.some(({ control }) => control.type !== "radio");
    const previous = states.flatMap((state) => state.previous);
    if (isPagesChange && isEqual(held, previous)) return void scan.changed.push(...changed);
    if (!held && this.edits.has(dest) && !isBack) return;

    const bound = isBack ? undefined : this.#host.boundTexts(place);
    const waiting = held ?? this.remembered.all.get(dest);
    let texts = bound ? (bound.get(dest) ?? []) : (waiting ?? this.defaults.given.get(dest));
    // A control that React has used again for a new row must not show the old row's text.
    if (isBack && place) texts ??= this.defaults.of(plan, place);
    if (!texts) return;
    const cause = !bound && (this.edits.has(dest) || (waiting && !held)) ? "restore" : "default";
    // `field()` has mostly put it there already, and a write would call for a second scan.
    const isShown = isEqual(textsIn(states), texts);
    if (!isShown) this.writer.write(states, texts, cause);
    // A row can render between the `reset` event and the browser's own reset, which would blank it.
    const given = this.#hasBeenReset && !bound && this.defaults.given.get(dest);
    if (given && cause === "default" && !isBack) this.writer.writeDefault(states, given);
    return isShown ? undefined : cause;
  }
}
