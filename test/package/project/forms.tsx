import { FormDevtools } from "dictform/devtools";
import * as r from "dictform/react";
import { useRef } from "react";
import { assertType, type Equal } from "./assert.js";
import { type Order, order } from "./parsers.js";

export function WithComponents() {
  const ref = useRef<HTMLFormElement>(null);
  return (
    <r.QueryProvider search="?age=30">
      <r.ParsedForm
        ref={ref}
        parser={order}
        className="order"
        onSubmit={(_values) => assertType<Equal<typeof _values, Order>>()}
      >
        <r.ErrorSummary />
        <r.AutoFields />
        <r.Control parser={order} dest="age">
          {({ props, text }) => <input {...props} value={text} />}
        </r.Control>
        <FormDevtools />
        <r.FieldError dest="name" />
      </r.ParsedForm>
    </r.QueryProvider>
  );
}

export function WithHook() {
  const form = r.useDictParser(order, { defaultValues: { plan: "pro" } });
  assertType<Equal<typeof form.values.age, number | null | undefined>>();
  form.setValue("items[0].qty", 2);
  // @ts-expect-error A quantity is a number.
  form.setValue("items[0].qty", "two");
  // @ts-expect-error There is no such dest.
  form.field("full-name");
  return (
    <form {...form.props}>
      <input {...form.field("age")} />
      <select {...form.field("plan")} />
      <textarea {...form.field("name")} />
      {form.errors.age}
    </form>
  );
}

/** Hands on what each hook returns, so that `declaration: true` must be able to name it. */
export function useEverything() {
  const form = r.useDictParser(order);
  const query = r.useQueryParams(order);
  assertType<Equal<typeof query.values.plan, "free" | "pro">>();
  // @ts-expect-error It is not one of the choices.
  query.set({ plan: "gold" });
  return {
    form,
    query,
    formProps: form.props,
    fieldProps: form.field("age"),
    errors: form.errors,
    changes: form.changes,
    partialValues: form.partialValues,
    inside: r.useParsedForm(order),
    setValue: form.setValue,
    set: query.set,
    field: r.useField(order, "age"),
    rows: r.useFieldList(order, "items"),
    control: r.useControl(order, "plan"),
    draft: r.useDraft(form, { key: "order" }),
    queryForm: r.useQueryForm(order),
  };
}
