import type { Values } from "../base/values.js";
import { askSchema, type Consult } from "./ask-schema.js";
import { isThenable } from "./faults.js";
import type { Plan } from "./model.js";
import type { ParseOptions } from "./options.js";
import { readRoot, startRun } from "./parse.js";
import type { StandardSchema } from "./standard-schema.js";

/** Schemas that have given a promise. To ask one again may send a request that nobody waits for. */
const asyncSchemas = /* @__PURE__ */ new WeakSet<StandardSchema>();

/** For a reading that cannot wait: an async schema's input stands in for its value. */
export const consultWithoutWaiting: Consult = (_field, schema, input) => {
  if (asyncSchemas.has(schema)) return { value: input };
  const answer = askSchema(schema, input);
  if (!isThenable(answer)) return answer;
  asyncSchemas.add(schema);
  return { value: input };
};

/** Reads `data`, with each parser from `fromSchema` giving its values before their transforms. */
export function readInputs(plan: Plan, data: unknown, options: ParseOptions): Values {
  const root = startRun(plan, data, options, []);
  root.run.wantsInput = true;
  root.run.consult = consultWithoutWaiting;
  return readRoot(plan, data, root);
}
