import { act, cleanup, fireEvent, render } from "@testing-library/react";
import { bool, DictionaryParser, int, list, str } from "dictform";
import { ParsedForm, useControl, useDictParser, useField, useFieldList } from "dictform/react";
import { useEffect } from "react";
import { expect, test, vi } from "vitest";
import { randomFrom } from "./model/model.js";

const RUNS = Math.ceil(Number(process.env.FUZZ_RUNS || 150) / 75);
const IN_VIEW = 2;

const row = new DictionaryParser()
  .addParam("sku", str, { required: true, minLength: 2 })
  .addParam("unit-count", int, { dest: "count", max: 5 })
  .addParam("gift", bool);

const parsers = {
  "a plain list": new DictionaryParser().addParam("rows", list(row)),
  "a list with bounds": new DictionaryParser().addParam("rows", list(row), {
    required: true,
    maxLength: 10,
  }),
};

function Cell({ dest }) {
  return <input {...useField(dest).props} data-dest={dest} />;
}

function Rows({ first, handles }) {
  const fieldList = useFieldList("rows");
  useEffect(() => void Object.assign(handles, { list: fieldList }));
  return fieldList.rows.slice(first, first + IN_VIEW).map(({ key, dest }) => (
    <div key={key}>
      {["sku", "count", "gift"].map((cell) => (
        <Cell key={cell} dest={`${dest}.${cell}`} />
      ))}
    </div>
  ));
}

function Page({ parser, first, handles, ...options }) {
  const form = useDictParser(parser, { keepUnmounted: true, ...options });
  useEffect(() => void Object.assign(handles, { form }));
  return (
    <ParsedForm form={form}>
      <Rows first={first} handles={handles} />
    </ParsedForm>
  );
}

test.each(Object.keys(parsers))(
  "after any steps in %s, the form agrees with a full parse",
  (id) => {
    const parser = parsers[id];
    for (let seed = 1; seed <= RUNS; seed++) {
      const random = randomFrom(seed);
      const makeRow = () => ({
        sku: random.below(12) ? `s${random.below(9)}` : "x",
        count: random.below(12) ? random.below(5) : 9,
        gift: random.below(2) > 0,
      });
      const rows = Array.from({ length: 8 }, makeRow);
      const handles = {};
      const props = { parser, handles, defaultValues: { rows: structuredClone(rows) } };
      const { rerender } = render(<Page {...props} first={0} />);
      const anyIndex = () => random.below(rows.length);
      const steps = {
        scroll: () => rerender(<Page {...props} first={anyIndex()} />),
        insert(index = anyIndex()) {
          rows.splice(index, 0, makeRow());
          handles.list.insert(index, rows[index]);
        },
        append: () => steps.insert(rows.length),
        remove(index = anyIndex()) {
          if (rows.length < 4) return;
          rows.splice(index, 1);
          handles.list.remove(index);
        },
        move(from = anyIndex(), to = anyIndex()) {
          rows.splice(to, 0, ...rows.splice(from, 1));
          handles.list.move(from, to);
        },
        set(index = anyIndex(), cell = random.pick(["sku", "count", "gift"])) {
          rows[index][cell] = makeRow()[cell];
          handles.form.setValue(`rows[${index}].${cell}`, rows[index][cell]);
        },
        type() {
          const input = random.pick([...document.querySelectorAll("input")]);
          if (!input) return;
          const [, index, cell] = input.dataset.dest.match(/(\d+)\]\.(.*)/);
          rows[index][cell] = cell === "gift" ? !input.checked : makeRow()[cell];
          if (cell === "gift") fireEvent.click(input);
          else fireEvent.input(input, { target: { value: rows[index][cell] } });
        },
      };

      for (let count = 0; count < 60; count++) {
        const step = random.pick(Object.keys(steps));
        act(() => void steps[step]());
        const where = `seed ${seed}, step ${count}: ${step}`;
        const named = rows.map(({ count: units, ...rest }) => ({ ...rest, "unit-count": units }));
        expect(handles.form.isValid, where).toBe(parser.safeParse({ rows: named }).success);
        // `values` would bring about a full parse, and so hide a fault of the short cut.
        const parts = rows.map(({ sku, count: units, gift }) => ({
          ...(sku !== "x" && { sku }),
          ...(units !== 9 && { count: units }),
          gift,
        }));
        expect(handles.form.partialValues, where).toEqual({ rows: parts });
      }
      cleanup();
    }
  },
);

