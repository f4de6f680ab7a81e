// Everything is exported, so that `declaration: true` must be able to name each inferred type.
import * as d from "dictform";
import { parseCsv } from "dictform/csv";
import { de } from "dictform/messages";
import { assertType, type Equal } from "./assert.js";

export const row = new d.DictionaryParser()
  .addParam("sku", d.str, { required: true })
  .addParam("qty", d.int, { default: 1 });

export const order = new d.DictionaryParser({ description: "An order" })
  .addParam("full-name", d.str, { dest: "name", required: true })
  .addParam("age", d.int, { min: 13 })
  .addParam("plan", d.str, { choices: ["free", "pro"], default: "free" })
  .addParam("code", d.str, { required: true, action: (text) => text.length })
  .addParam("scan", d.file)
  .addParam("items", d.list(row), { default: [] });

export type Order = {
  name: string;
  age: number | null;
  plan: "free" | "pro";
  code: number;
  scan: File | null;
  items: { sku: string; qty: number }[];
};
assertType<Equal<d.Infer<typeof order>, Order>>();

export const values = order.parseDict(new FormData());
assertType<Equal<typeof values.age, number | null>>();

export const result = order.safeParse(new URLSearchParams(), { messages: de });
if (result.success) assertType<Equal<typeof result.data.name, string>>();
else assertType<Equal<typeof result.data.name, string | undefined>>();

export const query = d.parseQuery(order, new URL("https://example.test/"));
if (query.success) assertType<Equal<typeof query.data.plan, "free" | "pro">>();

export const body = await d.parseRequest(order, new Request("https://example.test/"));
if (body.success) assertType<Equal<typeof body.data.code, number>>();

export const picked = d.pick(order, ["age"]);
assertType<Equal<d.Infer<typeof picked>, { age: number | null }>>();

export const ruled = d.fromRules({ tags: ["str"] });
assertType<Equal<d.Infer<typeof ruled>, { tags: string[] | null }>>();

export const pair = d.tuple(d.int, d.str);
assertType<Equal<d.Infer<typeof pair>, readonly [number, string]>>();

export const numberOrText = d.oneOf(d.int, d.str);
assertType<Equal<d.Infer<typeof numberOrText>, number | string>>();

export const empty = new d.DictionaryParser();
export const frozen = new d.DictionaryParser({ freeze: true }).addParam("rows", d.list(row));
export const patch = order.safeParse({}, { partial: true });
export const pending = order.safeParseAsync({});
export const param = values.getParam("age");
export const standard = order["~standard"];
export const rest = d.omit(order, ["age"]);
export const routed = d.route(order, { age: "person.age" });
export const either = d.variant("kind", { row, order });
export const table = d.parseTable(row, [["sku"], ["tea"]]);
export const reply = d.toReply(order, {}, result);
export const entries = [d.toFormData(order, { age: 1 }), d.toSearchParams(order, { age: 1 })];
export const tools = [d.explain(order, {}), d.toJsonSchema(order), d.formatHelp(order)];
export const types = {
  rows: d.list(row),
  set: d.set(d.date),
  dict: d.dict(d.datetime),
  json: d.json(row),
  lazy: d.lazy(() => row),
  pipe: d.pipe(d.str, d.decimal),
  into: d.into(row, ({ qty }) => new Date(qty)),
  custom: d.custom({ name: "upper", read: (raw) => String(raw).toUpperCase() }),
};
export const priced = row.extend().addParam("price", d.withUnit(d.decimal, "$"));
export const asJson = d.toJson(order, { age: 1 });
export const asSchema = d.asSchema(order);
export const fromJsonSchema = d.fromSchema<{ name: string }>({ type: "object" });
export const untyped = d.fromSchema({ type: "object" });
export const fromStandardSchema = d.fromSchema(d.asSchema(row));
export const imported = parseCsv(row, "sku\ntea");
export const germanMessages = de;

/** A helper over any parser, as a library built on dictform would write. */
export function parseWith<P extends d.Parser>(parser: P) {
  return d.parseQuery(parser, "");
}

// @ts-expect-error A default must have the param's type.
row.extend().addParam("price", d.float, { default: "free" });
// @ts-expect-error The result is keyed by dest.
void values["full-name"];
