import type { ReactElement, ReactNode } from "react";
import { controlId, errorId } from "../../form/controls/aria.js";
import type { Place } from "../../shape/locate.js";
import { FieldError } from "../field-error.js";
import { useScope } from "../form-context.js";
import { labelOf } from "./labels.js";

export interface PlaceProps {
  place: Place;
}

function descriptionOf({ param }: Place): string | undefined {
  return param.options.description;
}

export function descriptionId(formId: string, place: Place): string | undefined {
  return descriptionOf(place) ? controlId(`${formId}_about`, place.dest) : undefined;
}

/** A field's description and its error. */
export function Notes({ place }: PlaceProps): ReactElement {
  const id = descriptionId(useScope("<AutoFields>").id, place);
  return (
    <>
      {" "}
      {id && <small id={id}>{descriptionOf(place)}</small>} <FieldError dest={place.dest} />
    </>
  );
}

/** Several controls under one legend. */
export function Group({ place, children }: PlaceProps & { children: ReactNode }): ReactElement {
  const { id } = useScope("<AutoFields>");
  const describedBy = [descriptionId(id, place), errorId(id, place.dest)].filter(Boolean).join(" ");
  return (
    <fieldset data-dest={place.dest} aria-describedby={describedBy}>
      <legend>{labelOf(place)}</legend>
      {children}
      <Notes place={place} />
    </fieldset>
  );
}
