import { bool, DictionaryParser, type Infer, int, list, type Parser, str } from "dictform";
import { expectTypeOf } from "vitest";
import { z } from "zod";

const row = new DictionaryParser().addParam("sku", str, { required: true });

const parser = new DictionaryParser({ description: "Inference" })
  .addParam("full-name", str, { dest: "name", required: true })
  .addParam("age", int, { min: 13 })
  .addParam("plan", str, { choices: ["free", "pro"], default: "free" })
  .addParam("topics", list(str), { default: [] })
  .addParam("sizes", list(str), { choices: ["s", "m"], default: ["s"] })
  .addParam("news", bool, { default: false })
  .addParam("answer", bool, { default: null })
  .addParam("length", str, { action: (text) => text.length, default: 0, validate: (n) => n > 1 })
  .addParam("made", int, { default: () => 3 })
  .addParam("firm", str, { required: true, when: (earlier) => earlier.plan === "pro" })
  .addParam("id", z.uuid(), { required: true })
  .addParam("rows", list(row), { required: true })
  .addParam("anything");

expectTypeOf<Infer<typeof parser>>().toEqualTypeOf<{
  name: string;
  age: number | null;
  plan: "free" | "pro";
  topics: string[];
  sizes: ("s" | "m")[];
  news: boolean;
  answer: boolean | null;
  length: number;
  made: number;
  firm: string | null;
  id: string;
  rows: { sku: string }[];
  anything: unknown;
}>();
expectTypeOf(parser).toExtend<Parser>();
expectTypeOf(parser.parseDict({}).age).toEqualTypeOf<number | null>();
expectTypeOf(parser.parseDict({}, { partial: true }).name).toEqualTypeOf<string | undefined>();
expectTypeOf(new DictionaryParser().parseDict({}).whatever).toEqualTypeOf<unknown>();

// @ts-expect-error the default is not a number
new DictionaryParser().addParam("n", int, { default: "1" });
// @ts-expect-error the default is not among the choices
new DictionaryParser().addParam("n", str, { choices: ["a"], default: "b" });
// @ts-expect-error there is no such option
new DictionaryParser().addParam("n", int, { requried: true });
// @ts-expect-error Number is no type
new DictionaryParser().addParam("n", Number);
