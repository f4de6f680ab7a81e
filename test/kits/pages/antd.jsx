import {
  Checkbox,
  DatePicker,
  Input,
  InputNumber,
  Popover,
  Radio,
  Select,
  Slider,
  Switch,
} from "antd";
import dayjs from "dayjs";
import { fruits } from "../kinds.js";
import * as recipe from "../recipes/antd.js";
import { dialogPage, recipePage, stage, widget } from "../stage.jsx";

const options = fruits.map((value) => ({ value }));

const widgets = {
  "text Input": widget((props) => <Input {...props} />),
  "amount InputNumber": widget((props) => <InputNumber {...props} />),
  "select Select": widget((props) => (
    <Select options={options} virtual={false} style={{ width: 200 }} {...props} />
  )),
  "box Checkbox": widget((props) => <Checkbox {...props} />),
  "box Switch": widget((props) => <Switch {...props} />),
  "radios Radio.Group": widget((props) => <Radio.Group options={fruits} {...props} />),
  "slider Slider": widget(
    (props) => <Slider max={10} {...props} />,
    ({ props }) => ({ ...props, value: props.value ?? 0 }),
  ),
  "date DatePicker": widget(
    (props) => <DatePicker {...props} />,
    ({ props }) => ({
      ...props,
      value: props.value && dayjs(props.value),
      onChange: (_, text) => props.onChange(text),
    }),
  ),
};

stage({
  widgets,
  pages: {
    recipe: recipePage(recipe),
    dialog: dialogPage(
      ({ isOpen, children }) => (
        <Popover open={isOpen} content={children} placement="bottom" destroyOnHidden>
          <p>More</p>
        </Popover>
      ),
      widgets["select Select"].bound,
    ),
  },
});
