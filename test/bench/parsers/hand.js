// The same rules, written out for these three forms alone.
import { parseHarness } from "../harness/parsing.js";

const EMAIL = /^[\w.+-]+@[a-z\d-]+(\.[a-z\d-]+)+$/i;
const DAY = /^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])$/;
const isBetween = (number, min, max) => number >= min && number <= max;
const isInt = (number, min, max) => Number.isInteger(number) && isBetween(number, min, max);

function signup(entries) {
  const data = {
    name: "",
    username: "",
    email: "",
    bio: "",
    age: NaN,
    seats: NaN,
    budget: NaN,
    terms: false,
    news: false,
    plan: "",
    start: "",
    topics: [],
  };
  for (const [name, value] of entries) {
    if (name === "name") data.name = value;
    else if (name === "username") data.username = value;
    else if (name === "email") data.email = value;
    else if (name === "bio") data.bio = value;
    else if (name === "age") data.age = Number(value);
    else if (name === "seats") data.seats = Number(value);
    else if (name === "budget") data.budget = Number(value);
    else if (name === "terms") data.terms = true;
    else if (name === "news") data.news = true;
    else if (name === "plan") data.plan = value;
    else if (name === "start") data.start = value;
    else if (name === "topics") data.topics.push(value);
  }
  let errors;
  if (!isBetween(data.name.length, 2, 80)) (errors ??= {}).name = "Use 2 to 80 characters";
  if (!isBetween(data.username.length, 3, 20)) (errors ??= {}).username = "Use 3 to 20 characters";
  if (!EMAIL.test(data.email)) (errors ??= {}).email = "Enter an email address";
  if (data.bio.length > 500) (errors ??= {}).bio = "Use at most 500 characters";
  if (!isInt(data.age, 13, 120)) (errors ??= {}).age = "Enter 13 to 120";
  if (!isInt(data.seats, 1, 500)) (errors ??= {}).seats = "Enter 1 to 500";
  if (!(data.budget >= 0)) (errors ??= {}).budget = "Enter 0 or more";
  if (!["free", "pro", "team"].includes(data.plan)) (errors ??= {}).plan = "Choose a plan";
  if (!DAY.test(data.start)) (errors ??= {}).start = "Enter a date";
  return errors ?? data;
}

function rows(entries) {
  const items = [];
  for (const [name, value] of entries) {
    if (!name.startsWith("items[")) continue;
    const end = name.indexOf("]");
    const index = Number(name.slice("items[".length, end));
    const item = (items[index] ??= { sku: "", qty: NaN, price: NaN, gift: false });
    const key = name.slice(end + "].".length);
    if (key === "sku") item.sku = value;
    else if (key === "qty") item.qty = Number(value);
    else if (key === "price") item.price = Number(value);
    else if (key === "gift") item.gift = true;
  }
  let errors;
  items.forEach(({ sku, qty, price }, index) => {
    if (!isBetween(sku.length, 2, 40)) (errors ??= {})[`items[${index}].sku`] = "Enter a code";
    if (!isInt(qty, 1, 999)) (errors ??= {})[`items[${index}].qty`] = "Enter 1 to 999";
    if (!(price >= 0)) (errors ??= {})[`items[${index}].price`] = "Enter 0 or more";
  });
  return errors ?? { items };
}

function query(entries) {
  const data = {
    q: "",
    page: 1,
    size: 20,
    sort: "new",
    min: null,
    max: null,
    stock: false,
    since: null,
  };
  for (const [name, value] of entries) {
    if (name === "q") data.q = value;
    else if (name === "page") data.page = Number(value);
    else if (name === "size") data.size = Number(value);
    else if (name === "sort") data.sort = value;
    else if (name === "min") data.min = Number(value);
    else if (name === "max") data.max = Number(value);
    else if (name === "stock") data.stock = value === "on";
    else if (name === "since") data.since = value;
  }
  let errors;
  if (data.q.length > 100) (errors ??= {}).q = "Use at most 100 characters";
  if (!isInt(data.page, 1, Infinity)) (errors ??= {}).page = "Enter 1 or more";
  if (!isInt(data.size, 1, 100)) (errors ??= {}).size = "Enter 1 to 100";
  if (!["new", "price", "rating"].includes(data.sort)) (errors ??= {}).sort = "Choose an order";
  if (!(data.min >= 0)) (errors ??= {}).min = "Enter 0 or more";
  if (!(data.max >= 0)) (errors ??= {}).max = "Enter 0 or more";
  if (data.since !== null && !DAY.test(data.since)) (errors ??= {}).since = "Enter a date";
  return errors ?? data;
}

export default parseHarness({ signup, rows, query });
