// Uncontrolled inputs, each subscribed to its own error alone. The form itself reads no state.
import { get, useFieldArray, useForm, useFormState } from "react-hook-form";
import { countRender, countValue } from "../harness/counts.js";
import { formHarness } from "../harness/typing.jsx";

const required = "Fill this in";
const text = {
  required,
  minLength: { value: 2, message: "Use at least 2 characters" },
  maxLength: { value: 40, message: "Use at most 40 characters" },
};

function Field({ form, name, rules, ...attributes }) {
  countRender();
  const { errors } = useFormState({ control: form.control, name, exact: true });
  const error = get(errors, name);
  return (
    <div>
      <input {...form.register(name, rules)} {...attributes} aria-invalid={error && true} />
      <span>{error?.message}</span>
    </div>
  );
}

function Row({ form, name, rules }) {
  countRender();
  return (
    <div>
      <Field form={form} name={`${name}.sku`} rules={rules.sku} />
      <Field form={form} name={`${name}.qty`} rules={rules.qty} type="number" />
      <Field form={form} name={`${name}.price`} rules={rules.price} type="number" step="any" />
      <Field form={form} name={`${name}.gift`} rules={rules.gift} type="checkbox" />
    </div>
  );
}

function Rows({ form, rules }) {
  countRender();
  const { fields } = useFieldArray({ control: form.control, name: "items" });
  return fields.map(({ id }, index) => (
    <Row key={id} form={form} name={`items.${index}`} rules={rules} />
  ));
}

function flat(defaultValues) {
  const names = Object.keys(defaultValues);
  return function App({ onSubmit }) {
    countRender();
    const form = useForm({ mode: "onChange", defaultValues });
    return (
      <form onSubmit={form.handleSubmit(onSubmit)}>
        <div>
          {names.map((name) => (
            <Field key={name} form={form} name={name} rules={text} />
          ))}
        </div>
      </form>
    );
  };
}

function list(defaultValues, { isCounting }) {
  const counted = isCounting ? { validate: countValue } : {};
  const rules = {
    sku: { ...text, ...counted },
    qty: { required, valueAsNumber: true, min: 1, max: 999, ...counted },
    price: { required, valueAsNumber: true, min: 0, ...counted },
    gift: counted,
  };
  return function App({ onSubmit }) {
    countRender();
    const form = useForm({ mode: "onChange", defaultValues });
    return (
      <form onSubmit={form.handleSubmit(onSubmit)}>
        <div>
          <Rows form={form} rules={rules} />
        </div>
      </form>
    );
  };
}

export default formHarness({ flat, list });
