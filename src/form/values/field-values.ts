import { coveredBy, type DestFilter } from "../../base/names.js";
import type { Entries } from "../../base/raw.js";
import { renameKeys } from "../../base/rename.js";
import type { Plan } from "../../parser/model.js";
import type { Place } from "../../shape/locate.js";
import type { ControlIndex } from "../controls/control-index.js";
import { type ControlState, type NameGroup, textsIn } from "../controls/control-state.js";
import type { Text } from "../controls/control.js";
import { ControlWriter } from "./control-writer.js";
import { Defaults } from "./defaults.js";
import type { Cause, DynamicField, DynamicFields } from "./dynamic-field.js";
import { Edits } from "./edits.js";
import { HeldTexts } from "./held-texts.js";
import { Places } from "./places.js";
import { isSameTexts } from "./same-texts.js";
import { Saves } from "./saves.js";
import type { Move, RowFilter } from "./text-table.js";
import { type Texts, textsOf } from "./texts.js";

/** What the values need to know of their form. */
export interface ValuesHost {
  readonly plan: Plan;
  readonly options: { readonly keepUnmounted?: boolean; readonly includeDisabled?: boolean };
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
  readonly places = new Places();
  readonly defaults: Defaults;
  readonly edits = new Edits();
  readonly saves = new Saves();
  readonly held: HeldTexts;
  /** What a draft holds, for controls that come, or come back, later. */
  readonly remembered: HeldTexts;
  /** What was typed in controls that have gone, in a form that does not keep it. For a warning only. */
  readonly lost: HeldTexts;
  readonly writer: ControlWriter;
  /** Has whole rows sent as one entry each. Lists bring it, so a plain form has none. */
  packRows: ((host: ValuesHost, sent: Entries) => RowFilter) | undefined;
  readonly #host: ValuesHost;
  #dynamic: DynamicFields | undefined;
  /** The fields that a command has just set, and whose controls the next render may bring. */
  readonly #expected = new Map<string, true>();
  /** The controls of a held field that were disabled when they went. */
  readonly #disabled = new Map<string, readonly ControlState[]>();
  #hasBeenReset = false;

  constructor(host: ValuesHost) {
    this.#host = host;
    this.defaults = new Defaults(host);
    this.held = new HeldTexts(host);
    this.remembered = new HeldTexts(host);
    this.lost = new HeldTexts(host);
    this.writer = new ControlWriter(host.controls);
  }

  get dynamic(): DynamicFields | undefined {
    return this.#dynamic;
  }

  get keepsUnmounted(): boolean {
    return !!this.#host.options.keepUnmounted;
  }

  get hasBeenReset(): boolean {
    return this.#hasBeenReset;
  }

  /** The held fields whose controls were disabled when they went. */
  get disabledDests(): Iterable<string> {
    return this.#disabled.keys();
  }

