import type { Values } from "../base/values.js";
import type { Limits } from "./limits.js";
import type { Messages } from "./messages.js";
import type { ParamType, Verdict } from "./model.js";
import type { StandardSchema } from "./standard-schema.js";

/** What can stand as a type: a built-in or custom one, a parser, or any Standard Schema. */
export type TypeLike = ParamType | StandardSchema;

/** Options for one parse. Given to the constructor, they are that parser's defaults. */
export interface ParseOptions {
  /** The same as `extra: "error"`. */
  strict?: boolean;
  /** What becomes of undeclared keys. A type reads and keeps them. Default: `"ignore"`. */
  extra?: "ignore" | "keep" | "error" | TypeLike;
  /** Prepares every single raw value that is present, ahead of the param's own `before`. */
  before?(raw: unknown): unknown;
  /** Transforms every single value that was given, after all its rules. */
  action?(value: unknown): unknown;
  /** Names of required params that may be blank this time. */
  ignoreRequired?: readonly string[];
  /** Leaves absent params out of the result, as a PATCH needs. */
  partial?: boolean;
  /** With `false`, types are checked and not converted. */
  coerce?: boolean;
  /** Freezes the result's objects and arrays, deeply. */
  freeze?: boolean;
  /** Whether the form rules hold. Default: for `FormData` only. */
  form?: boolean;
  messages?: Messages;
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
  min?: number | bigint | string | Date;
  max?: number | bigint | string | Date;
  /** Counted from `min`, else from zero. Days for dates, seconds for times. */
  step?: number | bigint | string;
  /** UTF-16 units, as HTML counts, or items. */
  minLength?: number;
  maxLength?: number;
  /** Must match the whole text, as in HTML. */
  pattern?: string | RegExp;
  /** Extensions and MIME types, as in HTML: `"image/*,.pdf"`. */
  accept?: string;
  /** In bytes. */
  maxSize?: number;
  /** Transforms the converted value. May throw `Invalid`. */
  action?: (value: Value) => Output;
  /** The values allowed after `action`. Checked on each item of a list. */
  choices?: readonly Choice[] | ReadonlySet<Choice>;
  /** `earlier` holds the params declared before this one that are valid. */
  validate?: (value: NoInfer<Output>, earlier: Partial<Earlier>) => Verdict;
  /** The inverse of `action`, for serialising. */
  write?: (value: NoInfer<Output>) => NoInfer<Value>;
  messages?: Messages;
}

/** The options of a list's or a dict's items. */
export interface ItemOptions<
  Value = unknown,
  Output = Value,
  Choice = unknown,
  Earlier = Values,
> extends RuleOptions<Value, Output, Choice, Earlier> {
  trim?: boolean;
  /** Prepares a raw value that is present. May throw `Invalid`. */
  before?(raw: unknown): unknown;
  /** Makes a blank value an error. */
  required?: boolean;
  /** Must match from the start of the text. A miss is blank, or an error if required or in a form. */
  regex?: string | RegExp;
  /** Runs after every other rule has passed. Needs `safeParseAsync`, or a form. */
  validateAsync?: (value: NoInfer<Output>, context: { signal: AbortSignal }) => Promise<Verdict>;
  label?: string;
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
  /** Where to find the value instead: a path such as `"albums[-1].year"`, or several in turn. */
  from?: string | readonly string[];
  /** The value of a blank param. A function is called each time; arrays and objects are copied. */
  default?: unknown;
  /** What a wrong value gives: an error, the default, or the raw value. */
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
