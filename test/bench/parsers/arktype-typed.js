// ArkType is at its quickest with nothing to convert, so here its user converts first.
import { type } from "arktype";
import { parseHarness } from "../harness/parsing.js";
import { copy, messagesOf, nest } from "./glue.js";

const signup = type({
  name: "2 <= string <= 80",
  username: "3 <= string <= 20",
  email: "string.email",
  "bio?": "string <= 500",
  age: "13 <= number.integer <= 120",
  seats: "1 <= number.integer <= 500",
  budget: "number >= 0",
  terms: "boolean",
  news: "boolean",
  plan: "'free' | 'pro' | 'team'",
  start: "string.date.iso",
  topics: "string[]",
});

const item = type({
  sku: "2 <= string <= 40",
  qty: "1 <= number.integer <= 999",
  price: "number >= 0",
  gift: "boolean",
});

const query = type({
  q: "string <= 100",
  page: "number.integer >= 1",
  size: "1 <= number.integer <= 100",
  sort: "'new' | 'price' | 'rating'",
  "min?": "number >= 0",
  "max?": "number >= 0",
  stock: "boolean",
  "since?": "string.date.iso",
});

function typedSignup(entries) {
  const values = copy(entries);
  values.age = Number(values.age);
  values.seats = Number(values.seats);
  values.budget = Number(values.budget);
  values.terms = values.terms === "on";
  values.news = values.news === "on";
  return values;
}

function typedRows(entries) {
  const values = nest(entries);
  for (const row of values.items) {
    row.qty = Number(row.qty);
    row.price = Number(row.price);
    row.gift = row.gift === "on";
  }
  return values;
}

function typedQuery(entries) {
  const values = copy(entries);
  values.q ??= "";
  values.sort ??= "new";
  values.page = Number(values.page ?? 1);
  values.size = Number(values.size ?? 20);
  if (values.min) values.min = Number(values.min);
  if (values.max) values.max = Number(values.max);
  values.stock = values.stock === "on";
  return values;
}

const reader = (schema, toObject) => (entries) => {
  const result = schema(toObject(entries));
  return result instanceof type.errors ? messagesOf(result) : result;
};

export default parseHarness({
  signup: reader(signup, typedSignup),
  rows: reader(type({ items: item.array() }), typedRows),
  query: reader(query, typedQuery),
});