test("formData is what was submitted, even if it is first read after more edits", () => {
  const handles = {};
  const onSubmit = vi.fn();
  const defaultValues = { rows: ["aa", "bb", "cc"].map((sku) => ({ sku })) };
  const parser = parsers["a plain list"];
  render(<Page {...{ parser, handles, defaultValues, onSubmit }} first={0} />);
  act(() => handles.form.submit());
  act(() => handles.form.setValue("rows[2].sku", "later"));
  const { formData } = { ...onSubmit.mock.calls[0][1] };
  expect(formData.getAll("rows[2].sku")).toEqual(["cc"]);
});

test("a submit shows the error of a rule that has changed its mind", () => {
  let isOpen = true;
  const line = new DictionaryParser()
    .addParam("sku", str, { validate: () => isOpen || "Sold out" })
    .addParam("count", int)
    .addParam("gift", bool);
  const parser = new DictionaryParser().addParam("rows", list(line));
  const handles = {};
  const onSubmit = vi.fn();
  const defaultValues = { rows: [{ sku: "aa" }] };
  render(<Page {...{ parser, handles, defaultValues, onSubmit }} first={5} />);
  isOpen = false;
  act(() => handles.form.submit());
  expect(onSubmit).not.toHaveBeenCalled();
  expect({ ...handles.form.errors }).toEqual({ "rows[0].sku": "Sold out" });
});

function Kinds({ handles }) {
  const fieldList = useFieldList("rows");
  useEffect(() => void Object.assign(handles, { list: fieldList }));
  return fieldList.rows.map(({ index, dest }) => (
    <select key={index} name={`${dest}.sku`}>
      <option>aa</option>
      <option>bb</option>
    </select>
  ));
}

function KindsPage({ handles }) {
  const defaultValues = { rows: [{ sku: "bb" }] };
  const form = useDictParser(parsers["a plain list"], { keepUnmounted: true, defaultValues });
  useEffect(() => void Object.assign(handles, { form }));
  return (
    <ParsedForm form={form}>
      <Kinds handles={handles} />
    </ParsedForm>
  );
}

test("a reset gives its default to a select that React uses again for a new row", () => {
  const handles = {};
  render(<KindsPage handles={handles} />);
  act(() => handles.list.append({ sku: "aa" }));
  act(() => handles.form.reset());
  expect(document.querySelector("select").value).toBe("bb");
  expect(handles.form.values.rows.map(({ sku }) => sku)).toEqual(["bb"]);
});

function Count({ dest }) {
  return useControl(dest).hidden;
}

function CountsPage({ handles, length }) {
  const form = useDictParser(parsers["a plain list"]);
  useEffect(() => void Object.assign(handles, { form }));
  const dests = Array.from({ length }, (_, index) => `rows[${index}].count`);
  return (
    <ParsedForm form={form}>
      {dests.map((dest) => (
        <Count key={dest} dest={dest} />
      ))}
    </ParsedForm>
  );
}

test("a field's handle can be spread", () => {
  const seen = vi.fn();
  function Spy() {
    const field = { ...useField("rows[0].count") };
    useEffect(() => void seen(field));
  }
  render(
    <ParsedForm
      parser={parsers["a plain list"]}
      defaultValues={{ rows: [{ count: 2 }] }}
      keepUnmounted
    >
      <Spy />
    </ParsedForm>,
  );
  expect(seen.mock.lastCall[0]).toEqual({
    props: expect.objectContaining({ name: "rows[0].unit-count" }),
    value: 2,
    partialValue: 2,
    required: false,
    dirty: false,
    touched: false,
    isValidating: false,
  });
});

test("widgets that change together do not each read the whole form", () => {
  const handles = {};
  const rows = Array.from({ length: 20 }, () => ({ count: 3 }));
  render(<CountsPage handles={handles} length={rows.length} />);
  const scans = vi.fn();
  const construct = (target, given) => (scans(), Reflect.construct(target, given));
  vi.stubGlobal("FormData", new Proxy(FormData, { construct }));
  act(() => handles.form.setValue("rows", rows));
  expect(scans.mock.calls.length).toBeLessThan(5);
  expect(handles.form.partialValues).toMatchObject({ rows });
});
