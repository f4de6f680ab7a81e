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

type AllDests<Data> = unknown extends Data
  ? string
  : { [Key in keyof Data & string]-?: From<Key, Data[Key], []> }[keyof Data & string];

/** Every dest of a parser's result, nested ones too: `name`, `address.city`, `items[2].qty`. */
// Only if it is plainly a string does TypeScript take `${row.dest}.qty` as a literal.
export type Dest<Data> = string & AllDests<Data>;

type Member<Value, Key> = Value extends unknown
  ? Key extends keyof Value
    ? Value[Key]
    : never
  : never;
type Item<Value> = Value extends ReadonlySet<infer Each> | readonly (infer Each)[] ? Each : never;

/** A tuple has a type for each position. */
type ItemAt<Value, Index> = [Member<Value, Index>] extends [never]
  ? Item<Value>
  : Member<Value, Index>;

/** The value at a dest. */
export type ValueAt<Data, Path extends string> = unknown extends Data
  ? unknown
  : [Member<Data, Path>] extends [never]
    ? Path extends `[${infer Index}]${infer Rest}`
      ? Rest extends ""
        ? ItemAt<Data, Index>
        : ValueAt<ItemAt<Data, Index>, Rest extends `.${infer Key}` ? Key : Rest>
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

/** Takes any dest that may hold a list or a set. */
export type IfList<Data, Path extends string> = [RowAt<Data, Path>] extends [never]
  ? never
  : unknown;

/** A flag or a message for each dest that has one. */
export type ByDest<Data, Value> = { readonly [Key in Dest<Data>]?: Value };

/** As much of a value as parses. A row that is blank or wrong keeps its place. */
export type PartialValue<Value> =
  Value extends ReadonlySet<infer Item>
    ? Set<PartialValue<Item>>
    : Value extends Leaf
      ? Value
      : Value extends readonly unknown[]
        ? { [Index in keyof Value]: PartialValue<Value[Index]> | undefined }
        : Value extends object
          ? PartialValues<Value>
          : Value;

/** Every value of a form that parses, at any depth. */
export type PartialValues<Data> = { [Key in keyof Data]?: PartialValue<Data[Key]> };

type DestsTo<Data, Path, Value> = Path extends string
  ? NonNullable<ValueAt<Data, Path>> extends Value
    ? Path
    : never
  : never;

/**
 * The dests whose value is a `Value`, or `null`. For a field that many forms use.
 *
 * @example
 * function Price<P extends Parser>(props: { parser: P; dest: DestOf<Infer<P>, number> }) {}
 */
export type DestOf<Data, Value> = Extract<DestsTo<Data, Dest<Data>, Value>, Dest<Data>>;
