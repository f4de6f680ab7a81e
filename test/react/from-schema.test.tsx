import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { useForm as useTanStackForm } from "@tanstack/react-form";
import { act, fireEvent, render, renderHook, screen, waitFor } from "@testing-library/react";
import { asSchema, DictionaryParser, fromSchema, list, str } from "dictform";
import {
  AutoFields,
  ParsedForm,
  useControl,
  useField,
  useQueryForm,
  useQueryParams,
} from "dictform/react";
import { useForm } from "react-hook-form";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import * as yup from "yup";
import { z } from "zod";
import { renderForm } from "./render-form.js";

const type = (control, value) => fireEvent.input(control, { target: { value } });
const submit = (view) => act(async () => void fireEvent.submit(view.element));
const idle = (view) => waitFor(() => expect(view.form.isValidating).toBe(false));
const pause = (ms) => act(() => new Promise((resolve) => setTimeout(resolve, ms)));

function Value({ dest }) {
  return <output data-testid={dest}>{JSON.stringify(useField(dest).value)}</output>;
}

describe("a form from a schema", () => {
  const signup = fromSchema(
    z
      .object({
        name: z.string().min(1, "Required").max(9).meta({ title: "Full name" }),
        email: z.email("No email"),
        age: z.int().min(13, "Too young").default(18),
        code: z
          .string()
          .regex(/^[a-z]+$/i)
          .optional(),
        tags: z.string().transform((text) => text.split(",")),
        password: z.string(),
        again: z.string(),
        terms: z.literal(true, "Agree"),
      })
      .refine(({ password, again }) => password === again, { path: ["again"], error: "Differs" }),
  );
  const defaultValues = { name: "Al", email: "al@example.com", tags: "a,b", terms: true };

  test("has the schema's bounds as attributes", () => {
    const { form } = renderForm(signup, null);
    expect(form.field("name")).toMatchObject({ required: true, minLength: 1, maxLength: 9 });
    expect(form.field("email")).toMatchObject({ type: "email", required: true });
    expect(form.field("age")).toEqual({
      name: "age",
      id: expect.any(String),
      type: "text",
      inputMode: "numeric",
      min: 13,
      defaultValue: "18",
    });
    expect(form.field("terms")).toMatchObject({ type: "checkbox", required: true });
    expect(form.field("password").type).toBe("password");
    // HTML has no flags, and would refuse capitals.
    expect(form.field("code").pattern).toBeUndefined();
    expect(form.field("tags").required).toBeUndefined();
  });

  test("takes the schema's input, and gives its output", async () => {
    const onSubmit = vi.fn();
    const view = renderForm(
      signup,
      <>
        <AutoFields />
        <Value dest="tags" />
      </>,
      { defaultValues, onSubmit },
    );
    expect(screen.getByLabelText("Full name")).toHaveValue("Al");
    expect(view.form.values.tags).toEqual(["a", "b"]);
    act(() => view.form.setValue("tags", "c"));
    type(view.control("age"), "5");
    expect(view.form.errors).toEqual({ age: "Too young" });
    expect(view.form.values).toMatchObject({ name: "Al", tags: ["c"] });
    expect(screen.getByTestId("tags")).toHaveTextContent('["c"]');
    type(view.control("age"), "");
    await submit(view);
    expect(onSubmit.mock.calls[0][0]).toEqual({
      ...defaultValues,
      age: 18,
      tags: ["c"],
      password: "",
      again: "",
    });
  });

  test("follows a refinement from either field, and focuses the first error", async () => {
    const view = renderForm(signup, <AutoFields />, { defaultValues });
    type(view.control("again"), "a");
    expect(view.form.errors).toEqual({ again: "Differs" });
    type(view.control("password"), "a");
    expect(view.form.errors).toEqual({});
    type(view.control("age"), "x");
    type(view.control("email"), "x");
    await submit(view);
    expect(view.form.errors).toEqual({ email: "No email", age: "Enter a whole number" });
    expect(view.control("email")).toHaveFocus();
  });

  const row = z.object({
    sku: z.string().min(1, "Required"),
    qty: z.int().default(1).transform(String),
  });
  test.each([
    ["in a schema", fromSchema(z.object({ rows: z.array(row) }))],
    ["that are schemas", new DictionaryParser().addParam("rows", list(fromSchema(row)))],
  ])("has rows %s", async (_, parser) => {
    const onSubmit = vi.fn();
    const view = renderForm(
      parser,
      <>
        <AutoFields />
        <Value dest="rows[0].qty" />
      </>,
      { defaultValues: { rows: [{ sku: "a", qty: 2 }] }, onSubmit },
    );
    fireEvent.click(screen.getByRole("button", { name: /^Add/ }));
    type(view.control("rows[1].qty"), "x");
    await submit(view);
    expect(view.form.errors).toEqual({
      "rows[1].sku": "Required",
      "rows[1].qty": "Enter a whole number",
    });
    type(view.control("rows[0].qty"), "3");
    expect(screen.getByTestId("rows[0].qty")).toHaveTextContent('"3"');
    expect(Object.keys(view.form.errors)).toHaveLength(2);
    type(view.control("rows[1].sku"), "b");
    type(view.control("rows[1].qty"), "4");
    fireEvent.click(screen.getAllByRole("button", { name: /^Remove/ })[0]);
    await submit(view);
    expect(onSubmit.mock.calls[0][0]).toEqual({ rows: [{ sku: "b", qty: "4" }] });
  });

  const pay = z.discriminatedUnion("by", [
    z.object({ by: z.literal("card"), number: z.int() }),
    z.object({ by: z.literal("bank"), iban: z.string().min(2) }),
  ]);
  test.each([
    ["", fromSchema(pay)],
    ["pay.", fromSchema(z.object({ pay }).transform((all) => all.pay))],
  ])("shows the chosen case of a union at '%s'", async (prefix, parser) => {
    const onSubmit = vi.fn();
    const view = renderForm(parser, <AutoFields />, { onSubmit });
    fireEvent.change(view.control(`${prefix}by`), { target: { value: "bank" } });
    expect(view.control(`${prefix}iban`)).toBeVisible();
    expect(view.control(`${prefix}number`)).not.toBeVisible();
    type(view.control(`${prefix}iban`), "DE");
    await submit(view);
    expect(onSubmit.mock.calls[0][0]).toEqual({ by: "bank", iban: "DE" });
  });

  test("has partial values and changes, both of the output", () => {
    const cents = z.number().transform((price) => price * 100);
    const parser = fromSchema(
      z.object({
        price: cents,
        note: z.string().optional(),
        rows: z.array(z.object({ price: cents, n: z.int() })),
      }),
    );
    const rows = [
      { price: 1, n: 1 },
      { price: 2, n: 2 },
    ];
    const view = renderForm(parser, <AutoFields />, {
      defaultValues: { price: 100, note: "a", rows },
    });
    expect(view.form.changes).toEqual({});
    type(view.control("price"), "1");
    type(view.control("note"), "");
    type(view.control("rows[0].n"), "x");
    expect(view.form.changes).toEqual({ price: 100, note: null });
    expect(view.form.partialValues).toEqual({
      price: 100,
      rows: [{ price: 100 }, { price: 200, n: 2 }],
    });
  });

  test("never has a field that a transform has renamed among its changes as emptied", () => {
    const parser = fromSchema(
      z.object({ name: z.string() }).transform(({ name }) => ({ title: name })),
    );
    const view = renderForm(parser, <AutoFields />, { defaultValues: { name: "a" } });
    type(view.control("name"), "b");
    expect(view.form.changes).toEqual({ title: "b" });
  });

  test("keeps unmounted values, and gives a widget the input", async () => {
    function Widget() {
      const { value, onChange, hidden } = useControl("tags");
      return (
        <button type="button" onClick={() => onChange(`${value},c`)}>
          More{hidden}
        </button>
      );
    }
    const onSubmit = vi.fn();
    const view = renderForm(signup, <Widget />, { defaultValues, onSubmit, keepUnmounted: true });
    fireEvent.click(screen.getByText("More"));
    await submit(view);
    expect(onSubmit.mock.calls[0][0]).toMatchObject({ name: "Al", age: 18, tags: ["a", "b", "c"] });
  });

  test("submits dates and varying defaults as they are", async () => {
    let count = 0;
    const at = new Date(2027, 2, 9, 10, 30);
    const parser = fromSchema(
      z.object({ at: z.date(), iso: z.iso.datetime(), id: z.int().default(() => ++count) }),
    );
    const onSubmit = vi.fn();
    count = 50;
    const view = renderForm(parser, <AutoFields />, {
      defaultValues: { at, iso: at.toISOString() },
      onSubmit,
    });
    expect(view.control("iso")).toHaveValue("2027-03-09T10:30");
    await submit(view);
    expect(onSubmit.mock.calls[0][0]).toMatchObject({ at, iso: at.toISOString() });
    expect(onSubmit.mock.calls[0][0].id).toBeGreaterThan(50);
  });
});

