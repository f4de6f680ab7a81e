import { joinKey } from "../../base/names.js";
import { Entries } from "../../base/raw.js";
import { defineParam } from "../../parser/define.js";
import type { Plan } from "../../parser/model.js";
import { readRoot, startRun } from "../../parser/parse.js";
import { addToPlan, createPlan } from "../../parser/plan.js";
import { consultWithoutWaiting } from "../../parser/read-inputs.js";
import type { Place } from "../../shape/locate.js";
import { inputType } from "../../shape/structure.js";
import { entriesOfTexts, placeOf, type Texts, textsWithin } from "../values/texts.js";

function readWhole(plan: Plan, { name, param }: Place, texts: Texts): unknown {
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
  const root = startRun(alone, entries, { form: true }, []);
  root.run.wantsInput = true;
  root.run.consult = consultWithoutWaiting;
  return readRoot(alone, entries, root).value;
}

/** The typed value that `texts` spell at a place, in or out of its bounds. `null` if they spell none. */
export function readTexts(plan: Plan, place: Place, texts: Texts): unknown {
  const whole = readWhole(plan, place, texts);
  if (whole !== undefined) return whole;
  // One wrong item, or half a range, must not cost a widget the rest of its value.
  const { structure } = inputType(place.param.type);
  const readAt = (key: string | number): unknown => {
    const inner = placeOf(plan, joinKey(place.dest, key));
    return readTexts(plan, inner, textsWithin(texts, inner.dest));
  };
  if (structure?.kind === "object")
    return Object.fromEntries(structure.plan.params.map(({ dest }) => [dest, readAt(dest)]));
  if (structure?.kind === "tuple") return structure.items.map((_, index) => readAt(index));
  if (structure?.kind !== "list") return null;
  const items: unknown[] = [];
  while (textsWithin(texts, joinKey(place.dest, items.length)).size > 0)
    items.push(readAt(items.length));
  const readable = items.filter((item) => item !== null);
  return structure.yields === "set" ? new Set(readable) : readable;
}
