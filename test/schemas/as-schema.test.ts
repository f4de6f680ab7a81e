import { initTRPC } from "@trpc/server";
import { createMemoryHistory, createRootRoute, createRouter } from "@tanstack/react-router";
import Ajv from "ajv";
import Ajv2020 from "ajv/dist/2020.js";
import {
  asSchema,
  DictionaryParser,
  fromSchema,
  int,
  lazy,
  list,
  str,
  toJsonSchema,
  tuple,
} from "dictform";
import { expect, test } from "vitest";
import { z } from "zod";

const row = new DictionaryParser().addParam("unit-count", int, { dest: "count", required: true });
const order = new DictionaryParser()
  .addParam("full-name", str, { dest: "name", required: true })
  .addParam("line", list(row), { dest: "lines" });

test("issue paths are by name, and those of ~standard stay by dest", () => {
  const wrong = { line: [{ "unit-count": "x" }] };
  const paths = (schema) => schema["~standard"].validate(wrong).issues.map(({ path }) => path);
  expect(paths(asSchema(order))).toEqual([["full-name"], ["line", 0, "unit-count"]]);
  expect(paths(order)).toEqual([["name"], ["lines", 0, "count"]]);
  expect(paths(asSchema(new DictionaryParser().addParam("a.b", int, { required: true })))).toEqual([
    ["a.b"],
  ]);
});

test("it is async only if it has to be", async () => {
  const parser = new DictionaryParser().addParam("a", str, { validateAsync: async () => "No" });
  expect(await asSchema(parser)["~standard"].validate({ a: "x" })).toMatchObject({
    issues: [{ message: "No" }],
  });
  expect(asSchema(row)["~standard"].validate({ "unit-count": "2" })).toEqual({
    value: { count: 2 },
  });
});

test("tRPC parses with it", async () => {
  const t = initTRPC.create();
  const router = t.router({
    order: t.procedure.input(asSchema(order)).query(({ input }) => input),
  });
  const caller = t.createCallerFactory(router)({});
  expect(await caller.order({ "full-name": "Al" })).toEqual({ name: "Al", lines: null });
  await expect(caller.order({ name: "Al" })).rejects.toThrow("Fill in this field");
});

test("TanStack Router validates a search with it", async () => {
  const search = new DictionaryParser()
    .addParam("page", int, { default: 1 })
    .addParam("size", int, { default: 9 });
  const router = createRouter({
    routeTree: createRootRoute({ validateSearch: asSchema(search) }),
    history: createMemoryHistory({ initialEntries: ["/?page=3"] }),
  });
  expect(router.matchRoutes("/", { page: 3 })[0].search).toEqual({ page: 3, size: 9 });
});

test.each([
  ["draft-2020-12", Ajv2020],
  ["draft-07", Ajv],
])("its JSON Schemas for %s describe the input and the result", (target, Validator) => {
  const parser = order
    .extend()
    .addParam("at", tuple(int, str))
    .addParam(
      "next",
      lazy(() => row),
    );
  const { input, output } = asSchema(parser)["~standard"].jsonSchema;
  const compile = (schema) =>
    new Validator({ strictTypes: false, strictTuples: false }).compile(schema);
  const given = {
    "full-name": "Al",
    line: [{ "unit-count": 1 }],
    at: [1, "a"],
    next: { "unit-count": 2 },
  };
  const takes = compile(input({ target }));
  expect(
    [given, { ...given, at: ["a", 1] }, { ...given, next: {} }].map((one) => takes(one)),
  ).toEqual([true, false, false]);
  const gives = compile(output({ target }));
  const results = [given, { "full-name": "Al" }].map((one) => parser.safeParse(one).data);
  expect([...results, given].map((one) => gives(one))).toEqual([true, true, false]);
});

test("other targets are refused, and a library describes its own schema", () => {
  const { input } = asSchema(order)["~standard"].jsonSchema;
  expect(input({ target: "draft-2020-12" })).toEqual(toJsonSchema(order));
  expect(() => input({ target: "openapi-3.0" })).toThrow(/'openapi-3.0'/);
  const schema = z.object({ a: z.string().min(2) });
  expect(
    asSchema(fromSchema(schema))["~standard"].jsonSchema.input({ target: "draft-07" }),
  ).toEqual(z.toJSONSchema(schema, { io: "input", target: "draft-07" }));
});
