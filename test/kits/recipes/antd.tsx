import { Form, InputNumber, Select } from "antd";
import { DictionaryParser, int, list, str } from "dictform";
import { Control } from "dictform/react";

export const order = new DictionaryParser()
  .addParam("count", int, { required: true })
  .addParam("fruits", list(str));

const options = [{ value: "fig" }, { value: "plum" }];

export const Fields = () => (
  <>
    <Control parser={order} dest="count">
      {({ props, error }) => (
        <Form.Item label="Count" htmlFor="count" help={error} validateStatus={error ? "error" : ""}>
          <InputNumber {...props} id="count" />
        </Form.Item>
      )}
    </Control>
    <Control parser={order} dest="fruits">
      {({ props }) => <Select {...props} aria-label="Fruits" mode="multiple" options={options} />}
    </Control>
  </>
);
