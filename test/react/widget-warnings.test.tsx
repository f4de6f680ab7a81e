import { DictionaryParser, list, str } from "dictform";
import { Control } from "dictform/react";
import { useState } from "react";
import { expect, test } from "vitest";
import { catchWarnings, Input, mount, press, run, type, wait } from "./form-support.js";

const parser = new DictionaryParser().addParam("x", str).addParam("tags", list(str));
const settle = () => wait(60);

function Controlled(props) {
  const [value, setValue] = useState("");
  return <Input {...props} value={value} onChange={(event) => setValue(event.target.value)} />;
}

const Picker = () => (
  <button type="button" aria-haspopup="listbox">
    Pick
  </button>
);

test.each([
  [
    "cannot be set",
    <input key="" type="hidden" name="x" value="" />,
    ({ form }) => run(() => form.setValue("x", "a")),
  ],
  [
    "keeps its value through a reset",
    <Controlled key="" name="x" />,
    async (view) => {
      await type("x", "a");
      await run(() => view.form.reset());
    },
  ],
  ["sends the one text 'a,b'", <input key="" type="hidden" name="tags" value="a,b" />, () => {}],
  [
    "is sent twice",
    <Control key="" dest="x">
      {({ props, text }) => <Input onChange={props.onChange} name="x" value={text} />}
    </Control>,
    () => {},
  ],
  ["renders no input", <Picker key="" name="x" />, () => {}],
])("a widget that %s is warned of once", async (fault, widget, act) => {
  const warnings = catchWarnings();
  const view = mount(parser, widget);
  for (let round = 0; round < 2; round++) {
    await act(view);
    await settle();
  }
  expect(warnings()).toEqual([expect.stringContaining(fault)]);
  expect(warnings()[0]).toMatch(/^dictform: '(x|tags)' .*<Control dest="\1">/);
  expect(warnings()[0]).toContain("docs/troubleshooting.md#a-widget-shows-one-value");
});

test("plain, hidden and controlled inputs that work are not warned of", async () => {
  const warnings = catchWarnings();
  const view = mount(
    new DictionaryParser()
      .addParam("x", str)
      .addParam("tags", list(str))
      .addParam("id", str)
      .addParam("token", str)
      .addParam("box", str),
    <>
      <Controlled name="x" />
      <Input name="tags" />
      <Input name="box" type="checkbox" onChange={() => {}} />
      <input type="hidden" name="id" />
      <input type="hidden" name="token" value="a,b" />
    </>,
    { defaultValues: { id: "7", token: "a,b" } },
  );
  await type("tags", "a,b");
  await run(() => view.form.setValue("box", "on"));
  await run(() => view.form.reset());
  await settle();
  for (const dest of ["x", "id"]) await run(() => view.form.setValue(dest, "8"));
  await press();
  await settle();
  expect(warnings()).toEqual([]);
});
