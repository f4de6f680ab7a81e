import type { Plan } from "../../parser/model.js";
import { locate, type Place } from "../../shape/locate.js";

/** `locate`, remembered: a form asks for each of its places again on every scan. */
export class Places {
  readonly #byPlan = new WeakMap<Plan, Map<string, Place>>();

  /** The place that a control's name leads to. */
  named(plan: Plan, name: string): Place | undefined {
    const place = this.#byPlan.get(plan)?.get(name);
    return place?.name === name ? place : locate(plan, name, "name");
  }

  at(plan: Plan, dest: string): Place | undefined {
    let byDest = this.#byPlan.get(plan);
    if (!byDest) this.#byPlan.set(plan, (byDest = new Map()));
    let place = byDest.get(dest);
    if (!place && (place = locate(plan, dest, "dest"))) byDest.set(dest, place);
    return place;
  }
}
