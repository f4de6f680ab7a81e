// A form remembers what it has read of each row. None of that may show in its results.
import { act, fireEvent, render } from "@testing-library/react";
import { custom, dict, DictionaryParser, fromSchema, int, list, oneOf, str } from "dictform";
import { AutoFields, ParsedForm, useDictParser, useField, useFieldList } from "dictform/react";
import { useEffect } from "react";
import { expect, test, vi } from "vitest";
import * as z from "zod";

const parser = (options?) => new DictionaryParser(options);
const line = parser().addParam("sku", str, { required: true }).addParam("count", int);
const threeRows = (more = {}) => ["aa", "bb", "cc"].map((sku) => ({ sku, count: 1, ...more }));
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
/** Lets timers and renders take turns, more often than any of these forms needs. */
async function settle() {
  for (let turn = 0; turn < 10; turn++) await act(() => sleep(0));
}
const input = (name) => document.querySelector(`[name="${name}"]`)!;
const type = (name, value) => fireEvent.input(input(name), { target: { value } });
const slowly = (answer) => vi.fn(() => sleep(0).then(() => answer));

const Cell = ({ dest }) => <input {...useField(dest).props} />;

const Count = () => <output>{useField("rows[2].count").value}</output>;

function Rows({ handles, dest = "rows", shown = 1, cells = ["sku", "count"] }) {
  const fieldList = useFieldList(dest);
  useEffect(() => void Object.assign(handles, { list: fieldList }));
  return fieldList.rows.slice(0, shown).map((row) => (
    <div key={row.key}>
      {cells.map((cell) => (
        <Cell key={cell} dest={`${row.dest}.${cell}`} />
      ))}
    </div>
  ));
}

/** `given` is a parser, or a function that builds one during each render. */
function mount(given, { reads, rows, children, ...options }) {
  const handles = { onSubmit: vi.fn() };
  function Page(more) {
    const all = {
      keepUnmounted: true,
      debounce: 0,
      onSubmit: handles.onSubmit,
      ...options,
      ...more,
    };
    const form = useDictParser(typeof given === "function" ? given() : given, all);
    useEffect(() => void Object.assign(handles, { form }));
    return (
      <ParsedForm form={form} data-read={JSON.stringify(form[reads])}>
        {children === undefined ? <Rows handles={handles} {...rows} /> : children}
      </ParsedForm>
    );
  }
  const { rerender } = render(<Page />);
  handles.rerender = (more) => rerender(<Page {...more} />);
  handles.submit = async () => {
    act(() => handles.form.submit());
    await settle();
    return handles.onSubmit.mock.calls[0];
  };
  return handles;
}

test("a parser built during render, with an async rule on a list, submits", async () => {
  const validateAsync = slowly(true);
  const page = mount(() => parser().addParam("rows", list(line), { validateAsync }), {
    reads: "isValidating",
    defaultValues: { rows: threeRows() },
  });
  type("rows[0].sku", "zz");
  await page.submit();
  expect([page.onSubmit.mock.calls.length, validateAsync.mock.calls.length]).toEqual([1, 1]);
});

test("a parser built during render, with an async rule on rows that have rows, submits", async () => {
  const validateAsync = slowly(true);
  const row = line.extend().addParam("parts", list(line));
  const page = mount(() => parser().addParam("rows", list(row, { validateAsync })), {
    reads: "isValidating",
    defaultValues: { rows: threeRows({ parts: [{ sku: "pp" }] }) },
  });
  await page.submit();
  expect([page.onSubmit.mock.calls.length, validateAsync.mock.calls.length]).toEqual([1, 3]);
});

test("an async schema built during render, whose input holds an instance of a class, submits", async () => {
  class Money {
    constructor(public amount) {}
  }
  const money = custom({
    name: "money",
    read: (text) => new Money(+text),
    write: (one) => `${one.amount ?? one}`,
  });
  const row = z.object({ sku: z.string(), count: z.any() });
  const schema = z.object({ rows: z.array(row) }).refine(slowly(true));
  const page = mount(() => fromSchema(schema, { types: { "rows[].count": money } }), {
    reads: "isValidating",
    defaultValues: { rows: threeRows() },
  });
  await page.submit();
  expect(page.onSubmit).toHaveBeenCalledOnce();
});

test("the refusal of an async rule on a list shows, with a parser built during render", async () => {
  const validateAsync = slowly("No");
  const page = mount(() => parser().addParam("rows", list(line), { validateAsync }), {
    reads: "errors",
    defaultValues: { rows: threeRows() },
  });
  expect(await page.submit()).toBeUndefined();
  expect(page.form.errors).toEqual({ rows: "No" });
});

test("the refusal of an async rule on a list outlasts a new default for another field", async () => {
  const fixed = parser()
    .addParam("rows", list(line), { validateAsync: slowly("No") })
    .addParam("note", str);
  const page = mount(fixed, { defaultValues: { rows: threeRows(), note: "a" } });
  await page.submit();
  expect(page.form.errors).toEqual({ rows: "No" });
  page.rerender({ defaultValues: { rows: threeRows(), note: "b" } });
  await settle();
  expect([page.form.errors, page.form.isValid]).toEqual([{ rows: "No" }, false]);
});

