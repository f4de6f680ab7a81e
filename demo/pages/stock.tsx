import { type ReactElement, useState } from "react";
import field from "../examples/field.tsx?raw";
import { type Stock, StockForm } from "../examples/stock";
import source from "../examples/stock.tsx?raw";
import { Example, Submitted } from "../site/example";
import { mount } from "../site/mount";

const stored = {
  lines: Array.from({ length: 10_000 }, (_, index) => ({
    id: index + 1,
    name: `Article ${index + 1}`,
    count: index % 40,
  })),
};

/** Ten thousand rows are too many to print. */
function summarize({ lines }: Stock): object {
  const isEdited = ({ id, name, count }: Stock["lines"][number]): boolean =>
    name !== stored.lines[id - 1]!.name || count !== stored.lines[id - 1]!.count;
  return { rowsSent: lines.length, edited: lines.filter(isEdited) };
}

function Page(): ReactElement {
  const [summary, setSummary] = useState<object>();
  return (
    <Example
      title="Virtual list"
      lead="Ten thousand rows, of which a handful are mounted. All of them are validated and sent."
      tips={[
        "Edit a row, scroll far away, and save.",
        <>
          Enter <kbd>-1</kbd>, scroll away and save. The list takes you back.
        </>,
      ]}
      files={{ "stock.tsx": source, "field.tsx": field }}
      outcome={<Submitted values={summary} />}
    >
      <StockForm stored={stored} onSave={(stock) => setSummary(summarize(stock))} />
    </Example>
  );
}

mount("stock", <Page />);
