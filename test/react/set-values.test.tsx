import { act } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { bool, date, DictionaryParser, file, int, list, str } from "dictform";
import { useState } from "react";
import { describe, expect, test, vi } from "vitest";
import { renderForm } from "./render-form.js";

const parser = new DictionaryParser()
  .addParam("title", str)
  .addParam("count", int)
  .addParam("day", date)
  .addParam("bio", str)
  .addParam("token", str)
  .addParam("news", bool)
  .addParam("plan", str)
  .addParam("size", int)
  .addParam("topics", list(str))
  .addParam("langs", list(str))
  .addParam("lines", list(str))
  .addParam("home", new DictionaryParser().addParam("city", str));

const blank = {
  title: null,
  count: null,
  day: null,
  bio: null,
  token: null,
  news: false,
  plan: null,
  size: null,
  topics: [],
  langs: [],
  lines: [],
  home: null,
};
const first = {
  title: "A",
  count: 0,
  day: "2027-03-09",
  bio: "a\nb",
  token: "t",
  news: true,
  plan: "pro",
  size: 2,
  topics: ["x"],
  langs: ["de", "fr"],
  lines: ["1", "2"],
  home: { city: "Oslo" },
};
const second = {
  title: "B",
  count: 5,
  day: "2028-01-01",
  bio: "c",
  token: "u",
  news: false,
  plan: "free",
  size: 1,
  topics: ["y"],
  langs: ["fr"],
  lines: ["3"],
  home: { city: "Rome" },
};

const options = (values) => values.map((value) => <option key={value}>{value}</option>);
const controls = (bind) => (
  <>
    <input {...bind("title")} />
    <input type="number" {...bind("count")} />
    <input type="date" {...bind("day")} />
    <textarea {...bind("bio")} />
    <input {...bind("token")} type="hidden" />
    <input type="checkbox" {...bind("news")} />
    <input type="radio" {...bind("plan", { value: "free" })} />
    <input type="radio" {...bind("plan", { value: "pro" })} />
    <select {...bind("size")}>{options(["", "1", "2"])}</select>
    <input type="checkbox" {...bind("topics", { value: "x" })} />
    <input type="checkbox" {...bind("topics", { value: "y" })} />
    <select multiple {...bind("langs")}>
      {options(["de", "fr"])}
    </select>
    <input name="lines" />
    <input name="lines" />
    <input {...bind("home.city")} />
  </>
);

function expectValues({ form, element }, expected) {
  expect(parser.parseDict(new FormData(element)).toDict()).toEqual(expected);
  expect(form.values).toEqual(expected);
}

describe.each([
  ["plain inputs", () => controls((name, choice) => ({ name, ...choice }))],
  ["field()", (form) => controls(form.field)],
])("with %s", (_, children) => {
  test("defaultValues fill every control, and nothing is dirty", () => {
    const view = renderForm(parser, children, { defaultValues: first });
    expectValues(view, first);
    expect(view.form.dirty).toEqual({});
  });

  test("new defaultValues leave edited fields alone, until a reset", async () => {
    const view = renderForm(parser, children, { defaultValues: first });
    await userEvent.type(view.control("title"), "!");
    await userEvent.click(view.all("topics")[1]);
    await act(async () => view.update({ defaultValues: second }));
    expectValues(view, { ...second, title: "A!", topics: ["x", "y"] });
    expect(view.form.dirty).toEqual({ title: true, topics: true });
    await act(async () => view.form.reset());
    expectValues(view, second);
  });

  test("reset(values) makes them the defaults, through later renders and resets", async () => {
    const view = renderForm(parser, children, { defaultValues: first });
    await act(async () => view.form.reset(second));
    await act(async () => view.update({ defaultValues: { ...first } }));
    expectValues(view, second);
    await userEvent.type(view.control("bio"), "!");
    await act(async () => view.element.reset());
    expectValues(view, second);
    expect(view.form.isDirty).toBe(false);
  });

  test("defaults that were withdrawn do not come back with a reset", async () => {
    const view = renderForm(parser, children, { defaultValues: first });
    await act(async () => view.form.reset());
    await act(async () => view.update({ defaultValues: {} }));
    expectValues(view, blank);
    await act(async () => view.form.reset());
    expectValues(view, blank);
  });

  test("setValue sets and clears every control, as an edit", async () => {
    const view = renderForm(parser, children);
    for (const values of [first, second]) {
      await act(async () =>
        Object.entries(values).forEach((entry) => view.form.setValue(...entry)),
      );
      expectValues(view, values);
    }
    expect(view.form.dirty).toMatchObject({ title: true, size: true, "home.city": true });
    await act(async () => Object.keys(first).forEach((dest) => view.form.setValue(dest, null)));
    expectValues(view, blank);
  });
});

test("setValue sets and clears a file input", () => {
  const upload = new DictionaryParser().addParam("scans", list(file));
  const scans = [new File(["a"], "a.txt"), new File(["b"], "b.txt")];
  const view = renderForm(upload, <input type="file" name="scans" multiple />);
  act(() => view.form.setValue("scans", scans));
  expect(view.form.values.scans.map(({ name }) => name)).toEqual(["a.txt", "b.txt"]);
  act(() => view.form.setValue("scans", null));
  expect(view.form.values.scans).toEqual([]);
  act(() => view.form.setValue("scans", scans));
  act(() => view.form.reset());
  expect(view.form.values.scans).toEqual([]);
});

test("setValue reaches the state of React-controlled inputs", () => {
  const seen = vi.fn();
  function Controlled() {
    const [title, setTitle] = useState("");
    const [news, setNews] = useState(false);
    const [size, setSize] = useState("");
    seen({ title, news, size });
    return (
      <>
        <input name="title" value={title} onChange={({ target }) => setTitle(target.value)} />
        <input
          name="news"
          type="checkbox"
          checked={news}
          onChange={({ target }) => setNews(target.checked)}
        />
        <select name="size" value={size} onChange={({ target }) => setSize(target.value)}>
          {options(["", "2"])}
        </select>
      </>
    );
  }
  const view = renderForm(parser, <Controlled />);
  for (const dest of ["title", "news", "size"]) act(() => view.form.setValue(dest, first[dest]));
  expect(seen).toHaveBeenLastCalledWith({ title: "A", news: true, size: "2" });
  expect(view.form.values).toMatchObject({ title: "A", news: true, size: 2 });
});

test("setValue names an unknown dest, and a value that cannot be written", () => {
  const { form } = renderForm(parser, null);
  expect(() => form.setValue("nope", 1)).toThrow("'nope'");
  expect(() => form.setValue("topics", 1)).toThrow("'topics': the value is no list");
});

describe("a select whose options load late", () => {
  function Late() {
    const [sizes, setSizes] = useState(["", "1"]);
    return (
      <>
        <select name="size">{options(sizes)}</select>
        <button type="button" onClick={() => setSizes(["", "1", "2"])}>
          Load
        </button>
      </>
    );
  }

  test("gets its default then", async () => {
    const view = renderForm(parser, <Late />, { defaultValues: { size: 2 } });
    await userEvent.click(view.element.querySelector("button"));
    expect(view.form.values.size).toBe(2);
    expect(view.form.isDirty).toBe(false);
  });

  test("keeps a choice made in the meantime", async () => {
    const view = renderForm(parser, <Late />, { defaultValues: { size: 2 } });
    await userEvent.selectOptions(view.control("size"), "1");
    await userEvent.click(view.element.querySelector("button"));
    expect(view.form.values.size).toBe(1);
  });
});
