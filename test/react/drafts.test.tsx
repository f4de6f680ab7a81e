import { act, fireEvent, render, screen } from "@testing-library/react";
import { bool, DictionaryParser, file, int, list, password, str } from "dictform";
import { ParsedForm, useControl, useDictParser, useDraft, useFieldList } from "dictform/react";
import { StrictMode, useState } from "react";
import { afterEach, expect, test, vi } from "vitest";
import version1 from "../fixtures/draft-v1.json";

const row = new DictionaryParser().addParam("id", int).addParam("sku", str);
const base = new DictionaryParser()
  .addParam("full-name", str, { dest: "name" })
  .addParam("news", bool, { default: true })
  .addParam("plan", str)
  .addParam("topics", list(str))
  .addParam("stars", int)
  .addParam("token", str)
  .addParam("secret", password)
  .addParam("code", str)
  .addParam("scan", file)
  .addParam("note", str);
const order = base.extend().addParam("items", list(row));

function Stars() {
  const { value, onChange, hidden } = useControl("stars");
  return (
    <>
      <button type="button" onClick={() => onChange(4)}>
        Stars: {value}
      </button>
      {hidden}
    </>
  );
}

function Items({ extra }) {
  const { rows, append, insert, remove } = useFieldList("items");
  return (
    <>
      {rows.map(({ key, dest }) => (
        <p key={key}>
          <input type="hidden" name={`${dest}.id`} />
          <input name={`${dest}.sku`} />
          {extra?.(dest)}
        </p>
      ))}
      <button type="button" onClick={() => append()}>
        Add
      </button>
      <button type="button" onClick={() => insert(0)}>
        Insert
      </button>
      <button type="button" onClick={() => remove(0)}>
        Remove
      </button>
    </>
  );
}

function Order({
  parser = order,
  draftKey = "k",
  storage,
  plans = ["", "pro"],
  extra,
  ...options
}) {
  const form = useDictParser(parser, options);
  const { clear } = useDraft(form, { key: draftKey, storage });
  const [step, setStep] = useState(1);
  return (
    <ParsedForm form={form}>
      <input name="full-name" />
      <input {...form.field("news")} />
      <select name="plan">
        {plans.map((plan) => (
          <option key={plan}>{plan}</option>
        ))}
      </select>
      <input type="checkbox" name="topics" value="a" />
      <input type="checkbox" name="topics" value="b" />
      <input type="hidden" name="token" />
      <input name="secret" />
      <input name="code" autoComplete="one-time-code" />
      <input name="scan" type="file" />
      {step === 1 && (
        <>
          <Stars />
          <Items extra={extra} />
        </>
      )}
      {step === 2 && <textarea name="note" />}
      <button type="button" onClick={() => setStep(3 - step)}>
        Step
      </button>
      <button type="button" onClick={clear}>
        Discard
      </button>
      <button type="button" onClick={() => form.setValue("items", [])}>
        Empty
      </button>
      <button type="reset">Reset</button>
      <button>Send</button>
    </ParsedForm>
  );
}

const open = (props) => render(<Order {...props} />, { wrapper: StrictMode });
const control = (name) => document.getElementsByName(name)[0];
const type = (name, value) => fireEvent.input(control(name), { target: { value } });
const click = (text) => act(async () => screen.getByText(text).click());
const sent = (parser = order) => parser.parseDict(new FormData(document.forms[0])).toDict();
const save = (draft, key = "k") => localStorage.setItem(key, JSON.stringify(draft));

function saved(key = "k") {
  fireEvent(window, new Event("pagehide"));
  return JSON.parse(localStorage.getItem(key));
}

afterEach(() => {
  saved();
  localStorage.clear();
});

test("a draft of version 1 opens", async () => {
  save(version1);
  open();
  expect(sent()).toMatchObject({
    name: "Sample",
    news: false,
    plan: "pro",
    topics: ["a", "b"],
    stars: 4,
    items: [
      { id: 7, sku: "A" },
      { id: null, sku: "B" },
    ],
  });
  expect(screen.getByText("Stars: 4")).toBeVisible();
  await click("Step");
  expect(sent().note).toBe("two\nlines");
});

test("the same edits still write version 1", async () => {
  open({ defaultValues: { items: [{ id: 6 }, { id: 7, sku: "A" }] } });
  type("full-name", "Sample");
  fireEvent.click(control("news"));
  fireEvent.change(control("plan"), { target: { value: "pro" } });
  for (const box of document.getElementsByName("topics")) fireEvent.click(box);
  for (const text of [/Stars/, "Remove", "Add"]) await click(text);
  type("items[1].sku", "B");
  await click("Step");
  type("note", "two\nlines");
  expect(saved()).toEqual(version1);
});

test("it is saved soon after an edit, with no event to prompt it", async () => {
  open();
  type("full-name", "A");
  await vi.waitFor(() => expect(localStorage.getItem("k")).toContain('"A"'), 4000);
});

test("saved rows replace the default ones, and keep their hidden ids", () => {
  save(version1);
  open({ defaultValues: { items: [{ id: 5 }, { id: 6 }, { id: 7 }] } });
  expect(sent().items).toEqual([
    { id: 7, sku: "A" },
    { id: null, sku: "B" },
  ]);
});

