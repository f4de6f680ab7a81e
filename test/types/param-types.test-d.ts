import {
  bigint,
  bool,
  custom,
  date,
  datetime,
  datetimeIn,
  decimal,
  dict,
  DictionaryParser,
  email,
  file,
  float,
  type Infer,
  int,
  into,
  json,
  lazy,
  list,
  localDate,
  localFloat,
  localInt,
  oneOf,
  type ParamType,
  password,
  pipe,
  refine,
  set,
  str,
  time,
  tuple,
  url,
  variant,
} from "dictform";
import * as v from "valibot";
import { expectTypeOf } from "vitest";
import { z } from "zod";

declare function valueOf<Type>(type: Type): Infer<Type>;

const point = new DictionaryParser().addParam("x", int, { required: true });
const note = new DictionaryParser().addParam("text", str);

expectTypeOf(valueOf(str)).toEqualTypeOf<string>();
expectTypeOf(valueOf(password)).toEqualTypeOf<string>();
expectTypeOf(valueOf(email)).toEqualTypeOf<string>();
expectTypeOf(valueOf(url)).toEqualTypeOf<string>();
expectTypeOf(valueOf(int)).toEqualTypeOf<number>();
expectTypeOf(valueOf(float)).toEqualTypeOf<number>();
expectTypeOf(valueOf(decimal)).toEqualTypeOf<string>();
expectTypeOf(valueOf(bigint)).toEqualTypeOf<bigint>();
expectTypeOf(valueOf(bool)).toEqualTypeOf<boolean>();
expectTypeOf(valueOf(date)).toEqualTypeOf<string>();
expectTypeOf(valueOf(time)).toEqualTypeOf<string>();
expectTypeOf(valueOf(datetime)).toEqualTypeOf<Date>();
expectTypeOf(valueOf(datetimeIn("Europe/Berlin"))).toEqualTypeOf<Date>();
expectTypeOf(valueOf(localInt("de"))).toEqualTypeOf<number>();
expectTypeOf(valueOf(localFloat("de"))).toEqualTypeOf<number>();
expectTypeOf(valueOf(localDate("de"))).toEqualTypeOf<string>();
expectTypeOf(valueOf(file)).toEqualTypeOf<File>();
expectTypeOf(valueOf(list())).toEqualTypeOf<unknown[]>();
expectTypeOf(valueOf(list(list(int)))).toEqualTypeOf<number[][]>();
expectTypeOf(valueOf(list(point))).toEqualTypeOf<{ x: number }[]>();
expectTypeOf(valueOf(list(str, { choices: ["a", "b"], separator: "," }))).toEqualTypeOf<
  ("a" | "b")[]
>();
expectTypeOf(valueOf(list(str, { action: (text) => text.length }))).toEqualTypeOf<number[]>();
expectTypeOf(valueOf(set(int))).toEqualTypeOf<Set<number>>();
expectTypeOf(valueOf(set(int, { choices: [1, 2] }))).toEqualTypeOf<Set<1 | 2>>();
expectTypeOf(valueOf(tuple())).toEqualTypeOf<readonly unknown[]>();
expectTypeOf(valueOf(tuple(str, point))).toEqualTypeOf<readonly [string, { x: number }]>();
expectTypeOf(valueOf(dict())).toEqualTypeOf<Record<string, unknown>>();
expectTypeOf(valueOf(dict(bool, { keys: int }))).toEqualTypeOf<Record<string, boolean>>();
expectTypeOf(valueOf(lazy(() => point))).toEqualTypeOf<{ x: number }>();
expectTypeOf(valueOf(variant("kind", { point, note }))).toEqualTypeOf<
  { kind: "point"; x: number } | { kind: "note"; text: string | null }
>();
expectTypeOf(valueOf(oneOf(int, point))).toEqualTypeOf<number | { x: number }>();
expectTypeOf(valueOf(pipe(str, int))).toEqualTypeOf<number>();
expectTypeOf(valueOf(refine(str, { choices: ["a"] }))).toEqualTypeOf<"a">();
expectTypeOf(valueOf(refine(int, { action: (count) => count > 0 }))).toEqualTypeOf<boolean>();
expectTypeOf(valueOf(into(point, ({ x }) => new Date(x)))).toEqualTypeOf<Date>();
expectTypeOf(valueOf(json())).toEqualTypeOf<unknown>();
expectTypeOf(valueOf(json(list(int)))).toEqualTypeOf<number[]>();
expectTypeOf(valueOf(z.string().transform(Number))).toEqualTypeOf<number>();
expectTypeOf(valueOf(list(v.boolean()))).toEqualTypeOf<boolean[]>();
expectTypeOf(
  valueOf(custom({ name: "link", read: (raw) => new URL(`${raw}`), write: (link) => link.href })),
).toEqualTypeOf<URL>();

interface Tree {
  kids: Tree[];
}
const branch: ParamType<Tree> = lazy(() => tree);
const tree = new DictionaryParser().addParam("kids", list(branch), { default: [] });
expectTypeOf(tree.parseDict({}).kids).toEqualTypeOf<Tree[]>();

// @ts-expect-error the choice is not of the items' type
list(int, { choices: ["a"] });
// @ts-expect-error items have no default
list(int, { default: 1 });
// @ts-expect-error required belongs to the param
refine(int, { required: true });
