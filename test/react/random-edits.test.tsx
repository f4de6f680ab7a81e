import { act, cleanup, fireEvent } from "@testing-library/react";
import { bool, DictionaryParser, int, list, str } from "dictform";
import { useControl, useField, useFieldList } from "dictform/react";
import fc from "fast-check";
import { Fragment, useEffect } from "react";
import { expect, test, vi } from "vitest";
import { renderForm } from "./render-form.js";

// One run here renders a form and makes many edits, so it counts for twenty.
const settings = {
  numRuns: Math.ceil(Number(process.env.FUZZ_RUNS || 160) / 20),
  seed: Number(process.env.FUZZ_SEED || 20270309),
};

function buildParser({ when, check, validate }) {
  const only = (isOn, options) => (isOn ? options : {});
  const row = new DictionaryParser()
    .addParam("sku", str, { required: true })
    .addParam("qty", int, {
      min: 1,
      default: 1,
      ...only(validate, { validate: (qty, { sku }) => sku !== "x" || qty > 5 }),
    })
    .addParam("ship", str, only(when, { required: true, when: ({ qty }) => qty > 1 }))
    .addParam("tags", list(int), { maxLength: 2 });
  if (check) row.check(({ sku, qty }) => sku !== `${qty}`, { dest: "sku" });
  const parser = new DictionaryParser()
    .addParam("full-name", str, { dest: "name", maxLength: 2 })
    .addParam("news", bool, { default: true })
    .addParam("age", int, { max: 10, ...only(when, { required: true, when: ({ news }) => news }) })
    .addParam("plan", str, {
      choices: ["a", "b"],
      ...only(validate, { validate: (plan, { age }) => plan === "a" || age > 1 }),
    })
    .addParam("topics", list(str), { maxLength: 1 })
    .addParam("sizes", list(int, { max: 2 }))
    .addParam("stars", int, { max: 10 })
    .addParam(
      "home",
      new DictionaryParser().addParam("city", str, { required: true }).addParam("zip", int),
    )
    .addParam("items", list(row));
  if (check) {
    parser.check(({ name, age }) => name !== `${age}` || "Same", {
      dest: "age",
      needs: ["name", "age"],
    });
    parser.check(({ items }) => items.length !== 3 || "Not three", { needs: ["items"] });
  }
  return parser;
}

const lists = new Set();
const widgets = new Set();

function useListed(all, handle) {
  useEffect(() => {
    all.add(handle);
    return () => void all.delete(handle);
  }, [all, handle]);
  return handle;
}

function List({ dest, children }) {
  const { rows } = useListed(lists, useFieldList(dest));
  return rows.map((row) => <Fragment key={row.key}>{children(row.dest)}</Fragment>);
}

function Stars() {
  return useListed(widgets, useControl("stars")).hidden;
}

function Input({ dest }) {
  return <input {...useField(dest).props} type="text" />;
}

const options = (values) => values.map((value) => <option key={value}>{value}</option>);
const boxes = (type, name) =>
  ["a", "b"].map((value) => <input key={value} type={type} name={name} value={value} />);

const fields = (
  <>
    <input name="full-name" />
    <input name="news" type="checkbox" defaultChecked />
    <Input dest="age" />
    <select name="plan">{options(["", "a", "b", "c"])}</select>
    {boxes("checkbox", "topics")}
    <select name="sizes" multiple>
      {options(["1", "2", "3"])}
    </select>
    <Stars />
    <fieldset>
      <input name="home[city]" />
      <textarea name="home.zip" />
    </fieldset>
    <List dest="items">
      {(dest) => (
        <fieldset>
          <input name={`${dest}.sku`} />
          <Input dest={`${dest}.qty`} />
          {boxes("radio", `${dest}.ship`)}
          <List dest={`${dest}.tags`}>{(tag) => <Input dest={tag} />}</List>
        </fieldset>
      )}
    </List>
  </>
);

