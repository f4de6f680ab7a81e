import { act, fireEvent } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { bool, DictionaryParser, int, list, str } from "dictform";
import { describe, expect, test, vi } from "vitest";
import { control, Input, mount, press, type } from "./form-support.js";

const pair = new DictionaryParser().addParam("a", int).addParam("b", int);
const inputs = (
  <>
    <Input name="a" />
    <Input name="b" />
  </>
);

describe("a change", () => {
  test("reads and judges only its own control", () => {
    const validate = vi.fn();
    const parser = new DictionaryParser().addParam("a", int).addParam("b", int, { validate });
    const view = mount(
      parser,
      <>
        <Input name="a" />
        <Input name="b" defaultValue="2" />
      </>,
    );
    const read = vi.spyOn(control("b"), "value", "get");
    const built = vi.spyOn(globalThis, "FormData");
    validate.mockClear();
    fireEvent.input(control("a"), { target: { value: "1" } });
    expect([read, built, validate].map(({ mock }) => mock.calls.length)).toEqual([0, 0, 0]);
    expect(view.form.values).toEqual({ a: 1, b: 2 });
  });

  test("agrees with a full parse, also where one param depends on another", async () => {
    const parser = new DictionaryParser()
      .addParam("ship", bool)
      .addParam("zip", int, { required: true, when: ({ ship }) => ship })
      .addParam("tags", list(str));
    const onChange = vi.fn();
    mount(
      parser,
      <>
        <Input name="ship" type="checkbox" />
        <Input name="zip" />
        <Input name="tags" type="checkbox" value="x" />
      </>,
      { onChange },
    );
    expect(onChange).not.toHaveBeenCalled();
    for (const step of ["ship", "1", "tags", "x", "ship"]) {
      onChange.mockClear();
      await (step.length > 1 ? userEvent.click(control(step)) : type("zip", step));
      expect(onChange).toHaveBeenCalledExactlyOnceWith(
        parser.safeParse(new FormData(control("zip").form)),
        { isEdit: true },
      );
    }
  });

  test("counts though the author stops its event", async () => {
    const view = mount(pair, <Input name="a" onInput={(event) => event.stopPropagation()} />);
    await type("a", "1");
    expect(view.form.values.a).toBe(1);
  });
});

describe("controls count when they are", () => {
  test("added and removed", async () => {
    const view = mount(pair, null);
    await view.update({}, <Input name="a" defaultValue="1" />);
    expect(view.form.values.a).toBe(1);
    await type("a", "x");
    await view.update({}, null);
    expect([view.form.values.a, view.form.errors, view.form.isValid]).toEqual([null, {}, true]);
  });

  test("renamed, and the error follows", async () => {
    const view = mount(pair, <Input name="a" />);
    await type("a", "x");
    await view.update({}, <Input name="b" />);
    expect(Object.keys(view.form.errors)).toEqual(["b"]);
  });

  test.each([
    ["text", str, (on) => <Input name="v" value={on ? "y" : "n"} readOnly />, "y"],
    ["hidden", str, (on) => <Input name="v" type="hidden" value={on ? "y" : "n"} />, "y"],
    ["textarea", str, (on) => <textarea name="v" value={on ? "y" : "n"} readOnly />, "y"],
    ["checkbox", bool, (on) => <Input name="v" type="checkbox" checked={on} readOnly />, true],
    [
      "select",
      str,
      (on) => (
        <select name="v" value={on ? "y" : "n"} onChange={() => {}}>
          <option>n</option>
          <option>y</option>
        </select>
      ),
      "y",
    ],
  ])("controlled by React: %s", async (_, paramType, draw, expected) => {
    const view = mount(new DictionaryParser().addParam("v", paramType), draw(false));
    expect(view.form.isDirty).toBe(false);
    await view.update({}, draw(true));
    expect(view.form.values.v).toBe(expected);
  });

  test('joined by form="id"', async () => {
    const wrapper = ({ children }) => (
      <>
        {children}
        <Input name="a" form="f" />
        <Input name="b" />
      </>
    );
    const view = mount(pair, null, { id: "f" }, { wrapper });
    await type("a", "x");
    await type("b", "2");
    await press();
    expect(control("a")).toHaveFocus();
    expect(control("a")).toBeInvalid();
    await type("a", "{Backspace}1{Enter}");
    await press();
    expect(view.submitted()).toEqual({ a: 1, b: null });
  });
});

