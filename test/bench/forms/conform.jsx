// The fields are memoised and subscribe through context, so only one whose error changes renders.
import { FormProvider, useField, useForm } from "@conform-to/react";
import { parseWithZod } from "@conform-to/zod/v4";
import { memo } from "react";
import * as z from "zod";
import { countRender } from "../harness/counts.js";
import { formHarness } from "../harness/typing.jsx";

const text = z.string().min(2).max(40);

const Field = memo(function Field({ name }) {
  countRender();
  const [field] = useField(name);
  const error = field.errors?.[0];
  return (
    <div>
      <input name={field.name} defaultValue={field.initialValue} aria-invalid={error && true} />
      <span>{error}</span>
    </div>
  );
});

function flat(defaultValue) {
  const names = Object.keys(defaultValue);
  const schema = z.object(Object.fromEntries(names.map((name) => [name, text])));
  return function App({ onSubmit }) {
    countRender();
    const [form] = useForm({
      defaultValue,
      shouldValidate: "onInput",
      // Text needs no coercion.
      onValidate: ({ formData }) => parseWithZod(formData, { schema, disableAutoCoercion: true }),
      onSubmit(event, { submission }) {
        event.preventDefault();
        onSubmit(submission.value);
      },
    });
    return (
      <FormProvider context={form.context}>
        <form id={form.id} onSubmit={form.onSubmit} noValidate>
          <div>
            {names.map((name) => (
              <Field key={name} name={name} />
            ))}
          </div>
        </form>
      </FormProvider>
    );
  };
}

export default formHarness({ flat });
