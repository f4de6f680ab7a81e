import { act, fireEvent, render, screen } from "@testing-library/react";
import * as dictform from "dictform";
import { AutoFields, ParsedForm, useQueryForm, useQueryParams } from "dictform/react";
import { StrictMode, useEffect, useState } from "react";
import { describe, expect, test, vi } from "vitest";
import { filters, go, open, startEachAfresh, wait } from "./query-support.js";

const { bool, custom, datetimeIn, DictionaryParser, int, list, localFloat, password, str } =
  dictform;

startEachAfresh();

const text = (name) => <input key={name} name={name} aria-label={name} />;
const fields = (
  <>
    {["q", "min", "max"].map(text)}
    <input type="checkbox" name="tags" value="a" aria-label="a" />
    <input type="checkbox" name="tags" value="b" aria-label="b" />
    <input type="checkbox" name="stock" aria-label="stock" />
    <button name="p" value="5">
      Last
    </button>
  </>
);

/** Gives the latest handles of a form and of a `useQueryParams` beside it. */
function mount(options = {}, parser = filters, children = fields) {
  const page = {};
  const report = (handles) => void Object.assign(page, handles);
  function Page() {
    const form = useQueryForm(parser, options);
    const query = useQueryParams(parser);
    useEffect(() => report({ form, query }));
    return <ParsedForm form={form}>{children}</ParsedForm>;
  }
  render(<Page />, { wrapper: StrictMode });
  return page;
}

/** Renders `children(isShown)`, where a button toggles `isShown`. */
function Toggle({ children }) {
  const [isShown, setShown] = useState(false);
  return (
    <>
      <input type="button" value="Toggle" onClick={() => setShown(!isShown)} />
      {children(isShown)}
    </>
  );
}

const control = (label) => screen.getByLabelText(label);

async function run(action) {
  act(() => void action());
  await wait();
}

const click = (element) => run(() => fireEvent.click(element));
const toggle = () => click(screen.getByText("Toggle"));

async function type(label, value) {
  await run(() => control(label).focus());
  await run(() => fireEvent.input(control(label), { target: { value } }));
}

describe("from the URL", () => {
  test("plain inputs show it, and opening it writes nothing", async () => {
    open("?q=hat&tags=b&p=1");
    const { form } = mount();
    await wait();
    expect(control("q")).toHaveValue("hat");
    expect(["a", "b", "stock"].map((label) => control(label).checked)).toEqual([false, true, true]);
    expect(form.isDirty).toBe(false);
    expect(location.search).toBe("?q=hat&tags=b&p=1");
  });

  test("a bad param shows in its input with its error, until it is fixed", async () => {
    open("?min=cheap");
    const page = mount();
    await type("q", "hat");
    expect(control("min")).toHaveValue("cheap");
    expect(control("min")).toHaveAttribute("aria-invalid", "true");
    await type("min", "3");
    expect(page.form.errors).toEqual({});
    expect(location.search).toBe("?min=3&q=hat");
  });

  test("a box, which cannot show a bad param, shows the default that is in force", async () => {
    open("?stock=maybe");
    const page = mount();
    expect([control("stock").checked, page.query.values.stock]).toEqual([true, true]);
    expect(Object.keys(page.form.errors)).toEqual(["stock"]);
    await click(control("stock"));
    expect(location.search).toBe("?stock=false");
    expect(page.form.errors).toEqual({});
  });

  test("an error over two params clears when the other one is fixed", async () => {
    open("?min=9&max=2");
    const page = mount();
    expect(page.form.errors).toEqual({ max: "Too low" });
    await type("min", "1");
    expect(page.form.errors).toEqual({});
    await run(() => page.query.set({ min: 5 }));
    expect(page.form.errors).toEqual({ max: "Too low" });
  });

  test("a bad param with no control falls back, and does not stop a submit", async () => {
    open("?p=last");
    const onSubmit = vi.fn();
    const page = mount({ onSubmit });
    expect(Object.keys(page.form.errors)).toEqual(["page"]);
    await run(() => page.form.submit());
    expect(onSubmit.mock.calls[0][0]).toMatchObject({ page: 1 });
  });

  test("Back and Forward fill the inputs", async () => {
    mount({ history: "push" });
    await type("q", "hat");
    await click(control("stock"));
    await go(-2);
    expect([control("q").value, control("stock").checked]).toEqual(["", true]);
    await go(2);
    expect([control("q").value, control("stock").checked]).toEqual(["hat", false]);
  });

  test("a write that no event told of shows at the next edit", async () => {
    mount();
    open("?min=4");
    await type("q", "hat");
    expect([control("min").value, location.search]).toEqual(["4", "?min=4&q=hat"]);
  });

  test("a control that mounts late shows the URL as it is by then", async () => {
    open("?q=hat");
    const page = mount({}, filters, <Toggle>{(isShown) => isShown && text("q")}</Toggle>);
    expect(page.form.values.q).toBe("hat");
    await run(() => page.query.set({ q: "cap" }));
    await toggle();
    expect(control("q")).toHaveValue("cap");
    await toggle();
    expect([page.form.values.q, location.search]).toEqual(["cap", "?q=cap"]);
  });

  test("a select whose options load late chooses the URL's", async () => {
    open("?q=oslo");
    const select = (isShown) => (
      <select name="q" aria-label="q">
        <option value="">Any</option>
        {isShown && ["lima", "oslo"].map((city) => <option key={city}>{city}</option>)}
      </select>
    );
    const page = mount({}, filters, <Toggle>{select}</Toggle>);
    await toggle();
    expect(control("q")).toHaveValue("oslo");
    expect([page.form.values.q, location.search]).toEqual(["oslo", "?q=oslo"]);
  });
});

