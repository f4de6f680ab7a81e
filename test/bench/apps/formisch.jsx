import { Form, useField, useForm } from "@formisch/react";
import * as v from "valibot";

const schema = v.object({
  name: v.pipe(v.string(), v.nonEmpty()),
  email: v.pipe(v.string(), v.email()),
  age: v.pipe(v.string(), v.transform(Number), v.integer(), v.minValue(13)),
  news: v.optional(v.boolean(), false),
});

function Field({ form, name, type }) {
  const field = useField(form, { path: [name] });
  return (
    <>
      <input {...field.props} type={type} />
      <span>{field.errors?.[0]}</span>
    </>
  );
}

export function App({ onSubmit }) {
  const form = useForm({ schema, validate: "input" });
  return (
    <Form of={form} onSubmit={onSubmit}>
      <Field form={form} name="name" />
      <Field form={form} name="email" type="email" />
      <Field form={form} name="age" type="number" />
      <Field form={form} name="news" type="checkbox" />
      <button>Sign up</button>
    </Form>
  );
}
