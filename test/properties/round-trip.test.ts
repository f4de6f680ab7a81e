import { parseQuery, toFormData, toSearchParams } from "dictform";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parsersWithValues, settings } from "./generators.js";

function holds(check) {
  const property = fc.property(parsersWithValues, ([{ type }, values]) => check(type, values));
  fc.assert(property, settings);
}

function expectValues(result, values) {
  expect(result.issues).toEqual([]);
  expect(result.data).toEqual(values);
}

test("values survive toFormData", () => {
  holds((parser, values) => {
    expectValues(parser.safeParse(toFormData(parser, values), { strict: true }), values);
  });
});

test("values survive toSearchParams and the text of an address", () => {
  holds((parser, values) => {
    const address = `https://example.test/?${toSearchParams(parser, values)}#top`;
    expectValues(parseQuery(parser, address, { strict: true }), values);
  });
});

test("a[0].b, a[0][b] and a.0.b agree, in values and in errors", () => {
  const spellings = [
    (name) => name.replace(/\.([^.[]+)/g, "[$1]"),
    (name) => name.replace(/\[(\d+)\]/g, ".$1"),
  ];
  holds((parser, values) => {
    // A dict's key with a dot or a bracket in it has one spelling only.
    const entries = [...toFormData(parser, values)].filter(([name]) => !/a[.[]b/.test(name));
    const spoiled = entries.map(([name, text], index) => [name, index % 3 ? text : "?"]);
    for (const given of [entries, spoiled]) {
      const parse = (spell) =>
        parser.safeParse(new URLSearchParams(given.map(([name, text]) => [spell(name), text])));
      for (const spell of spellings) expect(parse(spell)).toEqual(parse(String));
    }
  });
});
