import type { ReactElement, ReactNode } from "react";
import type { ChangeEventLike } from "../form/features/change-events.js";
import { SpreadWidget } from "../form/features/spread-widget.js";
import type { Infer, Parser, WithFields, Writable } from "../parser/infer.js";
import { inputType } from "../shape/structure.js";
import type { Dest, ValueAt } from "./dests.js";
import { useWidget } from "./use-widget.js";

type Many = readonly unknown[] | ReadonlySet<unknown>;

/** A list is empty, and a box is unticked, where another widget has `null`. */
type ShownValue<Value> = unknown extends Value
  ? unknown
  : [NonNullable<Value>] extends [boolean]
    ? boolean
    : [NonNullable<Value>] extends [Many]
      ? NonNullable<Value>
      : NonNullable<Value> | null;

/** The items of a list may come as an array or a set, and as text. */
type GivenItems<Value> = Value extends ReadonlySet<infer Item> | readonly (infer Item)[]
  ? readonly (Writable<Item> | string)[] | ReadonlySet<Writable<Item> | string>
  : never;

type Given<Value> =
  | (Value extends number ? Value | bigint : Writable<Value> | GivenItems<Value>)
  | string
  | ChangeEventLike
  | null
  | undefined;

/**
 * What to spread on a widget. A `bool` also has `checked`.
 *
 * With no value, `value` is `null`, an empty list or `false`. `null` or `undefined` given to
 * `onChange` clears the field, and `onBlur` marks it as touched. When the field is wrong, the input
 * inside the `ref` gets the focus, `aria-invalid` and `aria-describedby`.
 */
export type WidgetProps<Value = unknown> = {
  /** The widget's value, right or wrong. A widget that gives text gets it back as it was typed. */
  value: ShownValue<Value>;
  /** Takes a value, typed text or a change event. */
  onChange(given: Given<Value>, ...rest: unknown[]): void;
  onBlur(): void;
  /** For the widget, its wrapper, or anything with `focus()`. */
  ref(target: { focus(): void } | null): void;
} & (unknown extends Value
  ? unknown
  : [NonNullable<Value>] extends [boolean]
    ? { checked: boolean }
    : unknown);

/** What the child of a `<Control>` is given. */
export interface ControlState<Value = unknown> {
  readonly props: WidgetProps<Value>;
  /** The value as text, which is `""` for none. For the `value` of a text input. */
  readonly text: string;
  /** The error that shows. For a list or a group, it is the first one inside. */
  readonly error: string | undefined;
  /**
   * Says whether the widget shows half a value, such as a date with no year. That is an error until
   * you pass `false`, or the field is set or reset.
   */
  setIncomplete(isIncomplete: boolean): void;
}

/**
 * Joins a widget to the form, inside `<ParsedForm>`. The parser is there for its types.
 *
 * It renders the hidden inputs that carry the value, which has the param's type: a `Date` for a
 * picker, an array or a `Set` for several choices, an object for a range over a nested parser, a
 * `File` for a drop zone. A param with an `action` needs `write`, its inverse.
 *
 * @example
 * <Control parser={order} dest="stars">{({ props }) => <Rating {...props} />}</Control>
 */
export function Control<P extends Parser, Path extends Dest<Fields>, Fields = Infer<P>>(props: {
  parser: WithFields<P, Fields>;
  dest: Path;
  children: (control: ControlState<ValueAt<Fields, Path>>) => ReactNode;
}): ReactElement;
/** Joins a widget to the form, inside `<ParsedForm>`. */
export function Control(props: {
  parser?: undefined;
  dest: string;
  children: (control: ControlState) => ReactNode;
}): ReactElement;
export function Control({
  dest,
  children,
}: {
  dest: string;
  children: (control: never) => ReactNode;
}): ReactElement {
  const { widget, state, place, hidden, readError } = useWidget("<Control>", dest, SpreadWidget);
  const { take, onBlur, ref, setIncomplete } = widget;
  const value = widget.shownValueOf(place, state);
  const isBox = inputType(place.param.type).primitive === "boolean";
  const control: ControlState = {
    props: { value, onChange: take, onBlur, ref, ...(isBox && { checked: value }) },
    text: widget.textOf(place, state),
    error: readError(),
    setIncomplete,
  };
  return (
    <>
      {children(control as never)}
      {hidden}
    </>
  );
}
