import type { Values } from "../base/values.js";
import type { Limits } from "./limits.js";
import type { Messages } from "./messages.js";
import type { ParamType, Verdict } from "./model.js";
import type { StandardSchema } from "./standard-schema.js";

/** What can stand as a type: a built-in or custom one, a parser, or any Standard Schema. */
export type TypeLike = ParamType | StandardSchema;

/**
 * Options for one parse. Given to the constructor, they are that parser's defaults.
 *
 * They reach nested parsers. A call's beat a nested parser's own, which beat the outer parser's.
 * `form`, `limits` and `freeze` are read only from the call and the outermost parser.
 *
 * `before` and `action` apply to single values, not to containers. They meet each item of a list,
 * so the list's own `choices` and `validate` see the transformed items. A `json` field is one
 * value; a `lazy` type, or a `oneOf` with a container in it, is a container.
 */
export interface ParseOptions {
  /** The same as `extra: "error"`. */
  strict?: boolean;
  /**
   * What becomes of undeclared keys. A type reads and keeps them. A kept key never overwrites a
   * dest, and React's `$ACTION…` entries are never extra. Default: `"ignore"`.
   */
  extra?: "ignore" | "keep" | "error" | TypeLike;
  /** Prepares every single raw value that is present, ahead of the param's own `before`. */
  before?(raw: unknown): unknown;
  /** Transforms every single value that was given, after all its rules. */
  action?(value: unknown): unknown;
  /** Names, or whole paths of names, of required params that may be blank this time. */
  ignoreRequired?: readonly string[];
  /**
   * Leaves absent params out of the result, as a PATCH needs. `when` then sees only what was sent,
   * so let it hold for a missing value too: `({ plan }) => plan !== "free"`.
   */
  partial?: boolean;
  /**
   * With `false`, types are checked and not converted: `"1"` is no `int`, and one value no list.
   */
  coerce?: boolean;
  /**
   * Freezes the result's objects and arrays, deeply. Instances of classes are left alone, and
   * JavaScript cannot freeze the contents of a `Set` or a `Date`.
   */
  freeze?: boolean;
  /** Whether the form rules hold. Default: for `FormData` only. */
  form?: boolean;
  /** Replaces messages by code. */
  messages?: Messages;
  /** Changes the limits on the size of the input. */
  limits?: Partial<Limits>;
}

/** Options of `new DictionaryParser`. */
export interface ParserOptions extends ParseOptions {
  description?: string;
}

/** One item of a list or set, or else the value itself. */
export type ItemOf<Value> = Value extends readonly (infer Item)[] | ReadonlySet<infer Item>
  ? Item
  : Value;

/** The rules that apply to a converted value. */
export interface RuleOptions<Value = unknown, Output = Value, Choice = unknown, Earlier = Values> {
  /**
   * The least value allowed. For a number type it is a number, a bigint or plain text such as
   * `"0.10"`; for a date, `"2027-03-09"`; for a time, `"09:30"`, where a `min` later than `max` is
   * a range over midnight; for a datetime, a `Date` or ISO text in the type's zone.
   */
  min?: number | bigint | string | Date;
  /**
   * The greatest value allowed, written as `min` is. For a datetime a day alone is its first
   * moment, so write `"2027-03-09T23:59"` to take in that day.
   */
  max?: number | bigint | string | Date;
  /**
   * Counted from `min`, else from zero, midnight or 1970-01-01. It is in days for dates and in
   * seconds for times. For a datetime it follows the zone's clock.
   */
  step?: number | bigint | string;
  /** UTF-16 units, as HTML counts, or items. */
  minLength?: number;
  /** Counted as `minLength` is. */
  maxLength?: number;
  /**
   * Must match the whole value if that is text, as in HTML, or else the whole of what was typed.
   */
  pattern?: string | RegExp;
  /**
   * Extensions and MIME types, as in HTML: `"image/*,.pdf"`. One match is enough. A common file
   * with no type or a vague one, as `.csv` has from Windows, counts as its extension's type.
   */
  accept?: string;
  /** In bytes. */
  maxSize?: number;
  /** Transforms the converted value. May throw `Invalid`. */
  action?: (value: Value) => Output;
  /** The values allowed after `action`. Checked on each item of a list. */
  choices?: readonly Choice[] | ReadonlySet<Choice>;
  /**
   * `true` or nothing passes, text is the message, and `false` takes the stock one. `earlier` holds
   * the valid params that were declared before this one in the same parser.
   */
  validate?: (value: NoInfer<Output>, earlier: Partial<Earlier>) => Verdict;
  /** The inverse of `action`, for serialising. */
  write?: (value: NoInfer<Output>) => NoInfer<Value>;
  /** Replaces this param's messages by code. */
  messages?: Messages;
}

