import { decode } from "decode-formdata";
import * as v from "valibot";
import { parseHarness } from "../harness/parsing.js";

const text = (min, max) => v.pipe(v.string(), v.minLength(min), v.maxLength(max));
const int = (min, max) => v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max));
const amount = v.pipe(v.number(), v.minValue(0));
const day = v.pipe(v.string(), v.isoDate());
// Quicker than the `booleans` of decode-formdata, which searches the result for absent boxes.
const box = v.pipe(v.optional(v.string(), ""), v.transform(Boolean));

const signup = v.object({
  name: text(2, 80),
  username: text(3, 20),
  email: v.pipe(v.string(), v.email()),
  bio: v.optional(v.pipe(v.string(), v.maxLength(500))),
  age: int(13, 120),
  seats: int(1, 500),
  budget: amount,
  terms: box,
  news: box,
  plan: v.picklist(["free", "pro", "team"]),
  start: day,
  topics: v.array(v.string()),
});

const item = v.object({ sku: text(2, 40), qty: int(1, 999), price: amount, gift: box });

const query = v.object({
  q: v.optional(v.pipe(v.string(), v.maxLength(100)), ""),
  page: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1)), 1),
  size: v.optional(int(1, 100), 20),
  sort: v.optional(v.picklist(["new", "price", "rating"]), "new"),
  min: v.optional(amount),
  max: v.optional(amount),
  stock: box,
  since: v.optional(day),
});

const config = { abortPipeEarly: true };

const reader = (schema, info) => (entries) => {
  const result = v.safeParse(schema, decode(entries, info), config);
  if (result.success) return result.output;
  const errors = {};
  for (const issue of result.issues) errors[v.getDotPath(issue)] ??= issue.message;
  return errors;
};

export default parseHarness({
  signup: reader(signup, { arrays: ["topics"], numbers: ["age", "seats", "budget"] }),
  rows: reader(v.object({ items: v.array(item) }), {
    arrays: ["items"],
    numbers: ["items.$.qty", "items.$.price"],
  }),
  query: reader(query, { numbers: ["page", "size", "min", "max"] }),
});
