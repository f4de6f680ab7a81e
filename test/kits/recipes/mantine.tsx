import { MultiSelect, NumberInput } from "@mantine/core";
import { DictionaryParser, int, list, str } from "dictform";
import { Control } from "dictform/react";

export const order = new DictionaryParser()
  .addParam("count", int, { required: true })
  .addParam("fruits", list(str));

export const Fields = () => (
  <>
    <Control parser={order} dest="count">
      {({ props, text, error }) => (
        <NumberInput {...props} value={text} label="Count" error={error} />
      )}
    </Control>
    <Control parser={order} dest="fruits">
      {({ props, error }) => (
        <MultiSelect {...props} label="Fruits" data={["fig", "plum"]} error={error} />
      )}
    </Control>
  </>
);
