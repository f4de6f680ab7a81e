import { act, fireEvent, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { bool, custom, DictionaryParser, file, int, list, str } from "dictform";
import { FieldError, useField, useFieldList } from "dictform/react";
import { Fragment, useEffect } from "react";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { renderForm } from "./render-form.js";

const row = new DictionaryParser()
  .addParam("sku", str)
  .addParam("qty", int, { min: 1, default: 1 })
  .addParam("ship", str)
  .addParam("gift", bool, { default: true })
  .addParam("scan", file)
  .addParam("tags", list(str));
const order = new DictionaryParser().addParam("items", list(row));

/** The latest handle of each list, by dest. */
const lists = new Map();

function List({ dest, children }) {
  const rows = useFieldList(dest);
  useEffect(() => void lists.set(dest, rows));
  return rows.rows.map((each) => <Fragment key={each.key}>{children(each.dest)}</Fragment>);
}

function Bound({ dest }) {
  return <input {...useField(dest).props} />;
}

function Plain({ dest }) {
  return <input name={dest} />;
}

const orderFields = (Input) => (
  <List dest="items">
    {(dest) => (
      <>
        <Input dest={`${dest}.sku`} />
        <Bound dest={`${dest}.qty`} />
        <FieldError dest={`${dest}.qty`} />
        <input type="radio" name={`${dest}.ship`} value="air" />
        <input type="radio" name={`${dest}.ship`} value="sea" />
        <Bound dest={`${dest}.gift`} />
        <input type="file" name={`${dest}.scan`} />
        <List dest={`${dest}.tags`}>{(tag) => <Input dest={tag} />}</List>
      </>
    )}
  </List>
);

const defaultValues = {
  items: [
    { sku: "A", qty: 2, ship: "air", tags: ["a1", "a2"] },
    { sku: "B", qty: 3, ship: "sea", gift: false },
    { sku: "C", qty: 4, ship: "air", tags: ["c1"] },
  ],
};
const items = () => lists.get("items");
const column = (view, key) => view.form.values.items.map((item) => item[key]);

describe.each([
  ["plain inputs", Plain],
  ["useField", Bound],
])("rows of %s", (_, Input) => {
  const renderOrder = (options) =>
    renderForm(order, orderFields(Input), { defaultValues, ...options });

  test("text, radios, files, nested lists and focus follow a row that moves", async () => {
    const view = renderOrder();
    await userEvent.upload(view.control("items[0].scan"), new File(["x"], "a.txt"));
    await userEvent.type(view.control("items[0].sku"), "!");
    act(() => items().move(0, 2));
    expect(column(view, "sku")).toEqual(["B", "C", "A!"]);
    expect(column(view, "ship")).toEqual(["sea", "air", "air"]);
    expect(column(view, "gift")).toEqual([false, true, true]);
    expect(column(view, "tags")).toEqual([[], ["c1"], ["a1", "a2"]]);
    expect(view.form.values.items[2].scan.name).toBe("a.txt");
    expect(view.control("items[2].sku")).toHaveFocus();
    expect(view.form.dirty).toEqual({ items: true, "items[2].sku": true, "items[2].scan": true });
  });

  test("errors and a server's errors follow their row, and go with it", async () => {
    const view = renderOrder();
    fireEvent.change(view.control("items[1].qty"), { target: { value: "0" } });
    act(() => view.form.setErrors({ "items[0].sku": "Gone", "items[2].qty": "Sold out" }));
    act(() => items().remove(0));
    expect(view.form.errors).toEqual({
      "items[0].qty": "Enter 1 or more",
      "items[1].qty": "Sold out",
    });
    act(() => items().move(1, 0));
    expect(view.control("items[0].qty")).toHaveAccessibleDescription("Sold out");
    expect(view.control("items[1].qty")).toHaveAccessibleDescription("Enter 1 or more");
  });

  test("a new row has the params' defaults or its given value, and not a neighbour's", () => {
    const view = renderOrder();
    act(() => items().insert(0));
    act(() => items().append({ sku: "D", tags: ["d1"] }));
    expect(column(view, "sku")).toEqual([null, "A", "B", "C", "D"]);
    expect(column(view, "qty")).toEqual([1, 2, 3, 4, 1]);
    expect(column(view, "tags")).toEqual([[], ["a1", "a2"], [], ["c1"], ["d1"]]);
  });

  test("removing the row that has the focus moves it to the next", () => {
    const view = renderOrder();
    act(() => view.control("items[1].qty").focus());
    act(() => items().remove(1));
    expect(view.control("items[1].sku")).toHaveFocus();
  });

  test("several operations in one handler apply in turn", () => {
    const view = renderOrder();
    const [{ append, move, remove }, tagsOfC] = [items(), lists.get("items[2].tags")];
    act(() => {
      append({ sku: "D" });
      move(3, 0);
      remove(1);
      remove(1);
      tagsOfC.append("c2");
      view.form.setValue("items[1].sku", "C!");
    });
    expect(column(view, "sku")).toEqual(["D", "C!"]);
    expect(column(view, "tags")).toEqual([[], ["c1", "c2"]]);
  });

  test("a reset brings back the first rows", async () => {
    const view = renderOrder();
    const start = view.form.values;
    act(() => lists.get("items[0].tags").remove(0));
    await act(async () => view.form.reset());
    expect(view.form.values).toEqual(start);
    act(() => items().move(0, 1));
    act(() => items().remove(2));
    await act(async () => view.form.reset());
    expect(view.form.values).toEqual(start);
    expect(view.form.isDirty).toBe(false);
    await act(async () => view.form.reset({ items: [{ sku: "Z", tags: ["z"] }] }));
    expect(view.form.values.items).toEqual([
      { sku: "Z", qty: 1, ship: null, gift: true, scan: null, tags: ["z"] },
    ]);
  });

  test("setValue replaces the rows, and old and new rows come out alike", () => {
    const view = renderOrder();
    act(() => view.form.setValue("items", [{ sku: "X" }]));
    act(() => view.form.setValue("items", [{ sku: "Y" }, { sku: "Y" }, { sku: "Y" }]));
    const expected = { sku: "Y", qty: 1, ship: null, gift: true, scan: null, tags: [] };
    expect(view.form.values.items).toEqual([expected, expected, expected]);
  });

  test("new defaults replace rows that nobody has touched", async () => {
    const view = renderOrder({ defaultValues: undefined });
    await act(async () => view.update({ defaultValues }));
    expect(column(view, "tags")).toEqual([["a1", "a2"], [], ["c1"]]);
    expect(view.form.isDirty).toBe(false);
  });

  test("new defaults with other rows are never mixed into an edited list", async () => {
    const view = renderOrder();
    await userEvent.type(view.control("items[0].sku"), "!");
    await act(async () => view.update({ defaultValues: { items: defaultValues.items.slice(1) } }));
    expect(column(view, "sku")).toEqual(["A!", "B", "C"]);
    expect(column(view, "qty")).toEqual([2, 3, 4]);
  });
});

test("rows of single values may share the list's name", () => {
  const parser = new DictionaryParser().addParam("tags", list(str));
  const view = renderForm(parser, <List dest="tags">{() => <input name="tags" />}</List>, {
    defaultValues: { tags: ["a", "b"] },
  });
  act(() => lists.get("tags").remove(0));
  act(() => lists.get("tags").append());
  expect(view.all("tags").map(({ value }) => value)).toEqual(["b", ""]);
});

test("a list starts with its param's default, and append takes a click", async () => {
  const parser = new DictionaryParser().addParam("sizes", list(int), { default: [7, 8] });
  function Sizes() {
    const { rows, append } = useFieldList(parser, "sizes");
    return (
      <>
        {rows.map(({ key, dest }) => (
          <Bound key={key} dest={dest} />
        ))}
        <button type="button" onClick={append}>
          Add
        </button>
      </>
    );
  }
  const view = renderForm(parser, <Sizes />);
  await userEvent.click(screen.getByText("Add"));
  await userEvent.type(view.control("sizes[2]"), "9");
  expect(view.form.values.sizes).toEqual([7, 8, 9]);
});

test("a hook that is pointed at another list takes that list's rows", () => {
  const parser = new DictionaryParser().addParam("to", list(str)).addParam("cc", list(str));
  const given = { defaultValues: { to: ["a"], cc: ["b", "c"] } };
  const children = (form) => <List dest={form.props.id}>{(dest) => <Bound dest={dest} />}</List>;
  const view = renderForm(parser, children, { ...given, id: "to" });
  view.update({ ...given, id: "cc" });
  expect(view.form.values.cc).toEqual(["b", "c"]);
});

test("a wrong index or dest is refused by name", () => {
  renderForm(order, orderFields(Plain), { defaultValues });
  expect(() => items().remove(3)).toThrow("The list 'items' has no row 3");
  expect(() => items().move(0, -1)).toThrow(RangeError);
  vi.spyOn(console, "error").mockImplementation(() => {});
  // React 18 also reports a render's error to the window.
  const silence = (event) => event.preventDefault();
  window.addEventListener("error", silence);
  onTestFinished(() => window.removeEventListener("error", silence));
  expect(() => renderForm(row, <List dest="sku" />)).toThrow("'sku' is neither");
});

test("a keystroke in a list of 1,000 rows reads only its row", { timeout: 60_000 }, () => {
  const read = vi.fn(String);
  const counted = custom({ name: "counted", read });
  const parser = new DictionaryParser().addParam(
    "rows",
    list(new DictionaryParser().addParam("text", counted)),
  );
  const rows = Array.from({ length: 1000 }, (_, index) => ({ text: `${index}` }));
  const view = renderForm(
    parser,
    <List dest="rows">{(dest) => <Bound dest={`${dest}.text`} />}</List>,
    { defaultValues: { rows } },
  );
  const input = view.control("rows[500].text");
  const readControls = new Set();
  for (const each of view.element.querySelectorAll("input")) {
    const { get, set } = Object.getOwnPropertyDescriptor(each, "value");
    Object.defineProperty(each, "value", {
      set,
      get: () => (readControls.add(each), get.call(each)),
    });
  }
  const readWholeForm = vi.spyOn(globalThis, "FormData");
  read.mockClear();

  fireEvent.input(input, { target: { value: "typed" } });
  expect(read.mock.calls.map(([text]) => text)).toEqual(["typed"]);
  expect([...readControls]).toEqual([input]);
  expect(readWholeForm).not.toHaveBeenCalled();
  expect(view.form.values.rows[500].text).toBe("typed");
});
