import { fireEvent, screen } from "@testing-library/react";
import * as df from "dictform";
import { ErrorSummary } from "dictform/react";
import { useState } from "react";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { catchWarnings, control, Input, mount, press, run, type, wait } from "./form-support.js";

const { bool, DictionaryParser, int, list, str } = df;
const one = (...param) => new DictionaryParser().addParam("x", ...param);

function listen(target, name, listener, capture = false) {
  target.addEventListener(name, listener, capture);
  onTestFinished(() => target.removeEventListener(name, listener, capture));
}

const options = ["a", "b"].map((value) => <option key={value}>{value}</option>);
const ignore = () => {};

test.each([
  [
    "a select",
    str,
    (isOn) => (
      <select name="x" value={isOn ? "b" : "a"} onChange={ignore}>
        {options}
      </select>
    ),
    "b",
  ],
  [
    "a multiple select",
    list(str),
    (isOn) => (
      <select multiple name="x" value={isOn ? ["a", "b"] : []} onChange={ignore}>
        {options}
      </select>
    ),
    ["a", "b"],
  ],
  [
    "a box",
    bool,
    (isOn) => <input type="checkbox" name="x" checked={isOn} onChange={ignore} />,
    true,
  ],
])("%s that a child's state sets is read at once", async (_, paramType, render, value) => {
  function Child() {
    const [isOn, setOn] = useState(false);
    return (
      <>
        {render(isOn)}
        <button type="button" onClick={() => setOn(true)}>
          Set
        </button>
      </>
    );
  }
  const onChange = vi.fn();
  mount(one(paramType), <Child />, { onChange });
  await press("Set");
  expect(onChange.mock.lastCall[0].data).toEqual({ x: value });
});

describe.each([
  ["at the form", () => listen(document.forms[0], "reset", (event) => event.stopPropagation())],
  [
    "on its way down",
    () => listen(document.body, "reset", (event) => event.stopPropagation(), true),
  ],
])("a reset whose event is stopped %s", (_, stop) => {
  test.each(["button", "command"])("is still a reset, by %s", async (way) => {
    const view = mount(
      one(int),
      <>
        <Input name="x" />
        <button type="reset">Reset</button>
      </>,
      { defaultValues: { x: 1 } },
    );
    stop();
    await type("x", "z");
    await (way === "button" ? press("Reset") : run(() => view.form.reset()));
    await wait();
    expect(control("x")).toHaveValue("1");
    expect([view.form.values, view.form.errors, view.form.isDirty]).toEqual([{ x: 1 }, {}, false]);
  });
});

test("a submit reaches the document, where it says whether the browser will post", async () => {
  const heard = [];
  listen(document, "submit", (event) => heard.push(event.defaultPrevented));
  mount(one(str), <Input name="x" />);
  await press();
  expect(heard).toEqual([true]);
});

describe("the guard against a second post", () => {
  function countPosts(attributes, buttonAttributes) {
    const posts = { count: 0 };
    listen(document, "submit", (event) => {
      if (!event.defaultPrevented) posts.count++;
      event.preventDefault();
    });
    mount(one(str), <button {...buttonAttributes}>Post</button>, {
      action: "/save",
      ...attributes,
    });
    return posts;
  }

  test("ends when the page is come back to", async () => {
    const posts = countPosts();
    await press("Post");
    await press("Post");
    expect(posts.count).toBe(1);
    fireEvent(window, new PageTransitionEvent("pageshow", { persisted: true }));
    await press("Post");
    expect(posts.count).toBe(2);
  });

  test.each([
    [{}, { formTarget: "_blank" }, 2],
    [{ target: "preview" }, {}, 2],
    [{ target: "preview" }, { formTarget: "_self" }, 1],
  ])("is only for a post that leaves the page: %o %o", async (form, button, count) => {
    const posts = countPosts(form, button);
    await press("Post");
    await press("Post");
    expect(posts.count).toBe(count);
  });
});

test.each([
  ["a default on a step", int, { step: 5 }, 10, 5],
  ["a default off the steps", int, { step: 5 }, 7, "any"],
  ["a default off the steps from min", int, { step: 5, min: 1 }, 7, 5],
  ["a whole number above a fraction", int, { min: 0.5 }, 1, "any"],
  ["a date off the steps", df.date, { step: 7 }, "1970-01-03", "any"],
  ["a time with seconds", df.time, {}, "09:30:15", "any"],
  ["a time after a min with seconds", df.time, { min: "09:00:30" }, undefined, "any"],
  ["a decimal", df.decimal, { step: "0.01" }, "1.15", "0.01"],
  ["a bigint", df.bigint, { step: 2 }, undefined, 2],
])("field() has a step that refuses nothing valid, for %s", (_, paramType, rules, x, step) => {
  const view = mount(one(paramType, rules), null, { defaultValues: { x } });
  expect(view.form.field("x").step).toBe(step);
});

test("a number input is read and written as it spells numbers, whatever the locale", async () => {
  const warnings = catchWarnings();
  const view = mount(
    one(df.localFloat("de")),
    ({ field }) => <Input {...field("x")} type="number" />,
    { defaultValues: { x: 1234.5 } },
  );
  expect(control("x")).toHaveValue(1234.5);
  fireEvent.input(control("x"), { target: { value: "1.234" } });
  await press();
  expect(view.submitted()).toEqual({ x: 1.234 });
  expect(view.onSubmit.mock.lastCall[1].formData.get("x")).toBe("1,234");
  await run(() => view.form.setValue("x", 5678));
  expect(control("x")).toHaveValue(5678);
  await wait(60);
  expect(warnings()).toEqual([expect.stringContaining("'x' reads a locale's numbers")]);
});

describe("the summary", () => {
  test("names a field, and a group, by aria-labelledby", async () => {
    mount(
      one(str, { required: true }).addParam("y", str, { required: true }),
      <>
        <ErrorSummary />
        <b id="a">Billing</b> <b id="b">town</b> <b id="c">Size</b>
        <input name="x" aria-labelledby="a b" aria-label="Other" />
        <div role="radiogroup" aria-labelledby="c">
          <Input name="y" type="radio" value="s" />
          <Input name="y" type="radio" value="l" />
        </div>
      </>,
    );
    await press();
    const names = screen.getAllByRole("link").map((link) => link.textContent.split(":")[0]);
    expect(names).toEqual(["Billing town", "Size"]);
  });

  test("shows a new message on a page that the browser has translated", async () => {
    mount(
      one(int, { min: 5 }),
      <>
        <ErrorSummary />
        <Input name="x" />
      </>,
    );
    await type("x", "1");
    for (const text of Array.from(screen.getByRole("link").childNodes))
      text.replaceWith(Object.assign(document.createElement("font"), { textContent: "Alt" }));
    await type("x", "z");
    expect(screen.getByRole("link").textContent).toMatch(/^x: Enter a whole number/);
  });
});
