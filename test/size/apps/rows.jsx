import { DictionaryParser, list } from "dictform";
import { FieldError, ParsedForm, useField, useFieldList } from "dictform/react";
import { signup } from "./signup.js";

const group = new DictionaryParser().addParam("people", list(signup), { required: true });

function Field({ dest }) {
  const { props } = useField(group, dest);
  return (
    <>
      <input {...props} />
      <FieldError dest={dest} />
    </>
  );
}

function People() {
  const { rows, append, remove } = useFieldList(group, "people");
  return (
    <>
      {rows.map(({ key, index, dest }) => (
        <div key={key}>
          {signup.params.map(({ name }) => (
            <Field key={name} dest={`${dest}.${name}`} />
          ))}
          <button type="button" onClick={() => remove(index)}>
            Remove
          </button>
        </div>
      ))}
      <button type="button" onClick={() => append()}>
        Add a person
      </button>
    </>
  );
}

export function App({ onSubmit }) {
  return (
    <ParsedForm parser={group} onSubmit={onSubmit}>
      <People />
      <button>Sign up</button>
    </ParsedForm>
  );
}
