import { act, render, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { DictionaryParser, int, str } from "dictform";
import { ParsedForm } from "dictform/react";
import { createPortal } from "react-dom";
import { afterEach, describe, expect, test, vi } from "vitest";
import { control, deferred, Input, mount, press, type } from "./form-support.js";

const person = new DictionaryParser()
  .addParam("full-name", str, { dest: "name", required: true, label: "Name" })
  .addParam("age", int, { min: 13 });
const fields = (
  <>
    <Input name="full-name" defaultValue="Sample" />
    <Input name="age" />
  </>
);
const silenceWarnings = () => vi.spyOn(console, "warn").mockImplementation(() => {});

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

describe("what is submitted", () => {
  test("a value set by script, with no event, counts", async () => {
    const view = mount(person, fields);
    control("age").value = "30";
    await press();
    expect(view.submitted()).toEqual({ name: "Sample", age: 30 });
  });

  test("the pressed button's value counts, for that submit alone, and is no change", async () => {
    const onChange = vi.fn();
    const parser = new DictionaryParser().addParam("intent", str);
    const buttons = (
      <>
        <Input name="other" />
        <button name="intent" value="publish">
          Publish
        </button>
      </>
    );
    const view = mount(parser, buttons, { onChange });
    await press("Publish");
    const [values, { formData, submitter, form }] = view.onSubmit.mock.lastCall;
    expect(values).toEqual({ intent: "publish" });
    expect(formData.get("intent")).toBe("publish");
    expect(submitter).toBe(screen.getByText("Publish"));
    expect(form).toBe(submitter.form);
    await press();
    expect(view.submitted()).toEqual({ intent: null });
    expect(onChange).not.toHaveBeenCalled();
  });

  test("formNoValidate sends the values that parse, and shows no error", async () => {
    const view = mount(
      person,
      <>
        <Input name="full-name" />
        <Input name="age" defaultValue="20" />
        <button formNoValidate>Save</button>
      </>,
    );
    await press("Save");
    expect(view.submitted()).toEqual({ age: 20 });
    expect(view.form.errors).toEqual({});
  });

  test("submit() goes the way of a click, with no submitter", () => {
    const view = mount(person, fields);
    act(() => view.form.submit());
    expect(view.onSubmit.mock.lastCall[1].submitter).toBeNull();
    expect(view.form.submitCount).toBe(1);
  });

  test("a form in a portal does not submit or change its React parent", async () => {
    const [inner, plain, onChange] = [vi.fn(), vi.fn(), vi.fn()];
    const portal = createPortal(
      <>
        <ParsedForm parser={person} onSubmit={inner}>
          {fields}
          <button>Inner</button>
        </ParsedForm>
        <form onSubmit={(event) => plain(event.preventDefault())}>
          <button>Plain</button>
        </form>
      </>,
      document.body,
    );
    const outer = mount(new DictionaryParser().addParam("age", int), portal, { onChange });
    await type("age", "20");
    await press("Inner");
    await press("Plain");
    expect([inner.mock.calls.length, plain.mock.calls.length]).toEqual([1, 1]);
    expect(outer.form.submitCount).toBe(0);
    expect(onChange).not.toHaveBeenCalled();
  });

  test("a form in a portal does not reach a plain form's onSubmit", async () => {
    const outer = vi.fn();
    const inner = (
      <ParsedForm parser={person}>
        {fields}
        <button>Inner</button>
      </ParsedForm>
    );
    render(<form onSubmit={outer}>{createPortal(inner, document.body)}</form>);
    await press("Inner");
    expect(outer).not.toHaveBeenCalled();
  });
});

describe("a refused submit", () => {
  test("calls onInvalid, and focuses the first wrong control in document order", async () => {
    const onInvalid = vi.fn();
    const view = mount(
      person,
      <>
        <Input name="age" defaultValue="5" />
        <Input name="full-name" />
      </>,
      { onInvalid },
    );
    await press();
    expect(control("age")).toHaveFocus();
    expect(Object.keys(onInvalid.mock.lastCall[0].errors)).toEqual(["name", "age"]);
    expect(view.onSubmit).not.toHaveBeenCalled();
    expect(view.form.submitCount).toBe(1);
  });

  test.each([
    ["missing", null, "no control is named 'full-name'"],
    ["disabled", <Input key="" name="full-name" disabled />, "its control is disabled"],
    ["hidden", <Input key="" name="full-name" type="hidden" />, "its control is a hidden input"],
  ])("puts the error of a %s control in formErrors, and warns why", async (_, input, cause) => {
    const warn = silenceWarnings();
    const view = mount(person, input);
    await press();
    expect(view.form.formErrors).toEqual(["Name: Fill in this field"]);
    expect(view.form.errors).toEqual({ name: "Fill in this field" });
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining(cause));
  });

  test("does not warn in production", async () => {
    const warn = silenceWarnings();
    const view = mount(person, null);
    vi.stubEnv("NODE_ENV", "production");
    await press();
    expect(view.form.formErrors).toHaveLength(1);
    expect(warn).not.toHaveBeenCalled();
  });

  test("is refused as usual where there is no process", () => {
    const [onInvalid, onError] = [vi.fn(), vi.fn()];
    const view = mount(person, null, { onInvalid, onError });
    act(() => {
      vi.stubGlobal("process", undefined);
      try {
        view.form.submit();
      } finally {
        vi.unstubAllGlobals();
      }
    });
    expect(onError).not.toHaveBeenCalled();
    expect(onInvalid).toHaveBeenCalledOnce();
  });
});

