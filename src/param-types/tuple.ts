import { Entries, flatten, isAllBlank, isBlank } from "../base/raw.js";
import { defineParam, hasAsyncRules } from "../parser/define.js";
import { fail } from "../parser/faults.js";
import { createField } from "../parser/field.js";
import type { InferInput } from "../parser/infer-input.js";
import type { Infer } from "../parser/infer.js";
import { FAILED, type Failed, type Field, type Param, type ParamType } from "../parser/model.js";
import type { TypeLike } from "../parser/options.js";
import { NO_VALUES } from "../parser/read-field.js";
import { listOf } from "../shape/structure.js";
import { tupleWriting } from "../write/list.js";
import { allOf, itemsOf } from "./items.js";
import { list } from "./list.js";

function readTuple(raw: unknown, field: Field, params: Param[]): unknown[] | Failed {
  const items = itemsOf(raw, field);
  if (!items) return fail(field, "type", raw);
  // In a tuple an index is a position: closing a gap would move a value to another meaning.
  const raws = new Map<number, unknown>();
  for (const [position, item] of allOf(items).entries()) {
    const index = items.indexes?.[position] ?? position;
    if (raws.has(index)) return fail(field, "multiple");
    if (index < params.length) raws.set(index, item);
    else if (!isBlank(flatten(item))) {
      return fail(field, "maxLength", undefined, { maxLength: params.length, unit: "items" });
    }
  }
  const values = params.map((param, index) => {
    const itemField = createField(field, param, index);
    // An unticked box is an answer, although every other position must be filled.
    const isUnticked = field.run.form && param.type.primitive === "boolean" && !raws.has(index);
    return field.run.read(itemField, isUnticked ? false : raws.get(index), NO_VALUES);
  });
  return values.includes(FAILED) ? FAILED : values;
}

/**
 * A frozen array with one type for each position. With no types: any items, as they came.
 *
 * An index is a position, so gaps do not close. Every position is required, though an unticked box
 * in a form is `false`. A tuple whose entries are all blank is blank.
 */
export function tuple<Types extends TypeLike[]>(
  ...types: Types
): ParamType<
  Types extends [] ? readonly unknown[] : Readonly<{ [Index in keyof Types]: Infer<Types[Index]> }>,
  [
    Types extends []
      ? readonly unknown[]
      : Readonly<{ [Index in keyof Types]: InferInput<Types[Index]> }>,
  ]
> {
  const items = types.map((type) => defineParam("", type, { required: true }));
  const anyItems = list();
  const fixed: Partial<ParamType> = {
    structure: { kind: "tuple", items, ...tupleWriting(items) },
    secret: items.some((item) => item.type.secret),
    hasAsyncRules: items.some(hasAsyncRules),
    absent: undefined,
    isEmpty: (raw) => raw instanceof Entries && isAllBlank(raw),
  };
  return {
    ...anyItems,
    structure: { ...listOf(anyItems)!, yields: "frozenArray" },
    ...(items.length > 0 && fixed),
    name: "tuple",
    requiredHint: undefined,
    read(raw, field) {
      const values = items.length > 0 ? readTuple(raw, field, items) : anyItems.read(raw, field);
      return values === FAILED ? FAILED : (Object.freeze(values) as never);
    },
  };
}
