import type { IncomingMessage } from "node:http";
import type { Http2ServerRequest } from "node:http2";
import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { useForm as useTanStackForm } from "@tanstack/react-form";
import { createRootRoute, createRoute, createRouter } from "@tanstack/react-router";
import { initTRPC } from "@trpc/server";
import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { type } from "arktype";
import {
  asSchema,
  datetime,
  decimal,
  dict,
  DictionaryParser,
  fromSchema,
  type Infer,
  type InferInput,
  int,
  list,
  type ParamType,
  type Parser,
  omit,
  parseRequest,
  pick,
  toSearchParams,
  type Writable,
  str,
  variant,
} from "dictform";
import {
  type FormHandle,
  ParsedForm,
  type QueryHandle,
  useControl,
  useDictParser,
  useField,
  useFieldList,
  useQueryForm,
  useQueryParams,
} from "dictform/react";
import type { Request as ExpressRequest } from "express";
import type { FastifyRequest } from "fastify";
import { useForm } from "react-hook-form";
import * as v from "valibot";
import { expectTypeOf } from "vitest";
import * as yup from "yup";
import { z } from "zod";

// fromSchema gives the schema's output.
const schema = z.object({
  tags: z.string().transform((text) => text.split(",")),
  page: z.int().default(1),
  note: z.string().optional(),
  rows: z.array(z.object({ price: z.string() })),
});
const fromZod = fromSchema(schema, { types: { "rows[].price": decimal } });
expectTypeOf<Infer<typeof fromZod>>().toEqualTypeOf<z.output<typeof schema>>();
expectTypeOf<InferInput<typeof fromZod>>().toEqualTypeOf<z.input<typeof schema>>();
expectTypeOf(fromZod.parseDict({}).tags).toEqualTypeOf<string[]>();
// @ts-expect-error: no such path
fromSchema(schema, { types: { "rows[].prize": decimal } });
// @ts-expect-error: no object
fromSchema(z.string());

// Its fields are the schema's input.
export function Page() {
  const form = useDictParser(fromZod, {
    defaultValues: { tags: "a,b" },
    onSubmit(values, { changes }) {
      expectTypeOf(values).toEqualTypeOf<z.output<typeof schema>>();
      expectTypeOf(changes.note).toEqualTypeOf<string | null | undefined>();
    },
  });
  form.setValue("tags", "a");
  // @ts-expect-error: the output
  form.setValue("tags", ["a"]);
  // @ts-expect-error: no such field
  form.field("tags[0]");
  // @ts-expect-error: the output
  useDictParser(fromZod, { defaultValues: { tags: ["a"] } });
  expectTypeOf(form.values.tags).toEqualTypeOf<string[] | undefined>();
  expectTypeOf(useField(fromZod, "tags").value).toEqualTypeOf<string[] | undefined>();
  expectTypeOf(useControl(fromZod, "tags").value).toEqualTypeOf<string | null>();
  useFieldList(fromZod, "rows").append({ price: "1" });
  useQueryForm(fromZod).setValue("tags", "a");
  const query = useQueryParams(fromZod);
  query.set(({ page, tags }) => ({ page: page + 1, tags: tags.join() }));
  expectTypeOf(query.texts.note).toEqualTypeOf<string>();
  const renamed = fromSchema(schema.transform(({ note }) => ({ text: note })));
  return (
    <>
      <ParsedForm form={form}>{({ field }) => <input {...field("rows[0].price")} />}</ParsedForm>
      <ParsedForm parser={renamed} defaultValues={{ note: "a" }} onSubmit={({ text }) => text}>
        {({ errors }) => errors.note}
      </ParsedForm>
    </>
  );
}

// Generic code that knows only the result still compiles.
export function useAnyForm<P extends Parser>(parser: P, defaultValues: Writable<Infer<P>>) {
  const form: FormHandle<Infer<P>> = useDictParser(parser, { defaultValues });
  const query: QueryHandle<Infer<P>> = useQueryParams(parser);
  const element = <ParsedForm parser={parser} defaultValues={defaultValues} />;
  return [form, query, element, toSearchParams(parser, defaultValues)];
}
toSearchParams(fromZod, { tags: "a" });
// @ts-expect-error: the output
toSearchParams(fromZod, { tags: ["a"] });
// @ts-expect-error: the output
export const wrong = <ParsedForm parser={fromZod} defaultValues={{ tags: ["a"] }} />;

const union = z.discriminatedUnion("by", [
  z.object({ by: z.literal("a"), n: z.int() }),
  z.object({ by: z.literal("b") }),
]);
const fromUnion = fromSchema(union, { types: { n: int } });
expectTypeOf<Infer<typeof fromUnion>>().toEqualTypeOf<z.output<typeof union>>();

