import { DictionaryParser, bool, email, fromRules, int, str } from "dictform";
import { de } from "dictform/messages";
import { AutoFields, FieldError, ParsedForm, useQueryParams } from "dictform/react";
import { StrictMode, useState } from "react";
import { createRoot } from "react-dom/client";

const signup = new DictionaryParser()
  .addParam("full-name", str, { dest: "name", required: true })
  .addParam("email", email, { required: true })
  .addParam("age", int, { min: 13 })
  .addParam("newsletter", bool, { default: false });

function Signup() {
  const [values, setValues] = useState();
  return (
    <ParsedForm parser={signup} onSubmit={setValues}>
      <input name="full-name" aria-label="Name" />
      <FieldError dest="name" />
      <input name="email" aria-label="Email" />
      <FieldError dest="email" />
      <input name="age" aria-label="Age" />
      <FieldError dest="age" />
      <input name="newsletter" type="checkbox" aria-label="Newsletter" />
      <button>Sign up</button>
      <output aria-label="Values">{JSON.stringify(values)}</output>
    </ParsedForm>
  );
}

const paging = new DictionaryParser().addParam("q", str).addParam("page", int, { default: 1 });

function Paging() {
  const { values, errors, set } = useQueryParams(paging);
  return (
    <nav>
      <button onClick={() => set({ page: values.page + 1 })}>Next</button>
      <output aria-label="Query">{JSON.stringify({ values, errors })}</output>
    </nav>
  );
}

const booking = fromRules({ guests: "int" });

createRoot(document.getElementById("root")).render(
  <StrictMode>
    <Signup />
    <Paging />
    <ParsedForm parser={booking} messages={de}>
      <AutoFields />
    </ParsedForm>
  </StrictMode>,
);
