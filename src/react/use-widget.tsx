import { type ReactElement, useMemo } from "react";
import { inDevelopment } from "../base/development.js";
import { isFile } from "../base/raw.js";
import { INCOMPLETE_ATTRIBUTE, type Text } from "../form/controls/control.js";
import { setFiles } from "../form/controls/write-control.js";
import { watchForUnreportedText } from "../form/features/unreported-text.js";
import { entriesOfState, type Widget, type WidgetState } from "../form/features/widget.js";
import type { FormStore } from "../form/store/form-store.js";
import { OWNER_ATTRIBUTE } from "../form/store/portals.js";
import type { View } from "../form/store/tracker.js";
import { placeOf } from "../form/values/texts.js";
import type { Plan } from "../parser/model.js";
import { isWithin, type Place } from "../shape/locate.js";
import { useScope } from "./form-context.js";
import { useCommitEffect } from "./use-commit-effect.js";
import { useDynamicField } from "./use-dynamic-field.js";
import { useTracker } from "./use-tracker.js";

/** What `useControl` and `<Control>` are both made of. */
export interface WidgetUse<Kind> {
  readonly widget: Kind;
  readonly state: WidgetState;
  readonly place: Place;
  readonly hidden: ReactElement;
  /** Only a component that calls this renders again for the error. */
  readError(): string | undefined;
}

const UNSEEN = { display: "none" };

/** The inputs that carry a widget's state into the form. */
function hiddenInputsOf(formId: string, place: Place, state: WidgetState): ReactElement {
  const byName = new Map<string, Text[]>();
  for (const [name, text] of entriesOfState(place, state))
    if (!byName.get(name)?.push(text)) byName.set(name, [text]);
  // Always one at least, so that the field has a control for its errors and flags.
  if (byName.size === 0) byName.set(place.name, [""]);

  const owner = { [OWNER_ATTRIBUTE]: formId };
  if (state.isIncomplete) {
    const mark = { [INCOMPLETE_ATTRIBUTE]: "" };
    return <>{[<input key={0} type="hidden" {...owner} {...mark} name={place.name} value="" />]}</>;
  }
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

/** A widget's own error or, since one widget may hold a whole group, the first inside it. */
function errorOf({ tracker, store: { shown } }: View, dest: string): string | undefined {
  return tracker.read(
    "error",
    () => shown.errors[dest] ?? shown.list.find((one) => isWithin(one.dest, dest))?.message,
  );
}

/** Joins a widget of the class `Kind` to the form that `user`, a hook or a component, is in. */
export function useWidget<Kind extends Widget>(
  user: string,
  dest: string,
  Kind: new (store: FormStore, dest: string, plan: Plan) => Kind,
): WidgetUse<Kind> {
  const { store, plan, id } = useScope(user);
  const view = useTracker(store, dest);
  const [widget, current] = useDynamicField(store, dest, () => new Kind(store, dest, plan));
  useCommitEffect(() => {
    widget.disownRadios();
    widget.joinInputs();
    inDevelopment(() => watchForUnreportedText(store, widget));
  });
  const state = view.store === store ? current : new Kind(view.store, dest, plan).contents;
  return useMemo(() => {
    const place = placeOf(plan, dest);
    const hidden = hiddenInputsOf(id, place, state);
    return { widget, state, place, hidden, readError: () => errorOf(view, dest) };
  }, [widget, state, plan, id, dest, view]);
}
