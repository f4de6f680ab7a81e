// A plain function on each field, so that a change judges that field alone.
import { useField, useForm } from "@tanstack/react-form";
import { countRender } from "../harness/counts.js";
import { formHarness } from "../harness/typing.jsx";

const validators = {
  onChange: ({ value }) =>
    value.length < 2 || value.length > 40 ? "Use 2 to 40 characters" : undefined,
};

function Field({ form, name }) {
  countRender();
  const field = useField({ form, name, validators });
  const [error] = field.state.meta.errors;
  return (
    <div>
      <input
        name={name}
        value={field.state.value}
        onChange={(event) => field.handleChange(event.target.value)}
        onBlur={field.handleBlur}
        aria-invalid={error && true}
      />
      <span>{error}</span>
    </div>
  );
}

function flat(defaultValues) {
  const names = Object.keys(defaultValues);
  return function App({ onSubmit }) {
    countRender();
    const form = useForm({ defaultValues, onSubmit: ({ value }) => onSubmit(value) });
    function submit(event) {
      event.preventDefault();
      form.handleSubmit();
    }
    return (
      <form onSubmit={submit}>
        <div>
          {names.map((name) => (
            <Field key={name} form={form} name={name} />
          ))}
        </div>
      </form>
    );
  };
}

export default formHarness({ flat });
