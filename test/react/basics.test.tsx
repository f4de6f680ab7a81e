import { render, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { bool, DictionaryParser, email, int, list, str } from "dictform";
import { AutoFields, FieldError, ParsedForm } from "dictform/react";
import { expect, test, vi } from "vitest";

const signup = new DictionaryParser()
  .addParam("full-name", str, { dest: "name", required: true })
  .addParam("email", email, { required: true })
  .addParam("age", int, { min: 13 });

test("plain inputs show errors by dest, and submit typed values once mended", async () => {
  const onSubmit = vi.fn();
  render(
    <ParsedForm parser={signup} onSubmit={onSubmit}>
      <input name="full-name" aria-label="Name" />
      <FieldError dest="name" />
      <input name="email" aria-label="Email" />
      <FieldError dest="email" />
      <input name="age" aria-label="Age" />
      <FieldError dest="age" />
      <button>Send</button>
    </ParsedForm>,
  );
  await userEvent.type(screen.getByLabelText("Age"), "9");
  expect(screen.getByRole("alert")).toHaveTextContent("Enter 13 or more");

  await userEvent.click(screen.getByText("Send"));
  expect(onSubmit).not.toHaveBeenCalled();
  expect(screen.getByLabelText("Name")).toHaveFocus();
  expect(screen.getByLabelText("Name")).toHaveAccessibleDescription("Fill in this field");

  await userEvent.type(screen.getByLabelText("Name"), "Sample");
  await userEvent.type(screen.getByLabelText("Email"), "a@example.test");
  await userEvent.type(screen.getByLabelText("Age"), "0{Enter}");
  expect(screen.queryByRole("alert")).toBeNull();
  expect(onSubmit.mock.calls[0][0]).toEqual({ name: "Sample", email: "a@example.test", age: 90 });
});

test("generated fields hold defaults and rows", async () => {
  const row = new DictionaryParser().addParam("sku", str).addParam("gift", bool, { default: true });
  const order = new DictionaryParser()
    .addParam("plan", str, { choices: ["free", "pro"], default: "pro" })
    .addParam("items", list(row));
  const onSubmit = vi.fn();
  render(
    <ParsedForm
      parser={order}
      onSubmit={onSubmit}
      defaultValues={{ items: [{ sku: "A" }, { sku: "B", gift: false }] }}
    >
      <AutoFields />
      <button>Send</button>
    </ParsedForm>,
  );
  await userEvent.click(screen.getByLabelText("Remove: Items 1"));
  await userEvent.click(screen.getByLabelText("Add: Items"));
  await userEvent.click(screen.getByText("Send"));
  expect(onSubmit.mock.calls[0][0]).toEqual({
    plan: "pro",
    items: [
      { sku: "B", gift: false },
      { sku: null, gift: true },
    ],
  });
});