describe("disabled controls", () => {
  const disabled = (
    <>
      <Input name="full-name" defaultValue="Sample" />
      <select name="age" disabled>
        <option>40</option>
      </select>
    </>
  );

  test("are absent", async () => {
    const view = mount(person, disabled);
    await press();
    expect(view.submitted()).toEqual({ name: "Sample", age: null });
  });

  test("count with includeDisabled, in formData too", async () => {
    const view = mount(person, disabled, { includeDisabled: true });
    await press();
    expect(view.submitted()).toEqual({ name: "Sample", age: 40 });
    expect(view.onSubmit.mock.lastCall[1].formData.get("age")).toBe("40");
  });

  test("raise no error while a fieldset is disabled for the submit", async () => {
    const gate = deferred();
    const view = mount(
      person,
      (form) => <fieldset disabled={form.isSubmitting}>{fields}</fieldset>,
      { onSubmit: () => gate.promise },
    );
    await type("full-name", "d");
    await press();
    expect(control("age")).toBeDisabled();
    expect([view.form.errors, view.form.formErrors, view.form.isValid]).toEqual([{}, [], true]);
    await gate.resolve({ errors: { age: "Too young" } });
    expect(control("age")).toHaveFocus();
    expect(view.form.formErrors).toEqual([]);
  });
});

describe("one submit at a time", () => {
  test("a double click submits once, even if the handler is done at once", async () => {
    const view = mount(person, fields);
    await userEvent.dblClick(screen.getByText("Send"));
    expect(view.onSubmit).toHaveBeenCalledOnce();
  });

  test("quick clicks on a stepper that submits by script each count", async () => {
    const view = mount(person, (form) => (
      <>
        {fields}
        <button type="button" onClick={form.submit}>
          More
        </button>
      </>
    ));
    await userEvent.dblClick(screen.getByText("More"));
    expect(view.onSubmit).toHaveBeenCalledTimes(2);
  });

  test("Enter while pending does nothing", async () => {
    const gate = deferred();
    const view = mount(person, fields, { onSubmit: () => gate.promise });
    await type("age", "20{Enter}{Enter}");
    expect(view.form.isSubmitting).toBe(true);
    await gate.resolve();
    expect(view.onSubmit).toHaveBeenCalledOnce();
    expect(view.form.isSubmitting).toBe(false);
  });
});
