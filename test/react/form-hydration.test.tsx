import { act, fireEvent, render } from "@testing-library/react";
import { DictionaryParser, int } from "dictform";
import { FieldError, ParsedForm } from "dictform/react";
import { lazy, Suspense } from "react";
import { renderToString } from "react-dom/server";
import { expect, test, vi } from "vitest";
import { control, deferred, Input, wait } from "./form-support.js";

const person = new DictionaryParser().addParam("age", int, { min: 13 });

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
  container.innerHTML = renderToString(page(Age));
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
