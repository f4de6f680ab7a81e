import type { InputHints, Param } from "../../parser/model.js";
import type { Place } from "../../shape/locate.js";
import { inputType, listOf, rulesOf } from "../../shape/structure.js";
import { controlId, errorId } from "../controls/aria.js";
import type { Text } from "../controls/control.js";
import { fitText, isChosen } from "../controls/offers.js";
import { entriesOfValue } from "../values/texts.js";

/** The attributes of one control. They fit `<input>`, `<select>` and `<textarea>`. */
export interface FieldProps {
  name: string;
  id: string;
  type?: string;
  inputMode?: InputHints["inputMode"];
  autoComplete?: string;
  value?: string;
  defaultValue?: string | string[];
  defaultChecked?: boolean;
  required?: boolean;
  multiple?: boolean;
  min?: number | string;
  max?: number | string;
  step?: number | string;
  minLength?: number;
  maxLength?: number;
  pattern?: string;
  accept?: string;
  "aria-invalid"?: true;
  "aria-describedby"?: string;
}

/** The item of a list of single values, which one control or one group of boxes can hold. */
export function singleItemOf({ type }: Param): Param | undefined {
  const item = listOf(type)?.item;
  return item?.type.nested ? undefined : item;
}

/** Whether a blank is sure to be refused. It is not inside a group that may be left out whole. */
export function isAlwaysRequired({ param, parent }: Place): boolean {
  const { choices, when } = param.options;
  const mustBeTicked =
    param.type.primitive === "boolean" &&
    !!choices &&
    [...choices].every((choice) => choice === true);
  const isInOptional = (outer?: Place): boolean => {
    if (!outer) return false;
    const isGroup = outer.param.name !== "" && !listOf(outer.param.type);
    return (
      !!outer.param.options.when || (isGroup && !outer.param.required) || isInOptional(outer.parent)
    );
  };
  return (param.required || mustBeTicked) && !when && !isInOptional(parent);
}

/** The `pattern` attribute, if HTML would read it as the parser does. */
function htmlPattern(pattern: string | RegExp): string | undefined {
  const { source, flags } = typeof pattern === "object" ? pattern : { source: pattern, flags: "" };
  try {
    // Browsers compile it with this flag, and log an error for the likes of `[\w-]`.
    return /[ims]/.test(flags) ? undefined : new RegExp(source, "v").source;
  } catch {
    return undefined;
  }
}

/** A param's constraints never change, and every row of a list asks for them. */
const constraints = /* @__PURE__ */ new WeakMap<Param, Partial<FieldProps>>();

function constraintsOf(param: Param): Partial<FieldProps> {
  if (!constraints.has(param)) constraints.set(param, findConstraints(param));
  return constraints.get(param)!;
}

function findConstraints(param: Param): Partial<FieldProps> {
  const { input, display, primitive } = inputType(param.type);
  const { min, max, step, minLength, maxLength, pattern, accept, trim, before } = rulesOf(param);
  const props: Partial<FieldProps> = { ...input };
  const add = <Key extends keyof FieldProps>(key: Key, value: FieldProps[Key]): void => {
    if (value !== undefined) props[key] = value;
  };
  const bound = (value: typeof min): number | string | undefined =>
    typeof value === "bigint" || typeof value === "object" ? (display ?? String)(value) : value;

  // A number's input is text, which ignores these, but its author may make it a `number` or `range`.
  if (
    primitive === "number" ||
    /^(numeric|decimal)$/.test(input?.inputMode ?? "") ||
    /^(number|range|date|month|week|time|datetime-local)$/.test(input?.type ?? "")
  ) {
    add("min", bound(min));
    add("max", bound(max));
    add("step", bound(step) ?? props.step ?? (input?.inputMode === "decimal" ? "any" : undefined));
  }
  // A phone's number pad has no minus sign.
  if (Number(min) < 0) delete props.inputMode;
  // The browser would hold these against the text as typed, not as prepared.
  if (!before) {
    add("minLength", minLength);
    if (!trim) add("maxLength", maxLength);
    if (!trim && pattern) add("pattern", htmlPattern(pattern));
  }
  add("accept", accept);
  return props;
}

/** Where the text of an input of `type` lies on the scale that its `step` is counted on. */
function positionOf(text: string, type: string | undefined): number {
  if (type === "date") return Date.parse(text) / 86_400_000;
  if (type === "time") return Date.parse(`1970-01-01T${text}Z`) / 1000;
  return type === "datetime-local" ? Date.parse(`${text}Z`) / 1000 : Number(text);
}

/**
 * Whether the browser would refuse, as off its steps, values that the parser takes. HTML counts from
 * `min`, else from the default, and has a step even where none is given: 1, or a minute.
 */
function hasOtherSteps({ type, min, step, defaultValue, inputMode }: Partial<FieldProps>): boolean {
  const isClock = type === "time" || type === "datetime-local";
  const size = Number(step ?? (isClock ? 60 : inputMode === "numeric" ? 1 : NaN));
  if (!size) return false;
  const start = step !== undefined && min !== undefined ? undefined : (min ?? defaultValue);
  const steps = positionOf(String(start), type) / size;
  return Math.abs(steps - Math.round(steps)) > 1e-9;
}

function choiceProps(place: Place, texts: readonly Text[], value: unknown): Partial<FieldProps> {
  const item = singleItemOf(place.param);
  const text = String(
    entriesOfValue({ ...place, param: item ?? place.param }, value)[0]?.[1] ?? "",
  );
  return {
    type: item ? "checkbox" : "radio",
    value: text,
    defaultChecked: isChosen(text, texts, place.param.type),
  };
}

function addValueProps(props: FieldProps, { param }: Place, texts: readonly Text[]): void {
  const item = singleItemOf(param);
  const strings = texts.filter((text) => typeof text === "string");
  const separator = listOf(param.type)?.separator;
  const isMultiple = item && !separator;
  const own = constraintsOf(item ?? param);
  // A list's one control is a multiple select or separated text, where an item's constraints are wrong.
  if (!separator && (!item || own.type === "file")) Object.assign(props, own);
  if (isMultiple) props.multiple = true;

  if (props.type === "file") return;
  if (isMultiple) props.defaultValue = strings;
  else if (props.type === "checkbox") props.defaultChecked = isChosen("on", texts, param.type);
  else if (strings.length > 0)
    props.defaultValue = fitText(strings.join(separator || ""), props.type);
  if (hasOtherSteps(props)) props.step = "any";
}

/** The attributes of the control at `place`, or with `choice` of one radio or box among several. */
export function fieldProps(
  formId: string,
  place: Place,
  texts: readonly Text[],
  isWrong: boolean,
  choice?: { value: unknown },
): FieldProps {
  const props: FieldProps = { name: place.name, id: "" };
  if (choice) Object.assign(props, choiceProps(place, texts, choice.value));
  else addValueProps(props, place, texts);
  props.id = controlId(formId, choice ? `${place.dest}=${props.value}` : place.dest);
  // On one box of several, `required` would demand that very box.
  if (isAlwaysRequired(place) && !(choice && props.type === "checkbox")) props.required = true;
  if (isWrong) {
    props["aria-invalid"] = true;
    props["aria-describedby"] = errorId(formId, place.dest);
  }
  return props;
}
