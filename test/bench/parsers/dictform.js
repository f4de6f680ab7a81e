import { bool, date, DictionaryParser, email, float, int, list, str } from "dictform";
import { parseHarness } from "../harness/parsing.js";

const signup = new DictionaryParser()
  .addParam("name", str, { required: true, minLength: 2, maxLength: 80 })
  .addParam("username", str, { required: true, minLength: 3, maxLength: 20 })
  .addParam("email", email, { required: true })
  .addParam("bio", str, { maxLength: 500 })
  .addParam("age", int, { required: true, min: 13, max: 120 })
  .addParam("seats", int, { required: true, min: 1, max: 500 })
  .addParam("budget", float, { required: true, min: 0 })
  .addParam("terms", bool)
  .addParam("news", bool)
  .addParam("plan", str, { required: true, choices: ["free", "pro", "team"] })
  .addParam("start", date, { required: true })
  .addParam("topics", list(str));

const item = new DictionaryParser()
  .addParam("sku", str, { required: true, minLength: 2, maxLength: 40 })
  .addParam("qty", int, { required: true, min: 1, max: 999 })
  .addParam("price", float, { required: true, min: 0 })
  .addParam("gift", bool);

// 40,000 rows are more entries than a parser takes by default.
const order = new DictionaryParser({ limits: { entries: 200_000 } }).addParam("items", list(item));

const query = new DictionaryParser()
  .addParam("q", str, { maxLength: 100, default: "" })
  .addParam("page", int, { min: 1, default: 1 })
  .addParam("size", int, { min: 1, max: 100, default: 20 })
  .addParam("sort", str, { choices: ["new", "price", "rating"], default: "new" })
  .addParam("min", float, { min: 0 })
  .addParam("max", float, { min: 0 })
  .addParam("stock", bool, { default: false })
  .addParam("since", date);

const reader = (parser) => (entries) => {
  const result = parser.safeParse(entries);
  return result.success ? result.data : result.errors;
};

export default parseHarness({
  signup: reader(signup),
  rows: reader(order),
  query: reader(query),
});
