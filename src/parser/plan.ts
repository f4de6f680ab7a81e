import { inDevelopment } from "../base/development.js";
import { hasAsyncRules, wrongDefinition } from "./define.js";
import { ParserDuplicateKeyError } from "./errors.js";
import type { Param, Plan } from "./model.js";
import { mergeOptions, type ParserOptions } from "./options.js";

const OPTION_NAMES =
  "description strict extra before action ignoreRequired partial coerce freeze form messages limits";

/** `NameSpace` has these methods, and a dunder name could reach a prototype. */
const RESERVED_DEST = /^(get|getParam|toDict|__.*__|)$/;

export function createPlan({ description, ...defaults }: ParserOptions = {}): Plan {
  const names = Object.keys(defaults);
  const unknown = names.find((name) => !OPTION_NAMES.split(" ").includes(name));
  if (unknown) {
    const advice = inDevelopment(() => `. Use one of: ${OPTION_NAMES}`);
    throw new TypeError(`'${unknown}' is no option${advice ?? ""}`);
  }
  return {
    params: [],
    slots: { name: new Map(), dest: new Map() },
    containers: [],
    checks: [],
    defaults: names.length > 0 ? mergeOptions({}, defaults) : undefined,
    description,
    hasAsyncRules: false,
  };
}

export function addToPlan(plan: Plan, param: Param): void {
  const { name, dest, type } = param;
  if (typeof name !== "string" || !name) throw new TypeError("A param's name must be some text");
  if (typeof dest !== "string" || RESERVED_DEST.test(dest)) {
    throw wrongDefinition(name, `'${dest}' cannot be a key of the result: give it another dest`);
  }
  if (plan.slots.name.has(name)) throw new ParserDuplicateKeyError(name);
  if (plan.slots.dest.has(dest)) throw new ParserDuplicateKeyError(dest);

  const slot = plan.params.push(param) - 1;
  plan.slots.name.set(name, slot);
  plan.slots.dest.set(dest, slot);
  if (type.nested || type.fromEntries) plan.containers.push(slot);
  plan.hasAsyncRules ||= hasAsyncRules(param);
}
