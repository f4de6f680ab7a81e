// The kits that bring no styles: Base UI, Headless UI, shadcn/ui's Radix, and two single widgets.
import { Checkbox } from "@base-ui/react/checkbox";
import { NumberField } from "@base-ui/react/number-field";
import { Select } from "@base-ui/react/select";
import { Listbox, ListboxButton, ListboxOption, ListboxOptions, Switch } from "@headlessui/react";
import { Dialog } from "radix-ui";
import { NumericFormat } from "react-number-format";
import ReactSelect from "react-select";
import { fruits } from "../kinds.js";
import * as recipe from "../recipes/shadcn.js";
import { dialogPage, recipePage, stage, widget } from "../stage.jsx";

const square = { display: "inline-block", width: 24, height: 24, border: "1px solid" };
const optionOf = (value) => ({ value, label: value });
const options = fruits.map(optionOf);

const listbox = ({ ref, onBlur, ...props }) => (
  <Listbox {...props}>
    <ListboxButton ref={ref} onBlur={onBlur}>
      {({ value }) => `Pick ${value ?? ""}`}
    </ListboxButton>
    <ListboxOptions>
      {fruits.map((fruit) => (
        <ListboxOption key={fruit} value={fruit}>
          {fruit}
        </ListboxOption>
      ))}
    </ListboxOptions>
  </Listbox>
);

const widgets = {
  "select Base UI Select": widget(({ ref, onBlur, onChange, ...props }) => (
    <Select.Root {...props} onValueChange={onChange}>
      <Select.Trigger ref={ref} onBlur={onBlur}>
        Pick <Select.Value />
      </Select.Trigger>
      <Select.Portal>
        <Select.Positioner alignItemWithTrigger={false}>
          <Select.Popup>
            {fruits.map((fruit) => (
              <Select.Item key={fruit} value={fruit}>
                {fruit}
              </Select.Item>
            ))}
          </Select.Popup>
        </Select.Positioner>
      </Select.Portal>
    </Select.Root>
  )),
  "box Base UI Checkbox": widget(({ onChange, ...props }) => (
    <Checkbox.Root {...props} value="on" onCheckedChange={onChange} style={square} />
  )),
  "amount Base UI NumberField": widget(({ onChange, ...props }) => (
    <NumberField.Root {...props} onValueChange={onChange}>
      <NumberField.Input />
    </NumberField.Root>
  )),
  "select Headless UI Listbox": widget(listbox),
  "multi Headless UI Listbox": widget((props) => listbox({ ...props, multiple: true })),
  "box Headless UI Switch": widget((props) => <Switch {...props} style={square} />),
  "select react-select": widget(
    (props) => <ReactSelect options={options} {...props} />,
    ({ props }) => ({
      ...props,
      value: props.value && optionOf(props.value),
      onChange: (option) => props.onChange(option?.value),
    }),
  ),
  "multi react-select": widget(
    (props) => <ReactSelect isMulti closeMenuOnSelect={false} options={options} {...props} />,
    ({ props }) => ({
      ...props,
      value: props.value.map(optionOf),
      onChange: (chosen) => props.onChange(chosen.map(({ value }) => value)),
    }),
  ),
  "amount NumericFormat": widget(
    (props) => <NumericFormat thousandSeparator=" " {...props} />,
    ({ props: { ref, onBlur, onChange }, text }) => ({
      getInputRef: ref,
      onBlur,
      onChange,
      value: text,
    }),
  ),
};

const RadixDialog = ({ isOpen, children }) => (
  <Dialog.Root open={isOpen}>
    <Dialog.Portal>
      <Dialog.Content aria-describedby={undefined}>
        <Dialog.Title>More</Dialog.Title>
        {children}
      </Dialog.Content>
    </Dialog.Portal>
  </Dialog.Root>
);

stage({
  widgets,
  pages: {
    recipe: recipePage(recipe),
    dialog: dialogPage(RadixDialog, widgets["select react-select"].bound),
  },
});
