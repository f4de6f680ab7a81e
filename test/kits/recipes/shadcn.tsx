import { DictionaryParser, str } from "dictform";
import { Control, FieldError } from "dictform/react";
import {
  Select,
  SelectContent,
  SelectItem,
  SelectTrigger,
  SelectValue,
} from "@/components/ui/select";

export const order = new DictionaryParser().addParam("fruit", str, { required: true });

export const Fields = () => (
  <Control parser={order} dest="fruit">
    {({ props: { onChange, onBlur, ref }, text }) => (
      <Select value={text} onValueChange={onChange}>
        <SelectTrigger ref={ref} onBlur={onBlur} aria-label="Fruit">
          <SelectValue placeholder="Choose" />
        </SelectTrigger>
        <SelectContent>
          <SelectItem value="fig">fig</SelectItem>
          <SelectItem value="plum">plum</SelectItem>
        </SelectContent>
        <FieldError dest="fruit" />
      </Select>
    )}
  </Control>
);
