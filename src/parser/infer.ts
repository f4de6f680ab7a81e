import type { Values } from "../base/values.js";
import type { ParamType } from "./model.js";
import type { ItemOf, ParamInfo } from "./options.js";
import type { StandardSchema } from "./standard-schema.js";

/** Any parser whose result is `Data`. Use it to take a parser as an argument. */
export interface Parser<Data = unknown> extends StandardSchema<Data> {
  readonly params: readonly ParamInfo[];
  readonly description: string | undefined;
  /** The parser as a type. Not public. */
  readonly "~type": ParamType;
}

/** The result of a parser, or the value of any other type. */
export type Infer<Type> = Type extends { readonly "~standard": { readonly types?: infer Types } }
  ? NonNullable<Types> extends { readonly output: infer Output }
    ? Output
    : unknown
  : Type extends ParamType<infer Value>
    ? Value
    : unknown;

/** Shows an intersection as one object. */
export type Simplify<Shape> = { [Key in keyof Shape]: Shape[Key] } & {};

/**
 * `NoInfer` for results. The built-in one stays wrapped around an array, and mapped types such as
 * `DeepReadonly` then take it for an object.
 */
export type Settled<Type> = [Type][Type extends unknown ? 0 : never];

type IsNever<Type> = [Type] extends [never] ? true : false;

/** Infers which options were given. */
export type Keys<Given extends string> = { [Key in Given]?: unknown };

/**
 * TypeScript checks `default` and `choices` once before it has looked into `action`.
 * With an action, they must not be held to the type's own value on that first look.
 */
export type OutputBeforeInference<Type, Given> = "action" extends Given ? unknown : Infer<Type>;

/** What a param allows in `choices`. */
export type ChoiceFor<Output> = unknown extends Output ? unknown : ItemOf<Output>;

/** `Output` narrowed by `choices`, item by item in a list or set. */
export type Narrowed<Output, Choice> =
  IsNever<Choice> extends true
    ? Output
    : Output extends unknown[]
      ? Choice[]
      : Output extends readonly unknown[]
        ? Output
        : Output extends ReadonlySet<unknown>
          ? Set<Choice>
          : Choice;

/**
 * TypeScript types a `new Set([…])` before it has read the `choices` beside it, so a set's
 * default is held to the type of the items alone.
 */
export type IfSet<Value> = Value extends ReadonlySet<unknown> ? Value : never;

type IfBlank<Default> = IsNever<Default> extends true ? null : null extends Default ? null : never;

/** The type of one param's value, from its options. */
export type ParamValue<Value, Required, Default, Condition, Policy> = "keep" extends Policy
  ? unknown
  : | Value
    | (IsNever<Condition> extends true ? never : null)
    | ([Required] extends [true] ? never : IfBlank<Default>)
    | ("default" extends Policy ? IfBlank<Default> : never);

/** What a value holds besides data: these are not looked into. */
export type Leaf = Date | Blob | ReadonlySet<unknown> | ((...args: never[]) => unknown);

export type DeepPartial<Value> = Value extends Leaf
  ? Value
  : Value extends readonly unknown[]
    ? { [Index in keyof Value]: DeepPartial<Value[Index]> }
    : Value extends object
      ? { [Key in keyof Value]?: DeepPartial<Value[Key]> }
      : Value;

export type DeepReadonly<Value> = Value extends Leaf
  ? Value
  : Value extends object
    ? { readonly [Key in keyof Value]: DeepReadonly<Value[Key]> }
    : Value;

type Option<Options, Key extends string> = Key extends keyof Options ? Options[Key] : never;

type WithAction<Data, Options> =
  Option<Options, "action"> extends undefined ? Data : { [Key in keyof Data]: unknown };

// The option lists names and the result is keyed by dest, so any key may be the one.
type WithIgnored<Data, Options> =
  Option<Options, "ignoreRequired"> extends undefined
    ? Data
    : { [Key in keyof Data]: Data[Key] | null };

type WithPartial<Data, Options> =
  true extends Option<Options, "partial"> ? DeepPartial<Data> : Data;

type WithExtra<Data, Options> =
  Option<Options, "extra"> extends "ignore" | "error" | undefined ? Data : Data & Values;

type WithFreeze<Data, Options> = true extends Option<Options, "freeze"> ? DeepReadonly<Data> : Data;

/** `Data` as parse options change it. */
export type WithOptions<Data, Options> = WithFreeze<
  WithExtra<WithPartial<WithIgnored<WithAction<Data, Options>, Options>, Options>, Options>,
  Options
>;

/** The values of the params declared so far. With none listed, any key is `unknown`. */
export type Declared<Shape> = IsNever<keyof Shape> extends true ? Values : Simplify<Shape>;

/** The result of a parse, given the parser's defaults and the call's options. */
export type Parsed<Shape, Defaults, Options = {}> = WithOptions<
  Declared<Shape>,
  Omit<Defaults, keyof Options> & Options
>;

/** Values to write: any key may be left out, and arrays may be read-only. */
export type Writable<Value> = Value extends Leaf
  ? Value
  : Value extends readonly unknown[]
    ? { readonly [Index in keyof Value]: Writable<Value[Index]> }
    : Value extends object
      ? { readonly [Key in keyof Value]?: Writable<Value[Key]> }
      : Value;

/** What a Standard Schema takes. */
export type InputOfSchema<Schema> = Schema extends {
  readonly "~standard": { readonly types?: infer Types };
}
  ? NonNullable<Types> extends { readonly input: infer Input }
    ? Input
    : unknown
  : unknown;

/**
 * A parser, from which `Fields` is inferred if it comes from `fromSchema`: the input of its schema.
 * For any other, `Fields` keeps its default. A conditional type would not resolve in generic code.
 */
export type WithFields<P, Fields> = P & { readonly "~schemaInput"?: Fields };
