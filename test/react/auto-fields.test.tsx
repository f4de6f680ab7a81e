import { act, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { dict, DictionaryParser, fromRules, int, lazy, list, str, variant } from "dictform";
import { AutoFields, useField } from "dictform/react";
import { expect, test } from "vitest";
import { renderForm } from "./render-form.js";

const click = (label) => userEvent.click(screen.getByLabelText(label));
const type = (label, text) => userEvent.type(screen.getByLabelText(label), text);

test("a parser from rules gets its fields", async () => {
  const parser = fromRules({
    name: "str",
    tags: ["str"],
    school: { founded: { $type: "int", min: 1000 } },
  });
  const view = renderForm(parser, <AutoFields />);
  await type("Name", "A");
  await click("Add: Tags");
  await type("Tags 1", "t");
  await type("Founded", "199");
  expect(screen.getByLabelText("Founded")).toHaveAccessibleDescription("Enter 1000 or more");
  await type("Founded", "0");
  expect(view.form.values).toEqual({ name: "A", tags: ["t"], school: { founded: 1990 } });
});

test("dests picks and orders, and words and components replace", () => {
  const parser = new DictionaryParser()
    .addParam("a", str)
    .addParam("rows", list(int))
    .addParam("bio", str, { label: "About" });
  function Long({ dest, label }) {
    return <textarea aria-label={label} {...useField(dest).props} />;
  }
  const Marked = ({ children }) => <mark>{children}</mark>;
  const fields = (
    <AutoFields
      dests={["bio", "rows"]}
      words={{ add: "Neu" }}
      components={{ bio: Long, "rows[]": Marked }}
    />
  );
  const view = renderForm(parser, fields, { defaultValues: { rows: [1] } });
  expect([...new FormData(view.element).keys()]).toEqual(["bio", "rows[0]"]);
  expect(screen.getByLabelText("About").localName).toBe("textarea");
  expect(screen.getByLabelText("Rows 1").closest("mark")).not.toBeNull();
  expect(screen.getByLabelText("Neu: Rows")).toBeVisible();
});

test("an inactive field and another case are hidden, and keep their text", async () => {
  const pay = variant("by", {
    card: new DictionaryParser().addParam("last4", str),
    bank: new DictionaryParser().addParam("iban", str),
  });
  const parser = new DictionaryParser()
    .addParam("pay", pay)
    .addParam("note", str, { when: (values) => values.pay?.by === "card" });
  const view = renderForm(parser, <AutoFields />, {
    defaultValues: { pay: { by: "card", last4: "1234" }, note: "n" },
  });
  await userEvent.selectOptions(screen.getByLabelText("By"), "bank");
  expect(screen.getByLabelText("Note")).not.toBeVisible();
  expect(view.form.values).toEqual({ pay: { by: "bank", iban: null }, note: null });
  await userEvent.selectOptions(screen.getByLabelText("By"), "card");
  expect(view.form.values).toEqual({ pay: { by: "card", last4: "1234" }, note: "n" });
});

test("a dict's keys are added and removed, and come back blank", async () => {
  const parser = new DictionaryParser().addParam("stock", dict(int));
  const view = renderForm(parser, <AutoFields />, { defaultValues: { stock: { a: 1 } } });
  await type("New key", "b{Enter}");
  await type("b", "2");
  await click("Remove: a");
  expect(screen.getByLabelText("New key")).toHaveFocus();
  await type("New key", "a{Enter}");
  expect(view.form.values.stock).toEqual({ b: 2 });
});

test("removing the last row leaves the focus on Add", async () => {
  renderForm(
    new DictionaryParser().addParam("tags", list(str), { default: ["a"] }),
    <AutoFields />,
  );
  await click("Remove: Tags 1");
  expect(screen.getByLabelText("Add: Tags")).toHaveFocus();
});

test("a group that holds itself opens on request or for a value, and closes on reset", async () => {
  const person = new DictionaryParser().addParam("name", str);
  person.addParam(
    "boss",
    lazy(() => person),
  );
  const view = renderForm(person, <AutoFields />);
  await click("Add: Boss");
  await userEvent.type(view.control("boss.name"), "B");
  expect(view.form.values.boss).toEqual({ name: "B", boss: null });
  const deep = { name: "B", boss: { name: "C", boss: null } };
  await act(async () => view.form.setValue("boss", deep));
  expect(view.form.values.boss).toEqual(deep);
  await act(async () => view.form.reset());
  expect(view.control("boss.name")).toBeUndefined();
});

test("a variant that holds itself renders to an end", () => {
  const rule = variant("kind", {
    is: new DictionaryParser().addParam("text", str),
    not: new DictionaryParser().addParam(
      "inner",
      lazy(() => rule),
      { required: true },
    ),
  });
  const defaultValues = { rule: { kind: "not", inner: { kind: "is", text: "x" } } };
  const view = renderForm(new DictionaryParser().addParam("rule", rule), <AutoFields />, {
    defaultValues,
  });
  expect(view.form.values).toEqual(defaultValues);
});
