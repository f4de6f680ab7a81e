import type { Leaf } from "../parser/infer.js";

/** A recursive parser has dests without end, so past this depth any text is taken. */
type MaxDepth = 5;

type Inside<Prefix extends string, Value, Depth extends unknown[]> = unknown extends Value
  ? never
  : Value extends ReadonlySet<infer Item> | readonly (infer Item)[]
    ? From<`${Prefix}[${number}]`, Item, [...Depth, 0]>
    : Value extends Leaf
      ? never
      : Value extends object
        ? {
            [Key in keyof Value & string]-?: From<`${Prefix}.${Key}`, Value[Key], [...Depth, 0]>;
          }[keyof Value & string]
        : never;

type From<Prefix extends string, Value, Depth extends unknown[]> = Depth["length"] extends MaxDepth
  ? `${Prefix}${string}`
  : Prefix | Inside<Prefix, Value, Depth>;

/** Every dest of a parser's result, nested ones too: `name`, `address.city`, `items[2].qty`. */
export type Dest<Data> = unknown extends Data
  ? string
  : { [Key in keyof Data & string]-?: From<Key, Data[Key], []> }[keyof Data & string];

type Member<Value, Key> = Value extends unknown
  ? Key extends keyof Value
    ? Value[Key]
    : never
  : never;
type Item<Value> = Value extends ReadonlySet<infer Each> | readonly (infer Each)[] ? Each : never;

/** The value at a dest. */
export type ValueAt<Data, Path extends string> = unknown extends Data
  ? unknown
  : [Member<Data, Path>] extends [never]
    ? Path extends `[${string}]${infer Rest}`
      ? Rest extends ""
        ? Item<Data>
        : ValueAt<Item<Data>, Rest extends `.${infer Key}` ? Key : Rest>
      : Path extends `${infer Head}.${infer Rest}`
        ? Head extends `${infer Key}[${infer Index}`
          ? ValueAt<Member<Data, Key>, `[${Index}.${Rest}`>
          : ValueAt<Member<Data, Head>, Rest>
        : Path extends `${infer Key}[${infer Index}`
          ? ValueAt<Member<Data, Key>, `[${Index}`>
          : unknown
    : Member<Data, Path>;

/** One row of the list at a dest. */
export type RowAt<Data, Path extends string> =
  unknown extends ValueAt<Data, Path> ? unknown : Item<ValueAt<Data, Path>>;

/** A flag or a message for each dest that has one. */
export type ByDest<Data, Value> = { readonly [Key in Dest<Data>]?: Value };
