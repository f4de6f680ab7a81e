import { type ComponentPropsWithoutRef, type ReactElement, useMemo } from "react";
import { createSummarizer, type Summary } from "../form/features/summary.js";
import type { View } from "../form/store/tracker.js";
import { useScope } from "./form-context.js";
import type { AnyForm } from "./form-handle.js";
import { useTracker } from "./use-tracker.js";

/**
 * The props of `<ErrorSummary>`, and any attribute of a `<div>`. Children make its heading.
 *
 * @inline
 */
export interface ErrorSummaryProps extends ComponentPropsWithoutRef<"div"> {
  /** Needed only outside `<ParsedForm>`. */
  form?: AnyForm;
}

function readSummary({ tracker }: View, summarize: () => Summary): Summary {
  return tracker.read("summary", summarize);
}

/**
 * The form's own errors, and a link to each wrong field. With no errors it renders nothing.
 *
 * Its children make its heading. Links are in document order. A field is named by its param's
 * `label`, else by its `aria-labelledby`, `aria-label`, `<label>` or `<legend>`, else by its dest.
 */
export function ErrorSummary({
  form,
  children,
  ...attributes
}: ErrorSummaryProps): ReactElement | null {
  const { store } = useScope("<ErrorSummary>", form);
  const view = useTracker(store);
  const summarize = useMemo(() => createSummarizer(view.store), [view.store]);
  const { formErrors, fields } = useMemo(() => readSummary(view, summarize), [view, summarize]);
  if (formErrors.length + fields.length === 0) return null;
  return (
    <div role="alert" {...attributes}>
      {children}
      <ul>
        {formErrors.map((message, index) => (
          <li key={index}>{message}</li>
        ))}
        {fields.map(({ dest, label, message, target }) => (
          <li key={dest}>
            <a
              href={`#${target}`}
              onClick={(event) => {
                event.preventDefault();
                store.focus.toField(dest);
              }}
            >
              {/* One text: a browser that translates the page swaps out the nodes that React would update. */}
              {`${label}: ${message}`}
            </a>
          </li>
        ))}
      </ul>
    </div>
  );
}
