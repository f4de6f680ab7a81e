import { inDevelopment } from "../base/development.js";
import type { Values } from "../base/values.js";
import { anchorRegex, ANY_BOUNDS } from "./bounds.js";
import { choiceRule } from "./choices.js";
import { copyData } from "./copy.js";
import { applyVerdict } from "./faults.js";
import type { BoundName, Param, ParamType, Rule } from "./model.js";
import type { ParamInfo, ParamOptions, TypeLike } from "./options.js";
import { schemaType, type StandardSchema } from "./standard-schema.js";

const BOUNDS = "min max step minLength maxLength pattern accept maxSize".split(" ") as BoundName[];
const FUNCTIONS = "when before action validate validateAsync write".split(" ");
const OTHERS = "dest from trim required default regex choices onInvalid label description messages";
const OPTION_NAMES = [...OTHERS.split(" "), ...FUNCTIONS, ...BOUNDS];

/** The options that add a step before or around conversion. A param with none is plain. */
const EXTRA_STEPS = "when trim before regex from onInvalid validateAsync".split(" ");

/** The type of a param that was given none. */
export const untyped: ParamType = {
  name: "any",
  bounds: ANY_BOUNDS,
  read: (raw, field) => copyData(raw, field),
};

export function wrongDefinition(name: string, advice: string): TypeError {
  return new TypeError(`Parameter '${name || "(item)"}': ${advice}`);
}

export function toType(type: TypeLike | null | undefined, name = ""): ParamType {
  if (type == null) return untyped;
  const given = Object(type) as Partial<ParamType & StandardSchema & { "~type": ParamType }>;
  if (given["~type"]) return given["~type"];
  if (given["~standard"]) return schemaType(given as StandardSchema);
  if (given.read) return given as ParamType;
  const advice = inDevelopment(
    () =>
      "the type must be an import from dictform such as int or list(str), a parser, " +
      "a Standard Schema or custom({ name, read })",
  );
  throw wrongDefinition(name, advice ?? "this is no type");
}

function buildRules(options: ParamInfo): Rule[] {
  const { name, type, action, choices, validate } = options;
  const rules: Rule[] = [];
  const misfit = (option: string): TypeError => {
    const advice = type.nested ? "give it to the items, as in list(type, options)" : "fix it";
    return wrongDefinition(name, `this ${option} does not fit the type ${type.name}: ${advice}`);
  };
  // A container is no text: it would never match, and so always count as blank.
  if (options.regex && type.nested) throw misfit("regex");
  for (const bound of BOUNDS) {
    if (options[bound] === undefined) continue;
    const rule = type.bounds?.[bound]?.(options);
    if (!rule) throw misfit(bound);
    rules.push(rule);
  }
  if (action) rules.push((value) => action(value));
  if (choices) rules.push(choiceRule(choices));
  if (validate) {
    rules.push((value, field, _raw, earlier) =>
      applyVerdict(validate(value, earlier), field, value),
    );
  }
  return rules;
}

function findMistake(key: string, value: unknown): string | false {
  if (!OPTION_NAMES.includes(key)) {
    const advice = inDevelopment(() => `. Use one of: ${OPTION_NAMES.join(", ")}`);
    return `is no option${advice ?? ""}`;
  }
  if (value === undefined) return false;
  if (FUNCTIONS.includes(key)) return typeof value !== "function" && "must be a function";
  if (key === "choices") {
    return !Array.isArray(value) && !(value instanceof Set) && "must be an array or a Set";
  }
  const isPolicy = value === "error" || value === "default" || value === "keep";
  return key === "onInvalid" && !isPolicy && 'must be "error", "default" or "keep"';
}

/** Checks a declaration and prepares it for parsing. */
export function defineParam(name: string, typeLike?: TypeLike | null, given: object = {}): Param {
  const type = toType(typeLike, name);
  for (const [key, value] of Object.entries(given)) {
    const mistake = findMistake(key, value);
    if (mistake) throw wrongDefinition(name, `'${key}' ${mistake}`);
  }
  const { dest = name, required, regex } = given as ParamOptions;
  const options: ParamInfo = Object.freeze({ ...given, name, dest, type });
  return {
    name,
    suffix: `.${name}`,
    dest,
    type,
    options,
    required: !!required,
    isPlain: !EXTRA_STEPS.some((option) => (given as Values)[option]),
    isNested: !!type.nested,
    read: type.read,
    regex: regex ? anchorRegex(regex) : undefined,
    rules: buildRules(options),
  };
}

export function hasAsyncRules({ options, type }: Param): boolean {
  return !!(options.validateAsync || type.hasAsyncRules);
}
