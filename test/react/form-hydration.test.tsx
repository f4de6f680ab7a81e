import { act, fireEvent, render } from "@testing-library/react";
import { DictionaryParser, int, str } from "dictform";
import {
  Control,
  ErrorSummary,
  FieldError,
  ParsedForm,
  useField,
  useParsedForm,
} from "dictform/react";
import { lazy, Suspense } from "react";
import { expect, test, vi } from "vitest";
import { control, deferred, Input, wait } from "./form-support.js";
import { serverHtml } from "./server-html.js";

const person = new DictionaryParser()
  .addParam("age", int, { min: 13 })
  .addParam("note", str)
  .addParam("stars", int);

function Age() {
  return (
    <>
      <Input name="age" />
      <FieldError dest="age" />
    </>
  );
}

const page = (Part) => (
  <ParsedForm parser={person}>
    <Suspense>
      <Part />
    </Suspense>
  </ParsedForm>
);

test("a part that hydrates late keeps what was typed in it, and then shows its error", async () => {
  const container = document.body.appendChild(document.createElement("div"));
  container.innerHTML = serverHtml(page(Age));
  const code = deferred();
  const onRecoverableError = vi.fn();
  const LateAge = lazy(() => code.promise);
  await act(async () => render(page(LateAge), { container, hydrate: true, onRecoverableError }));
  fireEvent.input(control("age"), { target: { value: "5" } });
  await wait();
  // React also warns of the ARIA that the input has gained meanwhile.
  const logged = vi.spyOn(console, "error").mockImplementation(() => {});
  await code.resolve({ default: Age });
  logged.mockRestore();
  expect(onRecoverableError).not.toHaveBeenCalled();
  expect(control("age")).toHaveValue("5");
  expect(control("age")).toHaveAccessibleDescription("Enter 13 or more");
});

function FieldState() {
  const { error, value, dirty } = useField("age");
  return <p>{`${error} ${value} ${dirty}`}</p>;
}

function FormState() {
  const { errors, isDirty } = useParsedForm();
  return <p>{`${errors.age} ${isDirty}`}</p>;
}

const Stars = () => <Control dest="stars">{({ error }) => <p>{`Widget: ${error}`}</p>}</Control>;

test.each([
  ["useField", FieldState, "Enter 13 or more undefined true"],
  ["useParsedForm", FormState, "Enter 13 or more true"],
  ["<ErrorSummary>", ErrorSummary, "age: Enter 13 or more"],
  ["<Control>", Stars, "Widget: undefined"],
])("%s hydrates late as the server rendered it, and then catches up", async (_, Reader, text) => {
  const Part = () => (
    <>
      <Input name="age" />
      <textarea name="note" aria-label="note" defaultValue="Old" />
      <Reader />
    </>
  );
  const container = document.body.appendChild(document.createElement("div"));
  container.innerHTML = serverHtml(page(Part));
  const code = deferred();
  const onRecoverableError = vi.fn();
  const LatePart = lazy(() => code.promise);
  await act(async () => render(page(LatePart), { container, hydrate: true, onRecoverableError }));
  fireEvent.input(control("age"), { target: { value: "5" } });
  fireEvent.input(control("note"), { target: { value: "New" } });
  await wait();

  vi.spyOn(console, "error").mockImplementation(() => {});
  await code.resolve({ default: Part });
  expect(onRecoverableError).not.toHaveBeenCalled();
  expect(control("age")).toHaveValue("5");
  expect(control("note")).toHaveValue("New");
  expect(container).toHaveTextContent(text);
});
