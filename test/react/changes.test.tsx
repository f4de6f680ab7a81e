import { screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { bool, DictionaryParser, float, int, Invalid, list, str } from "dictform";
import { FieldError, useField, useFieldList, useParsedForm } from "dictform/react";
import { useEffect } from "react";
import { describe, expect, test, vi } from "vitest";
import { control, Input, mount, press, run, type } from "./form-support.js";

const home = new DictionaryParser()
  .addParam("post-code", str, { dest: "zip" })
  .addParam("city", str);
const line = new DictionaryParser()
  .addParam("sku", str, { required: true })
  .addParam("unit-count", int, { dest: "qty" });
const parser = new DictionaryParser()
  .addParam("the-title", str, { dest: "title" })
  .addParam("price", float)
  .addParam("gift", bool)
  .addParam("note", str, { when: ({ gift }) => gift })
  .addParam("home", home)
  .addParam("order-lines", list(line), { dest: "lines" });
const defaultValues = {
  title: "T",
  price: 1.5,
  gift: true,
  note: "N",
  home: { zip: "1", city: "Oslo" },
  lines: [
    { sku: "A", qty: 1 },
    { sku: "B", qty: 2 },
  ],
};
const seen = {};

const Field = ({ dest }) => <Input {...useField(dest).props} aria-label={dest} />;

function Lines() {
  const lines = useFieldList("lines");
  useEffect(() => void Object.assign(seen, { lines }));
  return lines.rows.map(({ key, dest }) => (
    <p key={key}>
      <Field dest={`${dest}.sku`} />
      <Field dest={`${dest}.qty`} />
    </p>
  ));
}

const fields = (
  <>
    {["title", "price", "gift", "note", "home.zip", "home.city"].map((dest) => (
      <Field key={dest} dest={dest} />
    ))}
    <Lines />
  </>
);
const open = (options) => mount(parser, fields, { defaultValues, ...options });

describe("changes", () => {
  test.each([
    ["nothing at first", () => {}, {}],
    ["an emptied field as null", () => userEvent.clear(control("title")), { title: null }],
    ["only a group's changed keys", () => type("home.city", "!"), { home: { city: "Oslo!" } }],
    [
      "a list whole",
      () => type("lines[1].qty", "0"),
      {
        lines: [
          { sku: "A", qty: 1 },
          { sku: "B", qty: 20 },
        ],
      },
    ],
    ["no other spelling of a value", () => type("price", "0"), {}],
    [
      "a value that when has switched off",
      () => userEvent.click(control("gift")),
      { gift: false, note: null },
    ],
    [
      "no row that was put back",
      () => run(() => (seen.lines.remove(1), seen.lines.append({ sku: "B", qty: 2 }))),
      {},
    ],
  ])("has %s", async (_, edit, wanted) => {
    const view = open();
    await edit();
    expect(view.form.changes).toEqual(wanted);
    await press();
    expect(view.onSubmit.mock.lastCall[1].changes).toEqual(wanted);
  });

  test("leaves out a wrong value, and a field that is disabled or not mounted", async () => {
    const content = [
      <Field key="price" dest="price" />,
      <Input key="title" name="the-title" disabled />,
    ];
    const view = mount(parser, content, { defaultValues });
    await type("price", "x");
    expect(view.form.changes).toEqual({});
  });

  test("knows a default that only the markup gives", async () => {
    const view = mount(parser, <Input name="the-title" defaultValue="Own" />);
    expect(view.form.changes).toEqual({});
    await userEvent.clear(control("the-title"));
    expect(view.form.changes).toEqual({ title: null });
  });
});

test("partialValues has every value that parses, with rows in their places", async () => {
  function Total() {
    const lines = useField("lines").partialValue ?? [];
    return <output>{lines.reduce((sum, row) => sum + (row?.qty ?? 0), 0)}</output>;
  }
  const view = mount(
    parser,
    <>
      {fields}
      <Total />
    </>,
    { defaultValues },
  );
  await run(() => seen.lines.insert(0));
  await type("lines[1].qty", "x");
  await type("lines[2].qty", "0");
  expect(view.form.values.lines).toBeUndefined();
  expect(view.form.partialValues).toEqual({
    ...defaultValues,
    lines: [{ qty: null }, { sku: "A" }, { sku: "B", qty: 20 }],
  });
  expect(screen.getByRole("status")).toHaveTextContent("20");
});

test("onChange tells an edit from new defaults and a reset, once for each", async () => {
  const onChange = vi.fn();
  const view = open({ onChange });
  await type("title", "!");
  await run(() => view.form.setValue("price", 2));
  await run(() => seen.lines.append());
  await view.update({ defaultValues: { ...defaultValues, note: "M" } });
  await run(() => view.form.reset());
  expect(onChange.mock.calls.map(([, { isEdit }]) => isEdit)).toEqual([
    true,
    true,
    true,
    false,
    false,
  ]);
});

test("focus goes to a field now, or when its control mounts", async () => {
  const view = mount(parser, <Field dest="price" />);
  await run(() => view.form.focus("price"));
  expect(control("price")).toHaveFocus();
  await run(() => view.form.focus("home"));
  await view.update({}, fields);
  expect(control("home.zip")).toHaveFocus();
  expect(() => view.form.focus("nope")).toThrow("'nope'");
});

test("useParsedForm gives the handle, and renders only for what it reads", async () => {
  const onRender = vi.fn();
  function Save() {
    const { isDirty, reset } = useParsedForm(parser);
    useEffect(() => void onRender());
    return (
      <button type="button" disabled={!isDirty} onClick={() => reset()}>
        Undo
      </button>
    );
  }
  mount(
    parser,
    <>
      <Field dest="title" />
      <Save />
    </>,
  );
  await type("title", "abc");
  expect(onRender).toHaveBeenCalledTimes(2);
  await press("Undo");
  expect(control("title")).toHaveValue("");
});

describe("rows", () => {
  const texts = () => screen.getAllByLabelText(/^lines/).map(({ value }) => value);

  test("a duplicate goes just below its row, with its text, right or wrong", async () => {
    const view = open();
    await type("lines[0].qty", "x");
    await run(() => seen.lines.duplicate(0));
    expect(texts()).toEqual(["A", "1x", "A", "1x", "B", "2"]);
    expect(Object.keys(view.form.errors)).toEqual(["lines[0].qty", "lines[1].qty"]);
    expect(() => seen.lines.duplicate(3)).toThrow(RangeError);
  });

  test("swap exchanges two rows, and a new row can take the focus", async () => {
    open();
    await run(() => seen.lines.append({ sku: "C" }, { focus: true }));
    expect(control("lines[2].sku")).toHaveFocus();
    await run(() => (seen.lines.insert(0, undefined, { focus: true }), seen.lines.swap(0, 3)));
    expect(texts()).toEqual(["C", "", "A", "1", "B", "2", "", ""]);
    expect(control("lines[3].sku")).toHaveFocus();
  });

  test("an error about an item lands on its own row, past a blank one", async () => {
    const validate = (tags) => {
      const index = tags.findIndex((tag, at) => tags.indexOf(tag) < at);
      return index < 0 || new Invalid({ [`[${index}]`]: "Repeated" });
    };
    const tagged = new DictionaryParser().addParam("tags", list(str), { validate });
    const inputs = [0, 1, 2].map((index) => <Input key={index} name={`tags[${index}]`} />);
    mount(
      tagged,
      <>
        {inputs}
        <FieldError dest="tags[2]" />
      </>,
    );
    await type("tags[0]", "a");
    await type("tags[2]", "a");
    expect(control("tags[2]")).toHaveAccessibleDescription("Repeated");
  });
});

describe("a server's errors", () => {
  test.each([
    [
      "nested",
      { home: { city: "C" }, lines: [null, { qty: "Q" }] },
      { "home.city": "C", "lines[1].qty": "Q" },
    ],
    [
      "in lists",
      { title: ["First", "Second"], lines: ["Too many"] },
      { title: "First", lines: "Too many" },
    ],
    [
      "by name",
      {
        "the-title": "T",
        home: { "post-code": ["Z"] },
        "order-lines": { 1: { "unit-count": "Q" } },
      },
      { title: "T", "home.zip": "Z", "lines[1].qty": "Q" },
    ],
    ["with dotted indexes", { "order-lines.0.sku": "S" }, { "lines[0].sku": "S" }],
    ["as objects with a message", { title: [{ code: "taken", message: "T" }] }, { title: "T" }],
  ])("may come %s", async (_, errors, wanted) => {
    const view = open({ onSubmit: () => ({ errors }) });
    await press();
    expect([{ ...view.form.errors }, view.form.formErrors]).toEqual([wanted, []]);
    expect(control(Object.keys(wanted)[0])).toHaveFocus();
    await run(() => (view.form.reset(), view.form.setErrors(errors)));
    expect({ ...view.form.errors }).toEqual(wanted);
  });

  test("that hold no message are none, and a form error is never [object Object]", async () => {
    const view = open({ onSubmit: () => ({ errors: { lines: [{}, {}], home: { city: [] } } }) });
    await press();
    expect(view.form.isValid).toBe(true);
    await run(() => view.form.setErrors({ formErrors: [{ message: "Down" }, "Twice"] }));
    expect(view.form.formErrors).toEqual(["Down", "Twice"]);
  });
});
