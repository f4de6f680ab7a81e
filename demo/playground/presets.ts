import { formatRules, type Rules } from "./rules";
import type { State } from "./state";

export interface Preset extends Pick<State, "rules" | "source" | "form" | "query" | "json"> {
  title: string;
}

function preset(
  title: string,
  source: State["source"],
  rules: Rules,
  { form, query, json }: { form: string; query: string; json: object },
): Preset {
  return { title, source, rules: formatRules(rules), form, query, json: formatRules(json) };
}

export const PRESETS: [Preset, ...Preset[]] = [
  preset(
    "Sign-up",
    "form",
    {
      "full-name": { $type: "str", dest: "name", required: true, label: "Full name" },
      email: { $type: "email", required: true },
      age: { $type: "int", min: 13 },
      plan: { $type: "str", choices: ["free", "pro"], default: "free" },
      topics: { $type: ["str"], choices: ["react", "forms", "types"], default: [] },
      newsletter: { $type: "bool", default: false },
    },
    {
      form: "full-name=Sample+User&email=sample@example.test&age=12&plan=pro&topics=react&topics=forms",
      query:
        "?full-name=Sample+User&email=sample@example.test&age=forty&topics=react&newsletter=yes",
      json: { "full-name": "Sample User", email: "sample@example.test", age: "42", plan: "pro" },
    },
  ),
  preset(
    "As people type",
    "query",
    {
      price: "float",
      visitors: "int",
      weight: "float",
      opens: "date",
      closes: "date",
      doors: "time",
      indoors: "bool",
    },
    {
      form: "price=1234.56&visitors=12000.5&opens=2027-03-09&doors=21:30",
      query:
        "?price=1.234,56&visitors=12 000&weight=1,234&opens=9 March 2027&closes=03/04/2027&doors=9:30 pm&indoors=Yes",
      json: { price: "1 234,56", visitors: "1e3", weight: "12abc", opens: "25.12.2027" },
    },
  ),
  preset(
    "Nested order",
    "form",
    {
      items: {
        $type: [
          {
            sku: { $type: "str", required: true, pattern: "[A-Z]{3}-\\d+", label: "SKU" },
            qty: { $type: "int", min: 1, default: 1 },
          },
        ],
        required: true,
      },
      shipping: { $type: "str", choices: ["pickup", "post"], default: "pickup" },
      address: {
        $type: { street: { $type: "str", required: true }, city: { $type: "str", required: true } },
        required: true,
        when: { shipping: "post" },
      },
    },
    {
      form: "items[0].sku=PEN-12&items[0].qty=3&items[1].sku=INK-7&items[1].qty=0&shipping=pickup",
      query: "?items[0][sku]=PEN-12&items[1][sku]=ink&shipping=post&address.city=Lisbon",
      json: {
        items: [{ sku: "PEN-12", qty: 3 }, { sku: "INK-7" }],
        shipping: "post",
        address: { street: "1 Sample Street", city: "Lisbon" },
      },
    },
  ),
  preset(
    "Search filters",
    "query",
    {
      q: { $type: "str", dest: "query", trim: true, default: "" },
      tags: { $type: "set", of: "str", separator: ",", default: [] },
      sort: { $type: "str", choices: ["newest", "price"], default: "newest" },
      page: { $type: "int", min: 1, default: 1, onInvalid: "default" },
      since: "date",
    },
    {
      form: "q=fountain+pen&tags=ink,gift&sort=price&page=2",
      query: "https://example.test/shop?q=fountain+pen&tags=ink,gift,ink&page=-3&utm_source=mail",
      json: { q: " fountain pen ", tags: ["ink", "gift"], sort: "cheapest" },
    },
  ),
];

/** The state that a preset opens with. */
export function stateOf({ rules, source, form, query, json }: Preset): State {
  return { rules, view: "typescript", source, language: "en", form, query, json };
}
