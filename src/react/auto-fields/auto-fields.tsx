import { type ReactElement, useCallback, useContext, useMemo, useSyncExternalStore } from "react";
import { joinKey } from "../../base/names.js";
import { singleItemOf } from "../../form/store/field-props.js";
import { placeOf } from "../../form/values/texts.js";
import type { ParamType, Structure } from "../../parser/model.js";
import type { Place } from "../../shape/locate.js";
import { inputType, shapesOf } from "../../shape/structure.js";
import { useScope } from "../form-context.js";
import { Cases, KeyList, OnRequest, RowList } from "./containers.js";
import { AutoContext, type AutoSettings, type AutoWords, DEFAULT_WORDS } from "./context.js";
import { Group } from "./frame.js";
import { labelOf } from "./labels.js";
import { choicesOf, Single } from "./single.js";

/**
 * The props of `<AutoFields>`.
 *
 * @inline
 */
export interface AutoFieldsProps {
  /** Only these, in this order. Default: every param. */
  dests?: readonly string[];
  /** Replacements by dest (`items[].qty` for every row), by type name, or `"*"` for any single value. */
  components?: AutoSettings["components"];
  /** Replaces "Add", "Remove", "New key", "Yes" and "No". */
  words?: Partial<AutoWords>;
}

/** The shape that needs several fields, if the place has one. */
function shapeOf({ param }: Place): Structure | undefined {
  const [shape] = shapesOf(param.type);
  const item = singleItemOf(param);
  const isOneField =
    item &&
    (choicesOf(param) ||
      item.type.input?.type === "file" ||
      (shape?.kind === "list" && shape.separator));
  // A `oneOf` that takes a single value is simplest to fill in as that.
  const { structure } = inputType(param.type);
  const takesSingle =
    structure?.kind === "oneOf" && structure.members.some(({ type }) => !type.nested);
  return isOneField || takesSingle ? undefined : shape;
}

function renderShape(place: Place, shape: Structure | undefined): ReactElement {
  if (shape?.kind === "list") return <RowList place={place} Child={AutoField} />;
  if (shape?.kind === "dict") return <KeyList place={place} Child={AutoField} />;
  if (shape?.kind === "variant") return <Cases place={place} Child={AutoField} shape={shape} />;
  if (shape?.kind !== "object" && shape?.kind !== "tuple") return <Single place={place} />;
  const keys =
    shape.kind === "object" ? [...shape.plan.slots.dest.keys()] : [...shape.items.keys()];
  return (
    <Group place={place}>
      {keys.map((key) => (
        <AutoField key={key} dest={joinKey(place.dest, key)} />
      ))}
    </Group>
  );
}

/** Whether a place could hold itself with no list or dict between, and so would render for ever. */
function isEndless({ param, parent }: Place, shape: Structure | undefined): boolean {
  const isOpenEnded = (found?: Structure): boolean =>
    found?.kind === "list" || found?.kind === "dict";
  const isLazy = ({ structure }: ParamType): boolean =>
    structure?.kind === "lazy" ||
    (!!structure && "members" in structure && structure.members.some(({ type }) => isLazy(type)));
  const isRow = !!parent && isOpenEnded(shapesOf(parent.param.type)[0]);
  return !!shape && !isOpenEnded(shape) && !isRow && isLazy(param.type);
}

/** An inactive field is hidden, not removed, so that its text is kept. */
function Conditional({ place, children }: { place: Place; children: ReactElement }): ReactElement {
  const { store } = useScope("<AutoFields>");
  const subscribe = useCallback(
    (listener: () => void) => store.listeners.subscribe(listener),
    [store],
  );
  const getIsActive = (): boolean => store.validation.parsed.isActive(place);
  const isActive = useSyncExternalStore(subscribe, getIsActive, getIsActive);
  return <div hidden={!isActive}>{children}</div>;
}

function AutoField({ dest }: { dest: string }): ReactElement {
  const { plan } = useScope("<AutoFields>");
  const { components } = useContext(AutoContext);
  const place = useMemo(() => placeOf(plan, dest), [plan, dest]);
  const shape = shapeOf(place);
  const keys = [
    dest,
    dest.replace(/\[\d+\]/g, "[]"),
    inputType(place.param.type).name,
    shape ? "" : "*",
  ];
  const Replacement = components[keys.find((key) => Object.hasOwn(components, key)) ?? ""];

  let field = renderShape(place, shape);
  if (isEndless(place, shape)) field = <OnRequest place={place}>{field}</OnRequest>;
  if (Replacement) {
    field = (
      <Replacement dest={dest} label={labelOf(place)} param={place.param.options}>
        {field}
      </Replacement>
    );
  }
  return place.param.options.when ? <Conditional place={place}>{field}</Conditional> : field;
}

/**
 * Labelled, unstyled controls for every param, inside `<ParsedForm>`.
 *
 * A label is the param's `label`, or else its dest in words: `fullName` is "Full name". A field
 * whose `when` is false, and the other cases of a variant, are hidden and keep their text.
 *
 * - A single value gets an `<input>`, and `json` a `<textarea>`. With `choices`, or for a `bool`
 *   with `default: null`, it is a `<select>`.
 * - A list with `choices` gets checkboxes. One of files, or with a `separator`, gets one input. Any
 *   other gets rows, with Add and Remove.
 * - A `dict` gets a field for each key and an input for a new key. A nested parser or a `tuple`
 *   gets a `<fieldset>`.
 * - A `variant` gets a `<select>` and the chosen case's fields. A dest that several cases share has
 *   the first case's control.
 * - A `oneOf` gets one input if any member is a single value, or else the first member's fields.
 * - A `lazy` group gets an Add button, since it may hold itself. It is open when it has a value.
 */
export function AutoFields({ dests, components, words }: AutoFieldsProps): ReactElement {
  const { plan } = useScope("<AutoFields>");
  const settings = useMemo(
    () => ({ components: components ?? {}, words: { ...DEFAULT_WORDS, ...words } }),
    [components, words],
  );
  return (
    <AutoContext.Provider value={settings}>
      {(dests ?? [...plan.slots.dest.keys()]).map((dest) => (
        <AutoField key={dest} dest={dest} />
      ))}
    </AutoContext.Provider>
  );
}
