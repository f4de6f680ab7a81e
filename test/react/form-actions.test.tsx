import { render, screen, waitFor } from "@testing-library/react";
import { DictionaryParser, str, toReply } from "dictform";
import { FieldError, ParsedForm } from "dictform/react";
import * as React from "react";
import * as ReactDOM from "react-dom";
import { describe, expect, test, vi } from "vitest";
import { control, deferred, Input, isReact18, mount, press, type } from "./form-support.js";

const account = new DictionaryParser().addParam("user", str, { required: true });

function Status() {
  return <output>{ReactDOM.useFormStatus().pending ? "pending" : "idle"}</output>;
}

const fields = (
  <>
    <Input name="user" />
    <FieldError dest="user" />
    <Status />
  </>
);

describe.skipIf(isReact18)("a function action", () => {
  test("is not called for a refused submit", async () => {
    const action = vi.fn();
    mount(account, fields, { action });
    await press();
    expect(action).not.toHaveBeenCalled();
    expect(screen.getByRole("status")).toHaveTextContent("idle");
  });

  test("gets the FormData after onSubmit, is pending meanwhile, and resets nothing", async () => {
    const gate = deferred();
    const action = vi.fn(() => gate.promise);
    const view = mount(account, fields, { action });
    await type("user", "a{Enter}{Enter}");
    expect(action).toHaveBeenCalledOnce();
    expect(action).toHaveBeenCalledAfter(view.onSubmit);
    expect(action.mock.lastCall[0].get("user")).toBe("a");
    expect([screen.getByRole("status").textContent, view.form.isSubmitting]).toEqual([
      "pending",
      true,
    ]);
    await gate.resolve();
    expect([screen.getByRole("status").textContent, view.form.isSubmitting]).toEqual([
      "idle",
      false,
    ]);
    expect(control("user")).toHaveValue("a");
  });

  test("is not called if onSubmit returns errors", async () => {
    const action = vi.fn();
    mount(account, fields, { action, onSubmit: async () => ({ errors: { user: "No" } }) });
    await type("user", "a{Enter}");
    await waitFor(() => expect(control("user")).toHaveAccessibleDescription("No"));
    expect(action).not.toHaveBeenCalled();
  });

  test("may return errors", async () => {
    mount(account, fields, { action: async () => ({ errors: { user: "Taken" } }) });
    await type("user", "a");
    await press();
    await waitFor(() => expect(control("user")).toHaveAccessibleDescription("Taken"));
    expect(control("user")).toHaveFocus();
  });

  test("that rejects goes to onError, and may be tried again", async () => {
    const [action, onError] = [vi.fn().mockRejectedValue(new Error("offline")), vi.fn()];
    const view = mount(account, fields, { action, onError });
    await type("user", "a");
    for (const _ of [1, 2]) {
      await press();
      await waitFor(() => expect(view.form.isSubmitting).toBe(false));
    }
    expect([action.mock.calls.length, onError.mock.calls.length]).toEqual([2, 2]);
    expect(control("user")).toHaveValue("a");
  });

  function WithState({ parser, save }) {
    const [result, action] = React.useActionState(save, null);
    return (
      <ParsedForm parser={parser} action={action} result={result}>
        {fields}
        <button>Send</button>
      </ParsedForm>
    );
  }

  test.each([
    ["plain rules", account],
    [
      "an async rule",
      new DictionaryParser().addParam("user", str, { validateAsync: async () => true }),
    ],
  ])("from useActionState shows each answer, even the same twice, after %s", async (_, parser) => {
    let gate;
    const save = async (_, data) => toReply(parser, data, await gate.promise);
    render(<WithState parser={parser} save={save} />);
    await type("user", "a");
    for (const errors of [{ user: "Taken" }, { user: "Taken" }, {}]) {
      gate = deferred();
      await press();
      expect(screen.getByRole("status")).toHaveTextContent("pending");
      expect(screen.queryByRole("alert")).toBeNull();
      await gate.resolve({ errors });
      expect(screen.queryByRole("alert")?.textContent).toBe(errors.user);
      expect(screen.getByRole("status")).toHaveTextContent("idle");
    }
  });
});
