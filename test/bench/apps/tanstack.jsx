import { useField, useForm } from "@tanstack/react-form";
import { signup } from "./valibot-schema.js";

function Field({ form, name, type, property = "value" }) {
  const field = useField({ form, name });
  return (
    <>
      <input
        name={name}
        type={type}
        onChange={({ target }) => field.handleChange(target[property])}
      />
      <span>{field.state.meta.errors[0]?.message}</span>
    </>
  );
}

export function App({ onSubmit }) {
  const form = useForm({
    defaultValues: { name: "", email: "", age: NaN, news: false },
    validators: { onChange: signup },
    onSubmit: ({ value }) => onSubmit(value),
  });
  function submit(event) {
    event.preventDefault();
    form.handleSubmit();
  }
  return (
    <form onSubmit={submit}>
      <Field form={form} name="name" />
      <Field form={form} name="email" type="email" />
      <Field form={form} name="age" type="number" property="valueAsNumber" />
      <Field form={form} name="news" type="checkbox" property="checked" />
      <button>Sign up</button>
    </form>
  );
}
