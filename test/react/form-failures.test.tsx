import { DictionaryParser, int, str } from "dictform";
import { describe, expect, test, vi } from "vitest";
import { control, Input, mount, press, type } from "./form-support.js";

const person = new DictionaryParser()
  .addParam("full-name", str, { dest: "name", required: true, label: "Name" })
  .addParam("age", int, { min: 13 });
const fields = (
  <>
    <Input name="full-name" defaultValue="Sample" />
    <Input name="age" />
  </>
);

describe("a failure", () => {
  const failure = new Error("offline");
  const throwFailure = () => {
    throw failure;
  };

  test.each([
    ["rejected", () => Promise.reject(failure)],
    ["throwing", throwFailure],
  ])("a %s onSubmit keeps what was typed, and allows another try", async (_, onSubmit) => {
    const onError = vi.fn();
    const view = mount(person, fields, { onSubmit, onError });
    await type("age", "20{Enter}");
    expect(onError).toHaveBeenCalledExactlyOnceWith(failure);
    expect(control("age")).toHaveValue("20");
    await press();
    expect(view.onSubmit).toHaveBeenCalledTimes(2);
  });

  test("with no onError goes to reportError", async () => {
    const reportError = vi.fn();
    vi.stubGlobal("reportError", reportError);
    mount(person, fields, { onSubmit: throwFailure });
    await press();
    expect(reportError).toHaveBeenCalledExactlyOnceWith(failure);
  });

  test("a rule that throws stops the submit and is reported once", async () => {
    const onError = vi.fn();
    const parser = new DictionaryParser().addParam("age", int, {
      validate: (age) => age !== 7 || throwFailure(),
    });
    const view = mount(parser, <Input name="age" />, { onError });
    await type("age", "7");
    expect(view.form.isValid).toBe(false);
    onError.mockClear();
    await press();
    expect(onError).toHaveBeenCalledExactlyOnceWith(failure);
    expect(view.onSubmit).not.toHaveBeenCalled();
    await type("age", "0{Enter}");
    expect(view.submitted()).toEqual({ age: 70 });
  });

  test("errors that onSubmit returns show, and each clears when its field is edited", async () => {
    const answer = { errors: { name: "Taken", age: "Odd" }, formErrors: ["Try later"] };
    const view = mount(person, fields, { onSubmit: async () => answer });
    await press();
    expect(control("full-name")).toHaveFocus();
    expect(view.form.isValid).toBe(false);
    await type("full-name", "s");
    expect([view.form.errors, view.form.formErrors]).toEqual([{ age: "Odd" }, ["Try later"]]);
    view.onSubmit.mockImplementation(() => {});
    await press();
    expect([view.form.errors, view.form.formErrors]).toEqual([{}, []]);
  });

  test("an answer of another shape does not crash the form", async () => {
    const answer = { errors: { age: ["Odd"] }, formErrors: null };
    const view = mount(person, fields, { onSubmit: () => answer });
    await press();
    expect([view.form.errors, view.form.formErrors]).toEqual([{ age: "Odd" }, []]);
  });
});
