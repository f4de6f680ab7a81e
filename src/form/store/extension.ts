import type { Entry } from "../../base/raw.js";
import type { Place } from "../../shape/locate.js";
import type { ControlState } from "../controls/control-state.js";
import type { Texts } from "../values/texts.js";

/** How a feature, such as drafts or the query form, follows a form. */
export interface Extension {
  onEdit?(dests: readonly string[]): void;
  onMount?(states: readonly ControlState[]): void;
  onReset?(): void;
  onSubmitted?(): void;
  /** Entries for params that have no control. */
  entries?(): Entry[];
  /** What a control that appears late is to show, in place of its default. */
  textsAt?(place: Place): Texts | undefined;
}
