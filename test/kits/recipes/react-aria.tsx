import { parseDate } from "@internationalized/date";
import { date, DictionaryParser } from "dictform";
import { Control, FieldError } from "dictform/react";
import { DateField, DateInput, DateSegment, Label } from "react-aria-components";

export const order = new DictionaryParser().addParam("day", date);

const isHalfFilled = (field: Element) =>
  !!field.querySelector("[role=spinbutton][data-placeholder]") &&
  !!field.querySelector("[role=spinbutton]:not([data-placeholder])");

export const Fields = () => (
  <Control parser={order} dest="day">
    {({ props, setIncomplete }) => (
      <div
        role="presentation"
        onKeyUp={(event) => setIncomplete(isHalfFilled(event.currentTarget))}
      >
        <DateField
          {...props}
          value={props.value ? parseDate(props.value) : null}
          onChange={(day) => props.onChange(day?.toString())}
        >
          <Label>Day</Label>
          <DateInput>{(segment) => <DateSegment segment={segment} />}</DateInput>
          <FieldError dest="day" />
        </DateField>
      </div>
    )}
  </Control>
);
