import { isWithin } from "../../shape/locate.js";
import type { ControlIndex } from "./control-index.js";
import type { ControlState } from "./control-state.js";
import { isCheckable, isSelect } from "./control.js";

/** The controls that stand for a dest. */
export interface ControlsFor {
  readonly states: readonly ControlState[];
  /** The dest whose message describes them. Absent if they only lie inside the group asked for. */
  readonly messageDest?: string;
}

function itemAt(states: readonly ControlState[], position: number): readonly ControlState[] {
  let left = position;
  const state = states.find(({ isEnabled, texts }) => isEnabled && (left -= texts.length) < 0);
  return state ? [state] : states;
}

/** A field's own controls, else those that hold it among other values, else those inside it. */
export function controlsFor({ byDest }: ControlIndex, dest: string): ControlsFor {
  const own = byDest.get(dest);
  if (own) return { states: own, messageDest: dest };

  // One control can hold several values: a multiple select, a separated list, JSON.
  for (let end = dest.length - 1; end > 0; end--) {
    const outer = (dest[end] === "." || dest[end] === "[") && dest.slice(0, end);
    const states = outer && byDest.get(outer);
    if (!states) continue;
    const isOneEach =
      states.length > 1 &&
      !states.some(
        ({ control }) => isCheckable(control) || (isSelect(control) && control.multiple),
      );
    const position = Number.parseInt(dest.slice(end + 1));
    return { states: itemAt(states, position), messageDest: isOneEach ? dest : outer };
  }
  const states: ControlState[] = [];
  for (const [inner, found] of byDest) if (isWithin(inner, dest)) states.push(...found);
  return { states };
}
