import "@mantine/core/styles.css";
import {
  Checkbox,
  MantineProvider,
  Modal,
  MultiSelect,
  NumberInput,
  Radio,
  Select,
  Slider,
  TextInput,
} from "@mantine/core";
import { DateInput } from "@mantine/dates";
import { fruits } from "../kinds.js";
import * as recipe from "../recipes/mantine.js";
import { asText, dialogPage, recipePage, stage, widget } from "../stage.jsx";

const widgets = {
  "text TextInput": widget((props) => <TextInput {...props} />, asText),
  "amount NumberInput": widget((props) => <NumberInput {...props} />, asText),
  "select Select": widget((props) => <Select data={fruits} {...props} />),
  "multi MultiSelect": widget((props) => <MultiSelect data={fruits} {...props} />),
  "box Checkbox": widget((props) => <Checkbox {...props} />),
  "radios Radio.Group": widget(
    (props) => (
      <Radio.Group {...props}>
        {fruits.map((fruit) => (
          <Radio key={fruit} value={fruit} label={fruit} />
        ))}
      </Radio.Group>
    ),
    asText,
  ),
  "slider Slider": widget(
    (props) => <Slider max={10} {...props} />,
    ({ props }) => ({ ...props, value: props.value ?? 0 }),
  ),
  "date DateInput": widget((props) => <DateInput valueFormat="YYYY-MM-DD" {...props} />),
};

stage({
  widgets,
  pages: {
    recipe: recipePage(recipe),
    dialog: dialogPage(
      ({ isOpen, children }) => (
        <Modal opened={isOpen} withCloseButton={false}>
          {children}
        </Modal>
      ),
      widgets["select Select"].bound,
    ),
  },
  Provider: MantineProvider,
});
