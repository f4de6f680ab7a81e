import type { ReactElement } from "react";
import { inDevelopment } from "../base/development.js";
import type { AnyForm } from "../react/form-handle.js";
import { Panel } from "./panel.js";

/** The props of `<FormDevtools>`. */
export interface FormDevtoolsProps {
  /** Needed only outside `<ParsedForm>`. */
  form?: AnyForm;
}

/**
 * A panel that shows each field's text, value, default, flags and error, the controls that match no
 * param, and why the last submit was refused. It masks passwords, and a production build drops it.
 *
 * @example
 * <ParsedForm parser={signup}>
 *   <AutoFields />
 *   <FormDevtools />
 * </ParsedForm>
 */
export function FormDevtools({ form }: FormDevtoolsProps): ReactElement | null {
  let panel: ReactElement | null = null;
  inDevelopment(() => (panel = <Panel form={form} />));
  return panel;
}
