import { useQueryParams } from "dictform/react";
import type { ReactElement } from "react";
import catalog from "../examples/catalog.ts?raw";
import field from "../examples/field.tsx?raw";
import { filters, SearchForm, SearchResults } from "../examples/search";
import source from "../examples/search.tsx?raw";
import { Code } from "../site/code";
import { Example } from "../site/example";
import { literal } from "../../src/devtools/literal";
import { mount } from "../site/mount";
import { Sheet } from "../site/sheet";

function CurrentUrl(): ReactElement {
  const { values, errors, href } = useQueryParams(filters);
  return (
    <Sheet tint="green" title="Typed values" note="read from the URL">
      <div className="pad">
        <p className="url">
          search.html<b>{href().replace(/^\?$/, "")}</b>
        </p>
        <Code kind="value">{literal({ values, errors })}</Code>
      </div>
    </Sheet>
  );
}

mount(
  "search",
  <Example
    title="Search"
    lead="The URL is the state. The form writes to it, the results read from it, and a bad link breaks nothing."
    tips={[
      "Filter, and watch the URL. Defaults stay out of it.",
      "Turn the page, then use the browser’s Back button.",
      <>
        Open <a href="?q=pen&kind=pens&max=cheap">a link with one bad param</a>.
      </>,
    ]}
    files={{ "search.tsx": source, "field.tsx": field, "catalog.ts": catalog }}
    outcome={<CurrentUrl />}
  >
    <SearchForm />
    <SearchResults />
  </Example>,
);
