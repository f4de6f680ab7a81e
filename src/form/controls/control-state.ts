import type { Place } from "../../shape/locate.js";
import { type Control, respellingOf, type Text } from "./control.js";

/** The controls that share a name, and what they send. */
export interface NameGroup {
  readonly name: string;
  readonly dest: string;
  readonly place: Place | undefined;
  readonly states: readonly ControlState[];
  readonly values: readonly Text[];
}

/** One control, as it was last read. */
export interface ControlState {
  readonly control: Control;
  readonly group: NameGroup;
  /** What it would send if it were enabled. */
  readonly texts: readonly Text[];
  /** Its texts before its last change. For a control that is new, those of its own default. */
  readonly previous: readonly Text[];
  readonly isEnabled: boolean;
}

/** Whether a control's text is not spelled as the browser would send it. */
export function isRespelled({ control, group }: ControlState): boolean {
  return !!respellingOf(control, group.place?.param.type);
}

/** What some controls would send if they were enabled. */
export function textsIn(states: readonly ControlState[]): readonly Text[] {
  return states.length === 1 ? states[0]!.texts : states.flatMap(({ texts }) => texts);
}

export function enabledTexts(
  states: readonly ControlState[],
  includeDisabled?: boolean,
): readonly Text[] {
  return textsIn(states.filter(({ isEnabled }) => isEnabled || includeDisabled));
}
