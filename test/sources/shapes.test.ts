import { bool, DictionaryParser, file, int, lazy, list, oneOf, str } from "dictform";
import { describe, expect, test } from "vitest";
import { form, one, query, read, refused } from "../parser/support.js";

const place = new DictionaryParser().addParam("city", str, { required: true }).addParam("zip", str);

describe("names", () => {
  test("a declared name matches literally first", () => {
    const parser = one(place).addParam("v.zip", int).addParam("filter[a]", int);
    expect(parser.parseDict(query("v.city=Oslo&v.zip=1&filter[a]=2"))).toEqual({
      v: { city: "Oslo", zip: null },
      "v.zip": 1,
      "filter[a]": 2,
    });
  });

  test.each(["v[0].city", "v[0][city]", "v.0.city"])(
    "%s, in entries and as an object's key",
    (name) => {
      for (const data of [query([[name, "Oslo"]]), { [name]: "Oslo" }]) {
        expect(read(one(list(place)), data)).toEqual([{ city: "Oslo", zip: null }]);
      }
    },
  );

  test("the type decides the shape, never the data", () => {
    expect(read(one(str), query("v[a]=1"))).toBeNull();
    expect(read(one(str), { v: { a: 1 } })).toEqual(refused("v:type"));
    expect(read(one(list(str)), query("v[a]=1"))).toEqual(refused("v:type"));
    expect(read(one(list(str)), query("v[0].a=1"))).toEqual(refused("v[0]:type"));
    expect(read(one(place), query("v=Oslo"))).toEqual(refused("v:type"));
  });

  test.each([
    [int, "v=&v=3&v=3", 3],
    [int, "v=3&v=4", refused("v:multiple")],
    [bool, "v=0&v=on", true],
    [bool, "v=on&v=0", true],
  ])("a repeated name, case %#", (type, text, expected) => {
    expect(read(one(type), query(text))).toEqual(expected);
  });

  test("an optional group that is all blank is null; a row is checked", () => {
    expect(read(one(place), form("v.city=&v.zip="))).toBeNull();
    expect(read(one(place), form("v.city=&v.zip=1"))).toEqual(refused("v.city:required"));
    expect(read(one(list(place)), form("v[3].city="))).toEqual(refused("v[3].city:required"));
  });
});

describe("form rules", () => {
  test.each([
    [bool, { default: true }, false, true],
    [bool, { default: null }, null, null],
    [bool, { required: true }, refused("v:required"), refused("v:required")],
    [bool, { choices: [true] }, refused("v:choice"), null],
    [list(str), { default: ["a"] }, [], ["a"]],
    [place, { required: true }, refused("v.city:required"), refused("v:required")],
  ])("an absent param, case %#", (type, options, inForm, inQuery) => {
    const parser = one(type, options);
    expect(read(parser, form(""))).toEqual(inForm);
    expect(read(parser, {}, { form: true })).toEqual(inForm);
    expect(read(parser, query(""))).toEqual(inQuery);
    expect(read(parser, form(""), { form: false })).toEqual(inQuery);
  });

  test.each([str, lazy(() => str), oneOf(str, list(str))])(
    "CRLF counts as one, type %#",
    (type) => {
      const parser = one(type, { maxLength: 3 });
      expect(read(parser, form([["v", "a\r\nb"]]))).toBe("a\nb");
      expect(read(parser, { v: "a\r\nb" })).toEqual(refused("v:maxLength"));
    },
  );

  test("an untouched file input is blank", () => {
    const untouched = new File([], "", { type: "application/octet-stream" });
    expect(read(one(file, { required: true }), form([["v", untouched]]))).toEqual(
      refused("v:required"),
    );
  });
});
