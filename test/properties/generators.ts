// Generates parsers together with values that they can give.
import {
  bigint,
  bool,
  date,
  datetime,
  DictionaryParser,
  dict,
  email,
  float,
  int,
  json,
  lazy,
  list,
  oneOf,
  pipe,
  refine,
  set,
  str,
  tuple,
  variant,
} from "dictform";
import fc from "fast-check";

export const settings = {
  numRuns: Number(process.env.FUZZ_RUNS || 100),
  seed: Number(process.env.FUZZ_SEED || 20270309),
};

/** A type, its source code for a failure's report, and the values that it can give. */
function sample(code, type, values, more = {}) {
  return { type, values, ...more, [fc.toStringMethod]: () => code };
}

const awkward = fc.constantFrom(..."&=+%#?,;.[]\"'\\ \n\té😀a0");
const text = fc.string({ unit: awkward, minLength: 1, maxLength: 6 }).filter((s) => s.trim());
const moments = fc.date({
  min: new Date("1900-01-01"),
  max: new Date("2200-01-01"),
  noInvalidDate: true,
});
const finite = fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0);

const single = fc.constantFrom(
  sample("str", str, text),
  sample("int", int, fc.maxSafeInteger()),
  sample("float", float, finite),
  sample("bool", bool, fc.boolean()),
  sample("bigint", bigint, fc.bigInt()),
  sample("email", email, fc.constantFrom("a+b@example.test", "c@example.test")),
  sample(
    "date",
    date,
    moments.map((moment) => moment.toJSON().slice(0, 10)),
  ),
  sample("datetime", datetime, moments),
  sample("oneOf(int, email)", oneOf(int, email), fc.constantFrom(7, "c@example.test")),
  sample("pipe(str, int)", pipe(str, int), fc.integer()),
  sample("refine(int, { min: 0 })", refine(int, { min: 0 }), fc.nat()),
);

const WORDS = ["a", "ab", "full-name", "é", "0", "constructor", "toString", "x y"];
const few = (item) => fc.array(item, { maxLength: 3 });
const keys = fc.constantFrom(...WORDS, "a.b", "a[b", "a&b");
const code = fc.stringify;

/** A blank optional group is `null`, so a group here always has one filled param. */
const ANCHOR = { name: "id", item: sample("int", int, fc.nat()), mode: "required" };

function paramOf({ name, item, mode, isRenamed }) {
  const options = { dest: isRenamed ? `${name}Dest` : name, required: mode === "required" };
  let { values } = item;
  if (mode === "required") values = values.filter((value) => !isEmpty(value));
  else if (mode === "default") options.default = fc.sample(values, { seed: 1, numRuns: 1 })[0];
  // A form has no way to say that a list is null.
  else if (!item.isList) values = fc.option(values);
  return { name, item, options, values };
}

function isEmpty(value) {
  if (value instanceof Date || typeof value !== "object") return false;
  return (value.size ?? Object.keys(value).length) === 0;
}

function groupOf(declarations) {
  const params = declarations.map(paramOf);
  const parser = new DictionaryParser();
  let source = "new DictionaryParser()";
  for (const { name, item, options } of params) {
    parser.addParam(name, item.type, options);
    source += `.addParam(${code(name)}, ${code(item)}, ${code(options)})`;
  }
  const values = fc
    .tuple(...params.map((param) => param.values))
    .map((row) => Object.fromEntries(row.map((value, at) => [params[at].options.dest, value])));
  return sample(source, parser, values);
}

function declarationsOf(item) {
  const declaration = fc.record({
    name: fc.constantFrom(...WORDS),
    item,
    mode: fc.constantFrom("optional", "required", "default"),
    isRenamed: fc.boolean(),
  });
  return fc.uniqueArray(declaration, { selector: ({ name }) => name, minLength: 1, maxLength: 4 });
}

const listOf = (item) =>
  sample(`list(${code(item)})`, list(item.type), few(item.values), { isList: true });

function setOf(item) {
  const values = few(item.values).map((items) => new Set(items));
  return sample(`set(${code(item)})`, set(item.type), values, { isList: true });
}

function dictOf(item) {
  const values = few(fc.tuple(keys, item.values)).map(Object.fromEntries);
  return sample(`dict(${code(item)})`, dict(item.type), values);
}

function tupleOf(items) {
  const type = tuple(...items.map((item) => item.type));
  return sample(`tuple(${items.map(code)})`, type, fc.tuple(...items.map((item) => item.values)));
}

function variantOf([one, two]) {
  const tagged = (kind, { values }) => values.map((value) => ({ kind, ...value }));
  return sample(
    `variant("kind", { one: ${code(one)}, two: ${code(two)} })`,
    variant("kind", { one: one.type, two: two.type }),
    fc.oneof(tagged("one", one), tagged("two", two)),
  );
}

const jsonOf = (item) =>
  sample(
    `json(${code(item)})`,
    json(item.type),
    item.values.filter((value) => !isEmpty(value)),
  );
const lazyOf = (item) =>
  sample(
    `lazy(() => ${code(item)})`,
    lazy(() => item.type),
    item.values,
    { isList: item.isList },
  );

function typesOf(depth) {
  if (depth === 0) return single;
  const inner = typesOf(depth - 1);
  const group = declarationsOf(inner).map((params) => groupOf([ANCHOR, ...params]));
  const rows = declarationsOf(inner).map(groupOf).map(listOf);
  return fc.oneof(
    { weight: 5, arbitrary: single },
    group,
    rows,
    inner.map(listOf),
    single.map(setOf),
    inner.map(dictOf),
    inner.map(lazyOf),
    inner.map(jsonOf),
    fc.array(single, { minLength: 1, maxLength: 3 }).map(tupleOf),
    fc.tuple(group, group).map(variantOf),
  );
}

/** Parsers nested up to three types deep. The parser is the sample's `type`. */
export const parsers = declarationsOf(typesOf(3)).map(groupOf);

/** A parser's sample, and one set of its values. */
export const parsersWithValues = parsers.chain((parser) =>
  fc.tuple(fc.constant(parser), parser.values),
);

const anyKey = fc.constantFrom(
  ...WORDS,
  "id",
  "kind",
  "__proto__",
  "prototype",
  "",
  "-1",
  "4294967295",
);
const anySteps = few(fc.tuple(anyKey, fc.constantFrom(".$", "[$]", "[$", "$]", "[]")));

/** Names that are near those of generated parsers, broken ones too. */
export const anyName = fc
  .tuple(anyKey, anySteps)
  .map(([start, steps]) => start + steps.map(([key, form]) => form.replace("$", key)).join(""));

export const anyText = fc.oneof(
  fc.string(),
  fc.constantFrom("", " ", "1", "on", "one", "2027-03-09", "null", '{"__proto__":{"id":1}}'),
);

export const anyValue = fc.anything({
  key: anyKey,
  values: [
    anyText,
    fc.double(),
    fc.boolean(),
    fc.constantFrom(null, undefined, Symbol(), () => {}),
  ],
  maxDepth: 3,
  withBigInt: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withNullPrototype: true,
  withSparseArray: true,
  withBoxedValues: true,
  withTypedArray: true,
});

export const anyOptions = fc.record(
  {
    extra: fc.constantFrom("keep", "error", int, list()),
    partial: fc.boolean(),
    coerce: fc.boolean(),
    freeze: fc.boolean(),
    form: fc.boolean(),
    limits: fc.record({ entries: fc.nat(30), depth: fc.nat(4), textLength: fc.nat(30) }),
  },
  { requiredKeys: [] },
);