test("a field that nobody edited follows newer defaults", () => {
  const { unmount } = open({ defaultValues: { plan: "", items: [{ sku: "old" }] } });
  type("full-name", "A");
  unmount();
  open({ defaultValues: { plan: "pro", items: [{ sku: "new" }] } });
  expect(sent()).toMatchObject({ name: "A", plan: "pro", items: [{ sku: "new" }] });
});

test("passwords, codes, files and the page's hidden inputs are never saved or restored", () => {
  const names = ["secret", "code", "token"];
  save({ dictform: 1, fields: names.map((name) => [name, ["x"]]) }, "planted");
  open({ draftKey: "planted" }).unmount();
  const { rerender } = open();
  for (const name of [...names, "full-name"]) type(name, "typed");
  fireEvent.change(control("scan"), { target: { files: [new File(["x"], "a.txt")] } });
  expect(saved().fields).toEqual([["full-name", ["typed"]]]);
  rerender(<Order draftKey="planted" />);
  expect(sent()).toMatchObject({ secret: "typed", code: "typed", token: "typed" });
});

test("a step that is left and returned to has its text, rows and widgets again", async () => {
  save(version1);
  open();
  await click("Insert");
  type("items[2].sku", "B!");
  for (let visit = 0; visit < 2; visit++) {
    await click("Step");
    expect(sent().note).toBe("two\nlines");
    await click("Step");
    expect(sent().items.map(({ sku }) => sku)).toEqual([null, "A", "B!"]);
    expect(sent().stars).toBe(4);
  }
  expect(saved().fields).toContainEqual(["note", ["two\nlines"]]);
});

test("a list that was emptied stays empty", async () => {
  const props = { defaultValues: { items: [{ sku: "A" }] } };
  const { unmount } = open(props);
  await click("Empty");
  unmount();
  open(props);
  expect(sent().items).toEqual([]);
});

test("after params were added or removed, it restores what still fits", () => {
  save({ dictform: 1, fields: [...version1.fields, ["gone", ["x"]], ["items[0].gone", ["x"]]] });
  const parser = base
    .extend()
    .addParam("items", list(row.extend().addParam("gift", bool, { default: true })));
  open({
    parser,
    defaultValues: { items: [{}] },
    extra: (dest) => <input type="checkbox" name={`${dest}.gift`} />,
  });
  expect(sent(parser)).toMatchObject({
    name: "Sample",
    items: [
      { sku: "A", gift: true },
      { sku: "B", gift: true },
    ],
  });
});

test("a saved choice waits for its option", async () => {
  save(version1);
  const { rerender } = open({ plans: ["free"] });
  expect(sent().plan).toBe("free");
  await act(async () => rerender(<Order plans={["free", "pro"]} />));
  expect(sent().plan).toBe("pro");
});

test.each([
  "{",
  "null",
  "7",
  '{"dictform":2,"fields":[["full-name",["x"]]]}',
  '{"dictform":1,"fields":[1,["full-name",[2]],["items[99999999].sku",["x"]]]}',
])("the corrupt draft %s harms nothing", (text) => {
  localStorage.setItem("k", text);
  open();
  expect(sent()).toMatchObject({ name: null, items: [] });
  type("full-name", "A");
  expect(saved().fields).toContainEqual(["full-name", ["A"]]);
});

test("a full or blocked store harms nothing", async () => {
  const refuse = vi.fn(() => {
    throw new DOMException("Refused", "QuotaExceededError");
  });
  const [onSubmit, onError] = [vi.fn(), vi.fn()];
  open({ storage: { getItem: refuse, setItem: refuse, removeItem: refuse }, onSubmit, onError });
  type("full-name", "A");
  saved();
  await click("Send");
  expect(refuse).toHaveBeenCalledWith("k", expect.stringContaining('"A"'));
  expect(onSubmit).toHaveBeenCalledOnce();
  expect(onError).not.toHaveBeenCalled();
});

test("a new key saves the old draft and opens its own", async () => {
  save({ dictform: 1, fields: [["full-name", ["Other"]]] }, "other");
  save(version1);
  const { rerender } = open();
  type("full-name", "Mine");
  rerender(<Order draftKey="other" />);
  expect(sent().name).toBe("Other");
  await click("Step");
  expect(sent().note).toBeNull();
  type("note", "n");
  expect(saved("other").fields).toEqual([
    ["full-name", ["Other"]],
    ["note", ["n"]],
  ]);
  expect(saved().fields).toContainEqual(["full-name", ["Mine"]]);
});

test.each([
  ["a good submit", "Send", {}, false],
  ["a reset", "Reset", {}, false],
  ["clear()", "Discard", {}, false],
  ["a server's errors", "Send", { onSubmit: async () => ({ errors: { name: "Taken" } }) }, true],
  [
    "a handler that throws",
    "Send",
    { onSubmit: () => Promise.reject(new Error("down")), onError() {} },
    true,
  ],
  ["a refused submit", "Send", { parser: order.extend().check(() => "No") }, true],
])("%s decides whether the draft stays", async (_, button, props, stays) => {
  save(version1);
  open({ ...props, keepUnmounted: false });
  type("full-name", "A");
  await click(button);
  expect(saved() !== null).toBe(stays);
});

test("it is cleared even if the handler leaves the page first", async () => {
  const view = open({ onSubmit: () => Promise.resolve().then(view.unmount) });
  type("full-name", "A");
  await click("Send");
  expect(saved()).toBeNull();
});
