import { type ReactElement, useState } from "react";
import field from "../examples/field.tsx?raw";
import { type Order, OrderForm } from "../examples/order";
import source from "../examples/order.tsx?raw";
import { Example, Submitted } from "../site/example";
import { mount } from "../site/mount";

const draft = {
  items: [
    { product: "Carbon paper", qty: 3, price: "4.25" },
    { product: "Date stamp", qty: 1, price: "14.00" },
  ],
};

function Page(): ReactElement {
  const [order, setOrder] = useState<Order>();
  return (
    <Example
      title="Order"
      lead="Rows to add, copy, move and remove, a running total, and an address that counts only when it is needed."
      tips={[
        <>
          Enter a quantity of <kbd>0</kbd>, then move the row. Its error follows.
        </>,
        <>
          Write a price with a comma: <kbd>4,50</kbd>.
        </>,
        "Duplicate a row. The repeated product is an error on its own row.",
        "Type an address, untick delivery, and tick it again.",
      ]}
      files={{ "order.tsx": source, "field.tsx": field }}
      outcome={<Submitted values={order} />}
    >
      <OrderForm draft={draft} onOrder={setOrder} />
    </Example>
  );
}

mount("order", <Page />);