describe("an async schema in a form", () => {
  const inputs = (
    <>
      <input name="name" />
      <input name="age" />
    </>
  );
  const slowly = (test) =>
    vi.fn((name) => new Promise((resolve) => setTimeout(resolve, 5, test(name))));
  const account = (isFree) =>
    z.object({
      name: z.string().refine(isFree, "Taken"),
      age: z.int().min(13, "Young").optional(),
    });

  test("Yup gives values and errors with no debounce, and onChange waits for them", async () => {
    const [onSubmit, onChange] = [vi.fn(), vi.fn()];
    const parser = new DictionaryParser()
      .addParam("name", str)
      .addParam("age", yup.number().min(13, "Young"));
    const view = renderForm(parser, inputs, {
      onSubmit,
      onChange,
      debounce: 60_000,
      defaultValues: { age: 20 },
    });
    await waitFor(() => expect(view.form.values.age).toBe(20));
    type(view.control("age"), "5");
    await waitFor(() => expect(view.form.errors).toEqual({ age: "Young" }));
    expect(onChange.mock.calls.map(([result]) => result.success)).toEqual([false]);
    type(view.control("age"), "30");
    await submit(view);
    await waitFor(() => expect(onSubmit.mock.calls[0][0]).toEqual({ name: null, age: 30 }));
  });

  test("a slow one is debounced, keeps other fields' errors meanwhile, and holds the submit", async () => {
    const isFree = slowly((name) => name !== "al");
    const onSubmit = vi.fn();
    const view = renderForm(fromSchema(account(isFree)), inputs, { onSubmit, debounce: 60_000 });
    await idle(view);
    type(view.control("age"), "5");
    type(view.control("name"), "al");
    expect(await act(() => view.form.validate(["name"]))).toBe(false);
    expect(view.form.errors).toEqual({ name: "Taken", age: "Young" });

    isFree.mockClear();
    type(view.control("name"), "b");
    type(view.control("name"), "bo");
    expect(view.form.errors).toEqual({ age: "Young" });
    type(view.control("age"), "15");
    expect(view.form).toMatchObject({ isValidating: true, isValid: false, values: { age: 15 } });
    await submit(view);
    await waitFor(() => expect(onSubmit.mock.calls[0][0]).toEqual({ name: "bo", age: 15 }));
    expect(isFree.mock.calls).toEqual([["bo"]]);
  });

  test("a late answer about an old value is dropped", async () => {
    const answers = new Map();
    const isFree = (name) => new Promise((resolve) => answers.set(name, resolve));
    const view = renderForm(
      new DictionaryParser().addParam("name", z.string().refine(isFree, "Taken")),
      inputs,
    );
    type(view.control("name"), "a");
    type(view.control("name"), "b");
    await act(async () => answers.get("b")(true));
    await act(async () => answers.get("a")(false));
    await idle(view);
    expect(view.form).toMatchObject({ errors: {}, isValid: true, values: { name: "b" } });
  });

  test("one that rejects is reported, stops the submit, and is asked again by the next", async () => {
    const [onSubmit, onError] = [vi.fn(), vi.fn()];
    let isDown = true;
    const isFree = async () => !isDown || Promise.reject(new Error("down"));
    const view = renderForm(fromSchema(account(isFree)), inputs, { onSubmit, onError });
    await submit(view);
    await waitFor(() => expect(view.form.isSubmitting).toBe(false));
    expect(onError).toHaveBeenCalledWith(new Error("down"));
    expect(onSubmit).not.toHaveBeenCalled();
    isDown = false;
    await submit(view);
    await waitFor(() => expect(onSubmit).toHaveBeenCalledTimes(1));
  });

  test("one that is built during render is not asked for ever, and has its say at a submit", async () => {
    const isFree = vi.fn(async (name, taken) => name !== taken);
    const onInvalid = vi.fn();
    const page = (taken) => <Page taken={taken} />;
    function Page({ taken }) {
      const parser = fromSchema(account((name) => isFree(name, taken)));
      return (
        <ParsedForm
          parser={parser}
          defaultValues={{ name: "al" }}
          onInvalid={onInvalid}
          aria-label="account"
        >
          {(form) => (
            <>
              {inputs}
              {String(form.isValidating)}
            </>
          )}
        </ParsedForm>
      );
    }
    const { rerender } = render(page("bo"));
    await pause(30);
    rerender(page("al"));
    await submit({ element: screen.getByRole("form") });
    await waitFor(() => expect(onInvalid.mock.calls[0][0].errors).toEqual({ name: "Taken" }));
    await pause(30);
    expect(isFree.mock.calls.length).toBeLessThan(5);
  });
});

