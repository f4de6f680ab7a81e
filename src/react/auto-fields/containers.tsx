import {
  type ComponentType,
  type MouseEvent,
  type ReactElement,
  useContext,
  useMemo,
  useState,
} from "react";
import { joinKey } from "../../base/names.js";
import { DictKeys } from "../../form/features/dict-keys.js";
import { RenderedFields } from "../../form/features/rendered-fields.js";
import { placeOf } from "../../form/values/texts.js";
import type { Structure } from "../../parser/model.js";
import { FieldError } from "../field-error.js";
import { useScope } from "../form-context.js";
import { useDynamicField } from "../use-dynamic-field.js";
import { useFieldList } from "../use-field-list.js";
import { useField } from "../use-field.js";
import { AutoContext } from "./context.js";
import { Group, type PlaceProps } from "./frame.js";
import { labelOf } from "./labels.js";

/** `Child` is passed in, since it renders these in turn. */
export interface ContainerProps extends PlaceProps {
  Child: ComponentType<{ dest: string }>;
}

function Action({
  word,
  of,
  onClick,
  disabled,
}: {
  word: string;
  of: string;
  onClick(event: MouseEvent<HTMLElement>): void;
  disabled?: boolean;
}): ReactElement {
  return (
    <button type="button" aria-label={`${word}: ${of}`} disabled={disabled} onClick={onClick}>
      {word}
    </button>
  );
}

/** A button that is about to go hands the focus to its group's means of adding, which stays. */
function keepFocus({ currentTarget }: MouseEvent<HTMLElement>): void {
  const group = currentTarget.closest("fieldset")!;
  group.querySelector<HTMLElement>(":scope > label > input, :scope > button")?.focus();
}

function useKeys(dest: string): [DictKeys, readonly string[]] {
  const { store, plan } = useScope("<AutoFields>");
  return useDynamicField(store, dest, () =>
    RenderedFields.of(store).share(dest, "keys", () => new DictKeys(store, dest, plan)),
  );
}

export function RowList({ place, Child }: ContainerProps): ReactElement {
  const { plan } = useScope("<AutoFields>");
  const { words } = useContext(AutoContext);
  const { rows, append, remove } = useFieldList(place.dest);
  return (
    <Group place={place}>
      {rows.map(({ key, index, dest }) => (
        <div key={key} data-row="">
          <Child dest={dest} />
          <Action
            word={words.remove}
            of={labelOf(placeOf(plan, dest))}
            onClick={(event) => {
              if (rows.length === 1) keepFocus(event);
              remove(index);
            }}
          />
        </div>
      ))}
      <Action word={words.add} of={labelOf(place)} onClick={() => append()} />
    </Group>
  );
}

export function KeyList({ place, Child }: ContainerProps): ReactElement {
  const { words } = useContext(AutoContext);
  const { dest } = place;
  const [field, keys] = useKeys(dest);
  const [newKey, setNewKey] = useState("");
  const add = (): void => {
    if (!field.canAdd(newKey)) return;
    field.add(newKey);
    setNewKey("");
  };
  return (
    <Group place={place}>
      {keys.map((key) => (
        <div key={key} data-row="">
          <Child dest={joinKey(dest, key)} />
          <Action
            word={words.remove}
            of={key}
            onClick={(event) => {
              keepFocus(event);
              field.remove(key);
            }}
          />
        </div>
      ))}
      <label>
        {words.key}{" "}
        <input
          value={newKey}
          onChange={(event) => setNewKey(event.target.value)}
          onKeyDown={(event) => {
            if (event.key !== "Enter" || event.nativeEvent.isComposing) return;
            event.preventDefault();
            add();
          }}
        />
      </label>
      <Action word={words.add} of={labelOf(place)} disabled={!field.canAdd(newKey)} onClick={add} />
    </Group>
  );
}

/** The other cases' fields are hidden and disabled, not removed, so that their text is kept. */
export function Cases({
  place,
  Child,
  shape,
}: ContainerProps & { shape: Structure & { kind: "variant" } }): ReactElement {
  const { value: tag } = useField(joinKey(place.dest, shape.tag.dest));
  const chosen = shape.plans.get(tag as string);
  const dests = useMemo(
    () => [...new Set([...shape.plans.values()].flatMap((plan) => [...plan.slots.dest.keys()]))],
    [shape],
  );
  return (
    <Group place={place}>
      {dests.map((dest) => {
        const isOff = dest !== shape.tag.dest && !chosen?.slots.dest.has(dest);
        return (
          <fieldset key={dest} role="none" data-case="" hidden={isOff} disabled={isOff}>
            <Child dest={joinKey(place.dest, dest)} />
          </fieldset>
        );
      })}
    </Group>
  );
}

/** A group that holds itself has no end, so each level waits for a value or to be asked for. */
export function OnRequest({
  place,
  children,
}: PlaceProps & { children: ReactElement }): ReactElement {
  const { words } = useContext(AutoContext);
  const [field, keys] = useKeys(place.dest);
  const isOpen = keys.length > 0;
  // One button for both jobs, so that it keeps the focus.
  return (
    <div data-row="">
      {isOpen ? children : `${labelOf(place)} `}
      <Action
        word={isOpen ? words.remove : words.add}
        of={labelOf(place)}
        onClick={() => field.toggle()}
      />
      {!isOpen && <FieldError dest={place.dest} />}
    </div>
  );
}
