import { parseDate } from "@internationalized/date";
import {
  Button,
  Checkbox,
  DateField,
  DateInput,
  DateSegment,
  Dialog,
  Input,
  ListBox,
  ListBoxItem,
  Modal,
  NumberField,
  Popover,
  Radio,
  RadioGroup,
  Select,
  SelectValue,
  Slider,
  SliderThumb,
  SliderTrack,
  TextField,
} from "react-aria-components";
import { fruits } from "../kinds.js";
import * as recipe from "../recipes/react-aria.js";
import { asText, dialogPage, recipePage, stage, widget } from "../stage.jsx";

const label = { "aria-label": "Pick" };

const widgets = {
  "text TextField": widget(
    (props) => (
      <TextField {...label} {...props}>
        <Input />
      </TextField>
    ),
    asText,
  ),
  "amount NumberField": widget(
    (props) => (
      <NumberField {...label} {...props}>
        <Input />
      </NumberField>
    ),
    ({ props }) => ({ ...props, value: props.value ?? NaN }),
  ),
  "select Select": widget((props) => (
    <Select {...label} {...props}>
      <Button>
        <SelectValue />
      </Button>
      <Popover>
        <ListBox>
          {fruits.map((fruit) => (
            <ListBoxItem key={fruit} id={fruit}>
              {fruit}
            </ListBoxItem>
          ))}
        </ListBox>
      </Popover>
    </Select>
  )),
  "box Checkbox": widget(
    (props) => <Checkbox {...props}>Pick</Checkbox>,
    ({ props: { checked, ...props } }) => ({ ...props, isSelected: checked }),
  ),
  "radios RadioGroup": widget((props) => (
    <RadioGroup {...label} {...props}>
      {fruits.map((fruit) => (
        <Radio key={fruit} value={fruit}>
          {fruit}
        </Radio>
      ))}
    </RadioGroup>
  )),
  "slider Slider": widget(
    ({ name, ...props }) => (
      <Slider {...label} maxValue={10} {...props}>
        <SliderTrack>
          <SliderThumb name={name} />
        </SliderTrack>
      </Slider>
    ),
    ({ props }) => ({ ...props, value: props.value ?? 0 }),
  ),
  "date DateField": widget(
    (props) => (
      <DateField {...label} {...props}>
        <DateInput>{(segment) => <DateSegment segment={segment} />}</DateInput>
      </DateField>
    ),
    ({ props }) => ({
      ...props,
      value: props.value && parseDate(props.value),
      onChange: (day) => props.onChange(day?.toString()),
    }),
  ),
};

stage({
  widgets,
  pages: {
    recipe: recipePage(recipe),
    dialog: dialogPage(
      ({ isOpen, children }) => (
        <Modal isOpen={isOpen}>
          <Dialog {...label}>{children}</Dialog>
        </Modal>
      ),
      widgets["select Select"].bound,
    ),
  },
});
