import { type Rename, renameKeys } from "../../base/rename.js";
import type { ControlState } from "../controls/control-state.js";

/** `revealed` says that a field's errors may show. */
export type Flag = "touched" | "revealed";

/** A control, so that its flags follow it to a new name. Or a dest, while it has no control. */
type Bearer = ControlState | string;

/** Which fields the person has left, and which may show their errors. */
export class FieldFlags {
  readonly #flags = new Map<Bearer, Partial<Record<Flag, boolean>>>();

  has(bearer: Bearer, flag: Flag): boolean {
    return !!this.#flags.get(bearer)?.[flag];
  }

  set(bearer: Bearer, flag: Flag, isSet = true): void {
    if (this.has(bearer, flag) !== isSet)
      this.#flags.set(bearer, { ...this.#flags.get(bearer), [flag]: isSet });
  }

  destsWith(flag: Flag): string[] {
    return [...this.#flags].flatMap(([bearer, flags]) => {
      if (!flags[flag]) return [];
      return typeof bearer === "string" ? bearer : bearer.group.dest;
    });
  }

  /** Gives the flags of `from` to each of `heirs`, as a control goes or comes. */
  pass(from: Bearer, heirs: readonly Bearer[]): void {
    const flags = this.#flags.get(from);
    if (!flags) return;
    this.#flags.delete(from);
    for (const heir of heirs) this.#flags.set(heir, { ...this.#flags.get(heir), ...flags });
  }

  renumber(rename: Rename): void {
    renameKeys(this.#flags, rename);
  }

  reset(): void {
    this.#flags.clear();
  }
}
