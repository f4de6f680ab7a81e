// Uncontrolled inputs, each subscribed to its own error alone. The form itself reads no state.
import { zodResolver } from "@hookform/resolvers/zod";
import { memo } from "react";
import { get, useFieldArray, useForm, useFormState } from "react-hook-form";
import * as z from "zod";
import { countRender, countValue } from "../harness/counts.js";
import { formHarness } from "../harness/typing.jsx";
import { commands, VirtualRows } from "../harness/virtual-rows.jsx";
import { zodSchemas } from "../parsers/zod-schemas.js";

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

const MemoRow = memo(Row);
const CONVERSIONS = { qty: { valueAsNumber: true }, price: { valueAsNumber: true } };

function RowsInView({ form }) {
  const { fields, append, move } = useFieldArray({ control: form.control, name: "items" });
  Object.assign(commands, { append: (item) => append(item, { shouldFocus: false }), move });
  const renderRow = (_, index) => (
    <MemoRow form={form} name={`items.${index}`} rules={CONVERSIONS} />
  );
  return <VirtualRows rows={fields} keyOf={({ id }) => id} renderRow={renderRow} />;
}

/** The rules of `register` do not reach rows that were never rendered, so this takes a schema. */
function virtual(defaultValues) {
  const { rows } = zodSchemas((number) => number, z.boolean());
  // The resolver's async mode would pass the compiled code by.
  const resolver = zodResolver(z.compile(rows, { strict: true }), undefined, { mode: "sync" });
  return function App({ onSubmit }) {
    const form = useForm({ mode: "onChange", defaultValues, resolver });
    return (
      <form onSubmit={form.handleSubmit(onSubmit)}>
        <div>
          <RowsInView form={form} />
        </div>
      </form>
    );
  };
}

export default formHarness({ flat, list, virtual });
