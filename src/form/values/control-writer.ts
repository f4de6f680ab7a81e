import { isEqual } from "../../base/equal.js";
import { type Rename, renameKeys } from "../../base/rename.js";
import { listOf } from "../../shape/structure.js";
import type { ControlIndex } from "../controls/control-index.js";
import { type ControlState, type NameGroup, textsIn } from "../controls/control-state.js";
import { type Control, isSelect, type Text } from "../controls/control.js";
import { restoreDefault, setDefaultAside } from "../controls/hidden-default.js";
import { itemsIn, offeredBy, textAsShown, unofferedBy } from "../controls/offers.js";
import { writeControls, writeDefaults } from "../controls/write-control.js";
import type { Cause } from "./dynamic-field.js";

/** Texts that a field was given, and that its controls do not show as they are, or may lose. */
export interface Written {
  readonly texts: readonly Text[];
  readonly cause: Cause;
  /** Those that no option, box or radio offers. Options often load late, or are filtered. */
  readonly missing: readonly Text[];
  /** What was on offer when they were last tried. */
  readonly offered: readonly string[];
  /** What an input makes of a text that it cannot show, such as one with a line break. */
  readonly shownAs?: string;
}

function controlsOf(states: readonly ControlState[]): Control[] {
  return states.map(({ control }) => control);
}

/** Writes fields to their controls, and remembers what those cannot show. */
export class ControlWriter {
  readonly #controls: ControlIndex;
  readonly #written = new Map<string, Written>();
  /** The controls whose own defaults a reset has overwritten. */
  readonly #overwritten = new WeakSet<Control>();
  #isWriting = false;

  constructor(controls: ControlIndex) {
    this.#controls = controls;
  }

  /** While the library itself writes to controls, their events are no edits. */
  get isWriting(): boolean {
    return this.#isWriting;
  }

  get written(): ReadonlyMap<string, Written> {
    return this.#written;
  }

  write(
    states: readonly ControlState[],
    texts: readonly Text[],
    cause: Cause,
    write: typeof writeControls = writeControls,
  ): void {
    const { dest, place } = states[0]!.group;
    const controls = controlsOf(states);
    if (controls.some((control) => this.#controls.isComposing(control))) return;
    // Before the write, whose events can make React render other options.
    const offered = offeredBy(controls);
    const missing = unofferedBy(controls, texts, place?.param.type);
    for (const control of controls) {
      if (cause === "default") restoreDefault(control);
      else if (control.type === "hidden") setDefaultAside(control as HTMLInputElement);
    }
    const wasWriting = this.#isWriting;
    this.#isWriting = true;
    try {
      write(controls, texts, place?.param.type);
    } finally {
      this.#isWriting = wasWriting;
    }
    const shownAs = textAsShown(controls, texts, cause === "default", place?.param.type);
    // A select loses its choice when its options are replaced, as those of a dependent one are.
    const mayBeLost = cause === "edit" && controls.some(isSelect);
    if (missing.length > 0 || shownAs !== undefined || mayBeLost)
      this.#written.set(dest, { texts, cause, missing, offered, shownAs });
    else this.forget(dest);
  }

  /** Makes `texts` what a field's controls go back to on a reset. */
  writeDefault(states: readonly ControlState[], texts: readonly Text[]): void {
    this.#overwritten.add(states[0]!.control);
    this.write(states, texts, "default", writeDefaults);
  }

  hasWrittenDefault(control: Control): boolean {
    return this.#overwritten.has(control);
  }

  /** Leaves a select as it is until it has the options for `texts`. */
  awaitOptions(dest: string, texts: readonly Text[]): void {
    this.#written.set(dest, { texts, cause: "restore", missing: [], offered: [] });
  }

  /** What a field's controls show, with what they were given and cannot show. */
  withUnshown({ dest, place }: NameGroup, shown: readonly Text[]): readonly Text[] {
    const written = this.#written.get(dest);
    if (!written) return shown;
    const { texts, missing, shownAs } = written;
    if (shownAs !== undefined) return shown[0] === shownAs ? texts : shown;
    if (missing.length === 0) return shown;
    const type = place?.param.type;
    if (!type || !listOf(type)) return shown.some((text) => text !== "") ? shown : missing;
    const items = itemsIn(texts, type);
    return [
      ...items.filter((item) => missing.includes(item) || shown.includes(item)),
      ...shown.filter((item) => !items.includes(item)),
    ];
  }

  /** Writes again to the fields whose options have changed. Gives the cause of each write. */
  writeOffered(skipped: ReadonlySet<string>): Map<string, Cause> {
    const causes = new Map<string, Cause>();
    for (const [dest, written] of new Map(this.#written)) {
      const { texts, cause, missing } = written;
      const states = this.#controls.byDest.get(dest);
      if (!states || skipped.has(dest)) continue;
      const controls = controlsOf(states);
      const offered = offeredBy(controls);
      if (isEqual(offered, written.offered)) continue;
      const { group } = states[0]!;
      const type = group.place?.param.type;
      if (missing.length === 0 && unofferedBy(controls, texts, type).length > 0) {
        this.#written.set(dest, { ...written, offered });
        continue;
      }
      // A select that shows nothing takes its first option when it gets new ones.
      const isPartial = missing.length > 0 && type && listOf(type);
      this.write(states, isPartial ? this.withUnshown(group, textsIn(states)) : texts, cause);
      causes.set(dest, cause);
    }
    return causes;
  }

  /** Lets a choice made by the person, or by a controlled select's state, win over the written one. */
  noteChoice({ group }: ControlState, isByPerson: boolean, keepsMissingItems: boolean): void {
    const written = this.#written.get(group.dest);
    if (!written || written.shownAs !== undefined) return;
    const isList = !!group.place && !!listOf(group.place.param.type);
    if (written.missing.length > 0) {
      if (isByPerson && !(isList && keepsMissingItems)) this.forget(group.dest);
      return;
    }
    const isByState =
      isEqual(offeredBy(controlsOf(group.states)), written.offered) &&
      !isEqual(textsIn(group.states), written.texts);
    if (isByPerson || isByState) this.forget(group.dest);
  }

  forget(dest: string): void {
    this.#written.delete(dest);
  }

  renumber(rename: Rename): void {
    renameKeys(this.#written, rename);
  }

  reset(): void {
    this.#written.clear();
  }
}