const fromValibot = fromSchema(
  toStandardJsonSchema(v.object({ n: v.pipe(v.string(), v.transform(Number)) })),
);
const fromArkType = fromSchema(type({ n: "string.numeric.parse" }));
const fromYup = fromSchema(yup.object({ n: yup.number().required() }), { jsonSchema: {} });
const fromJson = fromSchema<{ n: number }>({
  type: "object",
  properties: { n: { type: "number" } },
});
expectTypeOf<
  Infer<typeof fromValibot | typeof fromArkType | typeof fromYup | typeof fromJson>
>().toEqualTypeOf<{ n: number }>();
expectTypeOf(fromSchema({ $ref: "#/$defs/a", $defs: {} }).parseDict({}).n).toEqualTypeOf<unknown>();
expectTypeOf(fromJson.addParam("m", int).parseDict({}).m).toEqualTypeOf<number | null>();

// The input of any other parser is by name.
const row = new DictionaryParser().addParam("unit-count", int, { dest: "count", required: true });
const order = new DictionaryParser()
  .addParam("full-name", str, { dest: "name", required: true })
  .addParam("size", str, { choices: ["s", "m"], default: "s" })
  .addParam("length", str, { action: (text) => text.length, choices: [1] })
  .addParam("at", datetime, { required: true, when: () => true })
  .addParam("line", list(row), { dest: "lines", required: true })
  .addParam("stock", dict(row))
  .addParam("pay", variant("by", { row }));
type Row = { "unit-count": number };
expectTypeOf<InferInput<typeof order>>().toEqualTypeOf<{
  "full-name": string;
  size?: "s" | "m" | null;
  length?: string | null;
  at?: Date | string | null;
  line: Row[];
  stock?: Record<string, Row> | null;
  pay?: { by: "row"; "unit-count": number } | null;
}>();
expectTypeOf<InferInput<DictionaryParser<{ a: 1 }>>>().toEqualTypeOf<Record<string, unknown>>();

const [picked, rest] = [
  pick(order, ["name"]),
  omit(order, ["name", "length", "at", "lines", "stock", "pay"]),
];
expectTypeOf<InferInput<typeof picked>>().toEqualTypeOf<{ "full-name": string }>();
expectTypeOf<InferInput<typeof rest>>().toEqualTypeOf<{ size?: "s" | "m" | null }>();
const routed = row.extend().addParam("year", int, { from: "albums[0].year" });
expectTypeOf<InferInput<typeof routed>>().toEqualTypeOf<Record<string, unknown>>();

// Types that are written out need not say anything about the input.
declare const written: DictionaryParser<{ count: number }>;
export const bothWays: [typeof written, typeof row, ParamType<{ count: number }[]>] = [
  row,
  written,
  list(row),
];

const person = new DictionaryParser()
  .addParam("full-name", str, { dest: "name", required: true })
  .addParam("age", int, { required: true });

export function useOtherForms(): void {
  const form = useForm({ resolver: standardSchemaResolver(asSchema(person)) });
  form.register("full-name");
  // @ts-expect-error: a dest is no name
  form.register("name");
  form.handleSubmit((data) => expectTypeOf(data).toEqualTypeOf<{ name: string; age: number }>());

  useTanStackForm({
    defaultValues: { "full-name": "", age: 0 },
    validators: { onChange: asSchema(person) },
  });
  const defaultValues: InferInput<typeof order> = { "full-name": "", line: [] };
  useTanStackForm({ defaultValues, validators: { onChange: asSchema(order) } });
}

const t = initTRPC.create();
const procedure = t.procedure.input(asSchema(person)).query(({ input }) => input.name);
const caller = t.createCallerFactory(t.router({ procedure }))({});
expectTypeOf(caller.procedure({ "full-name": "Al", age: 1 })).resolves.toEqualTypeOf<string>();
// @ts-expect-error: misspelt
void caller.procedure({ fullName: "Al", age: 1 });

const root = createRootRoute();
const search = new DictionaryParser().addParam("page", int, { default: 1 });
const route = createRoute({
  getParentRoute: () => root,
  path: "/",
  validateSearch: asSchema(search),
});
const router = createRouter({ routeTree: root.addChildren([route]) });
void router.navigate<typeof router, "/">({ to: "/", search: { page: 2 } });
void router.navigate<typeof router, "/">({ to: "/" });
// @ts-expect-error: misspelt
void router.navigate<typeof router, "/">({ to: "/", search: { pgae: 2 } });

declare const request: IncomingMessage | Http2ServerRequest | ExpressRequest | FastifyRequest;
expectTypeOf((await parseRequest(search, request)).data.page).toEqualTypeOf<number | undefined>();
// @ts-expect-error: no request
void parseRequest(search, new FormData());
