import { fireEvent, render, screen } from "@testing-library/react";
import { DictionaryParser, list, str } from "dictform";
import { ParsedForm, useDictParser } from "dictform/react";
import { expect, test } from "vitest";
import { run } from "./form-support.js";

const parser = new DictionaryParser().addParam("topics", list(str));

test("after a reset, new defaults tick no box in a group that has an unsaved edit", async () => {
  const seen = {};
  function Topics({ topics, onRender }) {
    const form = useDictParser(parser, { defaultValues: { topics } });
    onRender(form);
    return (
      <ParsedForm form={form}>
        {["a", "b"].map((value) => (
          <input key={value} {...form.field("topics", { value })} aria-label={value} />
        ))}
      </ParsedForm>
    );
  }
  const onRender = (form) => Object.assign(seen, { form });
  const { rerender } = render(<Topics topics={["b"]} onRender={onRender} />);
  await run(() => seen.form.reset());
  await run(() => fireEvent.click(screen.getByLabelText("b")));
  await run(() => rerender(<Topics topics={["a"]} onRender={onRender} />));

  expect(screen.getByLabelText("a").checked).toBe(false);
  expect(seen.form.values.topics).toEqual([]);
});
