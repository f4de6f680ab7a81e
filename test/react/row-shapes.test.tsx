// A form keeps the rows that it does not show in a compact way, and hands them to the parser whole.
// Whatever the rows are made of, it must come to what the parser makes of a browser's plain entries.
import { act, cleanup, fireEvent, render } from "@testing-library/react";
import { bool, DictionaryParser, fromSchema, int, list, str, toFormData, variant } from "dictform";
import { ParsedForm, useDictParser, useField, useFieldList } from "dictform/react";
import { useEffect } from "react";
import { expect, test, vi } from "vitest";
import * as z from "zod";
import { randomFrom } from "./model/model.js";

const RUNS = Math.ceil(Number(process.env.FUZZ_RUNS || 100) / 100);

const parser = () => new DictionaryParser();
const line = parser().addParam("sku", str, { required: true, minLength: 2 }).addParam("count", int);
const inList = (row, options?) => parser().addParam("rows", list(row), options);
const count = (random) => random.below(5);

/** `more` makes a row's other cells, and `wrap` the values around a list that is at `dest`. */
const shapes = {
  "single values": { parser: inList(line) },
  "params with defaults": {
    parser: inList(line.extend().addParam("unit", str, { default: "kg" })),
    more: (random) => (random.below(2) ? { unit: "g" } : {}),
  },
  "a rule that looks at another cell": {
    parser: inList(
      line.extend().addParam("max", int, { validate: (max, row) => max >= row.count || "Too low" }),
    ),
    more: (random) => ({ max: random.below(12) ? 9 : 1 }),
  },
  "a check": {
    parser: inList(
      line.extend().check((row) => row.sku !== "s0" || row.count > 1, { dest: "sku" }),
    ),
  },
  "a list of tags": {
    parser: inList(line.extend().addParam("tags", list(str))),
    more: (random) => ({ tags: ["a", "b", "c"].slice(random.below(4)) }),
  },
  "a group": {
    parser: inList(
      line.extend().addParam("size", parser().addParam("w", int).addParam("ok", bool)),
    ),
    more: (random) => ({ size: { w: count(random), ok: random.below(2) > 0 } }),
  },
  "rows of their own": {
    parser: inList(line.extend().addParam("parts", list(line))),
    more: (random) => ({
      parts: Array.from({ length: random.below(3) }, () => ({ sku: "part", count: count(random) })),
    }),
  },
  "a variant": {
    parser: inList(
      line
        .extend()
        .addParam("pay", variant("kind", { card: parser().addParam("no", int), cash: parser() })),
    ),
    more: (random) => ({ pay: random.below(2) ? { kind: "card", no: 7 } : { kind: "cash" } }),
  },
  "a list in a group": {
    parser: parser().addParam("the-order", inList(line), { dest: "order" }),
    dest: "order.rows",
    wrap: (rows) => ({ order: { rows } }),
  },
  "a group that is prepared first": {
    parser: parser().addParam("order", inList(line), { before: structuredClone }),
    dest: "order.rows",
    wrap: (rows) => ({ order: { rows } }),
  },
  "a param that reads from a row": {
    parser: inList(line).addParam("last", str, { from: "rows[-1].sku" }),
  },
  "a schema": {
    parser: fromSchema(
      z.object({ rows: z.array(z.object({ sku: z.string().min(2), count: z.number().int() })) }),
    ),
  },
};

function Cell({ dest, ...attributes }) {
  return <input {...useField(dest).props} data-dest={dest} {...attributes} />;
}

function Rows({ dest: listDest, first, handles, cells = { sku: {}, count: {} } }) {
  const fieldList = useFieldList(listDest);
  useEffect(() => void Object.assign(handles, { list: fieldList }));
  return fieldList.rows.slice(first, first + 2).map(({ key, dest }) => (
    <div key={key}>
      {Object.entries(cells).map(([cell, attributes]) => (
        <Cell key={cell} dest={`${dest}.${cell}`} {...attributes} />
      ))}
    </div>
  ));
}

