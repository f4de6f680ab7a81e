import { Entries, flatten } from "../base/raw.js";
import { LENGTH_BOUNDS } from "../parser/bounds.js";
import { checkChoice } from "../parser/choices.js";
import { defineParam, hasAsyncRules } from "../parser/define.js";
import { fail } from "../parser/faults.js";
import { createField, isRequired, sentIndexes } from "../parser/field.js";
import type { ItemInput } from "../parser/infer-input.js";
import type {
  ChoiceFor,
  Infer,
  Keys,
  Narrowed,
  OutputBeforeInference,
  Settled,
} from "../parser/infer.js";
import { FAILED, type Failed, type Field, type Param, type ParamType } from "../parser/model.js";
import type { ItemOptions, TypeLike } from "../parser/options.js";
import { NO_VALUES, toPlain } from "../parser/read-field.js";
import { listWriting } from "../write/list.js";
import { allOf, groupItems, itemsOf } from "./items.js";

/** The options of `list` and `set`: those of each item, and `separator`. */
export interface ListOptions<Value = unknown, Output = Value, Choice = unknown> extends ItemOptions<
  Value,
  Output,
  Choice
> {
  /** Splits text into items. Without it a comma is text. */
  separator?: string;
}

function readList(raw: unknown, field: Field, item: Param, separator?: string): unknown[] | Failed {
  const items = itemsOf(raw, field, separator);
  if (!items) return fail(field, "type", raw);
  // Choices are checked before blanks are dropped, so that an error has the submitted index.
  const { choices, action } = field.param.options;
  const values: unknown[] = [];
  let indexes: number[] | undefined;
  let isValid = true;
  for (let position = 0; position < items.length; position++) {
    const itemField = createField(field, item, items.indexes?.[position] ?? position);
    let value = field.run.read(itemField, items.at(position) ?? null, NO_VALUES);
    if (value === null) continue;
    if (choices && !action && value !== FAILED) value = checkChoice(value, itemField, choices);
    if (value === FAILED) isValid = false;
    else {
      if (itemField.key !== values.length) indexes ??= [...values.keys()];
      indexes?.push(itemField.key as number);
      values.push(value);
    }
  }
  if (indexes) sentIndexes.set(values, indexes);
  return isValid ? values : FAILED;
}

function collection<Value>(
  name: "list" | "set",
  type: TypeLike | undefined,
  { separator, ...options }: ListOptions = {},
  collect: (values: unknown[]) => unknown,
): ParamType<Value> {
  const item = defineParam("", type, options);
  return {
    name,
    hint: "Give a list of values",
    // A list can be ticked boxes, typed text or rows.
    requiredHint: "Add or select at least one",
    nested: true,
    structure: {
      kind: "list",
      item,
      separator,
      yields: name === "set" ? "set" : "array",
      ...listWriting(item, separator),
    },
    secret: item.type.secret,
    hasAsyncRules: hasAsyncRules(item),
    bounds: LENGTH_BOUNDS,
    absent: () => new Entries(),
    toPlain: (raw) => {
      const items = groupItems(raw as Entries);
      return items ? allOf(items).map((row) => toPlain(row, item.type)) : flatten(raw);
    },
    read(raw, field) {
      const values = readList(raw, field, item, separator);
      if (values === FAILED) return FAILED;
      // As in dictparse, an empty array satisfies a required set.
      const isExcused = name === "set" && Array.isArray(raw) && raw.length === 0;
      if (values.length === 0 && !isExcused && isRequired(field)) return fail(field, "required");
      return collect(values) as Value;
    },
  };
}

/**
 * An array. One value is a list of one, and blank items are dropped unless they are `required`.
 *
 * The options are those of each item. A comma is text, unless it is the `separator`. A required
 * list needs one item. Gaps between indexes close in the result, but an error keeps the index that
 * was submitted, so that it finds its input.
 */
export function list<
  Type extends TypeLike | undefined = undefined,
  Given extends keyof ListOptions = never,
  Output = OutputBeforeInference<Type, Given>,
  const Choice extends ChoiceFor<Output> = never,
>(
  type?: Type,
  options?: ListOptions<Infer<Type>, Output, Choice> & Keys<Given>,
): ParamType<Settled<Narrowed<Output, Choice>>[], [ItemInput<Type, Given, Choice>[]]> {
  return collection("list", type, options as ListOptions, (values) => values);
}

/** Like `list`, as a `Set`. As in dictparse, an empty JSON array satisfies a required set. */
export function set<
  Type extends TypeLike | undefined = undefined,
  Given extends keyof ListOptions = never,
  Output = OutputBeforeInference<Type, Given>,
  const Choice extends ChoiceFor<Output> = never,
>(
  type?: Type,
  options?: ListOptions<Infer<Type>, Output, Choice> & Keys<Given>,
): ParamType<
  Set<Settled<Narrowed<Output, Choice>>>,
  [ItemInput<Type, Given, Choice>[] | Set<ItemInput<Type, Given, Choice>>]
> {
  return collection("set", type, options as ListOptions, (values) => new Set(values));
}
