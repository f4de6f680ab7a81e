import type { FormStore, Part } from "./form-store.js";
import type { Cause } from "./sync.js";
import type { Texts } from "./texts.js";

/** A part whose controls are rendered by a component, and so come a render after its contents. */
export interface RenderedPart extends Part {
  /** It changes when the row that the part is in moves. */
  dest: string;
  fill(texts: Texts, isFresh: boolean, cause?: Cause): void;
  /** Called once what it holds has rendered. */
  settle(): void;
  /** Whether `texts` have the rows that it has. */
  linesUpWith?(texts: Texts): boolean;
  /** Takes `work` for later if its controls do not have their new names yet. */
  putOff?(work: () => void): boolean;
}

export function partsOf(store: FormStore): RenderedPart[] {
  return [...store.parts] as RenderedPart[];
}
