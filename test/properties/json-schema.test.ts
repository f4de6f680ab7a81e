import Ajv from "ajv/dist/2020.js";
import { fromRules, toJsonSchema } from "dictform";
import fc from "fast-check";
import { expect, test } from "vitest";

const settings = {
  numRuns: Number(process.env.FUZZ_RUNS ?? 50),
  seed: Number(process.env.FUZZ_SEED ?? 6),
};

// Compiling the meta-schema is slow, so one validator keeps it.
const metaValidator = new Ajv({ strict: true });

// A case is a rule together with a generator of values that lie near what it accepts.
const some = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
const among = (...values) => fc.constantFrom(...values);
const small = fc.integer({ min: 0, max: 3 });
const junk = among(null, "", " ", "a", "1", 0, 1.5, true, [], [null], {}, { z: 1 });
const mostly = (values) => fc.oneof({ weight: 8, arbitrary: values }, junk);
const leaf = ($type, options, ...values) =>
  some(options).map((given) => ({ rule: { $type, ...given }, values: among(...values) }));

const lengths = { minLength: small, maxLength: small };
const range = { min: among(-2, 0, 2), max: among(0, 2, 4) };
const scalar = fc.oneof(
  leaf(
    "str",
    { ...lengths, pattern: among("[a-c]+", "a|bb"), choices: among(["a", "bb"]) },
    "a",
    "bb",
    "abc",
    " a",
    "é\n",
  ),
  leaf("int", { ...range, step: among(1, 2), choices: among([0, 2]) }, -2, 0, 1, 2, 4, 2 ** 53),
  leaf("float", range, -2.5, 0, 1.5, 4, 1e300),
  leaf("bool", { choices: among([true]) }, true, false),
  leaf("email", {}, "a@example.test", "a@b", "a@bü.test", "a@-b", "a@b.", " a@b", "a b@c"),
  leaf("url", {}, "https://example.test/a?b", "HTTP://a", "ftp://a", "https://", "https://a b"),
  leaf(
    "date",
    {},
    "2027-03-09",
    "2028-02-29",
    "2100-02-29",
    "2000-02-29",
    "2027-04-31",
    "0000-01-01",
    "2027-3-9",
  ),
  leaf("time", {}, "09:30", "23:59:59.5", "9:30", "24:00"),
  leaf("decimal", {}, "1.50", "-3", "0.125", "01", "-0.0", "1,5", "1."),
  leaf("any", {}, "a", 1, { b: [] }),
);

const required = (cases) =>
  fc.tuple(cases, fc.boolean()).map(([{ rule, values }, isRequired]) => ({
    rule: { ...rule, required: isRequired },
    values: mostly(values),
  }));

const groupOf = (cases) =>
  fc
    .tuple(
      fc.dictionary(among("a", "b", "c"), required(cases)),
      some({ extra: among("ignore", "error", "keep", "int"), partial: fc.boolean() }),
    )
    .map(([fields, options]) => {
      const part = (key) =>
        Object.fromEntries(Object.entries(fields).map(([name, field]) => [name, field[key]]));
      const values = fc.oneof(
        { weight: 3, arbitrary: fc.record(part("values"), { noNullPrototype: true }) },
        some({ ...part("values"), z: junk }),
      );
      return { rule: { $type: "object", fields: part("rule"), options }, values };
    });

const { anyCase } = fc.letrec((tie) => {
  const inner = tie("anyCase");
  const listOf = fc.tuple(required(inner), some(lengths)).map(([item, bounds]) => ({
    rule: { $type: "list", of: item.rule, ...bounds },
    values: fc.array(item.values, { maxLength: 3 }),
  }));
  const setOf = required(inner).map((item) => ({
    rule: { $type: "set", of: item.rule },
    values: fc.array(item.values, { maxLength: 2 }),
  }));
  const dictOf = fc
    .tuple(required(inner), some({ keys: among({ $type: "str", pattern: "[ab]" }) }))
    .map(([item, keys]) => ({
      rule: { $type: "dict", of: item.rule, ...keys },
      values: fc.dictionary(among("a", "b", "c"), item.values, { noNullPrototype: true }),
    }));
  const several = fc.array(inner, { minLength: 1, maxLength: 2 });
  const tupleOf = several.map((items) => ({
    rule: { $type: "tuple", of: items.map(({ rule }) => rule) },
    values: fc.tuple(...items.map(({ values }) => mostly(values))),
  }));
  const oneOf = several.map((members) => ({
    rule: { $type: "oneOf", of: members.map(({ rule }) => rule) },
    values: fc.oneof(...members.map(({ values }) => values)),
  }));
  const variant = fc.tuple(groupOf(inner), groupOf(inner)).map(([x, y]) => ({
    rule: { $type: "variant", by: "kind", cases: { x: x.rule, y: y.rule } },
    values: fc
      .tuple(among("x", "y", "w", null), fc.oneof(x.values, y.values))
      .map(([kind, rest]) => ({ ...rest, kind })),
  }));
  const self = fc.constant({ rule: { $type: "$self" }, values: some({ a: junk, b: junk }) });
  const containers = [listOf, setOf, dictOf, tupleOf, oneOf, variant, self, groupOf(inner)];
  return { anyCase: fc.oneof({ maxDepth: 3 }, { weight: 8, arbitrary: scalar }, ...containers) };
});

const parserAndInputs = groupOf(anyCase).chain(({ rule, values }) =>
  fc.tuple(fc.constant(rule), fc.array(values, { minLength: 20, maxLength: 20 })),
);

test("the schema compiles in strict mode, and accepts just what the parser does", () => {
  const seen = { true: 0, false: 0 };
  fc.assert(
    fc.property(parserAndInputs, ([rules, inputs]) => {
      const parser = fromRules(rules);
      const schema = JSON.parse(JSON.stringify(toJsonSchema(parser)));
      const validate = new Ajv({ strict: true, meta: false, validateSchema: false }).compile(
        schema,
      );
      expect(metaValidator.validateSchema(schema)).toBe(true);
      for (const input of inputs) {
        const { success } = parser.safeParse(input, { coerce: false });
        expect(validate(input), JSON.stringify({ input, schema })).toBe(success);
        seen[success]++;
      }
    }),
    settings,
  );
  expect(Math.min(seen.true, seen.false)).toBeGreaterThan(settings.numRuns);
}, 0);
