import { type ComponentProps, lazy, type ReactElement, Suspense } from "react";

const Editor = lazy(() => import("./editor"));

/** The editor is the page's largest part, so it loads when it is first shown. */
export function JsonEditor(props: ComponentProps<typeof Editor>): ReactElement {
  return (
    <Suspense fallback={<p className="pad quiet">Loading the editor…</p>}>
      <Editor {...props} />
    </Suspense>
  );
}
