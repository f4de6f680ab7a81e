import { render, screen, within } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { DictionaryParser, int, list, password, str } from "dictform";
import { FormDevtools } from "dictform/devtools";
import { useDictParser } from "dictform/react";
import { expect, test, vi } from "vitest";
import { control, Input, mount, press, type } from "./form-support.js";

const login = new DictionaryParser().addParam("user", str).addParam("secret", password);
const parser = new DictionaryParser()
  .addParam("the-age", int, { dest: "age", min: 13 })
  .addParam("city", str)
  .addParam("pin", str)
  .addParam("logins", list(login));
const withPanel = (...inputs) => [...inputs, <FormDevtools key="panel" />];
const input = (name, props?) => <Input key={name} name={name} {...props} />;
const panel = () => screen.getByLabelText("Form devtools");

function cellsOf(dest) {
  const row = within(panel()).getByText(dest).closest("tr");
  return [...row.cells].slice(1).map(({ textContent }) => textContent);
}

test("shows each field's text, value, default, state and error, and a click focuses it", async () => {
  const options = { keepUnmounted: true, defaultValues: { age: 1, city: "Oslo" } };
  mount(parser, withPanel(input("the-age")), options);
  expect(cellsOf("age")).toEqual([
    '"1"',
    '"1"',
    "mounted, error not shown yet",
    "Enter 13 or more",
  ]);
  expect(cellsOf("city")).toEqual(['"Oslo"', '"Oslo"', "kept", ""]);
  await type("the-age", "4");
  await userEvent.tab();
  expect(cellsOf("age")).toEqual(['"14" → 14', '"1"', "mounted, dirty, touched", ""]);
  await press("age");
  expect(control("the-age")).toHaveFocus();
});

test("names the controls that match no param, and is none itself", async () => {
  const view = mount(parser, withPanel(input("csrf")));
  expect(panel()).toHaveTextContent("No param has these controls’ names: csrf");
  expect(cellsOf("city")[2]).toBe("not mounted");
  await type("Filter the fields", "pin{Enter}");
  expect(within(panel()).queryByText("city")).toBeNull();
  expect([view.form.submitCount, view.form.isDirty]).toEqual([0, false]);
});

test("says why the last submit was refused, until one goes through", async () => {
  const onSubmit = vi.fn().mockReturnValueOnce({ formErrors: ["No"] });
  mount(parser, withPanel(input("the-age")), { onSubmit });
  await type("the-age", "1{Enter}");
  expect(panel()).toHaveTextContent("the parser refused age (Enter 13 or more).");
  await type("the-age", "4{Enter}");
  expect(panel()).toHaveTextContent("onSubmit returned errors.");
  await type("the-age", "{Enter}");
  expect(panel()).not.toHaveTextContent("did not go through");
});

test("masks passwords: declared, in rows, by their input, revealed or unmounted", async () => {
  const defaultValues = { logins: [{ user: "u", secret: "hunter1" }], pin: "hunter2" };
  const view = mount(parser, withPanel(input("pin", { type: "password" })), {
    keepUnmounted: true,
    defaultValues,
  });
  await type("pin", "3");
  for (const inputs of [[input("pin")], []]) {
    await view.update({}, withPanel(...inputs));
    expect(panel().innerHTML).not.toContain("hunter");
  }
  expect([cellsOf("pin")[0], cellsOf("logins[0].user")[0]]).toEqual(["withheld", '"u"']);
});

test("takes a handle outside ParsedForm, and renders nothing in production", () => {
  function Page() {
    const form = useDictParser(parser);
    return (
      <>
        <form {...form.props} />
        <FormDevtools form={form} />
      </>
    );
  }
  const { unmount } = render(<Page />);
  expect(panel()).toHaveTextContent("city");
  unmount();
  vi.stubEnv("NODE_ENV", "production");
  render(<Page />);
  expect(screen.queryByLabelText("Form devtools")).toBeNull();
});
