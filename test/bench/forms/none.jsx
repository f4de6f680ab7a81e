import { countRender } from "../harness/counts.js";
import { formHarness } from "../harness/typing.jsx";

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

export default formHarness({ flat, list });
