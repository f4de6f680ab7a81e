import { useContext, useMemo } from "react";
import type { Infer, Parser, WithFields } from "../parser/infer.js";
import { createHandle } from "./create-handle.js";
import { CommandsContext, useScope } from "./form-context.js";
import type { FormHandle } from "./form-handle.js";
import { useTracker } from "./use-tracker.js";

/**
 * The form's handle, from inside `<ParsedForm>`. The parser is there for its types.
 *
 * @example
 * const form = useParsedForm(article);
 * return <button disabled={!form.isDirty}>Save</button>;
 */
export function useParsedForm<P extends Parser, Fields = Infer<P>>(
  parser: WithFields<P, Fields>,
): FormHandle<Infer<P>, Fields>;
/** The form's handle, from inside `<ParsedForm>`. */
export function useParsedForm(): FormHandle;
export function useParsedForm(): unknown {
  const scope = useScope("useParsedForm");
  const { props, commands } = useContext(CommandsContext)!;
  const view = useTracker(scope.store);
  return useMemo(() => createHandle(scope, view, props, commands), [scope, view, props, commands]);
}