describe("the handle", () => {
  test("values holds what parses, and dirty and touched follow the person", async () => {
    const view = mount(pair, inputs, { defaultValues: { a: 1 } });
    expect([view.form.values, view.form.isDirty]).toEqual([{ a: 1, b: null }, false]);
    await type("a", "x");
    expect([view.form.values, view.form.dirty, view.form.touched]).toEqual([
      { b: null },
      { a: true },
      {},
    ]);
    await userEvent.keyboard("{Backspace}{Tab}");
    expect([view.form.dirty, view.form.isDirty, view.form.touched]).toEqual([
      {},
      false,
      { a: true },
    ]);
  });

  test("a native reset clears errors and flags", async () => {
    const view = mount(
      pair,
      <>
        {inputs}
        <button type="reset">Reset</button>
      </>,
      { showErrors: "blur" },
    );
    await type("a", "x{Enter}");
    act(() => view.form.setErrors({ errors: { b: "Odd" }, formErrors: ["Closed"] }));
    await press("Reset");
    expect(view.form).toMatchObject({
      values: { a: null },
      formErrors: [],
      submitCount: 0,
      isValid: true,
    });
    expect([view.form.errors, view.form.dirty, view.form.touched]).toEqual([{}, {}, {}]);
    expect(control("a")).toBeValid();
  });

  test("a reset that is prevented changes nothing", async () => {
    const view = mount(pair, inputs, { onReset: (event) => event.preventDefault() });
    await type("a", "x");
    act(() => view.form.reset());
    expect(control("a")).toHaveValue("x");
    expect(view.form.dirty).toEqual({ a: true });
  });

  test("reset(values) makes new defaults, and setValue is an edit", () => {
    const view = mount(pair, inputs);
    act(() => view.form.reset({ a: 4 }));
    act(() => view.form.setValue("b", 2));
    expect([view.form.values, view.form.dirty]).toEqual([{ a: 4, b: 2 }, { b: true }]);
    act(() => view.form.reset());
    expect(view.form.values).toEqual({ a: 4, b: null });
  });

  test("validate shows and focuses only the errors of its dests", async () => {
    const view = mount(
      pair,
      <>
        <Input name="a" defaultValue="x" />
        <Input name="b" defaultValue="x" />
      </>,
    );
    expect(await act(() => view.form.validate(["b"]))).toBe(false);
    expect(Object.keys(view.form.errors)).toEqual(["b"]);
    expect(control("b")).toHaveFocus();
    await type("b", "{Backspace}");
    expect(await act(() => view.form.validate(["b"]))).toBe(true);
    expect(await act(() => view.form.validate())).toBe(false);
    expect(view.form.submitCount).toBe(0);
  });

  test("an unknown dest is named in the error", async () => {
    const { form } = mount(pair, inputs);
    expect(() => form.field("c")).toThrow("no param with the dest 'c'");
    await expect(form.validate(["c"])).rejects.toThrow("no param with the dest 'c'");
  });

  test("commands keep their identity", async () => {
    const view = mount(pair, (form) => (
      <>
        {inputs}
        {form.values.a}
      </>
    ));
    const first = view.form;
    await type("a", "1");
    expect(view.form).not.toBe(first);
    for (const name of ["setValue", "setErrors", "validate", "submit", "reset"]) {
      expect(view.form[name]).toBe(first[name]);
    }
  });
});

test.each([
  ["extra", { extra: "keep" }, { a: 1, b: 2, c: "3" }],
  ["ignoreRequired", { ignoreRequired: ["d"], partial: true }, { a: 1, b: 2 }],
  ["before", { before: (raw) => `${raw}0` }, { a: 10, b: 20 }],
])("the parse option %s reaches the parser", async (_, options, expected) => {
  const parser = options.partial ? pair.extend().addParam("d", int, { required: true }) : pair;
  const view = mount(
    parser,
    <>
      {inputs}
      <Input name="c" />
    </>,
    options,
  );
  await type("a", "1{Tab}2{Tab}3{Enter}");
  expect(view.form.values).toEqual(expected);
  expect(view.submitted()).toEqual(expected);
});

test("strict refuses an undeclared control, and freeze freezes what is submitted", async () => {
  const view = mount(pair, <Input name="c" defaultValue="3" />, { strict: true, freeze: true });
  await press();
  expect(control("c")).toHaveFocus();
  await view.update({}, inputs);
  await press();
  expect(Object.isFrozen(view.submitted())).toBe(true);
});

test.each([
  ["coerce", { coerce: false }, "type"],
  ["limits", { limits: { textLength: 1 } }, "limit"],
])("the parse option %s refuses while typing and on submit", async (_, options, code) => {
  const onInvalid = vi.fn();
  const view = mount(pair, <Input name="a" />, { ...options, onInvalid });
  await type("a", "12");
  expect(view.form.isValid).toBe(false);
  await press();
  expect(onInvalid.mock.lastCall[0].issues).toMatchObject([{ code }]);
});
