import type { Plan } from "../../parser/model.js";
import { locate, type Place } from "../../shape/locate.js";

/** `locate`, remembered: a long list asks for each of its places again on every parse. */
export class Places {
  readonly #byPlan = new WeakMap<Plan, Map<string, Place>>();

  /** The places of `plan` that have been met, by dest. Whoever walks the plan may add to them. */
  of(plan: Plan): Map<string, Place> {
    let byDest = this.#byPlan.get(plan);
    if (!byDest) this.#byPlan.set(plan, (byDest = new Map()));
    return byDest;
  }

  /** The place that a control's name leads to. */
  named(plan: Plan, name: string): Place | undefined {
    const place = this.of(plan).get(name);
    return place?.name === name ? place : locate(plan, name, "name");
  }

  at(plan: Plan, dest: string): Place | undefined {
    const byDest = this.of(plan);
    let place = byDest.get(dest);
    if (!place && (place = locate(plan, dest, "dest"))) byDest.set(dest, place);
    return place;
  }
}
