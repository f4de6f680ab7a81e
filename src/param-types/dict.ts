import { innerName, splitKey } from "../base/names.js";
import { Entries, entriesAt, flatten, pairsOf } from "../base/raw.js";
import type { Values } from "../base/values.js";
import { LENGTH_BOUNDS } from "../parser/bounds.js";
import { copyData } from "../parser/copy.js";
import { defineParam, hasAsyncRules, untyped } from "../parser/define.js";
import { fail } from "../parser/faults.js";
import { createField, isRequired } from "../parser/field.js";
import type { ItemInput } from "../parser/infer-input.js";
import type {
  ChoiceFor,
  Infer,
  Keys,
  Narrowed,
  OutputBeforeInference,
  Settled,
} from "../parser/infer.js";
import { countEntries } from "../parser/limits.js";
import { FAILED, type Field, type ParamType } from "../parser/model.js";
import type { ItemOptions, TypeLike } from "../parser/options.js";
import { convert, NO_VALUES } from "../parser/read-field.js";
import { isGroup } from "../parser/read-object.js";
import { dictWriting } from "../write/dict.js";

/** The options of `dict`: those of each value, and `keys`. */
export interface DictOptions<Value = unknown, Output = Value, Choice = unknown> extends ItemOptions<
  Value,
  Output,
  Choice
> {
  /** A type that every key must pass, such as `int` or `refine(str, { pattern })`. */
  keys?: TypeLike;
}

/** What follows a dict's name, as a key and the rest. A single value's key may hold any text. */
function splitDictKey(name: string, item: ParamType): [key: string, rest: string] {
  return item.nested ? splitKey(name) : [innerName(name), ""];
}

function pairsIn(raw: object, item: ParamType, field: Field): Iterable<[string, unknown]> {
  if (!(raw instanceof Entries)) {
    const pairs = [...pairsOf(raw)];
    countEntries(field, pairs.length);
    return pairs;
  }
  const groups = new Map<string, Entries>();
  raw.names.forEach((name, index) => {
    const [key, rest] = splitDictKey(name, item);
    if (name) entriesAt(groups, key).add(rest, raw.values[index]);
  });
  return groups;
}

/**
 * A record with any keys. Blank values are dropped; with no type, all stays as it came.
 *
 * It reads `stock[a1]=3` or `{ "stock": { "a1": 3 } }`. The options are those of each value, and
 * `keys` is a type that every key must pass. Numeric keys stay keys.
 */
export function dict<
  Type extends TypeLike | undefined = undefined,
  Given extends keyof DictOptions = never,
  Output = OutputBeforeInference<Type, Given>,
  const Choice extends ChoiceFor<Output> = never,
>(
  type?: Type,
  options?: DictOptions<Infer<Type>, Output, Choice> & Keys<Given>,
): ParamType<
  Record<string, Settled<Narrowed<Output, Choice>>>,
  [Record<string, ItemInput<Type, Given, Choice>>]
> {
  const { keys: keyType, ...itemOptions } = options ?? {};
  const item = defineParam("", type, itemOptions);
  const keys = keyType && defineParam("", keyType);
  const isRaw = item.type === untyped && Object.keys(itemOptions).length === 0;

  function readKey(field: Field, key: string): unknown {
    if (!keys) return key;
    // Keys are always text, so they are converted even where values are not.
    const keyField = {
      ...createField(field, keys, key),
      settings: { ...field.settings, coerce: true },
    };
    return convert(keyField, key, NO_VALUES);
  }

  return {
    name: "dict",
    hint: "Give a set of named values",
    nested: true,
    structure: { kind: "dict", item, keys, ...dictWriting(item) },
    secret: item.type.secret,
    hasAsyncRules: hasAsyncRules(item),
    bounds: LENGTH_BOUNDS,
    read(raw, field) {
      if (!isGroup(raw)) return fail(field, "type", raw);
      const values: Values = {};
      let isValid = true;
      for (const [givenKey, itemRaw] of pairsIn(raw, item.type, field)) {
        const read = givenKey === "__proto__" ? givenKey : readKey(field, givenKey);
        const key = String(read);
        if (key === "__proto__") continue;
        const itemField = createField(field, item, givenKey);
        let value;
        if (read === FAILED) value = FAILED;
        else if (Object.hasOwn(values, key)) value = fail(itemField, "multiple");
        else if (isRaw) value = copyData(flatten(itemRaw), itemField);
        else value = field.run.read(itemField, itemRaw ?? null, NO_VALUES);

        if (value === FAILED) isValid = false;
        else if (value !== null || isRaw) values[key] = value;
      }
      if (!isValid) return FAILED;
      const isUnfilled = raw instanceof Entries && Object.keys(values).length === 0;
      return isUnfilled && isRequired(field) ? fail(field, "required") : (values as never);
    },
  };
}
