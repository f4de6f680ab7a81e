import { defineParam } from "../parser/define.js";
import { planOf } from "../parser/dictionary-parser.js";
import { fail } from "../parser/faults.js";
import { createField } from "../parser/field.js";
import { gather } from "../parser/gather.js";
import type { InferInput } from "../parser/infer-input.js";
import type { Infer, Parser, Simplify } from "../parser/infer.js";
import { FAILED, type Param, type ParamType, type Plan } from "../parser/model.js";
import { addToPlan, createPlan } from "../parser/plan.js";
import { NO_VALUES, readField } from "../parser/read-field.js";
import { isGroup, objectType } from "../parser/read-object.js";
import { variantWriting } from "../write/group.js";
import { str } from "./text.js";

type Tagged<Name extends string, Cases> = {
  [Tag in keyof Cases & (string | number)]: Simplify<
    Record<Name, `${Tag}`> &
      (string extends keyof Infer<Cases[Tag]> ? {} : Omit<Infer<Cases[Tag]>, Name>)
  >;
}[keyof Cases & (string | number)];

type TaggedInput<Name extends string, Cases> = {
  [Tag in keyof Cases & (string | number)]: Simplify<
    Record<Name, `${Tag}`> &
      (string extends keyof InferInput<Cases[Tag]> ? {} : Omit<InferInput<Cases[Tag]>, Name>)
  >;
}[keyof Cases & (string | number)];

function withTag(tag: Param, plan?: Plan): Plan {
  const tagged = createPlan({ ...plan?.defaults, description: plan?.description });
  addToPlan(tagged, tag);
  for (const param of plan?.params ?? []) if (param.name !== tag.name) addToPlan(tagged, param);
  tagged.checks.push(...(plan?.checks ?? []));
  tagged.schemaReader = plan?.schemaReader;
  return tagged;
}

/** One of several parsers, chosen by the field `name`, whose value is kept in the result. */
export function variant<Name extends string, Cases extends Record<string, Parser>>(
  name: Name,
  cases: Cases,
): ParamType<Tagged<Name, Cases>, [TaggedInput<Name, Cases>]> {
  const tag = defineParam(name, str, { required: true, choices: Object.keys(cases) });
  const tagOnly = withTag(tag);
  const plans = new Map(
    Object.entries(cases).map(([key, parser]) => [key, withTag(tag, planOf(parser))]),
  );
  const types = new Map([...plans].map(([key, plan]) => [key, objectType(plan)]));
  return {
    ...objectType(tagOnly),
    structure: { kind: "variant", tag, plans, ...variantWriting(tag, plans) },
    hasAsyncRules: [...plans.values()].some((plan) => plan.hasAsyncRules),
    read(raw, field) {
      if (!isGroup(raw)) return fail(field, "type", raw);
      // Reading the tag must leave no trace: the chosen parser counts the entries, and applies the parse options.
      const { count } = field.run;
      const [rawTag] = gather(tagOnly, raw, field);
      field.run.count = count;
      const settings = { messages: field.settings.messages };
      const chosen = readField({ ...createField(field, tag), settings }, rawTag, NO_VALUES);
      if (chosen === FAILED) return FAILED;
      return types.get(chosen as string)!.read(raw, field) as never;
    },
  };
}
