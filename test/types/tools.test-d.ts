import {
  DictionaryParser,
  explain,
  type Explanation,
  float,
  fromRules,
  type Infer,
  int,
  list,
  omit,
  parseTable,
  pick,
  route,
  str,
  withUnit,
} from "dictform";
import { parseCsv } from "dictform/csv";
import { expectTypeOf } from "vitest";

const user = new DictionaryParser()
  .addParam("full-name", str, { dest: "name", required: true })
  .addParam("age", int);
type User = { name: string; age: number | null };

const picked = pick(user, ["name"]);
const omitted = omit(user, ["name"]).addParam("more", int, { default: 0 });
const routed = route(user, { name: ["a.b", "c"] });
expectTypeOf<Infer<typeof picked>>().toEqualTypeOf<{ name: string }>();
expectTypeOf<Infer<typeof omitted>>().toEqualTypeOf<{ age: number | null; more: number }>();
expectTypeOf<Infer<typeof routed>>().toEqualTypeOf<User>();
expectTypeOf(pick(new DictionaryParser(), ["any"]).parseDict({}).any).toEqualTypeOf<unknown>();
// @ts-expect-error a name is no dest
pick(user, ["full-name"]);
// @ts-expect-error there is no such dest
route(user, { nope: "a" });

expectTypeOf(explain(user, {})).toEqualTypeOf<Explanation[]>();

const literal = fromRules(
  {
    name: { $type: "str", required: true },
    "the-age": { $type: "int", dest: "age", default: 0 },
    tags: ["str"],
    school: { founded: "date", required: "bool" },
    sizes: { $type: "set", of: "int" },
    owner: "user",
    either: { $type: "oneOf", of: ["int", "str"] },
  },
  { types: { user } },
);
expectTypeOf<Infer<typeof literal>>().toEqualTypeOf<{
  name: string;
  age: number;
  tags: string[] | null;
  school: { founded: string | null; required: boolean | null } | null;
  sizes: Set<number> | null;
  owner: User | null;
  either: unknown;
}>();
expectTypeOf(fromRules("{}").parseDict({}).a).toEqualTypeOf<unknown>();
expectTypeOf(fromRules(JSON.parse("{}")).parseDict({}).a).toEqualTypeOf<unknown>();
expectTypeOf(fromRules({} as unknown).parseDict({}).a).toEqualTypeOf<unknown>();
expectTypeOf(fromRules({} as Record<string, string>).parseDict({}).a).toEqualTypeOf<unknown>();
expectTypeOf(fromRules({ a: "int" as string }).parseDict({}).a).toEqualTypeOf<unknown>();
expectTypeOf(
  fromRules({ $types: { int: "str" }, a: "int" }).parseDict({}).a,
).toEqualTypeOf<unknown>();

expectTypeOf(parseTable(user, []).data).toEqualTypeOf<User[]>();
const pivoted = parseTable(user, [], { columns: true });
if (pivoted.success)
  expectTypeOf(pivoted.data).toEqualTypeOf<{ name: string[]; age: (number | null)[] }>();
const series = parseTable(new DictionaryParser().addParam("x", list(float)), [], { columns: true });
if (series.success) expectTypeOf(series.data).toEqualTypeOf<{ x: number[] | null }>();

expectTypeOf((await parseCsv(user, "", { delimiter: ";" })).data).toEqualTypeOf<User[]>();
const priced = new DictionaryParser().addParam("price", withUnit(float, "$"), { min: 1 });
expectTypeOf(priced.parseDict({}).price).toEqualTypeOf<number | null>();
