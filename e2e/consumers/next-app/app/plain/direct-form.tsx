"use client";

import { FieldError, ParsedForm } from "dictform/react";
import { subscribe } from "./actions";
import { subscription } from "./parser";

/** A form whose server action is given as it is, with no `useActionState`. */
export function DirectForm() {
  return (
    <ParsedForm parser={subscription} action={subscribe}>
      <input name="email" aria-label="Email" />
      <FieldError dest="email" />
      <button>Subscribe</button>
    </ParsedForm>
  );
}
