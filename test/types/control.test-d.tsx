import { bool, DictionaryParser, int, list, set, str } from "dictform";
import { Control, useControl } from "dictform/react";
import { expectTypeOf } from "vitest";

const order = new DictionaryParser()
  .addParam("count", int, { required: true })
  .addParam("gift", bool)
  .addParam("tags", list(str))
  .addParam("days", set(int))
  .addParam("rows", list(new DictionaryParser().addParam("sku", str)));

export const controls = [
  <Control key="count" parser={order} dest="count">
    {({ props, text, error }) => {
      expectTypeOf(props.value).toEqualTypeOf<number | null>();
      expectTypeOf(error).toEqualTypeOf<string | undefined>();
      props.onChange(1);
      props.onChange("1,");
      // @ts-expect-error A number is no boolean.
      props.onChange(true);
      // @ts-expect-error Only a bool is checked.
      void props.checked;
      return <input {...props} value={text} />;
    }}
  </Control>,
  <Control key="gift" parser={order} dest="gift">
    {({ props }) => {
      expectTypeOf(props.value).toEqualTypeOf<boolean>();
      expectTypeOf(props.checked).toEqualTypeOf<boolean>();
      return null;
    }}
  </Control>,
  <Control key="tags" parser={order} dest="tags">
    {({ props }) => {
      expectTypeOf(props.value).toEqualTypeOf<string[]>();
      return <select multiple {...props} />;
    }}
  </Control>,
  <Control key="days" parser={order} dest="days">
    {({ props }) => {
      expectTypeOf(props.value).toEqualTypeOf<Set<number>>();
      props.onChange([1, "2"]);
      return null;
    }}
  </Control>,
  <Control key="row" parser={order} dest="rows[2].sku">
    {({ props }) => {
      expectTypeOf(props.value).toEqualTypeOf<string | null>();
      return null;
    }}
  </Control>,
  <Control key="untyped" dest="anything">
    {({ props }) => {
      expectTypeOf(props.value).toEqualTypeOf<unknown>();
      return null;
    }}
  </Control>,
];

const empty = () => null;
// @ts-expect-error There is no such dest.
export const misspelt = Control({ parser: order, dest: "cuont", children: empty });
// @ts-expect-error Nor is there in a row.
export const misspeltInRow = Control({ parser: order, dest: "rows[0].skew", children: empty });

export function useCount() {
  const { error, setIncomplete } = useControl(order, "count");
  expectTypeOf(error).toEqualTypeOf<string | undefined>();
  expectTypeOf(setIncomplete).toEqualTypeOf<(isIncomplete: boolean) => void>();
}
