import { type ReactElement, useMemo } from "react";
import { Widget } from "../form/features/widget.js";
import type { Infer, Parser, WithFields, Writable } from "../parser/infer.js";
import type { Dest, ValueAt } from "./dests.js";
import { useWidget } from "./use-widget.js";

/** What a widget needs to take part in a form. */
export interface ControlHandle<Value = unknown> {
  /** The widget's value, right or wrong. `null` while it has none. */
  readonly value: Value | null;
  onChange(value: Writable<Value> | null | undefined): void;
  onBlur(): void;
  /** For the element, or anything with `focus()`, that takes the focus when the field is wrong. */
  ref(target: { focus(): void } | null): void;
  /** The error that shows. */
  readonly error: string | undefined;
  /** Says whether the widget shows half a value, such as a date with no year. That is an error. */
  setIncomplete(isIncomplete: boolean): void;
  /** Render this beside the widget. It carries the value into the form. */
  readonly hidden: ReactElement;
}

/** Joins a widget that is no native input to the form, inside `<ParsedForm>`. */
export function useControl<P extends Parser, Path extends Dest<Fields>, Fields = Infer<P>>(
  parser: WithFields<P, Fields>,
  dest: Path,
): ControlHandle<ValueAt<Fields, Path>>;
/** Joins a widget that is no native input to the form, inside `<ParsedForm>`. */
export function useControl(dest: string): ControlHandle;
export function useControl(parserOrDest: Parser | string, givenDest?: string): ControlHandle {
  const dest = givenDest ?? (parserOrDest as string);
  const { widget, state, hidden, readError } = useWidget("useControl", dest, Widget);
  return useMemo(() => {
    const { onChange, onBlur, ref, setIncomplete } = widget;
    return {
      value: state.value,
      onChange,
      onBlur,
      ref,
      hidden,
      setIncomplete,
      get error() {
        return readError();
      },
    };
  }, [widget, state, hidden, readError]);
}
