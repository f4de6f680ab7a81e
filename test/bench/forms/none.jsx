import { memo, useState } from "react";
import { countRender } from "../harness/counts.js";
import { formHarness } from "../harness/typing.jsx";
import { commands, VirtualRows } from "../harness/virtual-rows.jsx";

function Field(props) {
  countRender();
  return (
    <div>
      <input {...props} />
      <span />
    </div>
  );
}

function Row({ item, name }) {
  countRender();
  return (
    <div>
      <Field name={`${name}.sku`} defaultValue={item.sku} />
      <Field name={`${name}.qty`} type="number" defaultValue={item.qty} />
      <Field name={`${name}.price`} type="number" step="any" defaultValue={item.price} />
      <Field name={`${name}.gift`} type="checkbox" defaultChecked={item.gift} />
    </div>
  );
}

function flat(defaults) {
  return function App() {
    countRender();
    return (
      <form>
        <div>
          {Object.keys(defaults).map((name) => (
            <Field key={name} name={name} defaultValue={defaults[name]} />
          ))}
        </div>
      </form>
    );
  };
}

function list({ items }) {
  return function App() {
    countRender();
    return (
      <form>
        <div>
          {items.map((item, index) => (
            <Row key={item.sku} item={item} name={`items[${index}]`} />
          ))}
        </div>
      </form>
    );
  };
}

const MemoRow = memo(Row);
const renderRow = ({ item }, index) => <MemoRow item={item} name={`items[${index}]`} />;

/** The rows are React state. What is typed is lost when its row scrolls away. */
function virtual({ items }) {
  return function App({ onSubmit }) {
    const [rows, setRows] = useState(() => items.map((item, key) => ({ item, key })));
    Object.assign(commands, {
      append: (item) => setRows([...rows, { item, key: rows.length }]),
      move: (from, to) => setRows(rows.toSpliced(from, 1).toSpliced(to, 0, rows[from])),
    });
    function submit(event) {
      event.preventDefault();
      onSubmit({ items });
    }
    return (
      <form onSubmit={submit}>
        <VirtualRows rows={rows} keyOf={({ key }) => key} renderRow={renderRow} />
      </form>
    );
  };
}

export default formHarness({ flat, list, virtual });
