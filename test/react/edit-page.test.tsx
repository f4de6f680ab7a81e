import { fireEvent, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { bool, datetimeIn, DictionaryParser, float, int, list, str } from "dictform";
import { useControl, useFieldList } from "dictform/react";
import { useEffect } from "react";
import { describe, expect, test, vi } from "vitest";
import { control, deferred, Input, mount, press, run, type } from "./form-support.js";

const line = new DictionaryParser().addParam("id", int).addParam("sku", str);
const parser = new DictionaryParser()
  .addParam("id", int)
  .addParam("title", str)
  .addParam("price", float)
  .addParam("live", bool)
  .addParam("lines", list(line));
const seen = {};

function Lines() {
  const lines = useFieldList("lines");
  useEffect(() => void Object.assign(seen, { lines }));
  return lines.rows.map(({ key, dest }) => <Input key={key} name={`${dest}.sku`} />);
}

const fields = (
  <>
    <Input name="title" />
    <Input name="price" />
    <Input name="live" type="checkbox" />
    <Lines />
  </>
);
const one = {
  id: 1,
  title: "One",
  price: 1.5,
  live: false,
  lines: [
    { id: 1, sku: "A" },
    { id: 2, sku: "B" },
  ],
};
const two = { id: 2, title: "Two", price: 2, live: true, lines: [] };
const open = (options) =>
  mount(parser, fields, { keepUnmounted: true, defaultValues: one, ...options });

/** Opens a form, adds "!" to its title, and starts a save that the test ends. */
async function startSave() {
  const save = deferred();
  const view = open({ onSubmit: () => save.promise });
  await type("title", "!");
  await press();
  return { view, save };
}

describe("after a save", () => {
  test("the next record replaces all that was saved", async () => {
    const view = open();
    await type("title", "!");
    await run(() => seen.lines.append({ sku: "C" }));
    await press();
    await view.update({ defaultValues: two });
    await press();
    expect(view.submitted()).toEqual(two);
    expect(view.form.isDirty).toBe(false);
  });

  test("the saved record makes the form clean, keeps its rows' elements, and refetches reach it", async () => {
    const view = open();
    await userEvent.click(control("live"));
    await run(() => (seen.lines.append({ sku: "C" }), seen.lines.move(2, 0)));
    const moved = control("lines[0].sku");
    await press();
    const saved = { ...view.submitted(), lines: [{ id: 3, sku: "C" }, ...one.lines] };
    await view.update({ defaultValues: saved });
    expect([view.form.isDirty, view.form.values, control("lines[0].sku")]).toEqual([
      false,
      saved,
      moved,
    ]);
    await view.update({ defaultValues: two });
    expect(view.form.values).toEqual(two);
  });

  test.each([
    ["throws", (save) => save.reject(new Error("Offline"))],
    ["returns errors", (save) => save.resolve({ formErrors: ["No"] })],
  ])("that %s, nothing is saved, whatever came meanwhile", async (_, end) => {
    vi.spyOn(console, "error").mockImplementation(() => {});
    vi.stubGlobal("reportError", () => {});
    const { view, save } = await startSave();
    await view.update({ defaultValues: { ...one, title: "Theirs", price: 9 } });
    await end(save);
    await view.update({ defaultValues: { ...one, price: 8 } });
    expect(view.form).toMatchObject({
      values: { title: "One!", price: 8 },
      dirty: { title: true },
    });
  });
});

describe("during a save", () => {
  test.each([
    ["new defaultValues", (view, saved) => view.update({ defaultValues: saved })],
    ["keepEdits", (view, saved) => run(() => view.form.reset(saved, { keepEdits: true }))],
  ])(
    "what is typed stays, and the rest takes what the server made of it: %s",
    async (_, bringIn) => {
      const { view, save } = await startSave();
      await type("price", "5");
      await bringIn(view, { ...one, title: "ONE!" });
      await save.resolve();
      expect(view.form.values).toMatchObject({ title: "ONE!", price: 1.55 });
      expect(view.form.dirty).toEqual({ price: true });
    },
  );

  test("a refetch of the old record undoes nothing", async () => {
    const { view, save } = await startSave();
    await view.update({ defaultValues: { ...one, price: 9 } });
    expect(control("title")).toHaveValue("One!");
    await save.resolve();
    expect(view.form.values).toMatchObject({ title: "One!", price: 9 });
  });

  test("another record takes over once the save has ended, also where its default is the same", async () => {
    const { view, save } = await startSave();
    await view.update({ defaultValues: { ...two, title: "One" } });
    await save.resolve();
    expect(view.form.values).toEqual({ ...two, title: "One" });
  });

  test("a keystroke that undoes what is being saved is not lost", async () => {
    const { view, save } = await startSave();
    await type("title", "{Backspace}");
    await save.resolve();
    await view.update({ defaultValues: { ...one, title: "One!" } });
    expect(view.form.changes).toEqual({ title: "One" });
  });

  test("submit() is made up for afterwards, if there are newer edits", async () => {
    const { view, save } = await startSave();
    await type("title", "?");
    await run(() => (view.form.submit(), view.form.submit()));
    await save.resolve();
    expect(view.onSubmit.mock.calls.map(([{ title }]) => title)).toEqual(["One!", "One!?"]);
  });
});

describe("new defaults", () => {
  test("make a field clean that they come to equal, and reach one that was typed back", async () => {
    const view = open();
    await type("title", "!");
    await type("price", "0{Backspace}");
    await userEvent.click(control("live"));
    await view.update({ defaultValues: { ...one, title: "One!", price: 3, live: true } });
    expect([view.form.dirty, view.form.values.price]).toEqual([{}, 3]);
    await type("title", "{Backspace}");
    expect(view.form.dirty).toEqual({ title: true });
  });

  test.each([
    ["title", "One ", { title: "One" }],
    ["price", "4,50", { price: 4.5 }],
  ])("do not respell the %s under the caret", async (name, text, saved) => {
    const view = open();
    await userEvent.clear(control(name));
    await type(name, `${text}{Enter}`);
    await view.update({ defaultValues: { ...one, ...saved, live: true } });
    expect([control(name).value, view.form.isDirty, view.form.changes]).toEqual([text, false, {}]);
  });

  test.each([
    [
      "in the same order are merged",
      [
        { id: 1, sku: "a" },
        { id: 2, sku: "b" },
      ],
      [
        { id: 1, sku: "A!" },
        { id: 2, sku: "b" },
      ],
    ],
    [
      "in another order leave the list alone",
      one.lines.toReversed(),
      [
        { id: 1, sku: "A!" },
        { id: 2, sku: "B" },
      ],
    ],
  ])("with as many rows %s", async (_, lines, wanted) => {
    const view = open();
    await type("lines[0].sku", "!");
    await view.update({ defaultValues: { ...one, lines } });
    expect(view.form.values.lines).toEqual(wanted);
  });

  test("leave alone a list that was set before any component rendered it", async () => {
    const view = mount(parser, null, { keepUnmounted: true, defaultValues: one });
    await run(() => view.form.setValue("lines", [{ id: 2, sku: "B" }]));
    await view.update({ defaultValues: { ...one, lines: [...one.lines, { id: 3, sku: "C" }] } });
    expect(view.form.values.lines).toEqual([{ id: 2, sku: "B" }]);
  });
});

describe("a field that nobody touched submits its default exactly", () => {
  const at = new Date("2027-10-31T01:30Z");
  const exact = new DictionaryParser()
    .addParam("at", datetimeIn("Europe/Berlin"))
    .addParam("text", str)
    .addParam("tags", list(str));
  function Picker() {
    return useControl("at").hidden;
  }
  const select = (
    <select name="text" aria-label="text">
      <option>new</option>
    </select>
  );

  test.each([
    ["a moment in a repeated hour", { at }, ({ field }) => <Input {...field("at")} />],
    ["that moment in a widget", { at }, <Picker key="at" />],
    ["a line break in an input", { text: "a\nb" }, <Input key="text" name="text" />],
    ["a value that its select never offered", { text: "old" }, select],
    [
      "a value that no radio offers",
      { text: "old" },
      <Input key="text" name="text" type="radio" value="new" />,
    ],
    [
      "an item that no box offers",
      { tags: ["old", "a"] },
      <Input key="tags" name="tags" type="checkbox" value="a" />,
    ],
  ])("%s", async (_, defaultValues, content) => {
    const view = mount(exact, content, { defaultValues });
    for (const prepare of [() => {}, () => view.form.reset()]) {
      await run(prepare);
      await press();
      const [values, { formData, changes }] = view.onSubmit.mock.lastCall;
      expect(values).toMatchObject(defaultValues);
      expect([exact.safeParse(formData).data, changes]).toEqual([values, {}]);
    }
    expect(view.onSubmit).toHaveBeenCalledTimes(2);
  });

  test("until the person chooses, or types, something else", async () => {
    const content = ({ field }) => (
      <>
        {select}
        <Input {...field("at")} />
      </>
    );
    const view = mount(exact, content, { defaultValues: { text: "old", at } });
    expect(control("at")).toHaveValue("2027-10-31T02:30");
    await userEvent.selectOptions(screen.getByRole("combobox"), "new");
    fireEvent.input(control("at"), { target: { value: "2027-10-31T04:00" } });
    expect(view.form.changes).toEqual({ text: "new", at: new Date("2027-10-31T03:00Z") });
  });
});
