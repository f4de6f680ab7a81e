import { DictionaryParser, int, omit, pick, route, str } from "dictform";
import { expect, test } from "vitest";

const booking = new DictionaryParser({ description: "Book", strict: true })
  .addParam("first-day", int, { dest: "first", required: true })
  .addParam("last", int, { required: true })
  .addParam("note", str, { default: "" })
  .check(({ first, last }) => first <= last || "Too early", { dest: "last" })
  .check(({ note }) => note.length < 5 || "Too long", { needs: ["note"], dest: "last" });

test("pick keeps order and options, and leaves the original whole", () => {
  const picked = pick(booking, ["note", "first"]);
  expect(picked.params.map(({ dest }) => dest)).toEqual(["first", "note"]);
  expect(picked.description).toBe("Book");
  expect(picked.safeParse({ "first-day": 1, last: 2 }).issues).toMatchObject([{ code: "unknown" }]);
  picked.addParam("more");
  expect(booking.params).toHaveLength(3);
});

test("a check holds while all that it reads is there", () => {
  expect(omit(booking, ["note"]).safeParse({ "first-day": 2, last: 1 }).errors).toEqual({
    last: "Too early",
  });
});

test("a check that reads what is gone is left out, with or without needs", () => {
  expect(pick(booking, ["last"]).safeParse({ last: 1 }).issues).toEqual([]);
  expect(omit(omit(booking, ["first"]), ["note"]).safeParse({ last: 1 }).issues).toEqual([]);
});

test("a check holds again once its dest is added back", () => {
  const again = omit(booking, ["first"]).addParam("first", int);
  expect(again.safeParse({ first: 2, last: 1 }).errors).toEqual({ last: "Too early" });
});

test("an error meant for a field that is gone goes to the form", () => {
  expect(pick(booking, ["note"]).safeParse({ note: "lengthy" }).formErrors).toEqual(["Too long"]);
});

test("a bug in a check still shows", () => {
  const parser = booking.extend().check(({ last }) => last.no.such);
  expect(() => pick(parser, ["last"]).safeParse({ last: 1 })).toThrow(TypeError);
});

test("route reads the same shape from other places, with the same rules", () => {
  const routed = route(booking, { first: "days[0]", last: ["until", "days[-1]"] });
  expect(routed.safeParse({ days: ["1", "2", "3"] }).data).toEqual({ first: 1, last: 3, note: "" });
  expect(routed.safeParse({ days: [5], until: 4 }).errors).toEqual({ last: "Too early" });
  expect(booking.params[0].from).toBeUndefined();
});

test("a wrong dest or path is refused", () => {
  expect(() => pick(booking, ["first-day"])).toThrow(
    "pick: 'first-day' is no dest of this parser. Use one of: first, last, note",
  );
  expect(() => omit(booking, "note")).toThrow("omit takes an array of dests");
  expect(() => route(booking, { nope: "a" })).toThrow("route: 'nope' is no dest");
  expect(() => route(booking, { last: () => 1 })).toThrow("route: give 'last' a path");
});
