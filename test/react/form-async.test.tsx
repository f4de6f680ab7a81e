import { act, fireEvent } from "@testing-library/react";
import { DictionaryParser, int, str } from "dictform";
import { useField } from "dictform/react";
import { StrictMode } from "react";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { control, deferred, Input, mount } from "./form-support.js";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const enter = (name, value) => fireEvent.input(control(name), { target: { value } });
const pass = (ms) => act(() => vi.advanceTimersByTimeAsync(ms));
const fields = (
  <>
    <Input name="user" />
    <Input name="age" />
  </>
);

function setUp(options, children = fields, renderOptions = undefined) {
  const asked = [];
  const validateAsync = (value, { signal }) => {
    asked.push({ value, signal, ...deferred() });
    return asked.at(-1).promise;
  };
  const parser = new DictionaryParser()
    .addParam("user", str, { minLength: 2, validateAsync })
    .addParam("age", int);
  const view = mount(parser, children, options, renderOptions);
  return { view, asked, submit: () => act(async () => view.form.submit()) };
}

test.each([
  [undefined, 250],
  [40, 40],
])("with debounce %s a rule is asked %i ms after the last edit", async (debounce, delay) => {
  const { view, asked } = setUp({ debounce });
  enter("user", "ab");
  await pass(delay - 1);
  enter("user", "abc");
  await pass(delay - 1);
  expect([asked, view.form.isValidating, view.form.isValid]).toEqual([[], true, false]);
  await pass(1);
  expect(asked.map(({ value }) => value)).toEqual(["abc"]);
  await asked[0].resolve(true);
  expect([view.form.isValidating, view.form.isValid]).toEqual([false, true]);
});

test("a value that fails a plain rule is not asked about", async () => {
  const { asked } = setUp();
  enter("user", "a");
  await pass(250);
  expect(asked).toEqual([]);
});

test("an edit aborts the question, and its late answer never shows", async () => {
  const { view, asked } = setUp();
  enter("user", "ab");
  await pass(250);
  enter("user", "abc");
  expect(asked[0].signal.aborted).toBe(true);
  await pass(250);
  await asked[1].resolve(true);
  await asked[0].resolve("Taken");
  expect(view.form.errors).toEqual({});
});

test("an answer stays through edits elsewhere, and goes with its value", async () => {
  const { view, asked } = setUp();
  enter("user", "ab");
  await pass(250);
  await asked[0].resolve("Taken");
  enter("age", "3");
  await pass(250);
  expect([view.form.errors, asked.length]).toEqual([{ user: "Taken" }, 1]);
  enter("user", "abc");
  expect(view.form.errors).toEqual({});
});

test("a submit skips the debounce, waits, and sends what is in the form by then", async () => {
  const { view, asked, submit } = setUp();
  enter("user", "ab");
  await submit();
  expect(view.form.isSubmitting).toBe(true);
  enter("user", "abc");
  await pass(0);
  await asked[0].resolve(true);
  expect(view.onSubmit).not.toHaveBeenCalled();
  await asked[1].resolve(true);
  expect(view.submitted()).toEqual({ user: "abc", age: null });
  expect(view.onSubmit.mock.lastCall[1].formData.get("user")).toBe("abc");
});

test("a default is asked about only on submit", async () => {
  const { view, asked, submit } = setUp({ defaultValues: { user: "ab" } });
  await pass(250);
  expect([asked, view.form.isValid]).toEqual([[], true]);
  await submit();
  expect(asked).toHaveLength(1);
});

test("a refusal focuses its control once the fieldset is enabled again", async () => {
  const { view, asked, submit } = setUp({}, (form) => (
    <fieldset disabled={form.isSubmitting}>{fields}</fieldset>
  ));
  enter("user", "ab");
  await submit();
  await asked[0].resolve("Taken");
  expect([view.form.errors, view.form.formErrors]).toEqual([{ user: "Taken" }, []]);
  expect(control("user")).toHaveFocus();
});

test("a control disabled after a refusal is absent", async () => {
  const { view, asked, submit } = setUp();
  enter("user", "ab");
  enter("age", "3");
  await submit();
  await asked[0].resolve("Taken");
  await act(async () => (control("age").disabled = true));
  expect(view.form.values.age).toBeNull();
});

test("a reset calls off a submit that is waiting", async () => {
  const { view, asked, submit } = setUp();
  enter("user", "ab");
  await submit();
  await act(async () => view.form.reset());
  expect([asked[0].signal.aborted, view.form.isSubmitting]).toEqual([true, false]);
  expect(view.onSubmit).not.toHaveBeenCalled();
});

test("a rule that throws is reported, stops the submit, and is asked again by the next", async () => {
  const onError = vi.fn();
  const { view, asked, submit } = setUp({ onError });
  enter("user", "ab");
  await submit();
  await asked[0].reject(new Error("offline"));
  expect(onError).toHaveBeenCalledOnce();
  expect([view.form.isSubmitting, view.form.isValid]).toEqual([false, false]);
  await submit();
  await asked[1].resolve(true);
  expect(view.onSubmit).toHaveBeenCalledOnce();
});

test("validate waits for the rules of its dests alone", async () => {
  const { view, asked } = setUp();
  enter("user", "ab");
  expect(await act(() => view.form.validate(["age"]))).toBe(true);
  let verdict;
  await act(async () => void (verdict = view.form.validate(["user"])));
  await asked[0].resolve("Taken");
  expect(await verdict).toBe(false);
});

function Busy({ dest }) {
  return <output aria-label={`${dest} busy`}>{String(useField(dest).isValidating)}</output>;
}

test("useField tells which field is being checked", () => {
  setUp(
    {},
    <>
      {fields}
      <Busy dest="user" />
      <Busy dest="age" />
    </>,
  );
  enter("user", "ab");
  expect(control("user busy")).toHaveTextContent("true");
  expect(control("age busy")).toHaveTextContent("false");
});

test("unmounting aborts, drops a waiting submit, and leaves no timer", async () => {
  const { view, asked, submit } = setUp({}, fields, { wrapper: StrictMode });
  enter("user", "ab");
  await submit();
  enter("user", "abc");
  fireEvent.mouseDown(control("age"));
  fireEvent.mouseUp(control("age"));
  view.unmount();
  expect(vi.getTimerCount()).toBe(0);
  await pass(1000);
  expect(asked.map(({ signal }) => signal.aborted)).toEqual([true]);
  expect(view.onSubmit).not.toHaveBeenCalled();
});
