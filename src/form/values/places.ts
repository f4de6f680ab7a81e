import type { Plan } from "../../parser/model.js";
import { locate, type Place } from "../../shape/locate.js";

/** `locate`, remembered: a long list asks for each of its places again on every parse. */
export class Places {
  #plan: Plan | undefined;
  #byDest = new Map<string, Place>();

  /** The places of `plan` that have been met. Whoever walks the plan may add to them. */
  of(plan: Plan): Map<string, Place> {
    if (plan !== this.#plan) this.#byDest = new Map();
    this.#plan = plan;
    return this.#byDest;
  }

  at(plan: Plan, dest: string): Place | undefined {
    const byDest = this.of(plan);
    let place = byDest.get(dest);
    if (!place && (place = locate(plan, dest, "dest"))) byDest.set(dest, place);
    return place;
  }
}
