import { type } from "arktype";
import { parseHarness } from "../harness/parsing.js";
import { copy, messagesOf, nest } from "./glue.js";

// Quicker than the keywords `string.integer.parse` and `string.numeric.parse`.
const number = (rule) => type("string").pipe(Number, type(rule));
const box = type("string").pipe(Boolean).default("");

const signup = type({
  name: "2 <= string <= 80",
  username: "3 <= string <= 20",
  email: "string.email",
  "bio?": "string <= 500",
  age: number("13 <= number.integer <= 120"),
  seats: number("1 <= number.integer <= 500"),
  budget: number("number >= 0"),
  terms: box,
  news: box,
  plan: "'free' | 'pro' | 'team'",
  start: "string.date.iso",
  topics: "string[]",
});

const item = type({
  sku: "2 <= string <= 40",
  qty: number("1 <= number.integer <= 999"),
  price: number("number >= 0"),
  gift: box,
});

const query = type({
  q: "string <= 100 = ''",
  page: number("number.integer >= 1").default("1"),
  size: number("1 <= number.integer <= 100").default("20"),
  sort: "'new' | 'price' | 'rating' = 'new'",
  "min?": number("number >= 0"),
  "max?": number("number >= 0"),
  stock: box,
  "since?": "string.date.iso",
});

const reader = (schema, toObject) => (entries) => {
  const result = schema(toObject(entries));
  return result instanceof type.errors ? messagesOf(result) : result;
};

export default parseHarness({
  signup: reader(signup, copy),
  rows: reader(type({ items: item.array() }), nest),
  query: reader(query, copy),
});
