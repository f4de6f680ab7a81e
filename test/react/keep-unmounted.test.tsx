import { fireEvent, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { bool, DictionaryParser, file, int, list, str, variant } from "dictform";
import { ErrorSummary, useControl, useDraft, useFieldList, useParsedForm } from "dictform/react";
import { useState } from "react";
import { describe, expect, test } from "vitest";
import { catchWarnings, control, Input, mount, press, run, type } from "./form-support.js";

const row = new DictionaryParser()
  .addParam("id", int)
  .addParam("sku", str, { required: true })
  .addParam("qty", int, { default: 1 });
const parser = new DictionaryParser()
  .addParam("title", str)
  .addParam("the-bio", str, { dest: "bio", maxLength: 5, label: "Bio" })
  .addParam("news", bool, { default: true })
  .addParam("topics", list(str))
  .addParam("scan", file)
  .addParam("stars", int)
  .addParam("rows", list(row));
const keep = { keepUnmounted: true };
const title = <Input key="title" name="title" />;
const bio = <Input key="bio" name="the-bio" />;
const boxes = (values) =>
  values.map((value) => (
    <Input key={value} type="checkbox" name="topics" value={value} aria-label={value} />
  ));

function Rows({ seen = {}, from = 0, count = Infinity }) {
  const rows = useFieldList("rows");
  return rows.rows
    .slice(from, from + count)
    .map(({ key, dest }) => (
      <input
        key={key}
        aria-label={`${dest}.sku`}
        name={`${dest}.sku`}
        ref={() => void Object.assign(seen, rows)}
      />
    ));
}

describe("with keepUnmounted", () => {
  test("a tab that was never opened sends its defaults, also in formData", async () => {
    const defaultValues = { bio: "Hi", topics: ["a", "b"], rows: [{ id: 4, sku: "A" }] };
    const view = mount(parser, title, { ...keep, defaultValues });
    await press();
    const [values, { formData }] = view.onSubmit.mock.lastCall;
    expect(values).toMatchObject({ ...defaultValues, news: true, rows: [{ id: 4, qty: 1 }] });
    expect(parser.safeParse(formData).data).toEqual(values);
    expect(formData.getAll("topics")).toEqual(["a", "b"]);
    expect(document.querySelectorAll("input")).toHaveLength(1);
    expect(view.form.isDirty).toBe(false);
  });

  test("a field keeps its text, flags and error while it is away, and shows them again", async () => {
    const view = mount(parser, bio, keep);
    await type("the-bio", "too long");
    await userEvent.tab();
    await view.update({}, [title, <ErrorSummary key="summary" />]);
    const errors = { bio: "Use no more than 5 characters" };
    expect(view.form).toMatchObject({ dirty: { bio: true }, touched: { bio: true }, errors });
    expect(screen.getByRole("link")).toHaveTextContent(`Bio: ${errors.bio}`);
    await press();
    expect(view.onSubmit).not.toHaveBeenCalled();
    await view.update({}, bio);
    expect(control("the-bio")).toHaveValue("too long");
    expect(control("the-bio")).toBeInvalid();
  });

  test("an emptied field, an unticked box and a file come back as they were left", async () => {
    const step = ({ field }) => (
      <>
        <Input {...field("title")} />
        <Input {...field("news")} />
        <Input {...field("scan")} />
      </>
    );
    const scan = new File(["x"], "a.txt");
    const view = mount(parser, step, { ...keep, defaultValues: { title: "Old" } });
    await userEvent.clear(control("title"));
    await userEvent.click(control("news"));
    await userEvent.upload(control("scan"), scan);
    await view.update({}, bio);
    expect(view.form.values).toMatchObject({ title: null, news: false, scan });
    await view.update({}, step);
    expect([control("title").value, control("news").checked]).toEqual(["", false]);
    expect(control("scan").files[0]).toBe(scan);
  });

  test("an input that React uses again for the next step does not take its text along", async () => {
    const view = mount(parser, <Input name="title" />, keep);
    await type("title", "A");
    await view.update({}, <Input name="the-bio" />);
    expect(control("the-bio")).toHaveValue("");
    await type("the-bio", "B");
    await view.update({}, <Input name="title" />);
    expect(control("title")).toHaveValue("A");
    expect(view.form.values).toMatchObject({ title: "A", bio: "B" });
  });

  test("a choice that itself moves on to the next step is kept", async () => {
    function Steps() {
      const [isDone, setIsDone] = useState(false);
      return (
        isDone || <Input type="radio" name="title" value="A" onChange={() => setIsDone(true)} />
      );
    }
    const view = mount(parser, <Steps />, keep);
    await userEvent.click(control("title"));
    expect(view.form).toMatchObject({ values: { title: "A" }, dirty: { title: true } });
  });

  test("ticked boxes that a search filters out still count", async () => {
    const view = mount(parser, boxes(["a", "b", "c"]), {
      ...keep,
      defaultValues: { topics: ["a"] },
    });
    await userEvent.click(control("b"));
    await view.update({}, boxes(["c"]));
    await userEvent.click(control("c"));
    await press();
    expect(view.submitted().topics).toEqual(["a", "b", "c"]);
    await view.update({}, boxes(["a", "b"]));
    await userEvent.click(control("a"));
    expect([control("b").checked, view.form.values.topics]).toEqual([true, ["b", "c"]]);
  });

  test("rows outside a window are moved, removed, validated and sent", async () => {
    const seen = {};
    const rows = Array.from({ length: 50 }, (_, id) => ({ id, sku: `S${id}` }));
    const view = mount(parser, <Rows seen={seen} count={2} />, {
      ...keep,
      defaultValues: { rows },
    });
    await type("rows[0].sku", "!");
    await run(() => (seen.move(0, 40), seen.remove(49), seen.append()));
    await press();
    expect({ ...view.form.errors }).toEqual({ "rows[49].sku": "Fill in this field" });
    await view.update({}, <Rows from={48} count={2} />);
    expect(control("rows[49].sku")).toHaveFocus();
    await userEvent.keyboard("new{Enter}");
    const sent = view.submitted().rows;
    expect([sent.length, sent[40], sent[49]]).toEqual([
      50,
      { id: 0, sku: "S0!", qty: 1 },
      { id: null, sku: "new", qty: 1 },
    ]);
  });

  test("a widget and a list come back with what they had", async () => {
    const seen = {};
    function Stars() {
      const { value, onChange, hidden } = useControl("stars");
      return [
        <i key="i" role="presentation" onClick={() => onChange(4)}>{`${value} stars`}</i>,
        <b key="b">{hidden}</b>,
      ];
    }
    const step = [<Stars key="stars" />, <Rows key="rows" seen={seen} />];
    const view = mount(parser, step, { ...keep, defaultValues: { rows: [{ sku: "A" }] } });
    await press("null stars");
    await run(() => seen.insert(0, { sku: "B" }));
    await view.update({}, title);
    expect(view.form.dirty).toEqual({ stars: true, rows: true });
    await view.update({}, step);
    expect(screen.getByText("4 stars")).toBeVisible();
    expect([control("rows[0].sku").value, control("rows[1].sku").value]).toEqual(["B", "A"]);
  });

  test("when, a variant's case and disabled still switch a value off", async () => {
    const pay = variant("kind", {
      card: new DictionaryParser().addParam("number", str),
      bank: new DictionaryParser().addParam("iban", str),
    });
    const switched = new DictionaryParser({ strict: true })
      .addParam("gift", bool)
      .addParam("note", str, { when: ({ gift }) => gift })
      .addParam("code", str)
      .addParam("pay", pay);
    const defaultValues = { note: "N", code: "C", pay: { kind: "card", number: "1" } };
    const view = mount(switched, <Input name="code" disabled />, { ...keep, defaultValues });
    await view.update({}, null);
    await run(() => view.form.setValue("pay.kind", "bank"));
    await press();
    expect(view.submitted()).toEqual({
      gift: false,
      note: null,
      code: null,
      pay: { kind: "bank", iban: null },
    });
  });

  test("the values outlive the form element itself", async () => {
    const view = mount(parser, title, keep);
    await type("title", "A");
    await view.update({}, null);
    await run(() => view.form.setValue("bio", "B"));
    expect(view.form.values).toMatchObject({ title: "A", bio: "B" });
    await run(() => view.form.reset());
    expect(view.form).toMatchObject({
      values: { title: null, bio: null, news: true },
      isDirty: false,
    });
  });

  test("a draft has the rows and fields that are not mounted, and never an unmounted secret", async () => {
    function Draft() {
      useDraft(useParsedForm(), { key: "kept" });
      return null;
    }
    const page = (step) => [<Draft key="draft" />, step];
    const rows = [1, 2, 3].map((id) => ({ id, sku: `S${id}` }));
    const first = mount(parser, page(<Input key="secret" name="title" type="password" />), {
      ...keep,
      defaultValues: { rows },
    });
    await first.update({}, page(<Rows key="rows" count={1} />));
    await type("rows[0].sku", "!");
    await run(() => (first.form.setValue("bio", "B"), first.form.setValue("title", "secret")));
    first.unmount();

    const second = mount(parser, page(null), keep);
    await press();
    expect(second.submitted()).toMatchObject({
      title: null,
      bio: "B",
      rows: [{ id: 1, sku: "S1!" }, { id: 2 }, { id: 3 }],
    });
  });
});

describe("without it", () => {
  const submitWith = async (content, options, prepare) => {
    const warnings = catchWarnings();
    const view = mount(parser, content, options);
    await prepare?.(view);
    await press();
    await press();
    expect(view.onSubmit).toHaveBeenCalled();
    return warnings();
  };
  const typeAndLeave = async (view) => {
    await type("the-bio", "B");
    await view.update({}, title);
    expect(view.form.values.bio).toBeNull();
  };
  const rows = [{ sku: "A" }, { sku: "B" }];

  test.each([
    ["'bio'", "a typed value", bio, {}, typeAndLeave],
    ["'bio'", "a default", title, { defaultValues: { bio: "B" } }],
    [
      "'bio'",
      "a value that was set",
      title,
      {},
      (view) => run(() => view.form.setValue("bio", "B")),
    ],
    ["'rows[1]'", "a row", <Rows key="rows" count={1} />, { defaultValues: { rows } }],
    [
      "'rows[0].id'",
      "a row's id",
      <Rows key="rows" />,
      { defaultValues: { rows: [{ id: 1, sku: "A" }] } },
    ],
    [
      "'topics'",
      "a ticked box",
      boxes(["a", "b"]),
      {},
      async (view) => {
        await userEvent.click(control("a"));
        await view.update({}, boxes(["b"]));
      },
    ],
  ])("a submit warns once of %s, %s that it leaves out", async (dest, _, ...setup) => {
    const warnings = await submitWith(...setup);
    expect(warnings).toEqual([expect.stringContaining(`leaves out ${dest}`)]);
    expect(warnings[0]).toContain("keepUnmounted");
  });

  test("keepUnmounted: false silences that", async () => {
    expect(await submitWith(bio, { keepUnmounted: false }, typeAndLeave)).toEqual([]);
  });

  test("a value that when switches off, a blank default and a removed row are no loss", async () => {
    const warnings = catchWarnings();
    const seen = {};
    const gifts = parser.extend().addParam("note", str, { when: ({ title }) => title });
    const defaultValues = { note: "N", bio: null, topics: [], rows };
    const view = mount(gifts, [title, <Rows key="rows" seen={seen} />], { defaultValues });
    await type("rows[0].sku", "!");
    await run(() => seen.remove(0));
    await press();
    expect([view.submitted().rows.length, warnings()]).toEqual([1, []]);
  });
});

describe("a control with the wrong name", () => {
  const lines = new DictionaryParser().addParam("unit-price", int, { dest: "price" });
  const named = parser.extend().addParam("order-lines", list(lines), { dest: "lines" });

  test.each([
    ["bio", "the-bio"],
    ["titel", "title"],
    ["Title", "title"],
    ["the_bio", "the-bio"],
    ["lines[0].price", "order-lines[0].unit-price"],
    ["order-lines[2].unitprice", "order-lines[2].unit-price"],
  ])("%s is warned of, with the name %s", (name, right) => {
    const warnings = catchWarnings();
    mount(named, <Input name={name} />);
    expect(warnings()).toEqual([expect.stringContaining(`'${name}'`)]);
    expect(warnings()[0]).toContain(`'${right}'`);
  });

  test("a token, and a near name beside the right one, are the page's own", () => {
    const warnings = catchWarnings();
    mount(named, [title, <Input key="2" name="title2" />, <Input key="3" name="csrf" />]);
    expect(warnings()).toEqual([]);
  });
});

describe("the focus after a refusal", () => {
  const steps = new DictionaryParser()
    .addParam("first", str, { required: true })
    .addParam("second", str, { required: true });
  const step = (name) => <Input key={name} name={name} />;

  test.each([true, false])(
    "goes to the step that onInvalid mounts, with keepUnmounted %s",
    async (keepUnmounted) => {
      catchWarnings();
      const view = mount(steps, step("second"), { keepUnmounted });
      await press();
      expect(control("second")).toHaveFocus();
      await view.update({}, step("first"));
      expect(control("first")).toHaveFocus();
      expect(control("first")).toBeInvalid();
    },
  );

  test("is not taken from a person who has gone on to something else", async () => {
    const view = mount(steps, [step("second")], keep);
    await press();
    fireEvent.keyDown(control("second"), { key: "Tab" });
    await view.update({}, [step("first"), step("second")]);
    expect(control("second")).toHaveFocus();
  });
});
