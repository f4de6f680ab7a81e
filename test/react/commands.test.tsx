import { render, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { bool, DictionaryParser, int, list, str, variant } from "dictform";
import {
  ParsedForm,
  useControl,
  useDictParser,
  useDraft,
  useField,
  useFieldList,
} from "dictform/react";
import * as React from "react";
import { describe, expect, test, vi } from "vitest";
import { control, Input, isReact18, mount, press, run, type, wait } from "./form-support.js";

const { Activity, useEffect, useState } = React;

const pay = variant("kind", {
  card: new DictionaryParser().addParam("number", str),
  bank: new DictionaryParser().addParam("iban", str),
});
const row = new DictionaryParser()
  .addParam("sku", str)
  .addParam("position", int)
  .addParam("gift", bool)
  .addParam("note", str)
  .addParam("pay", pay);
const parser = new DictionaryParser()
  .addParam("stars", int, { max: 5 })
  .addParam("note", str)
  .addParam("country", str)
  .addParam("region", str)
  .addParam("rows", list(row));
const twoRows = { defaultValues: { rows: [{ sku: "A" }, { sku: "B" }] } };
const skusOf = ({ rows }) => rows.map(({ sku }) => sku);

/** The latest handle of each hook. */
const seen = {};

function Stars() {
  const stars = useControl("stars");
  useEffect(() => void Object.assign(seen, { stars }));
  return (
    <span data-testid="stars">
      {stars.value}
      {stars.hidden}
    </span>
  );
}

function Rows({ Cells = () => null }) {
  const rows = useFieldList("rows");
  useEffect(() => void Object.assign(seen, { rows }));
  return rows.rows.map(({ key, dest, index }) => (
    <p key={key}>
      <Input name={`${dest}.sku`} />
      <Cells dest={dest} index={index} />
    </p>
  ));
}

describe("a submit on the next line sees", () => {
  test.each([
    ["a widget's onChange", () => seen.stars.onChange(4), { stars: 4 }],
    ["setValue on a widget", (form) => form.setValue("stars", 3), { stars: 3 }],
    ["an appended row", () => seen.rows.append({ sku: "C" }), { rows: [{}, {}, { sku: "C" }] }],
    ["a removed row", () => seen.rows.remove(0), { rows: [{ sku: "B" }] }],
    ["a moved row", () => seen.rows.move(0, 1), { rows: [{ sku: "B" }, { sku: "A" }] }],
    ["new rows", (form) => form.setValue("rows", [{ sku: "Z" }]), { rows: [{ sku: "Z" }] }],
    [
      "setValue after a move",
      (form) => (seen.rows.move(0, 1), form.setValue("rows[0].sku", "b")),
      { rows: [{ sku: "b" }, { sku: "A" }] },
    ],
    [
      "a reset",
      (form) => form.reset({ stars: 1, rows: [{ sku: "R" }] }),
      { stars: 1, rows: [{ sku: "R" }] },
    ],
  ])("%s", async (_, command, wanted) => {
    const view = mount(parser, [<Stars key="stars" />, <Rows key="rows" />], twoRows);
    await run(() => (command(view.form), view.form.submit()));
    const [values, { formData }] = view.onSubmit.mock.lastCall;
    expect(values).toMatchObject(wanted);
    expect(parser.safeParse(formData).data).toEqual(values);
    expect(view.form.values).toEqual(values);
  });

  test("a field whose control the same render brings", async () => {
    function Note() {
      return useField("country").value && <Input name="note" />;
    }
    const view = mount(parser, [<Input key="country" name="country" />, <Note key="note" />]);
    const { setValue, submit } = view.form;
    await run(() => (setValue("country", "NO"), setValue("note", "N"), submit()));
    expect([view.submitted().note, control("note").value]).toEqual(["N", "N"]);
  });
});

test("validate on the next line sees a widget's value", async () => {
  const view = mount(parser, <Stars />);
  let isValid;
  await run(async () => {
    view.form.setValue("stars", 9);
    isValid = await view.form.validate();
  });
  expect([isValid, view.form.errors.stars, view.form.formErrors]).toEqual([
    false,
    "Enter 5 or less",
    [],
  ]);
});

test("all hooks for one list share it", async () => {
  function Toolbar() {
    const { rows, append } = useFieldList("rows");
    return (
      <button type="button" onClick={() => append({ sku: "C" })}>{`Add to ${rows.length}`}</button>
    );
  }
  function Remove({ index }) {
    const { remove } = useFieldList("rows");
    return <button type="button" onClick={() => remove(index)}>{`Remove ${index}`}</button>;
  }
  const view = mount(parser, [<Toolbar key="bar" />, <Rows key="rows" Cells={Remove} />], twoRows);
  await press("Add to 2");
  await press("Remove 0");
  await press("Add to 2");
  expect(skusOf(view.form.values)).toEqual(["B", "C", "C"]);
});

describe("a row that moves", () => {
  function Gift({ dest }) {
    const gift = useField(`${dest}.gift`);
    return (
      <>
        <Input {...gift.props} />
        {gift.value && <Input name={`${dest}.note`} />}
      </>
    );
  }
  function Pay({ dest }) {
    const kind = useField(`${dest}.pay.kind`);
    return (
      <>
        <Input {...kind.props} />
        {kind.value === "bank" && <Input name={`${dest}.pay.iban`} />}
      </>
    );
  }

  describe.each([
    ["move", () => seen.rows.move(1, 0)],
    ["remove above it", () => seen.rows.remove(0)],
  ])("by %s", (_, command) => {
    test("keeps the text of an input that is rendered on a condition", async () => {
      mount(parser, <Rows Cells={Gift} />, twoRows);
      await userEvent.click(control("rows[1].gift"));
      await type("rows[1].note", "N");
      await run(command);
      expect(control("rows[0].note")).toHaveValue("N");
    });

    test("keeps the text of its variant's case", async () => {
      const view = mount(parser, <Rows Cells={Pay} />, twoRows);
      await type("rows[1].pay.kind", "bank");
      await type("rows[1].pay.iban", "NO1");
      await run(command);
      expect(view.form.values.rows[0].pay).toEqual({ kind: "bank", iban: "NO1" });
    });
  });

  test("takes the position that the page gives it", async () => {
    const Position = ({ dest, index }) => (
      <input type="hidden" name={`${dest}.position`} value={index} />
    );
    const view = mount(parser, <Rows Cells={Position} />, twoRows);
    await run(() => seen.rows.move(0, 1));
    expect(view.form.values.rows).toMatchObject([
      { sku: "B", position: 0 },
      { sku: "A", position: 1 },
    ]);
  });
});

test.each([undefined, "Old"])(
  "setValue on a hidden input with the default %s lasts until a reset",
  async (note) => {
    const hidden = ({ field, isDirty }) => (
      <input {...field("note")} type="hidden" data-dirty={isDirty} />
    );
    const view = mount(parser, hidden, { defaultValues: { note } });
    await run(() => view.form.setValue("note", "New"));
    await view.update();
    await press();
    expect(view.submitted().note).toBe("New");
    await run(() => view.form.reset());
    expect(view.form.values.note).toBe(note ?? null);
  },
);

describe("a select whose options depend on another field", () => {
  const REGIONS = { NO: ["Oslo", "North"], SE: ["Lund", "North"] };
  function Place({ isKeyed, delay, hasState }) {
    const [state, setState] = useState("NO");
    const field = useField("country");
    const country = hasState ? state : field.value;
    const [loaded, setLoaded] = useState(country);
    useEffect(() => void (delay && setTimeout(() => setLoaded(country))), [country, delay]);
    const shown = delay ? loaded : country;
    return (
      <>
        <select name="country" onChange={({ target }) => setState(target.value)}>
          <option>NO</option>
          <option>SE</option>
        </select>
        <select name="region" aria-label="region" key={isKeyed ? shown : ""}>
          {REGIONS[shown ?? "NO"].map((region) => (
            <option key={shown + region}>{region}</option>
          ))}
        </select>
      </>
    );
  }

  test.each([
    ["Lund", {}],
    ["North", {}],
    ["Lund", { isKeyed: true }],
    ["North", { isKeyed: true }],
    ["Lund", { hasState: true }],
    ["Lund", { hasState: true, isKeyed: true }],
    ["North", { hasState: true }],
    ["Lund", { delay: true }],
    ["North", { delay: true, isKeyed: true }],
  ])("takes %s, set just after its country: %o", async (region, props) => {
    const view = mount(parser, <Place {...props} />);
    await wait(5);
    await run(async () => {
      await Promise.resolve();
      view.form.setValue("country", "SE");
      view.form.setValue("region", region);
    });
    await wait(5);
    expect([control("region").value, view.form.values.region]).toEqual([region, region]);
  });
});

describe("a setValue right after a reset, whose writes make React render the new rows", () => {
  function Cells({ dest }) {
    return (
      <>
        <input type="hidden" name={`${dest}.position`} />
        <select name={`${dest}.note`}>
          <option>old</option>
          <option>new</option>
        </select>
      </>
    );
  }
  const rowsOf = (note, ...positions) =>
    positions.map((position) => ({ sku: `${note} ${position}`, position, note }));
  const record = { rows: rowsOf("old", 1, 2) };
  const edited = rowsOf("new", 7, 8, 9);
  function resetAndSet(view) {
    view.form.reset(record);
    view.form.setValue("rows", edited);
  }

  test.each([true, false])("is sent whole, with keepUnmounted %s", async (keepUnmounted) => {
    const options = { defaultValues: { rows: rowsOf("old", 1) }, keepUnmounted };
    const view = mount(parser, <Rows Cells={Cells} />, options);
    await run(() => (resetAndSet(view), view.form.submit()));
    expect(view.onSubmit.mock.lastCall[0].rows).toMatchObject(edited);
  });

  test("is an edit of each cell", async () => {
    const view = mount(parser, <Rows Cells={Cells} />, {
      defaultValues: { rows: rowsOf("old", 1) },
    });
    await run(() => resetAndSet(view));
    expect(view.form.dirty).toMatchObject({ "rows[0].position": true, "rows[1].position": true });
  });
});

describe("a control that React keeps for another field", () => {
  function Bound({ dest }) {
    return <input {...useField(dest).props} />;
  }

  test("does not take the text that a setValue meant for its old one", async () => {
    function Pay() {
      const kind = useField("rows[0].pay.kind").value;
      return (
        <>
          <Bound dest="rows[0].sku" />
          <Bound dest={`rows[0].pay.${kind === "card" ? "number" : "iban"}`} />
        </>
      );
    }
    const card = (sku, number) => [{ sku, pay: { kind: "card", number } }];
    const view = mount(parser, <Pay />, {
      keepUnmounted: true,
      defaultValues: { rows: card("A", "1") },
    });
    await run(() => {
      view.form.setValue("rows[0].pay.kind", "bank");
      view.form.setValue("rows", card("B", "2"));
    });
    expect(view.form.values.rows).toMatchObject(card("B", "2"));
  });

  function Slots() {
    const rows = useFieldList("rows");
    useEffect(() => void Object.assign(seen, { rows }));
    return rows.rows.map(({ index, dest }) => <Bound key={index} dest={`${dest}.sku`} />);
  }

  test("stays empty when an emptied row moves to it, and does not take that row's default", async () => {
    const defaultValues = { rows: [{ sku: "A" }, { sku: null, note: "n" }] };
    const view = mount(parser, <Slots />, { defaultValues, keepUnmounted: true });
    await run(() => view.form.setValue("rows[0].sku", null));
    await run(() => seen.rows.swap(0, 1));
    expect(skusOf(view.form.values)).toEqual([null, null]);
  });

  test("shows what was set after a reset, and not a newer default", async () => {
    const view = mount(parser, <Slots />, { ...twoRows, keepUnmounted: true });
    await run(() => {
      view.form.reset({ rows: [{ sku: "A" }] });
      view.form.setValue("rows", [{ sku: "A" }, { sku: "B" }]);
    });
    await run(() => view.form.reset({ rows: [{ sku: "A" }, { sku: "C" }] }));
    await run(() => {
      view.form.reset({ rows: [{ sku: "A" }] });
      view.form.setValue("rows", [{ sku: "A" }, { sku: "C" }]);
    });
    expect(skusOf(view.form.values)).toEqual(["A", "C"]);
  });
});

test("after a reset, an input still follows the defaultValue that its page gives it", async () => {
  const view = mount(parser, <Input name="note" defaultValue="old" />);
  await run(() => view.form.reset());
  await view.update({}, <Input name="note" defaultValue="new" />);
  expect([control("note").value, view.form.values.note]).toEqual(["new", "new"]);
});

test("a list that was set while it had no controls is still edited once each item has one", async () => {
  const tagged = new DictionaryParser().addParam("tags", list(str)).addParam("note", str);
  const options = { keepUnmounted: true, defaultValues: { tags: ["old"], note: "a" } };
  const view = mount(tagged, null, options);
  await run(() => view.form.setValue("tags", ["new"]));
  await view.update({}, <Input name="tags[0]" />);
  await run(() => view.form.reset({ tags: ["old"], note: "b" }, { keepEdits: true }));
  expect(view.form.values).toEqual({ tags: ["new"], note: "b" });
});

describe.skipIf(isReact18)("under a hidden Activity", () => {
  const fields = [<Input key="note" name="note" />, <Stars key="stars" />, <Rows key="rows" />];
  const shownNow = () => [
    control("note").value,
    screen.getByTestId("stars").textContent,
    ...screen.queryAllByLabelText(/sku/).map(({ value }) => value),
  ];

  describe.each(["the form", "its fields"])("around %s", (part) => {
    async function editAndHide() {
      const onSubmit = vi.fn();
      function Page({ mode }) {
        const form = useDictParser(parser, { ...twoRows, onSubmit });
        useEffect(() => void Object.assign(seen, { form }));
        const modeOf = (wanted) => (part === wanted ? mode : "visible");
        return (
          <Activity mode={modeOf("the form")}>
            <ParsedForm form={form}>
              <Activity mode={modeOf("its fields")}>{fields}</Activity>
            </ParsedForm>
          </Activity>
        );
      }
      const { rerender } = render(<Page mode="visible" />);
      await type("note", "typed");
      await run(() => (seen.stars.onChange(2), seen.rows.remove(0)));
      await run(() => rerender(<Page mode="hidden" />));
      return { onSubmit, show: () => run(() => rerender(<Page mode="visible" />)) };
    }

    test.each([
      ["reset()", () => seen.form.reset(), ["", "", "A", "B"]],
      [
        "reset(values)",
        () => seen.form.reset({ note: "n", stars: 5, rows: [{ sku: "R" }] }),
        ["n", "5", "R"],
      ],
      [
        "setValue and a list's functions",
        () => (seen.form.setValue("stars", 1), seen.rows.insert(0, { sku: "I" })),
        ["typed", "1", "I", "B"],
      ],
    ])("%s counts at once, and shows later", async (_, command, wanted) => {
      const { onSubmit, show } = await editAndHide();
      await run(() => (command(), seen.form.submit()));
      const [values] = onSubmit.mock.lastCall;
      expect([values.note ?? "", `${values.stars ?? ""}`, ...skusOf(values)]).toEqual(wanted);
      await show();
      expect(shownNow()).toEqual(wanted);
      expect(seen.form.values).toEqual(values);
    });
  });

  test("a reset gives hidden rows their defaults, after a change that only they have rendered", async () => {
    const onSubmit = vi.fn();
    function Toolbar() {
      const rows = useFieldList("rows");
      useEffect(() => void Object.assign(seen, { toolbar: rows }));
      return null;
    }
    function Page({ hidden }) {
      const form = useDictParser(parser, { ...twoRows, onSubmit });
      useEffect(() => void Object.assign(seen, { form }));
      return (
        <Activity mode={hidden === "form" ? "hidden" : "visible"}>
          <ParsedForm form={form}>
            <Toolbar />
            <Activity mode={hidden === "rows" ? "hidden" : "visible"}>
              <Rows />
            </Activity>
          </ParsedForm>
        </Activity>
      );
    }
    const { rerender } = render(<Page />);
    await run(() => rerender(<Page hidden="form" />));
    await run(() => seen.toolbar.insert(0, { sku: "I" }));
    await run(() => rerender(<Page hidden="rows" />));
    await run(() => seen.form.reset());
    await run(() => seen.form.submit());
    expect(skusOf(onSubmit.mock.lastCall[0])).toEqual(["A", "B"]);
  });

  test("an input that showed another row before it went says nothing of its first row", async () => {
    const onSubmit = vi.fn();
    function Slot({ index }) {
      return <input {...useField(`rows[${index}].sku`).props} type="hidden" />;
    }
    function Page({ mode, index }) {
      const form = useDictParser(parser, { ...twoRows, onSubmit, keepUnmounted: true });
      useEffect(() => void Object.assign(seen, { form }));
      return (
        <Activity mode={mode}>
          <ParsedForm form={form}>{index < 2 && <Slot index={index} />}</ParsedForm>
        </Activity>
      );
    }
    const { rerender } = render(<Page mode="visible" index={0} />);
    for (const index of [0, 1, 2]) await run(() => rerender(<Page mode="hidden" index={index} />));
    await run(() => seen.form.submit());
    expect(skusOf(onSubmit.mock.lastCall[0])).toEqual(["A", "B"]);
  });

  test("a reset clears the draft too", async () => {
    function Editor() {
      const form = useDictParser(parser);
      useDraft(form, { key: "hidden" });
      useEffect(() => void Object.assign(seen, { form }));
      return (
        <form {...form.props}>
          <Input name="note" />
        </form>
      );
    }
    const page = (mode) => (
      <Activity mode={mode}>
        <Editor />
      </Activity>
    );
    const { rerender } = render(page("visible"));
    await type("note", "typed");
    await run(() => rerender(page("hidden")));
    await run(() => seen.form.reset());
    await run(() => rerender(page("visible")));
    expect([control("note").value, localStorage.getItem("hidden")]).toEqual(["", null]);
  });
});
