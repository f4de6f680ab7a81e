import { act, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import * as df from "dictform";
import { Control, ErrorSummary, useControl, useFieldList } from "dictform/react";
import { useEffect } from "react";
import { createPortal } from "react-dom";
import { describe, expect, test, vi } from "vitest";
import { catchWarnings, control, mount, press, run, type } from "./form-support.js";

const { bool, date, DictionaryParser, float, int, list, set, str } = df;
const one = (...param) => new DictionaryParser().addParam("x", ...param);

/** Mounts a `<Control>` for the one param "x". `view.control` is what its child was last given. */
function mountControl(parser, child = () => null, options = {}) {
  const seen = {};
  const widget = <Control dest="x">{(given) => child((seen.control = given))}</Control>;
  const view = mount(parser, widget, options);
  return Object.assign(view, { widget, latest: () => seen.control });
}

const textInput = ({ props, text }) => <input aria-label="x" {...props} value={text} />;

describe("onChange", () => {
  test("typed text stays as it was typed, right or wrong", async () => {
    const view = mountControl(one(float), textInput);
    await type("x", "4.50");
    expect([view.latest().props.value, view.form.values.x]).toEqual(["4.50", 4.5]);
    await type("x", "z");
    expect(control("x")).toHaveValue("4.50z");
    expect(view.latest().error).toMatch("Enter a number");
    await userEvent.clear(control("x"));
    expect([view.latest().props.value, view.form.isDirty]).toEqual(["", false]);
  });

  test("text is in the type's own spelling", async () => {
    const view = mountControl(one(df.localFloat("de")), textInput, { defaultValues: { x: 1.5 } });
    await type("x", "5");
    expect(control("x")).toHaveValue("1,55");
    expect(view.form.values.x).toBe(1.55);
  });

  test.each([
    ["a value", int, 3, 3, 3],
    ["the text of a value", int, "3", 3, 3],
    ["half a number", float, "3.", "3.", 3],
    ["NaN", int, NaN, null, null],
    [
      "a date that a locale spells otherwise",
      df.localDate("de"),
      "2027-12-25",
      "2027-12-25",
      "2027-12-25",
    ],
    ["items as text", list(int), ["1", "2"], [1, 2], [1, 2]],
    ["an array for a set", set(str), ["a"], new Set(["a"]), new Set(["a"])],
    ["null for a list", list(str), null, [], []],
    ["null for a bool", bool, null, false, null],
    ["a separated list", list(int, { separator: "," }), "1,2,", "1,2,", [1, 2]],
    ["JSON text", df.json(), '{"a":1}', '{"a":1}', { a: 1 }],
    ["JSON with a target", df.json(), { target: {} }, { target: {} }, { target: {} }],
    ["a kit's likeness of an event", str, { target: { value: "a" } }, "a", "a"],
  ])("takes %s", async (_, paramType, given, shown, parsed) => {
    const view = mountControl(one(paramType));
    await run(() => view.latest().props.onChange(given));
    expect(view.latest().props.value).toEqual(shown);
    expect(view.form.values.x || null).toEqual(parsed);
  });

  test("takes the events of a box, of boxes for a list, of a select and of a file input", async () => {
    const parser = one(bool)
      .addParam("days", list(int))
      .addParam("tags", list(str))
      .addParam("scan", df.file);
    const view = mount(
      parser,
      <>
        <Control dest="x">
          {({ props }) => <input type="checkbox" aria-label="x" {...props} />}
        </Control>
        <Control dest="days">
          {({ props: { value, onChange } }) =>
            [1, 2].map((day) => (
              <input
                key={day}
                type="checkbox"
                aria-label={`day ${day}`}
                value={day}
                checked={value.includes(day)}
                onChange={onChange}
              />
            ))
          }
        </Control>
        <Control dest="tags">
          {({ props }) => (
            <select multiple aria-label="tags" {...props}>
              <option>a</option>
              <option>b</option>
            </select>
          )}
        </Control>
        <Control dest="scan">
          {({ props }) => <input type="file" aria-label="scan" onChange={props.onChange} />}
        </Control>
      </>,
    );
    const scan = new File(["x"], "scan.txt");
    for (const label of ["x", "day 1", "day 2", "day 1"]) await userEvent.click(control(label));
    await userEvent.selectOptions(control("tags"), ["a", "b"]);
    await userEvent.upload(control("scan"), scan);
    await press();
    expect(view.submitted()).toEqual({ x: true, days: [2], tags: ["a", "b"], scan });
  });
});

describe("setIncomplete", () => {
  test.each([date, list(date), one(date)])("makes an error of half a value", async (paramType) => {
    const view = mountControl(one(paramType));
    await run(() => view.latest().setIncomplete(true));
    await press();
    expect(view.onSubmit).not.toHaveBeenCalled();
    expect(view.latest().error).toBeTruthy();
    expect(view.form.isDirty).toBe(true);
    await run(() => view.latest().setIncomplete(false));
    await press();
    expect(view.onSubmit).toHaveBeenCalledOnce();
  });

  test("counts at once, outlasts onChange, and ends with setValue or a reset", async () => {
    const view = mountControl(one(date), undefined, { defaultValues: { x: "2027-03-09" } });
    await run(() => {
      view.latest().setIncomplete(true);
      view.latest().props.onChange(null);
      view.form.submit();
    });
    expect(view.onSubmit).not.toHaveBeenCalled();
    await run(() => view.form.setValue("x", "2028-01-01"));
    expect(view.form.values.x).toBe("2028-01-01");
    await run(() => view.latest().setIncomplete(true));
    expect(view.latest().props.value).toBe("2028-01-01");
    await run(() => view.form.reset());
    expect(view.form).toMatchObject({ values: { x: "2027-03-09" }, isDirty: false, isValid: true });
  });

  test("is in useControl too, whose error renders only a component that reads it", async () => {
    const seen = { renders: 0 };
    function Picker() {
      const handle = useControl("x");
      useEffect(() => void Object.assign(seen, { handle, renders: seen.renders + 1 }));
      return handle.hidden;
    }
    const view = mount(one(date), <Picker />);
    const { renders } = seen;
    await run(() => view.form.setErrors({ x: "No" }));
    expect([seen.renders, seen.handle.error]).toEqual([renders, "No"]);
    act(() => seen.handle.setIncomplete(true));
    expect(seen.handle.error).toMatch("date");
  });
});

test("the focus, the ARIA and the summary's label go to the input inside a wrapper", async () => {
  mountControl(one(str, { required: true }), ({ props: { ref } }) => (
    <div ref={ref}>
      <button type="button">Clear</button>
      <input aria-label="Town" />
      <ErrorSummary />
    </div>
  ));
  await press();
  expect(control("Town")).toHaveFocus();
  expect(control("Town")).toHaveAttribute("aria-invalid", "true");
  expect(screen.getByRole("link")).toHaveTextContent("Town: Fill in this field");
});

test("a widget for a group has the first error inside it", async () => {
  const view = mountControl(
    one(new DictionaryParser().addParam("from", int).addParam("to", int, { max: 5 })),
  );
  await run(() => view.latest().props.onChange({ from: 1, to: 9 }));
  expect(view.latest().error).toBe("Enter 5 or less");
});

test("wrong text in a portal is kept while that is closed", async () => {
  const dialog = createPortal(<Control dest="x">{textInput}</Control>, document.body);
  const view = mount(one(int), dialog, { keepUnmounted: true });
  await type("x", "1z");
  await view.update({}, null);
  await press();
  expect(view.onSubmit).not.toHaveBeenCalled();
  await view.update({}, dialog);
  expect(control("x")).toHaveValue("1z");
  await userEvent.type(control("x"), "{Backspace}2");
  await press();
  expect(view.submitted()).toEqual({ x: 12 });
});

test("typed text follows its row", async () => {
  function Rows() {
    const { rows, move } = useFieldList("x");
    return (
      <>
        {rows.map(({ key, dest }) => (
          <Control key={key} dest={dest}>
            {({ props, text }) => <input aria-label={dest} {...props} value={text} />}
          </Control>
        ))}
        <button type="button" onClick={() => move(0, 1)}>
          Move
        </button>
      </>
    );
  }
  const view = mount(one(list(int)), <Rows />, { defaultValues: { x: [1, 2] } });
  await type("x[0]", "z");
  await press("Move");
  expect(control("x[1]")).toHaveValue("1z");
  expect(Object.keys(view.form.errors)).toEqual(["x[1]"]);
});

test("the echo of a save does not respell what is being typed", async () => {
  const view = mountControl(one(float), textInput);
  await type("x", "4.");
  await run(() => view.form.submit());
  await view.update({ defaultValues: { x: 4 } });
  expect(control("x")).toHaveValue("4.");
  expect(view.form.isDirty).toBe(false);
});

test("a combobox that is left with text that it has not reported is warned of", async () => {
  const warnings = catchWarnings();
  const onBlurs = {
    reports: (input, props) => props.onChange(input.value),
    clears: (input) => (input.value = ""),
    keeps: () => {},
  };
  const dests = Object.keys(onBlurs);
  mount(
    dests.reduce((parser, dest) => parser.addParam(dest, str), new DictionaryParser()),
    dests.map((dest) => (
      <Control key={dest} dest={dest}>
        {({ props }) => (
          <input
            ref={props.ref}
            role="combobox"
            aria-label={dest}
            aria-controls="options"
            aria-expanded={false}
            onBlur={(event) => onBlurs[dest](event.target, props)}
          />
        )}
      </Control>
    )),
  );
  for (const box of screen.getAllByRole("combobox")) await userEvent.type(box, "fig");
  await userEvent.tab();
  await vi.waitFor(() => expect(warnings()).toEqual([expect.stringContaining("'keeps' shows")]));
});
