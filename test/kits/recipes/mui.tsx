import { Autocomplete, Checkbox, FormControlLabel, TextField } from "@mui/material";
import { bool, DictionaryParser, int, list, str } from "dictform";
import { Control } from "dictform/react";

export const order = new DictionaryParser()
  .addParam("count", int, { required: true })
  .addParam("fruits", list(str))
  .addParam("gift", bool);

export const Fields = () => (
  <>
    <Control parser={order} dest="count">
      {({ props, text, error }) => (
        <TextField {...props} value={text} label="Count" error={!!error} helperText={error} />
      )}
    </Control>
    <Control parser={order} dest="fruits">
      {({ props }) => (
        <Autocomplete
          {...props}
          multiple
          options={["fig", "plum"]}
          renderInput={(input) => <TextField {...input} label="Fruits" />}
        />
      )}
    </Control>
    <Control parser={order} dest="gift">
      {({ props }) => <FormControlLabel control={<Checkbox {...props} />} label="Gift" />}
    </Control>
  </>
);