function Page({ parser: given, dest = "rows", first, handles, cells, ...options }) {
  const form = useDictParser(given, { keepUnmounted: true, ...options });
  useEffect(() => void Object.assign(handles, { form }));
  return (
    <ParsedForm form={form}>
      <Rows {...{ dest, first, handles, cells }} />
    </ParsedForm>
  );
}

function runSteps(shape, seed) {
  const { dest = "rows", wrap = (rows) => ({ rows }), more = () => ({}) } = shape;
  const random = randomFrom(seed);
  const makeSku = () => (random.below(15) ? `s${random.below(9)}` : "x");
  const makeRow = () => ({ sku: makeSku(), count: count(random), ...more(random) });
  let start = Array.from({ length: 7 }, makeRow);
  let rows = structuredClone(start);
  let first = 0;
  const handles = {};
  const [onSubmit, onInvalid] = [vi.fn(), vi.fn()];
  const props = { parser: shape.parser, dest, handles, onSubmit, onInvalid };
  const page = () => <Page {...props} defaultValues={wrap(start)} first={first} />;
  const { rerender } = render(page());
  const anyIndex = () => random.below(rows.length);
  const expected = () => shape.parser.safeParse(toFormData(shape.parser, wrap(rows)));

  const steps = {
    scroll() {
      first = anyIndex();
      rerender(page());
    },
    takeRecord() {
      handles.form.reset();
      start = Array.from({ length: 5 + random.below(4) }, makeRow);
      rows = structuredClone(start);
      rerender(page());
    },
    insert(index = random.below(rows.length + 1)) {
      rows.splice(index, 0, makeRow());
      handles.list.insert(index, rows[index]);
    },
    duplicate(index = anyIndex()) {
      rows.splice(index + 1, 0, structuredClone(rows[index]));
      handles.list.duplicate(index);
    },
    remove(index = anyIndex()) {
      if (rows.length < 4) return;
      rows.splice(index, 1);
      handles.list.remove(index);
    },
    move(from = anyIndex(), to = anyIndex()) {
      rows.splice(to, 0, ...rows.splice(from, 1));
      handles.list.move(from, to);
    },
    setCell(index = anyIndex()) {
      handles.form.setValue(`${dest}[${index}].sku`, (rows[index].sku = makeSku()));
    },
    setRow(index = anyIndex()) {
      handles.form.setValue(`${dest}[${index}]`, (rows[index] = makeRow()));
    },
    type() {
      const input = random.pick([...document.querySelectorAll("[data-dest$=sku]")]);
      if (!input) return;
      const value = (rows[input.dataset.dest.match(/\d+/)[0]].sku = makeSku());
      fireEvent.input(input, { target: { value } });
    },
    reset() {
      rows = structuredClone(start);
      handles.form.reset();
    },
    submit() {
      for (const handler of [onSubmit, onInvalid]) handler.mockClear();
      handles.form.submit();
      const { success, data, errors } = expected();
      if (!success) return expect(onInvalid.mock.calls[0][0].errors).toEqual(errors);
      const [values, { formData }] = onSubmit.mock.calls[0];
      expect([values, shape.parser.safeParse(formData).data]).toEqual([data, data]);
    },
  };

  for (let number = 0; number < 40; number++) {
    const step = random.pick(Object.keys(steps));
    act(() => void steps[step]());
    const where = `seed ${seed}, step ${number}: ${step}`;
    const { success, data, errors } = expected();
    expect(handles.form.isValid, where).toBe(success);
    for (const [wrong, message] of Object.entries(handles.form.errors))
      expect([wrong, message], where).toEqual([wrong, errors[wrong]]);
    if (success) expect(handles.form.partialValues, where).toEqual(data);
  }
  expect(handles.form.values).toEqual(expected().data);
  cleanup();
}

test.each(Object.keys(shapes))("rows with %s are sent as a browser would send them", (id) => {
  for (let seed = 1; seed <= RUNS; seed++) runSteps(shapes[id], seed);
});