/** The options of a list's or a dict's items. */
export interface ItemOptions<
  Value = unknown,
  Output = Value,
  Choice = unknown,
  Earlier = Values,
> extends RuleOptions<Value, Output, Choice, Earlier> {
  /** Takes spaces and invisible characters off both ends of the text. Joiners inside it stay. */
  trim?: boolean;
  /** Prepares a raw value that is present. May throw `Invalid`. */
  before?(raw: unknown): unknown;
  /** Makes a blank value an error. */
  required?: boolean;
  /**
   * Must match from the start. A miss counts as blank, except on a required param or under form
   * rules, where it is an error.
   */
  regex?: string | RegExp;
  /**
   * Like `validate`, for a rule that waits. Such rules start together after the rest of the parse,
   * and only for values that passed their other rules. On a list's items it runs for each.
   *
   * A form asks `debounce` ms after an edit, and about an unedited value only on a submit or
   * `validate`. It keeps the answer until the field's text changes. A rule that throws goes to
   * `onError`, stops the submit, and is asked again by the next one.
   *
   * A refusal stays an error, whatever `onInvalid` says, if an outer `action` or `into` has already
   * used the value. An outer `onInvalid` does not excuse an inner one.
   */
  validateAsync?: (value: NoInfer<Output>, context: { signal: AbortSignal }) => Promise<Verdict>;
  /**
   * The field's name for people: in `<AutoFields>`, `<ErrorSummary>`, messages and a table's
   * header.
   */
  label?: string;
  /** A longer text about the field, for `<AutoFields>`, `formatHelp` and `toJsonSchema`. */
  description?: string;
}

/** The options of `addParam`. */
export interface ParamOptions<
  Value = unknown,
  Output = Value,
  Choice = unknown,
  Earlier = Values,
> extends ItemOptions<Value, Output, Choice, Earlier> {
  /** The key in the result and in errors. Default: the name. */
  dest?: string;
  /** If this gives false, the value is `null` and nothing is checked. */
  when?: (earlier: Partial<Earlier>) => unknown;
  /**
   * Where to find the value instead: a path such as `"albums[-1].year"`, or several, of which the
   * first that is not blank wins. In a form or a query the name is tried last.
   */
  from?: string | readonly string[];
  /** The value of a blank param. A function is called each time; arrays and objects are copied. */
  default?: unknown;
  /**
   * What a wrong value gives: an error, the default, or the raw value. It excuses neither a missing
   * required value nor a passed limit. Default: `"error"`.
   */
  onInvalid?: "error" | "default" | "keep";
}

/** A declared param: its name, dest, type and options. */
export interface ParamInfo extends Readonly<ParamOptions> {
  readonly name: string;
  readonly dest: string;
  readonly type: ParamType;
}

function withoutUndefined(options: object): Values {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}

/** Merges parse options, with `over` winning. Messages and limits merge by key, and `undefined` changes nothing. */
export function mergeOptions(base: ParseOptions = {}, over: ParseOptions = {}): ParseOptions {
  const merged: Values = { ...base };
  if (over.strict !== undefined) merged.extra = over.strict ? "error" : "ignore";
  for (const [key, value] of Object.entries(over)) {
    if (value === undefined || key === "strict") continue;
    const isKeyed = key === "messages" || key === "limits";
    merged[key] = isKeyed ? { ...base[key], ...withoutUndefined(value ?? {}) } : value;
  }
  return merged;
}
