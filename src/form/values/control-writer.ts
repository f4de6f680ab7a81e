import { type Rename, renameKeys } from "../../base/rename.js";
import type { ControlIndex, ControlState } from "../controls/control-index.js";
import type { Control, Text } from "../controls/control.js";
import { unofferedBy, writeControls, writeDefaults } from "../controls/write-control.js";
import type { Cause } from "./dynamic-field.js";

/** Writes fields to their controls, and remembers what a select has no option for yet. */
export class ControlWriter {
  readonly #controls: ControlIndex;
  /** Options often load late, or depend on another field. By dest. */
  readonly #unoffered = new Map<string, { texts: readonly Text[]; cause: Cause }>();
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

  write(
    states: readonly ControlState[],
    texts: readonly Text[],
    cause: Cause,
    write: typeof writeControls = writeControls,
  ): void {
    const { dest, place } = states[0]!.group;
    const controls = states.map(({ control }) => control);
    if (controls.some((control) => this.#controls.isComposing(control))) return;
    this.#isWriting = true;
    try {
      write(controls, texts, place?.param.type);
    } finally {
      this.#isWriting = false;
    }
    if (this.lacksOption(states, texts)) this.awaitOptions(dest, texts, cause);
    else this.stopWaiting(dest);
  }

  /** Makes `texts` what a field's controls go back to on a reset. */
  writeDefault(states: readonly ControlState[], texts: readonly Text[]): void {
    this.#overwritten.add(states[0]!.control);
    this.write(states, texts, "default", writeDefaults);
  }

  hasWrittenDefault(control: Control): boolean {
    return this.#overwritten.has(control);
  }

  lacksOption(states: readonly ControlState[], texts: readonly Text[]): boolean {
    const controls = states.map(({ control }) => control);
    return unofferedBy(controls, texts, states[0]!.group.place?.param.type).length > 0;
  }

  /** Has a select show `texts` once it has the options for them. */
  awaitOptions(dest: string, texts: readonly Text[], cause: Cause): void {
    this.#unoffered.set(dest, { texts, cause });
  }

  stopWaiting(dest: string): void {
    this.#unoffered.delete(dest);
  }

  /** Writes to the selects whose options have come. Gives the cause of each write, by dest. */
  writeOffered(): Map<string, Cause> {
    const causes = new Map<string, Cause>();
    for (const [dest, { texts, cause }] of new Map(this.#unoffered)) {
      const states = this.#controls.byDest.get(dest);
      if (!states || this.lacksOption(states, texts)) continue;
      this.write(states, texts, cause);
      causes.set(dest, cause);
    }
    return causes;
  }

  renumber(rename: Rename): void {
    renameKeys(this.#unoffered, rename);
  }

  reset(): void {
    this.#unoffered.clear();
  }
}
