import { DictionaryParser, bool, date, float, int, list, password, str } from "dictform";
import { FieldError, ParsedForm, useDictParser, useDraft } from "dictform/react";
import { useState } from "react";

const signup = new DictionaryParser()
  .addParam("full-name", str, { dest: "name", required: true })
  .addParam("age", int, { min: 13 })
  .addParam("height", float)
  .addParam("born", date)
  .addParam("secret", password)
  .addParam("plan", str, { choices: ["free", "pro"], default: "free" })
  .addParam("size", str, { choices: ["small", "large"] })
  .addParam("topics", list(str))
  .addParam("news", bool, { default: false })
  .addParam("note", str)
  .addParam("intent", str);

function Draft({ form, name }) {
  useDraft(form, { key: name });
  return null;
}

export default function Signup({ search }) {
  const query = new URLSearchParams(search);
  const [submitted, setSubmitted] = useState<object>();
  const [noteChange, setNoteChange] = useState("");
  const form = useDictParser(signup, {
    onSubmit: setSubmitted,
    showErrors: query.has("blur") ? "blur" : "change",
  });

  function fill() {
    form.setValue("name", "Sample");
    form.setValue("height", 1.8);
    form.setValue("born", "2001-02-03");
    form.setValue("plan", "pro");
    form.setValue("size", "large");
    form.setValue("topics", ["tea"]);
    form.setValue("news", true);
    form.setValue("note", "one\ntwo");
  }

  // An error this tall moves the buttons from under the mouse.
  const error = (dest) => <FieldError dest={dest} style={{ display: "block", lineHeight: 4 }} />;
  return (
    <ParsedForm form={form}>
      {query.has("draft") && <Draft form={form} name={query.get("draft")} />}
      <input name="full-name" aria-label="Name" />
      {error("name")}
      <input name="age" aria-label="Age" />
      {error("age")}
      <input name="height" type="number" step="any" aria-label="Height" />
      {error("height")}
      <input {...form.field("born")} aria-label="Born" />
      {error("born")}
      <input {...form.field("secret")} aria-label="Password" />
      <select {...form.field("plan")} aria-label="Plan">
        <option>free</option>
        <option>pro</option>
      </select>
      <input {...form.field("size", { value: "small" })} aria-label="Small" />
      <input {...form.field("size", { value: "large" })} aria-label="Large" />
      <input {...form.field("topics", { value: "tea" })} aria-label="Tea" />
      <input {...form.field("topics", { value: "coffee" })} aria-label="Coffee" />
      <input {...form.field("news")} aria-label="News" />
      <textarea name="note" aria-label="Note" onChange={(e) => setNoteChange(e.target.value)} />
      <div>
        <button id="save" name="intent" value="save">
          Save
        </button>
        <button id="clear" type="reset">
          Reset
        </button>
        <button id="fill" type="button" onClick={fill}>
          Fill
        </button>
      </div>
      <p id="state">{JSON.stringify({ isDirty: form.isDirty, submitCount: form.submitCount })}</p>
      <p id="values">{JSON.stringify(form.values)}</p>
      <p id="submitted">{JSON.stringify(submitted)}</p>
      <p id="note-change">{JSON.stringify(noteChange)}</p>
    </ParsedForm>
  );
}
