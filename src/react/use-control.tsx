import { type ReactElement, useMemo } from "react";
import { isFile } from "../base/raw.js";
import type { Text } from "../form/controls/control.js";
import { setFiles } from "../form/controls/write-control.js";
import { Widget } from "../form/features/widget.js";
import { OWNER_ATTRIBUTE } from "../form/store/portals.js";
import { entriesOfValue, placeOf } from "../form/values/texts.js";
import type { Infer, Parser, WithFields, Writable } from "../parser/infer.js";
import type { Place } from "../shape/locate.js";
import type { Dest, ValueAt } from "./dests.js";
import { useScope } from "./form-context.js";
import { useDynamicField } from "./use-dynamic-field.js";

/** What a widget needs to take part in a form. */
export interface ControlHandle<Value = unknown> {
  /** The widget's value, right or wrong. `null` while it has none. */
  readonly value: Value | null;
  onChange(value: Writable<Value> | null | undefined): void;
  onBlur(): void;
  /** For the element, or anything with `focus()`, that takes the focus when the field is wrong. */
  ref(target: { focus(): void } | null): void;
  /** Render this beside the widget. It carries the value into the form. */
  readonly hidden: ReactElement;
}

const UNSEEN = { display: "none" };

function hiddenInputsOf(formId: string, place: Place, value: unknown): ReactElement {
  const byName = new Map<string, Text[]>();
  for (const [name, text] of entriesOfValue(place, value))
    if (!byName.get(name)?.push(text)) byName.set(name, [text]);
  // Always one at least, so that the field has a control for its errors and flags.
  if (byName.size === 0) byName.set(place.name, [""]);

  const owner = { [OWNER_ATTRIBUTE]: formId };
  const inputs = [...byName].flatMap(([name, texts], position) => {
    if (texts.some(isFile)) {
      const fill = (input: HTMLInputElement | null): void => void (input && setFiles(input, texts));
      return (
        <input
          key={`${position} files`}
          type="file"
          {...owner}
          name={name}
          multiple
          style={UNSEEN}
          ref={fill}
        />
      );
    }
    // Further items are ticked boxes, so that they count as one field and share its error.
    return (texts as string[]).map((text, index) =>
      index === 0 ? (
        <input key={position} type="hidden" {...owner} name={name} value={text} />
      ) : (
        <input
          key={`${position} ${index}`}
          type="checkbox"
          {...owner}
          name={name}
          value={text}
          defaultChecked
          style={UNSEEN}
        />
      ),
    );
  });
  return <>{inputs}</>;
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
  const { store, plan, id } = useScope("useControl");
  const [widget, value] = useDynamicField(store, dest, () => new Widget(store, dest, plan));
  return useMemo(() => {
    const { onChange, onBlur, ref } = widget;
    return { value, onChange, onBlur, ref, hidden: hiddenInputsOf(id, placeOf(plan, dest), value) };
  }, [widget, value, plan, id, dest]);
}