test("an optional group whose rows are all blank is absent", () => {
  const optional = parser().addParam("order", inList(line));
  const handles = {};
  const defaultValues = { order: { rows: [{ sku: "" }, { sku: "" }] } };
  render(<Page parser={optional} dest="order.rows" {...{ handles, defaultValues }} first={5} />);
  expect(handles.form.values).toEqual({ order: null });
});

test("a row that was never shown has its params' defaults", () => {
  const row = line.extend().addParam("gift", bool, { default: true });
  const handles = {};
  const defaultValues = { rows: [{ sku: "aa", gift: false }, { sku: "bb" }] };
  render(<Page parser={inList(row)} {...{ handles, defaultValues }} first={5} />);
  expect(handles.form.values.rows.map(({ gift }) => gift)).toEqual([false, true]);
});

test("a cell that was disabled when its row scrolled away is still absent", () => {
  const handles = {};
  const onSubmit = vi.fn();
  const defaultValues = { rows: ["aa", "bb", "cc"].map((sku) => ({ sku, count: 1 })) };
  const cells = { sku: {}, count: { disabled: true } };
  const props = { parser: inList(line), handles, defaultValues, cells, onSubmit };
  render(<Page {...props} first={1} />).rerender(<Page {...props} first={5} />);
  act(() => handles.form.submit());
  expect(onSubmit.mock.calls[0][0].rows.map((row) => row.count)).toEqual([1, null, null]);
});

test("a row sends what it holds for the case that its tag now shows", () => {
  const row = variant("kind", { card: parser().addParam("no", int), cash: parser() });
  const handles = {};
  const onSubmit = vi.fn();
  const defaultValues = { rows: [{ kind: "card", no: 7 }] };
  const props = { parser: inList(row), handles, defaultValues, cells: { kind: {} }, onSubmit };
  render(<Page {...props} first={0} />);
  fireEvent.input(document.querySelector("input"), { target: { value: "cash" } });
  act(() => handles.form.submit());
  expect([...onSubmit.mock.calls[0][1].formData]).toEqual([["rows[0].kind", "cash"]]);
});

test("onChange hears of a move among rows that are not shown, and not of a scroll", () => {
  const handles = {};
  const onChange = vi.fn();
  const defaultValues = { rows: ["aa", "bb", "cc", "dd", "dd"].map((sku) => ({ sku, count: 1 })) };
  const props = { parser: inList(line), handles, defaultValues, onChange };
  const { rerender } = render(<Page {...props} first={2} />);
  rerender(<Page {...props} first={0} />);
  act(() => handles.list.swap(3, 4));
  expect(onChange).not.toHaveBeenCalled();
  act(() => handles.list.swap(2, 3));
  const skus = onChange.mock.calls.map(([{ data }]) => data.rows.map(({ sku }) => sku).join());
  expect(skus).toEqual(["aa,bb,dd,cc,dd"]);
});

test("a row that moves away from the index that ignoreRequired names is required again", () => {
  const handles = {};
  const defaultValues = { rows: [{ sku: "aa" }, { sku: "", count: 1 }] };
  const props = { parser: inList(line), handles, defaultValues, ignoreRequired: ["rows[1].sku"] };
  render(<Page {...props} first={5} />);
  expect(handles.form.isValid).toBe(true);
  act(() => handles.list.move(1, 0));
  expect(handles.form.isValid).toBe(false);
});

test("a move validates no row again but the wrong ones", () => {
  const validate = vi.fn((sku) => sku !== "bad");
  const handles = {};
  const defaultValues = { rows: ["aa", "bad", "cc", "dd"].map((sku) => ({ sku })) };
  const row = parser().addParam("sku", str, { validate });
  render(<Page parser={inList(row)} {...{ handles, defaultValues }} first={9} />);
  validate.mockClear();
  act(() => handles.list.move(0, 3));
  expect(validate.mock.calls.map(([sku]) => sku)).toEqual(["bad"]);
});
