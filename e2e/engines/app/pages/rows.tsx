import { DictionaryParser, file, int, list, str } from "dictform";
import { FieldError, ParsedForm, useDictParser, useFieldList } from "dictform/react";
import { useState } from "react";

const row = new DictionaryParser()
  .addParam("qty", int, { max: 5 })
  .addParam("size", str, { choices: ["small", "large"] })
  .addParam("scan", file);
const order = new DictionaryParser().addParam("items", list(row));

function Rows({ form }) {
  const { rows, append, move, remove } = useFieldList(order, "items");
  return (
    <>
      {rows.map(({ key, dest }) => (
        <div key={key}>
          <input {...form.field(`${dest}.qty`)} aria-label="Quantity" />
          <input {...form.field(`${dest}.size`, { value: "small" })} aria-label="Small" />
          <input {...form.field(`${dest}.size`, { value: "large" })} aria-label="Large" />
          <input {...form.field(`${dest}.scan`)} aria-label="Scan" />
          <FieldError dest={`${dest}.qty`} />
        </div>
      ))}
      <button id="append" type="button" onClick={() => append()}>
        Add a row
      </button>
      <button id="rotate" type="button" onClick={() => move(0, rows.length - 1)}>
        Move the first to the end
      </button>
      <button id="remove" type="button" onClick={() => remove(0)}>
        Remove the first
      </button>
    </>
  );
}

export default function Order() {
  const [submitted, setSubmitted] = useState<object>();
  const form = useDictParser(order, {
    onSubmit: ({ items }) =>
      setSubmitted(items?.map(({ qty, size, scan }) => [qty, size, scan?.name])),
  });
  return (
    <ParsedForm form={form}>
      <Rows form={form} />
      <button id="save">Save</button>
      <p id="submitted">{JSON.stringify(submitted)}</p>
    </ParsedForm>
  );
}
