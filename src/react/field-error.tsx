import {
  type ComponentPropsWithoutRef,
  type ReactElement,
  useCallback,
  useSyncExternalStore,
} from "react";
import { errorId } from "../form/controls/aria.js";
import { useScope } from "./form-context.js";
import type { AnyForm } from "./form-handle.js";

/**
 * The props of `<FieldError>`, and any attribute of a `<span>`.
 *
 * @inline
 */
export interface FieldErrorProps extends Omit<ComponentPropsWithoutRef<"span">, "id" | "children"> {
  dest: string;
  /** Needed only outside `<ParsedForm>`. */
  form?: AnyForm;
}

/**
 * One field's message. The element is always there, as screen readers need to announce a change.
 *
 * It is a `<span>` and a live region, with the role `alert` while it has a message. The message is
 * its control's accessible description.
 */
export function FieldError({ dest, form, ...attributes }: FieldErrorProps): ReactElement {
  const { store, id } = useScope("<FieldError>", form);
  const { listeners, shown } = store;
  const subscribe = useCallback(
    (listener: () => void) => listeners.subscribe(listener, dest),
    [listeners, dest],
  );
  const getMessage = (): string | undefined => shown.errors[dest];
  const message = useSyncExternalStore(subscribe, getMessage, () => store.firstErrors[dest]);
  return (
    <span role={message && "alert"} aria-live="polite" {...attributes} id={errorId(id, dest)}>
      {message}
    </span>
  );
}