test("the error of a oneOf row that has moved is on that row", async () => {
  const needs = (name) => parser().addParam(name, int, { required: true });
  const page = mount(
    parser()
      .addParam("rows", list(oneOf(needs("a"), needs("b"))))
      .addParam("title", str, { required: true }),
    {
      rows: { shown: 3, cells: ["a", "b"] },
      defaultValues: { rows: [{ a: 1 }, { b: 2 }, { a: 3 }] },
    },
  );
  await page.submit();
  act(() => page.list.move(1, 2));
  type("rows[2].b", "");
  for (const name of ["rows[2].b", "rows[1].a", "rows[2].a"]) fireEvent.focusOut(input(name));
  await settle();
  expect(Object.keys(page.form.errors)).toEqual(["rows[2].a", "title"]);
});

test("a dict keeps the order of its keys when one holds only rows", () => {
  const day = parser().addParam("rows", list(line)).addParam("note", str);
  const page = mount(parser().addParam("days", dict(day)), {
    children: <AutoFields />,
    defaultValues: { days: { mon: { rows: [{ sku: "aa" }] }, tue: { note: "x" } } },
  });
  expect(Object.keys(page.form.values.days)).toEqual(["mon", "tue"]);
});

test("setValue gives a held dict of lists the order of its keys", async () => {
  const rows = [{ sku: "aa" }];
  const page = mount(parser().addParam("days", dict(list(line))), {
    children: null,
    defaultValues: { days: { mon: rows, wed: rows } },
  });
  act(() => page.form.setValue("days", { wed: rows, mon: rows }));
  expect(Object.keys((await page.submit())[0].days)).toEqual(["wed", "mon"]);
});

test("the order of the keys of a dict of lists moves with its row", async () => {
  const x = [{ sku: "xx" }];
  const page = mount(
    parser().addParam("rows", list(line.extend().addParam("at", dict(list(line))))),
    {
      defaultValues: {
        rows: [
          { sku: "aa", at: { a: x, b: x } },
          { sku: "bb", at: { b: x, a: x } },
        ],
      },
    },
  );
  act(() => page.list.swap(0, 1));
  const [{ rows }] = await page.submit();
  expect(rows.map(({ sku, at }) => `${sku}: ${Object.keys(at)}`)).toEqual(["bb: b,a", "aa: a,b"]);
});

test("a dict keeps the order of keys that look like rows", async () => {
  const at = { "x[1].y": "1", "x[0].y": "2", z: "3" };
  const page = mount(parser().addParam("at", dict(str)), { children: null, defaultValues: { at } });
  expect(Object.keys((await page.submit())[0].at)).toEqual(Object.keys(at));
});

test("a tag that was typed in a row that has scrolled away outlasts new defaults", async () => {
  const tagged = parser().addParam("rows", list(line.extend().addParam("tags", list(str))));
  const record = (note) => ({ rows: threeRows({ tags: ["a", "b"] }), note });
  const rows = { cells: ["tags[0]", "tags[1]"] };
  const page = mount(tagged.addParam("note", str), { rows, defaultValues: record("old") });
  type("rows[0].tags[0]", "typed");
  rows.shown = 0;
  page.rerender();
  page.rerender({ defaultValues: record("new") });
  const [values] = await page.submit();
  expect([values.rows[0].tags, values.note]).toEqual([["typed", "b"], "new"]);
});

test("a reply with stray huge indexes keeps its rows", () => {
  const rows = list(line.extend().addParam("parts", list(line)));
  const entries = [999_999, 10 ** 12].flatMap((index) =>
    Array.from({ length: 1000 }, (_, row) => [`rows[${row}].parts[${index}].sku`, "zz"]),
  );
  const page = mount(parser().addParam("rows", rows), {
    rows: { shown: 0 },
    result: { errors: {}, formErrors: [], entries },
  });
  expect(page.list.rows).toHaveLength(1000);
});

test("a nested parser's ignoreRequired for one row does not move with that row", () => {
  const order = parser({ ignoreRequired: ["order.rows[0].sku"] }).addParam("rows", list(line));
  const page = mount(parser().addParam("order", order), {
    rows: { dest: "order.rows", shown: 2 },
    defaultValues: { order: { rows: [{ count: 1 }, { sku: "bb" }] } },
  });
  act(() => page.list.swap(0, 1));
  expect(page.form.isValid).toBe(false);
});

test("a list's action that changes its rows in place leaves a cell's value alone", () => {
  const action = (rows) => (rows.forEach((row) => (row.count *= 100)), rows);
  mount(parser().addParam("rows", list(line), { action }), {
    children: (
      <>
        <Rows handles={{}} shown={3} />
        <Count />
      </>
    ),
    defaultValues: { rows: threeRows() },
  });
  expect(document.querySelector("output").textContent).toBe("1");
});

test("a list's action that changes its rows in place is applied once", async () => {
  const action = (rows) => (rows.forEach((row) => (row.count *= 100)), rows);
  const page = mount(parser().addParam("rows", list(line), { action }), {
    rows: { shown: 3 },
    defaultValues: { rows: threeRows() },
  });
  type("rows[0].sku", "zz");
  const live = page.form.values.rows.map(({ count }) => count);
  const sent = (await page.submit())[0].rows.map(({ count }) => count);
  expect({ live, sent }).toEqual({ live: [100, 100, 100], sent: [100, 100, 100] });
});
