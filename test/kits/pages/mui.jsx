import {
  Autocomplete,
  Checkbox,
  Dialog,
  FormControlLabel,
  MenuItem,
  Radio,
  RadioGroup,
  Select,
  Slider,
  Switch,
  TextField,
} from "@mui/material";
import { AdapterDayjs } from "@mui/x-date-pickers/AdapterDayjs";
import { DateField } from "@mui/x-date-pickers/DateField";
import { LocalizationProvider } from "@mui/x-date-pickers/LocalizationProvider";
import dayjs from "dayjs";
import { fruits } from "../kinds.js";
import * as recipe from "../recipes/mui.js";
import { asText, dialogPage, recipePage, stage, widget } from "../stage.jsx";

const items = fruits.map((fruit) => (
  <MenuItem key={fruit} value={fruit}>
    {fruit}
  </MenuItem>
));
const unlessBound = (props, defaultValue) => (props.name ? { ...props, defaultValue } : props);

const widgets = {
  "text TextField": widget((props) => <TextField {...props} />, asText),
  "select Select": widget((props) => <Select {...unlessBound(props, "")}>{items}</Select>, asText),
  "multi Select": widget((props) => (
    <Select multiple {...unlessBound(props, [])}>
      {items}
    </Select>
  )),
  "select Autocomplete": widget(({ name, ...props }) => (
    <Autocomplete
      {...props}
      options={fruits}
      renderInput={(input) => <TextField {...input} name={name} />}
    />
  )),
  "box Checkbox": widget((props) => <Checkbox {...props} />),
  "box Switch": widget((props) => <Switch {...props} />),
  "radios RadioGroup": widget((props) => (
    <RadioGroup {...props}>
      {fruits.map((fruit) => (
        <FormControlLabel key={fruit} value={fruit} label={fruit} control={<Radio />} />
      ))}
    </RadioGroup>
  )),
  "slider Slider": widget(
    (props) => <Slider max={10} {...props} />,
    ({ props }) => ({ ...props, value: props.value ?? 0 }),
  ),
  "date DateField": widget(
    (props) => <DateField {...props} format={props.name && "YYYY-MM-DD"} />,
    ({ props }) => ({
      ...props,
      value: props.value && dayjs(props.value),
      onChange: (day) => props.onChange(day?.isValid() ? day.format("YYYY-MM-DD") : null),
    }),
  ),
};

stage({
  widgets,
  pages: {
    recipe: recipePage(recipe),
    dialog: dialogPage(
      ({ isOpen, children }) => <Dialog open={isOpen}>{children}</Dialog>,
      widgets["select Select"].bound,
    ),
  },
  Provider: (props) => <LocalizationProvider dateAdapter={AdapterDayjs} {...props} />,
});
