import { fireEvent, render, screen } from "@testing-library/react";
import { DictionaryParser, int, list, refine } from "dictform";
import { FieldError, ParsedForm, useField } from "dictform/react";
import { expect, test } from "vitest";

const row = new DictionaryParser().addParam("low", int).addParam("high", int);
const isSmall = (rows) => rows.every(({ low }) => low < 5) || "Too much";

function List() {
  return <output>{JSON.stringify(useField("rows").value)}</output>;
}

function renderRow(parser, children = null) {
  const seen = { form: undefined };
  const keep = (form) => void (seen.form = form);
  render(
    <ParsedForm parser={parser}>
      {(form) => (
        <div ref={() => keep(form)}>
          <input name="rows[0].low" defaultValue="1" aria-label="low" />
          <input name="rows[0].high" defaultValue="4" aria-label="high" />
          <input name="most" defaultValue="4" aria-label="most" />
          <FieldError dest="rows" />
          {children}
        </div>
      )}
    </ParsedForm>,
  );
  return seen;
}

const type = (label, value) => fireEvent.input(screen.getByLabelText(label), { target: { value } });
const withRows = (...args) => new DictionaryParser().addParam("rows", ...args);

test("values that nothing followed are up to date when they are first read", () => {
  const seen = renderRow(withRows(list(row)).addParam("most", int));
  type("low", "2");
  type("most", "7");
  type("high", "3");
  expect(seen.form.values).toEqual({ rows: [{ low: 2, high: 3 }], most: 7 });
});

test("a field that follows the list sees an edit in a row", () => {
  renderRow(withRows(list(row)), <List />);
  type("low", "2");
  expect(screen.getByRole("status")).toHaveTextContent('[{"low":2,"high":4}]');
});

test.each([
  ["the list's own rule", withRows(list(row), { validate: isSmall })],
  ["a refined list", withRows(refine(list(row), { validate: isSmall }))],
  ["a rule on each row", withRows(list(row, { validate: (each) => isSmall([each]) }))],
  ["a row's check", withRows(list(row.extend().check(({ low, high }) => low <= high)))],
  ["the form's check", withRows(list(row)).check(({ rows }) => isSmall(rows))],
  [
    "a later param's rule",
    withRows(list(row)).addParam("most", int, {
      validate: (most, { rows }) => rows[0].low <= most,
    }),
  ],
  [
    "a later cell's rule",
    withRows(
      list(
        new DictionaryParser()
          .addParam("low", int)
          .addParam("high", int, { validate: (high, { low }) => low <= high }),
      ),
    ),
  ],
])("a value that is right by itself is still judged by %s", (_, parser) => {
  const seen = renderRow(parser);
  expect(seen.form.isValid).toBe(true);
  type("low", "9");
  expect(seen.form.isValid).toBe(false);
  type("low", "3");
  expect(seen.form.isValid).toBe(true);
});

test("a list's bound waits for its rows, and shows once they are mended", () => {
  const seen = renderRow(withRows(list(row), { minLength: 2 }));
  type("low", "x");
  expect({ ...seen.form.errors }).toEqual({ "rows[0].low": "Enter a whole number" });
  type("low", "2");
  expect({ ...seen.form.errors }).toEqual({ rows: "Add at least 2 items" });
});

test("an optional group that is emptied is null, and no longer asks for its fields", () => {
  const home = new DictionaryParser().addParam("zip", int, { required: true });
  const parser = new DictionaryParser().addParam("home", home);
  render(
    <ParsedForm parser={parser}>
      <input name="home.zip" defaultValue="1" aria-label="zip" />
      <FieldError dest="home.zip" />
    </ParsedForm>,
  );
  type("zip", "x");
  expect(screen.getByRole("alert")).toHaveTextContent("Enter a whole number");
  type("zip", "");
  expect(screen.queryByRole("alert")).toBeNull();
});
