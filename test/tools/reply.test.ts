import { DictionaryParser, file, int, list, password, str, toReply } from "dictform";
import { expect, test } from "vitest";
import { form } from "../parser/support.js";

const parser = new DictionaryParser()
  .addParam("years", int, { dest: "age" })
  .addParam("tags", list(str))
  .addParam("photo", file)
  .addParam("users", list(new DictionaryParser().addParam("id", int).addParam("pw", password)));

test("holds the errors and what was typed, less passwords, files and undeclared names", () => {
  const data = form("years=ten&tags=a&tags=&users[2][id]=1&users[2][pw]=secret&confirm=secret");
  data.append("photo", new File(["x"], "a.png"));
  expect(toReply(parser, data, parser.safeParse(data))).toStrictEqual({
    errors: { age: "Enter a whole number" },
    formErrors: [],
    entries: [
      ["years", "ten"],
      ["tags", "a"],
      ["tags", ""],
      ["users[2][id]", "1"],
    ],
  });
});

test("spells JSON as entries", () => {
  const { entries } = toReply(parser, '{"years":9,"tags":["a"],"users":[{"id":1,"pw":"secret"}]}');
  expect(entries).toEqual([
    ["years", "9"],
    ["tags", "a"],
    ["users[0].id", "1"],
  ]);
});

test("takes the server's own errors, with or without data", () => {
  const errors = { errors: { age: "Too young", tags: undefined }, formErrors: ["Try later"] };
  expect(toReply(parser, null, errors)).toStrictEqual({
    errors: { age: "Too young" },
    formErrors: ["Try later"],
    entries: [],
  });
});
