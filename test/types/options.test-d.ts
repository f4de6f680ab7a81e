import {
  bigint,
  DictionaryParser,
  file,
  type Infer,
  int,
  list,
  parseQuery,
  parseRequest,
  set,
  str,
  toFormData,
  toSearchParams,
} from "dictform";
import { expectTypeOf } from "vitest";

const options = new DictionaryParser()
  .addParam("first", int, {
    required: true,
    min: 0,
    max: 9,
    step: 3,
    label: "First",
    description: "",
  })
  .addParam("text", str, {
    from: ["a.b", "c"],
    trim: true,
    before: String,
    regex: /a/,
    pattern: "a+",
    minLength: 1,
    maxLength: 2,
  })
  .addParam("photo", file, { accept: "image/*", maxSize: 1000 })
  .addParam("maybe", int, { required: Math.random() > 0.5 })
  .addParam("sizes", set(str), { choices: new Set(["s", "m"] as const), required: true })
  .addParam("fallen", int, { required: true, onInvalid: "default" })
  .addParam("safe", int, { onInvalid: "default", default: 1 })
  .addParam("kept", int, { onInvalid: "keep" })
  .addParam("off", int, { default: 1, when: ({ first }) => first === 3 })
  .addParam("moment", int, {
    action: (stamp) => new Date(stamp),
    write: (moment) => moment.getTime(),
    validate(moment, earlier) {
      expectTypeOf(moment).toEqualTypeOf<Date>();
      expectTypeOf(earlier.first).toEqualTypeOf<number | undefined>();
    },
    validateAsync: async (moment, { signal }) => moment.getTime() > 0 || signal.aborted,
    messages: { min: ({ min, label }) => `${label}: ${min}` },
  });

expectTypeOf<Infer<typeof options>>().toEqualTypeOf<{
  first: number;
  text: string | null;
  photo: File | null;
  maybe: number | null;
  sizes: Set<"s" | "m">;
  fallen: number | null;
  safe: number;
  kept: unknown;
  off: number | null;
  moment: Date | null;
}>();

const parser = new DictionaryParser()
  .addParam("id", int, { required: true })
  .addParam("tags", list(str), { default: [] });
type Data = { id: number; tags: string[] };

const result = parser.safeParse(
  {},
  { strict: true, coerce: false, form: true, limits: { depth: 2 } },
);
if (result.success) expectTypeOf(result.data).toEqualTypeOf<Data>();
else expectTypeOf(result.data).toEqualTypeOf<Partial<Data>>();

expectTypeOf(parser.parseDict({}).get("id")).toEqualTypeOf<number>();
expectTypeOf(parser.parseDict({}).getParam("id").value).toEqualTypeOf<number>();
expectTypeOf(parser.parseDict({}).toDict({ exclude: ["tags"] })).toEqualTypeOf<{ id: number }>();
expectTypeOf(parser.parseDict({}, { ignoreRequired: ["id"] }).id).toEqualTypeOf<number | null>();
expectTypeOf(parser.parseDict({}, { action: String }).id).toEqualTypeOf<unknown>();
expectTypeOf(parser.parseDict({}, { before: String }).id).toEqualTypeOf<number>();
expectTypeOf(parser.parseDict({}, { extra: "keep" }).other).toEqualTypeOf<unknown>();
expectTypeOf(parser.parseDict({}, { freeze: true }).tags).toEqualTypeOf<readonly string[]>();
expectTypeOf(parser.extend().addParam("more", str).parseDict({}).more).toEqualTypeOf<
  string | null
>();

const grid = new DictionaryParser().addParam("rows", list(list(int)), { required: true });
expectTypeOf(grid.parseDict({}, { freeze: true }).rows).toEqualTypeOf<
  readonly (readonly number[])[]
>();
expectTypeOf(grid.parseDict({}, { partial: true }).rows).toEqualTypeOf<number[][] | undefined>();

const patch = new DictionaryParser({ partial: true }).addParam("id", int, { required: true });
expectTypeOf(patch.parseDict({}).id).toEqualTypeOf<number | undefined>();
expectTypeOf(patch.parseDict({}, { partial: false }).id).toEqualTypeOf<number>();

parser.check(
  ({ id, tags }) => {
    expectTypeOf(id).toEqualTypeOf<number>();
    expectTypeOf(tags).toEqualTypeOf<string[] | undefined>();
  },
  { needs: ["id"] },
);

expectTypeOf(parseQuery(parser, "")).toEqualTypeOf<typeof result>();
expectTypeOf(parseRequest(parser, new Request(""))).resolves.toEqualTypeOf<typeof result>();
expectTypeOf(parser.safeParseAsync({})).resolves.toEqualTypeOf<typeof result>();
toFormData(parser, { tags: ["a"] as const });

// @ts-expect-error the value is not of the param's type
toSearchParams(parser, { id: "1" });
// @ts-expect-error there is no such dest
parser.check(() => true, { needs: ["other"] });
// @ts-expect-error there is no such dest
void parser.parseDict({}).other;
// @ts-expect-error there is no such code
parser.safeParse({}, { messages: { missing: "" } });

// A function can be generic over a parser's shape.
declare function shapeOf<Shape>(given: DictionaryParser<Shape>): Shape;
expectTypeOf(shapeOf(parser).id).toEqualTypeOf<number>();
expectTypeOf(parser).toExtend<DictionaryParser>();

const sets = new DictionaryParser()
  .addParam("chosen", set(bigint), { choices: [1n, 2n], default: new Set([2n]) })
  .addParam("empty", set(int), { default: new Set() })
  .addParam("made", set(str), { default: () => new Set() })
  .addParam("optional", set(str));
expectTypeOf<Infer<typeof sets>>().toEqualTypeOf<{
  chosen: Set<1n | 2n>;
  empty: Set<number>;
  made: Set<string>;
  optional: Set<string> | null;
}>();
// @ts-expect-error The items are of another type.
sets.addParam("wrong", set(str), { default: new Set([1]) });
