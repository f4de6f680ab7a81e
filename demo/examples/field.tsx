import { FieldError, useField } from "dictform/react";
import type { ComponentProps } from "react";

type Props = ComponentProps<"input"> & { dest: string; label: string };

/** A label, an input and its error. The parser gives the name, type and ARIA. */
export function Field({ dest, label, ...attributes }: Props) {
  const field = useField(dest);
  return (
    <div className="field">
      <label htmlFor={field.props.id}>{label}</label>
      <input {...field.props} {...attributes} />
      {field.isValidating && <small>Checking…</small>}
      <FieldError dest={dest} />
    </div>
  );
}