const TEXTS = ["", " ", "x", "0", "1", "2", "7", "12", "abc"];
const VALUES = [
  {},
  { name: "n", age: 3, plan: "a", stars: 2, items: [{ sku: "s", tags: [1] }] },
  {
    news: false,
    sizes: [1, 2],
    items: [
      { sku: "s", qty: 2, ship: "a" },
      { sku: "t", ship: "b", tags: [1, 2] },
    ],
  },
];
const pick = (among, number) => [...among][number % [...among].length];
const find = ({ element }, selector, number) => pick(element.querySelectorAll(selector), number);

const EDITS = {
  type: (view, a, b) =>
    fireEvent.input(find(view, "textarea, input:not([type]), [type=text]", a), {
      target: { value: pick(TEXTS, b) },
    }),
  tick: (view, a) => find(view, "[type=checkbox], [type=radio]", a).click(),
  select(view, a, b) {
    const select = find(view, "select", a);
    const option = pick(select.options, b);
    option.selected = !select.multiple || !option.selected;
    fireEvent.change(select);
  },
  widget: (_, a) => pick(widgets, 0).onChange(pick([null, 1, 11], a)),
  add: (_, a, b) => pick(lists, a).insert(b % (pick(lists, a).rows.length + 1)),
  remove(_, a, b) {
    const { rows, remove } = pick(lists, a);
    if (rows.length > 0) remove(b % rows.length);
  },
  move(_, a, b) {
    const { rows, move } = pick(lists, a);
    if (rows.length > 0) move(a % rows.length, b % rows.length);
  },
  disable: (view, a) => find(view, "fieldset, [name]", a).toggleAttribute("disabled"),
  setValue({ form }, a, b) {
    const dest = pick(["name", "sizes", "stars", "items"], a);
    form.setValue(dest, pick(VALUES, b)[dest] ?? null);
  },
  reset: ({ form, element }, a) => (a % 2 ? element.reset() : form.reset(pick(VALUES, a))),
};

const edit = fc.tuple(
  fc.constantFrom("type", "type", "tick", ...Object.keys(EDITS)),
  fc.nat(99),
  fc.nat(99),
);
const rules = fc.record({ when: fc.boolean(), check: fc.boolean(), validate: fc.boolean() });

test(
  "after any edits, the handle agrees with a full parse of the form",
  { timeout: 0 },
  async () => {
    // An error on a disabled control is warned of.
    vi.spyOn(console, "warn").mockImplementation(() => {});
    const property = fc.asyncProperty(
      rules,
      fc.constantFrom(...VALUES),
      fc.array(edit, { maxLength: 25, size: "max" }),
      async (chosen, defaultValues, edits) => {
        const parser = buildParser(chosen);
        const changes = [];
        const view = renderForm(parser, fields, {
          defaultValues,
          onChange: (result) => changes.push(result),
        });
        for (const [kind, a, b] of edits) {
          await act(async () => void EDITS[kind](view, a, b));
          const { data, errors, issues, success } = parser.safeParse(new FormData(view.element));
          expect(view.form.values).toEqual({ ...data });
          expect(view.form.isValid).toBe(success);
          // The errors that show are some of them. `onChange` is told of all.
          expect(errors).toMatchObject(withoutHosts(view.form.errors, errors));
          if (changes.length > 0) expect(changes.at(-1).issues).toEqual(issues);
        }
        await act(() => view.form.validate());
        const { errors } = parser.safeParse(new FormData(view.element));
        expect(withoutHosts(view.form.errors, errors)).toEqual({ ...errors });
      },
    );
    await fc.assert(property.afterEach(cleanup), settings);
  },
);

/** A control that holds several values also shows its items' errors under its own dest. */
function withoutHosts(shown, errors) {
  const isHost = (dest, message) =>
    errors[dest] !== message &&
    Object.keys(errors).some((inner) => inner.startsWith(`${dest}[`) && errors[inner] === message);
  return Object.fromEntries(
    Object.entries(shown).filter(([dest, message]) => !isHost(dest, message)),
  );
}
