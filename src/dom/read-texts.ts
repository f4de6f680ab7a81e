import { defineParam } from "../parser/define.js";
import type { Plan } from "../parser/model.js";
import { readRoot, startRun } from "../parser/parse.js";
import { addToPlan, createPlan } from "../parser/plan.js";
import { Entries } from "../sources/raw.js";
import type { Place } from "../tools/locate.js";
import { entriesOfTexts, type Texts } from "./texts.js";

/** The typed value that `texts` spell at a place, in or out of its bounds. `null` if they spell none. */
export function readTexts(plan: Plan, { name, param }: Place, texts: Texts): unknown {
  const { action, write, default: fallback } = param.options;
  const alone = createPlan();
  // Keeping a `null` default keeps an unanswered box from reading as "no".
  const options = {
    dest: "value",
    action: write && action,
    default: fallback === null ? null : undefined,
  };
  addToPlan(alone, defineParam(name, param.type, options));
  const entries = new Entries();
  for (const [entryName, text] of entriesOfTexts(plan, texts)) entries.add(`.${entryName}`, text);
  return readRoot(alone, entries, startRun(alone, entries, { form: true }, [])).value ?? null;
}
