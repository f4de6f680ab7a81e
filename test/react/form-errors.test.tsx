import { act, render, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { DictionaryParser, int, list, str } from "dictform";
import { de } from "dictform/messages";
import { ErrorSummary, FieldError, useDictParser } from "dictform/react";
import { useState } from "react";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { control, Input, mount, press, type } from "./form-support.js";

const person = new DictionaryParser()
  .addParam("name", str, { required: true })
  .addParam("age", int, { min: 13 });
const fields = (
  <>
    <Input name="name" />
    <FieldError dest="name" />
    <Input name="age" />
    <FieldError dest="age" />
  </>
);
const TOO_LOW = "Enter 13 or more";
const BLANK = "Fill in this field";

describe("showErrors", () => {
  test('"change" shows an error once its own field is edited', async () => {
    const view = mount(person, fields);
    await userEvent.click(control("name"));
    await type("age", "5");
    expect(view.form.errors).toEqual({ age: TOO_LOW });
  });

  test('"blur" waits for the field to be left, and then follows each change', async () => {
    const view = mount(person, fields, { showErrors: "blur" });
    await type("age", "5");
    expect(view.form.errors).toEqual({});
    await userEvent.tab();
    expect(view.form.errors).toEqual({ age: TOO_LOW });
    await type("age", "0");
    expect(view.form.errors).toEqual({});
  });

  test('"blur" sees a blur whose event the author stops', async () => {
    const input = <Input name="name" onBlur={(event) => event.stopPropagation()} />;
    const view = mount(person, input, { showErrors: "blur" });
    await userEvent.tab();
    await userEvent.tab();
    expect(view.form.errors).toEqual({ name: BLANK });
  });

  test('"blur" takes a group of boxes as one field', async () => {
    const parser = new DictionaryParser().addParam("tags", list(str), { required: true });
    const boxes = ["a", "b"].map((tag) => (
      <Input key={tag} type="checkbox" name="tags" value={tag} />
    ));
    const view = mount(parser, boxes, { showErrors: "blur" });
    await userEvent.tab();
    await userEvent.tab();
    expect(view.form.errors).toEqual({});
    await userEvent.tab();
    expect(Object.keys(view.form.errors)).toEqual(["tags"]);
  });

  test('"submit" waits for a submit, shows all, and then follows each change', async () => {
    const view = mount(person, fields, { showErrors: "submit" });
    await type("age", "5");
    await userEvent.tab();
    expect([view.form.errors, view.form.isValid]).toEqual([{}, false]);
    await press();
    expect(view.form.errors).toEqual({ name: BLANK, age: TOO_LOW });
    await type("age", "x");
    expect(view.form.errors.age).toBe("Enter a whole number");
  });
});

describe("ARIA", () => {
  test("a plain input is marked, and keeps the author's own description", async () => {
    mount(
      person,
      <>
        <Input name="age" aria-describedby="hint" />
        <p id="hint">In years.</p>
        <FieldError dest="age" />
      </>,
    );
    await type("age", "5");
    expect(control("age")).toHaveAttribute("aria-invalid", "true");
    expect(control("age")).toHaveAccessibleDescription(`In years. ${TOO_LOW}`);
    await type("age", "0");
    expect(control("age")).not.toHaveAttribute("aria-invalid");
    expect(control("age")).toHaveAttribute("aria-describedby", "hint");
  });

  function ChangingHint() {
    const [hint, setHint] = useState("one");
    return (
      <>
        <Input name="age" aria-describedby={hint} />
        <button type="button" onClick={() => setHint("two")}>
          Next
        </button>
      </>
    );
  }

  test("the error's id comes back when a child rewrites the description", async () => {
    mount(person, <ChangingHint />, { id: "f" });
    await type("age", "5");
    await press("Next");
    expect(control("age")).toHaveAttribute("aria-describedby", "two f_error-age");
  });

  test("of inputs that share a name, only the wrong one is marked", async () => {
    const parser = new DictionaryParser().addParam("n", list(int));
    const view = mount(
      parser,
      <>
        <Input name="n" aria-label="1" />
        <Input name="n" aria-label="2" />
      </>,
    );
    await type("2", "x");
    expect(Object.keys(view.form.errors)).toEqual(["n[1]"]);
    expect(control("1")).toBeValid();
    expect(control("2")).toBeInvalid();
  });
});

describe("rules over several fields", () => {
  const range = () => new DictionaryParser().addParam("from", int).addParam("to", int);
  const inOrder = ({ from, to }) => from <= to || "Out of order";
  const inputs = (
    <>
      <Input name="from" defaultValue="5" />
      <Input name="to" defaultValue="3" />
    </>
  );
  const byValidate = new DictionaryParser()
    .addParam("from", int)
    .addParam("to", int, { validate: (to, { from }) => inOrder({ from, to }) });

  describe.each([
    ["check", range().check(inOrder, { dest: "to" })],
    ["validate", byValidate],
  ])("an error from %s", (_, parser) => {
    test.each([
      ["from", "{Backspace}1"],
      ["to", "0"],
    ])("clears when '%s' is mended", async (name, keys) => {
      mount(
        parser,
        <>
          {inputs}
          <FieldError dest="to" />
        </>,
      );
      await press();
      expect(screen.getByRole("alert")).toHaveTextContent("Out of order");
      await type(name, keys);
      expect(screen.queryByRole("alert")).toBeNull();
      expect(control("to")).toBeValid();
    });
  });

  test("an error with no dest is a form error from the first submit on", async () => {
    const view = mount(range().check(inOrder), inputs);
    await type("from", "0");
    expect(view.form.formErrors).toEqual([]);
    await press();
    expect(view.form.formErrors).toEqual(["Out of order"]);
    await type("to", "00");
    expect(view.form.formErrors).toEqual([]);
  });
});

describe("errors from outside", () => {
  test("setErrors takes either shape, and replaces the last errors", () => {
    const view = mount(person, fields);
    act(() => view.form.setErrors({ name: "Taken" }));
    expect(control("name")).toHaveAccessibleDescription("Taken");
    act(() => view.form.setErrors({ errors: { age: "Odd" }, formErrors: ["Closed"] }));
    expect([view.form.errors, view.form.formErrors]).toEqual([{ age: "Odd" }, ["Closed"]]);
    act(() => view.form.setErrors({}));
    expect([view.form.errors, view.form.formErrors]).toEqual([{}, []]);
  });

  test("a result built in render does not bring back an error that an edit cleared", async () => {
    const result = () => ({ result: { errors: { name: "Taken" } } });
    const view = mount(person, fields, result());
    expect(view.form.errors).toEqual({ name: "Taken" });
    await type("name", "a");
    await type("age", "5{Enter}");
    await view.update(result());
    expect(view.form.errors).toEqual({ age: TOO_LOW });
  });

  test("the same answer to a second submit shows again", async () => {
    const result = () => ({ result: { errors: { name: "Taken" } } });
    const view = mount(person, fields);
    for (const _ of [1, 2]) {
      await type("name", "a");
      await press();
      expect(view.form.errors).toEqual({});
      await view.update(result());
      expect(view.form.errors).toEqual({ name: "Taken" });
      expect(control("name")).toHaveFocus();
    }
  });
});

test("new messages reword the errors that show, and keep what was typed", async () => {
  const view = mount(
    person,
    <>
      {fields}
      <ErrorSummary />
    </>,
  );
  await type("age", "5");
  await view.update({ messages: de });
  expect(control("age")).toHaveAccessibleDescription("Geben Sie 13 oder mehr ein");
  expect(screen.getByRole("link")).toHaveTextContent("age: Geben Sie 13 oder mehr ein");
  expect(control("age")).toHaveValue("5");
  expect(Object.keys(view.form.errors)).toEqual(["age"]);
});

describe("ErrorSummary", () => {
  const parser = person
    .extend()
    .addParam("plan", str, { required: true })
    .check(() => "Closed", { needs: [] });
  const labelled = (
    <>
      <ErrorSummary className="summary">
        <h2>Check these</h2>
      </ErrorSummary>
      <label>
        Your age <input name="age" defaultValue="5" /> <FieldError dest="age" />
      </label>
      <Input name="name" />
      <fieldset>
        <legend>Plan</legend>
        <Input type="radio" name="plan" value="a" />
        <Input type="radio" name="plan" value="b" />
      </fieldset>
    </>
  );
  const items = () => screen.queryAllByRole("listitem").map((item) => item.textContent);

  test("lists form errors, then the fields by label in document order", async () => {
    mount(parser, labelled);
    expect(screen.queryByRole("heading")).toBeNull();
    await press();
    expect(screen.getByRole("heading").parentElement).toHaveClass("summary");
    expect(items()).toEqual(["Closed", `Your age: ${TOO_LOW}`, `name: ${BLANK}`, `Plan: ${BLANK}`]);
    await type("name", "a");
    expect(items()).toEqual(["Closed", `Your age: ${TOO_LOW}`, `Plan: ${BLANK}`]);
  });

  test("a link focuses its control", async () => {
    mount(parser, labelled);
    await press();
    await press(`name: ${BLANK}`);
    expect(control("name")).toHaveFocus();
    expect(location.hash).toBe("");
  });

  function Bare() {
    const form = useDictParser(person);
    return (
      <>
        <ErrorSummary form={form} />
        <form {...form.props}>
          <Input name="age" />
        </form>
        <FieldError form={form} dest="age" />
      </>
    );
  }

  test("it and FieldError work outside ParsedForm when given the form", async () => {
    render(<Bare />);
    await type("age", "5");
    expect(items()).toEqual([`age: ${TOO_LOW}`]);
    expect(control("age")).toHaveAccessibleDescription(TOO_LOW);
  });

  test("with no form at all, it says what it needs", () => {
    vi.spyOn(console, "error").mockImplementation(() => {});
    const quiet = (event) => event.preventDefault();
    window.addEventListener("error", quiet);
    onTestFinished(() => window.removeEventListener("error", quiet));
    expect(() => render(<ErrorSummary />)).toThrow("<ErrorSummary> must be inside <ParsedForm>");
  });
});
