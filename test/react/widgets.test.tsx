import { act } from "@testing-library/react";
import { date, DictionaryParser, int, list, set, str } from "dictform";
import { useControl, useFieldList } from "dictform/react";
import { useEffect } from "react";
import { expect, test } from "vitest";
import { renderForm } from "./render-form.js";

const range = new DictionaryParser()
  .addParam("from", date, { required: true })
  .addParam("to", date, { required: true });
const parser = new DictionaryParser()
  .addParam("star-count", int, { dest: "stars", max: 5, default: 3 })
  .addParam("tags", set(str))
  .addParam("stay", range)
  .addParam("scores", list(int, { max: 9 }));

/** The latest handle of each hook, by dest. */
const handles = new Map();

function Widget({ dest }) {
  const control = useControl(dest);
  useEffect(() => void handles.set(dest, control));
  return control.hidden;
}

const widgets = ["stars", "tags", "stay", "scores"].map((dest) => (
  <Widget key={dest} dest={dest} />
));
const valueOf = (dest) => handles.get(dest).value;

test("a widget starts with its default, and an edit is judged like any other", async () => {
  const view = renderForm(parser, widgets);
  expect([valueOf("stars"), valueOf("stay")]).toEqual([3, null]);
  act(() => handles.get("stars").onChange(6));
  act(() => handles.get("stars").onBlur());
  expect(valueOf("stars")).toBe(6);
  expect(view.form).toMatchObject({
    errors: { stars: "Enter 5 or less" },
    dirty: { stars: true },
    touched: { stars: true },
  });
  await act(async () => view.form.reset());
  expect(valueOf("stars")).toBe(3);
  expect(view.form.errors).toEqual({});
  expect(view.form.isDirty).toBe(false);
});

test("sets and groups reach the form, and come back from setValue", () => {
  const view = renderForm(parser, widgets);
  act(() => handles.get("tags").onChange(new Set(["a", "b"])));
  expect(view.form.values.tags).toEqual(new Set(["a", "b"]));
  act(() => view.form.setValue("stay", { from: "2027-01-01", to: "2027-01-05" }));
  act(() => view.form.setValue("stay.to", "2027-01-09"));
  expect(valueOf("stay")).toEqual({ from: "2027-01-01", to: "2027-01-09" });
  expect(view.form.values.stay).toEqual(valueOf("stay"));
});

test("setValue is an edit: it shows its error and answers a server's", () => {
  const view = renderForm(parser, widgets);
  act(() => view.form.setErrors({ tags: "No" }));
  act(() => view.form.setValue("tags", new Set(["a"])));
  act(() => view.form.setValue("stars", 8));
  expect(view.form.errors).toEqual({ stars: "Enter 5 or less" });
});

test("a value that is partly wrong is kept whole", () => {
  renderForm(parser, widgets, { defaultValues: { stay: { from: "2027-01-01" }, scores: [1, 12] } });
  expect(valueOf("stay")).toEqual({ from: "2027-01-01", to: null });
  expect(valueOf("scores")).toEqual([1, 12]);
});

test("an item's error shows under the widget's own dest", () => {
  const view = renderForm(parser, widgets);
  act(() => handles.get("scores").onChange([1, 12, 3]));
  expect(view.form.errors.scores).toBe("Enter 9 or less");
});

test("new defaults reach only the widgets that were not edited", () => {
  const view = renderForm(parser, widgets);
  act(() => handles.get("stars").onChange(1));
  view.update({ defaultValues: { stars: 2, scores: [4] } });
  expect(view.form.values).toMatchObject({ stars: 1, scores: [4] });
  expect(view.form.dirty).toEqual({ stars: true });
});

test("defaults that reach several widgets at once are no edit of any", () => {
  const view = renderForm(parser, widgets);
  view.update({ defaultValues: { stars: 2, tags: new Set(["a"]), scores: [12] } });
  expect(view.form.dirty).toEqual({});
  expect(view.form.errors).toEqual({});
});

test("a widget's value follows its row", () => {
  function Scores() {
    const scores = useFieldList("scores");
    useEffect(() => void handles.set("rows", scores));
    return scores.rows.map(({ key, dest }) => <Widget key={key} dest={dest} />);
  }
  const view = renderForm(parser, <Scores />, { defaultValues: { scores: [1, 2] } });
  act(() => handles.get("scores[0]").onChange(5));
  act(() => handles.get("rows").move(0, 1));
  act(() => handles.get("rows").insert(0, 7));
  expect(view.form.values.scores).toEqual([7, 2, 5]);
  act(() => view.form.setValue("scores", [3, 4, 5, 6]));
  expect(view.form.values.scores).toEqual([3, 4, 5, 6]);
});
