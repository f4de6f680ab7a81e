import type { ReadonlyTexts, Texts } from "./texts.js";

/** Why a field's contents changed, which decides its flags. */
export type Cause =
  /** Someone changed it: it is dirty, and its error may show. */
  | "edit"
  /** It was given back what someone typed earlier: it is dirty, but its error does not show yet. */
  | "restore"
  /** It was given a new starting value. */
  | "default";

/** A field whose controls a component renders from its contents, and so one render after them. */
export interface DynamicField {
  readonly kind: "list" | "keys" | "widget";
  readonly dest: string;
  /** Whether it has contents that are yet to render. Until then its controls do not count. */
  readonly isAhead: boolean;
  /** Follows the row that it is in to a new index. */
  moveTo(dest: string): void;
  /** Takes new contents. With `isFresh` they are the new defaults, and all edits are gone. */
  fill(texts: Texts, cause: Cause, isFresh?: boolean): void;
  isDirty(): boolean;
  /** What takes the focus for a widget. */
  focusTarget?(): Partial<HTMLElement> | null;
  /** Whether `texts` have the rows that a list has. */
  linesUpWith?(texts: Texts): boolean;
}

/** A form's lists, dicts and widgets. The first of them brings this, so a plain form has none. */
export interface DynamicFields {
  readonly all: DynamicField[];
  at(dest: string): DynamicField | undefined;
  widgetOver(dest: string): DynamicField | undefined;
  /** Whether `dest` lies in a field whose contents are yet to render. */
  isAhead(dest: string): boolean;
  /** Hands `texts` to the fields at, under or around `dests`, but for their `source`. */
  fill(dests: readonly string[], texts: Texts, cause: Cause, source?: DynamicField): void;
  /** Gives the fields their defaults. If these replace those `before`, edited fields keep theirs. */
  takeDefaults(before?: ReadonlyTexts): void;
}
