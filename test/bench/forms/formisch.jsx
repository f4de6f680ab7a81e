// The inputs are uncontrolled: a field that does not read `input` need not render as it changes.
import { Form, useField, useForm } from "@formisch/react";
import * as v from "valibot";
import { countRender } from "../harness/counts.js";
import { formHarness } from "../harness/typing.jsx";

const text = v.pipe(v.string(), v.minLength(2), v.maxLength(40));

function Field({ form, name, defaultValue }) {
  countRender();
  const field = useField(form, { path: [name] });
  const error = field.errors?.[0];
  return (
    <div>
      <input {...field.props} defaultValue={defaultValue} aria-invalid={error && true} />
      <span>{error}</span>
    </div>
  );
}

function flat(defaults) {
  const names = Object.keys(defaults);
  const schema = v.object(Object.fromEntries(names.map((name) => [name, text])));
  return function App({ onSubmit }) {
    countRender();
    const form = useForm({
      schema,
      initialInput: defaults,
      validate: "input",
      revalidate: "input",
    });
    return (
      <Form of={form} onSubmit={onSubmit}>
        <div>
          {names.map((name) => (
            <Field key={name} form={form} name={name} defaultValue={defaults[name]} />
          ))}
        </div>
      </Form>
    );
  };
}

export default formHarness({ flat });
