import { bool, decimal, DictionaryParser, type Infer, int, Invalid, list, str } from "dictform";
import { FieldError, ParsedForm, useField, useFieldList } from "dictform/react";
import { Field } from "./field";

const item = new DictionaryParser()
  .addParam("product", str, { required: true })
  .addParam("qty", int, { required: true, min: 1 })
  .addParam("price", decimal, { required: true, min: 0, step: "0.01" });

const address = new DictionaryParser()
  .addParam("street", str, { required: true })
  .addParam("city", str, { required: true });

function refuseRepeats(items: Infer<typeof item>[]) {
  const products = items.map(({ product }) => product.trim().toLowerCase());
  const errors: Record<string, string> = {};
  products.forEach((product, index) => {
    if (products.indexOf(product) < index)
      errors[`[${index}].product`] = "This is in the order already";
  });
  return new Invalid(errors);
}

const order = new DictionaryParser()
  .addParam("items", list(item), {
    required: true,
    validate: refuseRepeats,
    messages: { required: "Add an item" },
  })
  .addParam("deliver", bool, { default: false })
  .addParam("address", address, { required: true, when: ({ deliver }) => deliver });

export type Order = Infer<typeof order>;

type Props = { draft: Partial<Order>; onOrder(order: Order): void };

export function OrderForm({ draft, onOrder }: Props) {
  return (
    <ParsedForm parser={order} defaultValues={draft} onSubmit={onOrder}>
      <Items />
      <Total />
      <Delivery />
      <button>Place order</button>
    </ParsedForm>
  );
}

function Items() {
  const { rows, append, duplicate, move, remove } = useFieldList(order, "items");
  return (
    <div className="items">
      {rows.map(({ key, index, dest }) => (
        <fieldset key={key} aria-label={`Item ${index + 1}`}>
          <Field dest={`${dest}.product`} label="Product" />
          <Field dest={`${dest}.qty`} label="Quantity" />
          <Field dest={`${dest}.price`} label="Price" />
          <button
            type="button"
            aria-label="Move up"
            aria-disabled={index === 0}
            onClick={() => index > 0 && move(index, index - 1)}
          >
            ↑
          </button>
          <button type="button" aria-label="Duplicate" onClick={() => duplicate(index)}>
            +
          </button>
          <button type="button" aria-label="Remove" onClick={() => remove(index)}>
            ×
          </button>
        </fieldset>
      ))}
      <button type="button" onClick={() => append({ qty: 1 }, { focus: true })}>
        Add an item
      </button>
      <FieldError dest="items" />
    </div>
  );
}

// Typing a price renders this component again, and not the whole form.
// A row that is blank or wrong adds nothing, and the others still count.
function Total() {
  const items = useField(order, "items").partialValue ?? [];
  const total = items.reduce((sum, row) => sum + (row?.qty ?? 0) * Number(row?.price ?? 0), 0);
  return (
    <label className="total">
      Total <output>€{total.toFixed(2)}</output>
    </label>
  );
}

// Hidden and not removed, so that a change of mind loses nothing.
function Delivery() {
  const deliver = useField(order, "deliver");
  return (
    <>
      <Field dest="deliver" label="Deliver it to me" />
      <div className="columns" hidden={!deliver.value}>
        <Field dest="address.street" label="Street" />
        <Field dest="address.city" label="City" />
      </div>
    </>
  );
}
