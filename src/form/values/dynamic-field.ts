import type { DestFilter } from "../../base/names.js";
import type { ReadonlyTable } from "./text-table.js";
import type { Texts } from "./texts.js";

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
  /** The keys of a list's rows, or of a dict. */
  readonly keys?: readonly string[];
  isDirty(): boolean;
  /** Focuses a widget, and gives whether that worked. */
  takeFocus?(): boolean;
  /** The elements of a widget that say when it is wrong. */
  parts?(): Element[];
}

/** New defaults on their way in. The form's `Defaults` have them already. */
export interface DefaultsChange {
  /** The given defaults that they replace. */
  readonly before: ReadonlyTable;
  /** The fields whose edits must stay. */
  readonly unsaved: readonly string[];
  /** Picks the fields that stay as they were sent, since these defaults may be older than that. */
  readonly isHeldBack: DestFilter;
}

/** A form's lists, dicts and widgets. The first of them brings this, so a plain form has none. */
export interface DynamicFields {
  readonly all: DynamicField[];
  /** Whether a component on show is about to render new contents. */
  readonly isRendering: boolean;
  at(dest: string): DynamicField | undefined;
  widgetOver(dest: string): DynamicField | undefined;
  listOver(dest: string): DynamicField | undefined;
  /** Whether `dest` lies in a field whose contents are yet to render. */
  isAhead(dest: string): boolean;
  /** Whether `dest` lies in a row that its list does not have. */
  isPastLastRow(dest: string): boolean;
  /** Hands `texts` to the fields at, under or around `dests`, but for their `source`. */
  fill(dests: readonly string[], texts: Texts, cause: Cause, source?: DynamicField): void;
  /** Gives the fields new defaults. Gives the dests of those that stay whole as they are. */
  takeDefaults(change: DefaultsChange): string[];
  reset(): void;
}
