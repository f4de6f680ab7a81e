import { render } from "@testing-library/react";
import { DictionaryParser, int, str } from "dictform";
import { Control, useControl, useDictParser, useField, useQueryForm } from "dictform/react";
import { useState } from "react";
import { createPortal } from "react-dom";
import { expect, test, vi } from "vitest";
import { catchWarnings, control, Input, mount, press, run, type } from "./form-support.js";

const parser = new DictionaryParser()
  .addParam("note", str, { maxLength: 3 })
  .addParam("stars", int);

/** A dialog that opens by its own state, so that the form's owner does not render. */
function Dialog({ children }) {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <>
      <button type="button" onClick={() => setIsOpen(!isOpen)}>
        Toggle
      </button>
      {isOpen && createPortal(<div>{children}</div>, document.body)}
    </>
  );
}

const Note = (props) => <Input {...useField("note").props} {...props} />;

test.each([
  ["field()", ({ field }) => <Input {...field("note")} />],
  ["useField", () => <Note />],
  ["useField, with an id of its own", () => <Note id="mine" />],
])("a field in a portal that is bound by %s belongs to its form", async (_, bind) => {
  const view = mount(parser, (form) => <Dialog>{bind(form)}</Dialog>, { keepUnmounted: false });
  await press("Toggle");
  await type("note", "abc{Enter}");
  expect(view.submitted().note).toBe("abc");
  await run(() => view.form.setValue("note", "long"));
  expect(control("note")).toBeInvalid();
  await run(() => view.form.reset());
  expect(control("note")).toHaveValue("");
  await type("note", "a");
  await press("Toggle");
  expect(view.form.values.note).toBeNull();
});

test("so does a widget", async () => {
  function Stars() {
    const { onChange, hidden } = useControl("stars");
    return (
      <>
        <button type="button" onClick={() => onChange(4)}>
          Four
        </button>
        {hidden}
      </>
    );
  }
  const view = mount(
    parser,
    <Dialog>
      <Stars />
    </Dialog>,
  );
  await press("Toggle");
  await press("Four");
  await press();
  expect(view.submitted().stars).toBe(4);
});

const noteControl = (
  <Control dest="note">
    {({ props, text }) => <input {...props} value={text} id="kit" aria-label="kit" />}
  </Control>
);

test.each([
  ["opens later", <Dialog key="later">{noteControl}</Dialog>],
  ["is open from the start", createPortal(noteControl, document.body)],
])("Enter submits from a <Control> in a portal that %s", async (when, children) => {
  const view = mount(parser, children);
  if (when === "opens later") await press("Toggle");
  await type("kit", "abc{Enter}");
  expect(view.submitted()).toEqual({ note: "abc", stars: null });
  await run(() => view.form.reset());
  expect(control("kit")).toHaveValue("");
});

test("two forms with the same names each get their own", async () => {
  const dialog = (label) => createPortal(<Note id={label} aria-label={label} />, document.body);
  const [first, second] = [mount(parser, dialog("first")), mount(parser, dialog("second"))];
  await type("first", "1");
  await type("second", "2");
  expect([first.form.values.note, second.form.values.note]).toEqual(["1", "2"]);
});

test("a form whose id is set after the spread, or changes, has all its fields", async () => {
  const onSubmit = vi.fn();
  function Page({ id }) {
    const form = useDictParser(parser, { onSubmit });
    return (
      <form {...form.props} id={id}>
        <Input {...form.field("stars")} />
        {createPortal(<Input {...form.field("note")} />, document.body)}
      </form>
    );
  }
  const { rerender } = render(<Page id="mine" />);
  await type("stars", "2");
  await type("note", "a");
  await run(() => rerender(<Page id="other" />));
  await run(() => document.getElementById("other").requestSubmit());
  expect(onSubmit.mock.lastCall[0]).toEqual({ note: "a", stars: 2 });
});

test("a query form's field in a portal shows the URL and writes it", async () => {
  history.replaceState(null, "", "/?note=a");
  function Filters() {
    const form = useQueryForm(parser);
    return (
      <form {...form.props}>
        <Dialog>
          <Input {...form.field("note")} />
        </Dialog>
      </form>
    );
  }
  render(<Filters />);
  await press("Toggle");
  await type("note", "b");
  await vi.waitFor(() => expect(location.search).toBe("?note=ab"));
});

test("a plain input in a portal is warned of, and one elsewhere in the page is not", async () => {
  const warnings = catchWarnings();
  render(<Input name="stars" />);
  mount(
    parser,
    <Dialog>
      <Input name="note" />
    </Dialog>,
  );
  await press("Toggle");
  expect(warnings()).toEqual([
    expect.stringMatching(/'note' is outside the <form>.*field\("note"\)/),
  ]);
});
