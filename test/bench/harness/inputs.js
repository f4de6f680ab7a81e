// What each parse workload sends, and what must come out.

const person = {
  name: "Sample Person",
  username: "sample_person",
  email: "sample@example.test",
  bio: "Writes forms for a living, and reads them for fun.",
  age: 34,
  seats: 12,
  budget: 1499.5,
  terms: true,
  news: false,
  plan: "pro",
  start: "2027-03-09",
  topics: ["forms", "react", "speed"],
};

const mistakes = { username: "x", email: "not an address", age: "thirty", plan: "gold" };

const filters = {
  q: "running shoes",
  page: 3,
  size: 50,
  sort: "price",
  min: 19.5,
  max: 120,
  stock: true,
  since: "2027-01-15",
};

/** Appends a value as a browser would send it. */
function send(entries, name, value) {
  if (Array.isArray(value)) value.forEach((item) => send(entries, name, item));
  else if (value !== false) entries.append(name, value === true ? "on" : String(value));
}

function fill(entries, values) {
  for (const [name, value] of Object.entries(values)) send(entries, name, value);
  return entries;
}

export function makeItems(count) {
  return Array.from({ length: count }, (_, index) => ({
    sku: `SKU-${10_000 + index}`,
    qty: (index % 9) + 1,
    price: (index % 200) + 0.25,
    gift: index % 2 === 0,
  }));
}

function rows(count) {
  const items = makeItems(count);
  const input = new FormData();
  items.forEach((item, index) => {
    for (const key in item) send(input, `items[${index}].${key}`, item[key]);
  });
  return { schema: "rows", input, data: { items } };
}

export const inputs = {
  signup: () => ({ schema: "signup", input: fill(new FormData(), person), data: person }),
  errors: () => ({
    schema: "signup",
    input: fill(new FormData(), { ...person, ...mistakes }),
    wrong: Object.keys(mistakes),
  }),
  rows,
  query: () => ({ schema: "query", input: fill(new URLSearchParams(), filters), data: filters }),
};
