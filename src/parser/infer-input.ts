import type { Values } from "../base/values.js";
import type { InputOfSchema, Simplify } from "./infer.js";
import type { ParamType } from "./model.js";

/** A value, or the JSON that travels for it. */
type AsJson<Value> = Value extends Date
  ? Date | string
  : Value extends bigint
    ? bigint | number | string
    : Value;

/** `Input` narrowed by `choices`, where those are of the input's own type. */
type Chosen<Input, Choice> = [Choice] extends [never]
  ? Input
  : Input extends readonly (infer Item)[]
    ? [Choice] extends [Item]
      ? Choice[]
      : Input
    : [Choice] extends [Input]
      ? Choice
      : Input;

/** `Param` is what `addParam` has the parser's type remember of one param. */
type InputOfParam<Param> = Param extends { type: infer Type; choice: infer Choice }
  ? Chosen<InferInput<Type>, Choice>
  : never;

type RequiredNames<Params> = {
  [Name in keyof Params]: Params[Name] extends { isRequired: true } ? Name : never;
}[keyof Params];

type InputOfParams<Params> = unknown extends Params
  ? Values
  : string extends keyof Params
    ? Values
    : Simplify<
        { [Name in RequiredNames<Params>]: InputOfParam<Params[Name]> } & {
          [Name in Exclude<keyof Params, RequiredNames<Params>>]?: InputOfParam<
            Params[Name]
          > | null;
        }
      >;

/** The JSON that a parser or a type takes: by name, and with only the required params required. */
export type InferInput<Type> = Type extends { readonly "~schemaInput": infer Input }
  ? Input
  : Type extends { readonly "~type": unknown }
    ? Type extends { "~names"?(params: infer Params): void }
      ? InputOfParams<Params>
      : Values
    : Type extends { readonly "~standard": unknown }
      ? InputOfSchema<Type>
      : Type extends ParamType<infer Value, infer Input>
        ? Input extends [infer Stated]
          ? Stated
          : AsJson<Value>
        : unknown;

/** What a type takes under some rules. After an `action`, `choices` say nothing of the input. */
export type ItemInput<Type, Given, Choice> = Chosen<
  InferInput<Type>,
  "action" extends Given ? never : Choice
>;

/** The params whose dests are among `Dests`. */
export type NamesWith<Params, Dests> = unknown extends Params
  ? unknown
  : { [Name in keyof Params as Params[Name] extends { dest: Dests } ? Name : never]: Params[Name] };
