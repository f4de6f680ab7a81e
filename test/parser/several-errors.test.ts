import { DictionaryParser, int, Invalid, list, refine, str } from "dictform";
import { describe, expect, test } from "vitest";

const line = new DictionaryParser().addParam("item-code", str, { dest: "sku" });
const range = () =>
  new DictionaryParser().addParam("low-end", int, { dest: "low" }).addParam("high", int);
const placesOf = ({ issues }) => issues.map(({ dest, name, message }) => [dest, name, message]);

describe.each([
  ["returned", (invalid) => () => invalid],
  [
    "thrown",
    (invalid) => () => {
      throw invalid;
    },
  ],
])("an Invalid that is %s", (_, rule) => {
  const both = rule(new Invalid({ low: "L", high: "H", none: undefined }));

  test("by a check puts errors on several fields of its parser", () => {
    const parser = new DictionaryParser().addParam("ranges", list(range().check(both)));
    expect(placesOf(parser.safeParse({ ranges: [{ high: 1 }] }))).toEqual([
      ["ranges[0].low", "ranges[0].low-end", "L"],
      ["ranges[0].high", "ranges[0].high", "H"],
    ]);
  });

  test("by validate puts them inside its container", () => {
    const validate = rule(new Invalid({ "[1].sku": "Twice", "": "Look again" }));
    const lines = [{ "item-code": "A" }, { "item-code": "A" }];
    for (const args of [[list(line), { validate }], [refine(list(line), { validate })]]) {
      const parser = new DictionaryParser().addParam("lines", ...args);
      expect(placesOf(parser.safeParse({ lines }))).toEqual([
        ["lines[1].sku", "lines[1].item-code", "Twice"],
        ["lines", "lines", "Look again"],
      ]);
    }
  });

  test("with one message is an error on the rule's own field", () => {
    const parser = range().check(rule(new Invalid("No")), { dest: "high" });
    expect(parser.safeParse({}).errors).toEqual({ high: "No" });
  });

  test("with no messages lets a check pass", () => {
    expect(
      range()
        .check(rule(new Invalid({})))
        .safeParse({}).success,
    ).toBe(true);
  });
});

test("an index means the row of the value, and the error has the index that was sent", () => {
  const parser = new DictionaryParser()
    .addParam("lines", list(line))
    .check(() => new Invalid({ "lines[1].sku": "Twice" }));
  const query = new URLSearchParams("lines[0].item-code=A&lines[7].item-code=A");
  expect(parser.safeParse(query).errors).toEqual({ "lines[7].sku": "Twice" });
});
