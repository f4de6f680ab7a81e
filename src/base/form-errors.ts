/** Errors for a form to show: by dest, and about the form as a whole. */
export interface FormErrors {
  errors?: Readonly<Record<string, string | undefined>>;
  formErrors?: readonly string[];
}

/** A server's answer to a form, as plain JSON. Pass it to the form as `result`. */
export interface Reply {
  errors: Record<string, string>;
  formErrors: string[];
  /** What was typed, by name, less passwords and files. */
  entries: [name: string, value: string][];
}

/** A message, a list of messages, or the errors inside a group or a list. */
export type ErrorTree =
  | string
  | null
  | undefined
  | readonly ErrorTree[]
  | { readonly [key: string]: ErrorTree };

/** Errors as a server may send them: by dest or by name, flat or nested. */
export interface ServerErrors {
  errors?: { readonly [key: string]: ErrorTree };
  formErrors?: readonly string[];
}