describe("what is being typed", () => {
  test("keeps its spelling, and when invalid stays out of the URL", async () => {
    const page = mount();
    await type("min", "1,50");
    expect([control("min").value, location.search]).toEqual(["1,50", "?min=1.5"]);
    await type("min", "1,50x");
    await run(() => page.query.set({ page: 2 }));
    expect([control("min").value, location.search]).toEqual(["1,50x", "?min=1.5&p=2"]);
    await run(() => page.query.set({ min: 7 }));
    expect(control("min")).toHaveValue("1,50x");
  });

  test("is written once another edit makes it valid", async () => {
    open("?min=9");
    mount();
    await type("max", "2");
    expect(location.search).toBe("?min=9");
    await type("min", "1");
    expect(location.search).toBe("?min=1&max=2");
  });
});

describe("paging", () => {
  const options = { clearOnEdit: ["page"], history: "push" };

  test("works by either hook, and by a submit button", async () => {
    const page = mount(options);
    await run(() => page.query.set({ page: 2 }));
    expect(page.form.values.page).toBe(2);
    await run(() => page.form.setValue("page", 3));
    expect([page.form.values.page, page.query.values.page]).toEqual([3, 3]);
    await click(screen.getByText("Last"));
    expect([page.form.values.page, location.search]).toEqual([5, "?p=5"]);
  });

  test("starts again, in the same entry, only when an edit changes the URL", async () => {
    open("?p=3");
    const page = mount(options);
    await type("min", "x");
    expect(location.search).toBe("?p=3");
    await type("q", "hat");
    expect([page.form.values.page, location.search]).toEqual([1, "?q=hat"]);
    await go(-1);
    expect(location.search).toBe("?p=3");
    await run(() => page.form.setValue("sort", "price"));
    expect(location.search).toBe("?sort=price");
  });

  test("works through a hidden input", async () => {
    const page = mount(options, filters, [text("q"), <input key="p" type="hidden" name="p" />]);
    await run(() => page.form.setValue("page", 3));
    expect(location.search).toBe("?p=3");
    await type("q", "hat");
    expect([page.form.values.page, location.search]).toEqual([1, "?q=hat"]);
  });
});