test("a z.object param reads its controls, and shows their errors", async () => {
  const parser = new DictionaryParser().addParam(
    "user",
    z.object({ name: z.string().min(2, "Short") }),
  );
  const view = renderForm(parser, <input name="user.name" />);
  type(view.control("user.name"), "A");
  expect(view.form.errors).toEqual({ "user.name": "Short" });
  type(view.control("user.name"), "Al");
  expect(view.form.values).toEqual({ user: { name: "Al" } });
});

describe("the query hooks", () => {
  const filters = fromSchema(
    z.object({
      q: z.string().optional(),
      page: z.int().min(1, "Low").default(1),
      ids: z
        .string()
        .transform((text) => text.split("-"))
        .optional(),
      stock: z.boolean(),
    }),
  );
  const open = (search) => {
    history.replaceState(null, "", search);
    onTestFinished(() => history.replaceState(null, "", "/"));
  };

  test("useQueryParams falls back on the schema's defaults, and writes its input", async () => {
    open("?page=0&ids=a-b&utm=x");
    const { result } = renderHook(() => useQueryParams(filters));
    expect(result.current.values).toStrictEqual({ page: 1, ids: ["a", "b"], stock: false });
    expect(result.current.errors).toEqual({ page: "Low" });
    act(() => result.current.set({ page: 1, ids: "c-d", stock: true }));
    expect(result.current.values).toStrictEqual({ page: 1, ids: ["c", "d"], stock: true });
    await waitFor(() => expect(location.search).toBe("?ids=c-d&utm=x&stock=true"));
  });

  test("useQueryForm shows and writes the input", async () => {
    open("?ids=a-b&q=tea");
    function Page() {
      return (
        <ParsedForm form={useQueryForm(filters, { debounce: 0 })}>
          <AutoFields />
        </ParsedForm>
      );
    }
    render(<Page />);
    expect(screen.getByLabelText("Ids")).toHaveValue("a-b");
    type(screen.getByLabelText("Ids"), "c-d");
    type(screen.getByLabelText("Q"), "");
    type(screen.getByLabelText("Page"), "0");
    fireEvent.click(screen.getByLabelText("Stock"));
    await waitFor(() => expect(location.search).toBe("?ids=c-d&stock=true"));
  });
});