  /** The form's dynamic fields, begun by `create` if need be. */
  withDynamic(create: () => DynamicFields): DynamicFields {
    return (this.#dynamic ??= create());
  }

  placeAt(dest: string): Place | undefined {
    return this.places.at(this.#host.plan, dest);
  }

  /** What a field holds now, if anything. */
  textsAt(dest: string): readonly Text[] | undefined {
    const states = this.#host.controls.byDest.get(dest);
    return states ? this.withUnshown(states[0]!.group, textsIn(states)) : this.held.at(dest);
  }

  /** What a mounted field holds, given what its controls show. */
  withUnshown(group: NameGroup, shown: readonly Text[]): readonly Text[] {
    const written = this.writer.written.get(group.dest);
    if (!written) return shown;
    const isHeld =
      written.cause === "default" ||
      written.shownAs !== undefined ||
      this.keepsUnmounted ||
      this.#expected.has(group.dest);
    return isHeld ? this.writer.withUnshown(group, shown) : shown;
  }

  /** Whether the form sends a field, if it is enabled. */
  counts(dest: string): boolean {
    return (
      this.keepsUnmounted ||
      this.#host.controls.byDest.has(dest) ||
      this.#expected.has(dest) ||
      !!this.#dynamic?.isAhead(dest)
    );
  }

  /** Those of a held field's texts that are not sent, since their controls are disabled. */
  disabledAt(dest: string): readonly Text[] | undefined {
    const states = this.#host.options.includeDisabled ? undefined : this.#disabled.get(dest);
    // A fieldset that stayed in the form no longer disables a control that has left it.
    return states && textsIn(states.filter(({ control }) => control.matches(":disabled")));
  }

  isSame(dest: string, a: readonly Text[], b: readonly Text[]): boolean {
    const states = this.#host.controls.byDest.get(dest);
    return isSameTexts(a, b, this.placeAt(dest)?.param.type, states);
  }

  /** Whether a field differs from its default, be it sent or not. */
  isChanged(dest: string): boolean {
    const baseline = this.edits.baselineOf(dest);
    return !!baseline && !this.isSame(dest, this.textsAt(dest) ?? [], baseline);
  }

  isDirty(dest: string): boolean {
    return this.counts(dest) && this.isChanged(dest);
  }

  /**
   * Makes everything at and under `dests` hold `texts`, and clears what they leave out. `source`
   * has taken them already. Gives the changed fields that have no control: a scan finds the rest.
   */
  fill(dests: readonly string[], texts: Texts, cause: Cause, source?: DynamicField): string[] {
    const { controls } = this.#host;
    const isCovered = coveredBy(dests);
    this.#dynamic?.fill(dests, texts, cause, source);
    const before = new Map(this.held.within(dests));
    for (const dest of dests) this.held.letGo(dest, this.placeAt(dest));
    this.held.drop(dests);
    this.lost.drop(dests);
    this.hold(texts);
    // Before the writes, whose events can run a handler that reads the form.
    const changed = cause === "default" ? [] : this.#noteHeldEdits(before, texts);
    for (const [dest, states] of controls.byDest) {
      if (!isCovered(dest)) continue;
      const old = this.textsAt(dest)!;
      const next = texts.get(dest) ?? [];
      // What no option offers changes no control, so no scan would find it.
      if (cause !== "default" && !this.isSame(dest, old, next)) this.edits.note(dest, old);
      this.write(states, next, cause);
    }
    if (cause === "default")
      for (const dest of this.edits.dests) if (isCovered(dest)) this.edits.forget(dest);
    return changed;
  }

  /** Notes and gives the held fields that differ from `before`, now that they have been given `texts`. */
  #noteHeldEdits(before: Texts, texts: Texts): string[] {
    const { plan } = this.#host;
    const held = this.held.all;
    return [...new Set([...before.keys(), ...texts.keys()])].filter((dest) => {
      const place = this.placeAt(dest);
      if (!place || !(held.has(dest) || before.has(dest))) return false;
      if (typeof place.key === "number" && held.has(place.parent!.dest)) return false;
      const old = before.get(dest) ?? this.defaults.of(plan, place);
      // With nothing held, a control that mounts would show its default.
      if (!held.has(dest) && !place.param.isNested) this.held.add([[dest, []]]);
      const isChanged = !this.isSame(dest, old, this.held.at(dest) ?? []);
      if (isChanged) this.edits.note(dest, old);
      return isChanged;
    });
  }

  /** Holds those of `texts` that have no control. */
  hold(texts: Iterable<readonly [string, readonly Text[]]>): void {
    const { held } = this;
    held.add(texts);
    for (const [dest, states] of this.#host.controls.byDest)
      held.letGo(dest, states[0]!.group.place);
    // The rows of a list take their own texts as they appear.
    for (const { kind, dest } of this.#dynamic?.all ?? []) if (kind === "list") held.letGo(dest);
  }

  /**
   * Holds the defaults of the fields that count with no control.
   * What is held already stays, as do the fields that `stays` picks.
   */
  holdDefaults(stays?: DestFilter): void {
    const { held, defaults, keepsUnmounted } = this;
    if (!keepsUnmounted && !this.#dynamic) return;
    const isWanted: DestFilter = (dest) => !stays?.(dest) && this.counts(dest);
    const stock = [...defaults.notGiven(this.#host.plan)];
    held.complete(defaults.given, keepsUnmounted && !stays ? undefined : isWanted);
    this.hold(stock.filter(([dest]) => isWanted(dest) && !held.all.has(dest)));
  }

  /** Holds what a field's controls showed, as they go or are about to be out of date. */
  takeOver(states: readonly ControlState[], texts: readonly Text[]): void {
    const { dest, place, name } = states[0]!.group;
    this.held.letGo(dest, place);
    if (place?.param.isNested) {
      const entries = texts.map((text): [string, Text] => [name, text]);
      this.held.add(textsOf(this.#host.plan, entries));
    }
    this.held.add([[dest, texts]]);
    const disabled = states.filter(({ isEnabled }) => !isEnabled);
    if (disabled.length > 0) this.#disabled.set(dest, disabled);
  }

  /** Leaves a field to the controls that it has now. */
  handOver({ dest, place }: NameGroup): void {
    this.held.letGo(dest, place);
    this.lost.letGo(dest);
    this.#disabled.delete(dest);
  }

  /** Writes to a field's controls, unless a widget renders them. */
  write(states: readonly ControlState[], texts: readonly Text[], cause: Cause): void {
    if (!this.#dynamic?.widgetOver(states[0]!.group.dest)) this.writer.write(states, texts, cause);
  }

  /** Notes that a control has changed, along with the others in `changed`. */
  noteChange({ group }: ControlState, changed: ReadonlySet<ControlState>, cause: Cause): void {
    const { dest } = group;
    if (cause === "default") return this.edits.forget(dest);
    if (this.edits.has(dest)) return;
    const mounted = this.#host.controls.byDest.get(dest);
    const states = mounted?.some((state) => state.group === group) ? mounted : group.states;
    const before = states.flatMap((state) => (changed.has(state) ? state.previous : state.texts));
    this.edits.note(dest, this.withUnshown(group, before));
  }

  /** Has `dests` count with no control, until `stopExpecting`. */
  expect(dests: Iterable<string>): void {
    for (const dest of dests) this.#expected.set(dest, true);
  }

  /** Gives whether any were expected. */
  stopExpecting(): boolean {
    const hadAny = this.#expected.size > 0;
    this.#expected.clear();
    return hadAny;
  }

  /** Moves all but the defaults, which new ones may have replaced already. */
  renumber(move: Move): void {
    const { rename } = move;
    for (const texts of [this.held, this.remembered, this.lost]) texts.renumber(move);
    for (const owner of [this.edits, this.saves, this.writer]) owner.renumber(rename);
    renameKeys(this.#expected, rename);
    renameKeys(this.#disabled, rename);
  }

  /** Forgets every edit, and all that is held. */
  reset(): void {
    this.#hasBeenReset = true;
    for (const texts of [this.held, this.remembered, this.lost]) texts.reset();
    for (const owner of [this.edits, this.saves, this.writer]) owner.reset();
  }
}