describe("to the URL", () => {
  test("a submit does not wait, and writes before its handler can leave the page", async () => {
    let seen;
    const onSubmit = () => {
      seen = location.search;
      history.pushState(null, "", "/results");
    };
    const page = mount({ debounce: 300, onSubmit });
    await type("q", "hat");
    expect(location.search).toBe("");
    await run(() => page.form.submit());
    await wait(300);
    expect([seen, location.search]).toEqual(["?q=hat", ""]);
  });

  test("a reset goes to the defaults, or to the values that it is given", async () => {
    open("?utm=1&q=hat&stock=false&p=2");
    const page = mount();
    await run(() => page.form.reset());
    expect([control("q").value, control("stock").checked]).toEqual(["", true]);
    expect([page.form.values.page, location.search]).toEqual([1, "?utm=1"]);
    await run(() => page.form.reset({ q: "cap" }));
    expect([control("q").value, location.search]).toEqual(["cap", "?utm=1&q=cap"]);
  });

  test("an empty list is written only where it differs from the default", async () => {
    mount({}, new DictionaryParser().addParam("tags", list(str), { default: ["a"] }));
    await click(control("a"));
    expect(location.search).toBe("?tags=");
  });

  test("a param that stops being active is taken out", async () => {
    open("?stock=true&q=hat");
    const when = ({ stock }) => stock;
    mount({}, new DictionaryParser().addParam("stock", bool).addParam("q", str, { when }));
    await click(control("stock"));
    expect(location.search).toBe("");
  });

  test("a value that cannot be written back goes as it was typed", async () => {
    open("?min=1:2");
    const pair = custom({ name: "pair", read: (raw) => ({ parts: raw.split(":") }) });
    const action = (typed) => typed.length;
    mount({}, new DictionaryParser().addParam("q", str, { action }).addParam("min", pair));
    expect(control("min")).toHaveValue("1:2");
    await type("q", "hat");
    await type("min", "3:4");
    expect(location.search).toBe("?min=3%3A4&q=hat");
  });

  test("a password stays out, even shown as text or declared as text", async () => {
    const login = new DictionaryParser().addParam("user", str).addParam("key", password);
    const parser = new DictionaryParser()
      .addParam("key", password)
      .addParam("pin", str)
      .addParam("proxy", login, { action: ({ user, key }) => `${user}:${key}` });
    const pin = <input key="pin" type="password" name="pin" aria-label="pin" />;
    const page = mount({}, parser, [pin, ...["key", "proxy.user", "proxy.key"].map(text)]);
    for (const label of ["key", "pin", "proxy.key"]) await type(label, "sesame");
    await type("proxy.user", "a");
    await run(() => page.form.submit());
    expect(location.search).toBe("?proxy.user=a");
    expect(page.form.values).toEqual({ key: "sesame", pin: "sesame", proxy: "a:sesame" });
  });

  test("a control and the URL each have their own spelling", async () => {
    open("?at=2027-03-09T08:30:00.000Z&price=1234,5");
    const parser = new DictionaryParser()
      .addParam("at", datetimeIn("Europe/Berlin"), { label: "at" })
      .addParam("price", localFloat("de"), { label: "price" });
    const page = mount({}, parser, <AutoFields />);
    expect([control("at").value, control("price").value]).toEqual(["2027-03-09T09:30", "1.234,5"]);
    await type("at", "2027-07-01T12:00");
    await type("price", "2.000,25");
    expect(page.query.values).toEqual({ at: new Date("2027-07-01T10:00Z"), price: 2000.25 });
    expect(control("price")).toHaveValue("2.000,25");
  });

  test("rows follow the URL, and the URL follows rows", async () => {
    open("?items[0].n=1&items[1].n=2");
    const row = new DictionaryParser().addParam("n", int);
    const parser = new DictionaryParser().addParam("items", list(row));
    const page = mount({ history: "push" }, parser, <AutoFields />);
    const rows = () => [...document.querySelectorAll("input[name]")].map(({ value }) => value);
    await click(control("Remove: Items 1"));
    expect(page.query.values.items).toEqual([{ n: 2 }]);
    await click(control("Add: Items"));
    expect(rows()).toEqual(["2", ""]);
    await go(-(page.query.values.items.length === 2 ? 2 : 1));
    expect(rows()).toEqual(["1", "2"]);
  });
});