describe("asSchema", () => {
  const schema = asSchema(
    new DictionaryParser().addParam("full-name", str, { dest: "name", required: true }),
  );

  test("is React Hook Form's resolver", async () => {
    const [onValid, onInvalid] = [vi.fn(), vi.fn()];
    const { result } = renderHook(() => useForm({ resolver: standardSchemaResolver(schema) }));
    await act(() => result.current.handleSubmit(onValid, onInvalid)());
    expect(onInvalid.mock.calls[0][0]).toMatchObject({
      "full-name": { message: "Fill in this field" },
    });
    act(() => result.current.setValue("full-name", "Al"));
    await act(() => result.current.handleSubmit(onValid)());
    expect(onValid.mock.calls[0][0]).toEqual({ name: "Al" });
  });

  test("is TanStack Form's validator", async () => {
    function Page() {
      const form = useTanStackForm({
        defaultValues: { "full-name": "" },
        validators: { onSubmit: schema },
      });
      return (
        <form.Field name="full-name">
          {(field) => (
            <button onClick={() => form.handleSubmit()}>
              {field.state.meta.errors[0]?.message}
            </button>
          )}
        </form.Field>
      );
    }
    render(<Page />);
    fireEvent.click(screen.getByRole("button"));
    expect(await screen.findByText("Fill in this field")).toBeVisible();
  });
});
