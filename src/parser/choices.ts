import { trimText } from "../base/raw.js";
import { fail } from "./faults.js";
import { FAILED, type Field, type Rule, type Run } from "./model.js";

type Choices = readonly unknown[] | ReadonlySet<unknown>;

/** An array of up to this many choices is searched as quickly as it is looked up. */
const SHORT = 16;

interface ChoiceIndex {
  /** One copy for all the faults: a copy in each would exhaust the heap. */
  readonly listed: readonly unknown[];
  /** The position of each choice, by itself, by its `spellingOf` and by that in lower case. */
  readonly positions: Map<unknown, number>;
  /** The `id` of the last parse to compare `listed` with the choices, which a program may change. */
  comparedIn?: number;
}

const indexes = new WeakMap<Choices, ChoiceIndex>();

/** What makes two values the same choice: the text that they show, or the moment. */
function spellingOf(value: unknown, toLower?: boolean): unknown {
  if (typeof value !== "string") return value instanceof Date ? +value : value;
  return trimText(toLower ? value.toLowerCase() : value).normalize();
}

function indexOf(choices: Choices, run: Run): ChoiceIndex {
  let index = indexes.get(choices);
  const size = (choices as Set<unknown>).size ?? (choices as unknown[]).length;
  if (index?.listed.length === size && index.comparedIn === run.id) return index;
  const listed = [...choices];
  if (index?.listed.length !== size || index.listed.some((old, at) => old !== listed[at])) {
    const positions = new Map<unknown, number>();
    // The closer spellings come later, and so win.
    listed.forEach((choice, at) => positions.set(spellingOf(choice, true), at));
    listed.forEach((choice, at) => positions.set(spellingOf(choice), at));
    listed.forEach((choice, at) => positions.set(choice, at));
    indexes.set(choices, (index = { listed, positions }));
  }
  index.comparedIn = run.id;
  return index;
}

/** The choice that `value` is, or `FAILED`. A choice in another case is suggested, not taken. */
export function checkChoice(value: unknown, field: Field, choices: Choices): unknown {
  const array = choices as unknown[];
  const isListed =
    array.length > SHORT
      ? array[indexes.get(choices)?.positions.get(value) ?? 0] === value
      : ((choices as Set<unknown>).has?.(value) ?? array.includes(value));
  if (isListed) return value;

  const { listed, positions } = indexOf(choices, field.run);
  const spelling = spellingOf(value);
  const near =
    listed[
      (positions.get(value) ?? positions.get(spelling) ?? positions.get(spellingOf(value, true)))!
    ];
  const isText = typeof near === "string";
  if (near === value || (value instanceof Date && near !== undefined)) return value;
  // As in dictparse, a space at either end makes another value, unless `trim` takes it off.
  const isSame =
    isText && spellingOf(near) === spelling && !/^[\t- ]|[\t- ]$/.test(value as string);
  if (isSame && field.settings.coerce !== false) return near;
  return fail(field, "choice", value, { choices: listed, suggestion: isText ? near : undefined });
}

/** The rule for `choices`, which holds for each item of an array or a set. */
export function choiceRule(choices: Choices): Rule {
  return (value, field) => {
    const isMany = typeof value === "object" && (Array.isArray(value) || value instanceof Set);
    if (!isMany) return checkChoice(value, field, choices);
    const items = [];
    let isSame = true;
    for (const item of value) {
      const choice = checkChoice(item, field, choices);
      if (choice === FAILED) return FAILED;
      items.push(choice);
      isSame &&= choice === item;
    }
    if (isSame) return value;
    return value instanceof Set ? new Set(items) : items;
  };
}
