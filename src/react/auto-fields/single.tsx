import { type ReactElement, useContext, useMemo } from "react";
import { type FieldProps, singleItemOf } from "../../form/store/field-props.js";
import type { View } from "../../form/store/tracker.js";
import type { Param } from "../../parser/model.js";
import type { Place } from "../../shape/locate.js";
import { inputType, rulesOf } from "../../shape/structure.js";
import { readFieldProps } from "../create-handle.js";
import { useScope } from "../form-context.js";
import type { FormScope } from "../form-handle.js";
import { useTracker } from "../use-tracker.js";
import { AutoContext, type AutoWords } from "./context.js";
import { descriptionId, Group, Notes, type PlaceProps } from "./frame.js";
import { labelOf } from "./labels.js";

/** The values that can be offered. After an `action` with no inverse, no text is known to give them. */
export function choicesOf(param: Param): unknown[] | undefined {
  const { choices, action, write, default: fallback } = rulesOf(param);
  if (param.type.primitive === "boolean")
    return fallback === null ? [...(choices ?? [true, false])] : undefined;
  if (choices) return action && !write ? undefined : [...choices];
  const item = singleItemOf(param);
  return item && choicesOf(item);
}

function readControls(scope: FormScope, view: View, place: Place) {
  const read = (choice?: { value: unknown }): FieldProps =>
    readFieldProps(scope, view, place, choice);
  const props = read();
  const describedBy = [descriptionId(scope.id, place), props["aria-describedby"]].join(" ").trim();
  return {
    props: { ...props, "aria-describedby": describedBy || undefined },
    choices: choicesOf(place.param)?.map((value) => ({ value, props: read({ value }) })),
  };
}

function wordFor(value: unknown, text: string | undefined, words: AutoWords): string | undefined {
  if (typeof value !== "boolean") return text;
  return value ? words.yes : words.no;
}

/** The control, or the group of boxes, for one value or one list of choices. */
export function Single({ place }: PlaceProps): ReactElement {
  const scope = useScope("<AutoFields>");
  const { words } = useContext(AutoContext);
  const view = useTracker(scope.store, place.dest);
  const { props, choices } = useMemo(() => readControls(scope, view, place), [scope, view, place]);

  if (choices && singleItemOf(place.param)) {
    return (
      <Group place={place}>
        {choices.map((choice) => (
          <label key={choice.props.id}>
            <input {...choice.props} /> {wordFor(choice.value, choice.props.value, words)}
          </label>
        ))}
      </Group>
    );
  }

  const label = <label htmlFor={props.id}>{labelOf(place)}</label>;
  const { name, id, required, "aria-invalid": invalid, "aria-describedby": describedBy } = props;
  const common = { name, id, required, "aria-invalid": invalid, "aria-describedby": describedBy };
  let control = <input {...props} />;
  if (choices) {
    const chosen = choices.find((choice) => choice.props.defaultChecked)?.props.value;
    control = (
      <select {...common} defaultValue={chosen ?? ""}>
        {/* oxlint-disable-next-line jsx-a11y/control-has-associated-label -- the blank choice has no words */}
        {(place.param.options.default == null || chosen === undefined) && <option value="" />}
        {choices.map((choice) => (
          <option key={choice.props.id} value={choice.props.value}>
            {wordFor(choice.value, choice.props.value, words)}
          </option>
        ))}
      </select>
    );
  } else if (inputType(place.param.type).structure?.kind === "json") {
    control = <textarea {...common} defaultValue={props.defaultValue} spellCheck={false} />;
  }
  const isBox = props.type === "checkbox" && !choices;
  return (
    <div data-dest={place.dest}>
      {isBox ? control : label} {isBox ? label : control}
      <Notes place={place} />
    </div>
  );
}
