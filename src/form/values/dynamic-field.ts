import type { Cause } from "../store/sync.js";
import type { Texts } from "./texts.js";

/** A list of rows or a widget: a component renders its controls, a render after its contents. */
export interface Part {
  /** It changes when the row that the part is in moves. */
  dest: string;
  /** Takes new contents. With `isFresh` they are the new defaults, and all edits are gone. */
  fill(texts: Texts, isFresh: boolean, cause?: Cause): void;
  isDirty(): boolean;
  /** Called once what it holds has rendered. */
  settle(): void;
  /** A widget has this, and its controls are only written through it. */
  face?(): Partial<HTMLElement> | null;
  /** Whether `texts` have the rows that it has. */
  linesUpWith?(texts: Texts): boolean;
  /** Takes `work` for later if its controls do not have their new names yet. */
  putOff?(work: () => void): boolean;
}
