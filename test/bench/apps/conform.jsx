import { useForm } from "@conform-to/react";
import { parseWithZod } from "@conform-to/zod/v4";
import * as z from "zod";

const schema = z.object({
  name: z.string(),
  email: z.email(),
  age: z.int().min(13),
  news: z.boolean().default(false),
});

export function App({ onSubmit }) {
  const [form, fields] = useForm({
    shouldValidate: "onInput",
    onValidate: ({ formData }) => parseWithZod(formData, { schema }),
    onSubmit(event, { submission }) {
      event.preventDefault();
      onSubmit(submission.value);
    },
  });
  return (
    <form id={form.id} onSubmit={form.onSubmit} noValidate>
      <input name="name" />
      <span>{fields.name.errors}</span>
      <input name="email" type="email" />
      <span>{fields.email.errors}</span>
      <input name="age" type="number" />
      <span>{fields.age.errors}</span>
      <input name="news" type="checkbox" />
      <button>Sign up</button>
    </form>
  );
}
