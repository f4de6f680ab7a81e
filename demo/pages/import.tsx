import { type ReactElement, useState } from "react";
import field from "../examples/field.tsx?raw";
import { type Delivery, ImportForm } from "../examples/import";
import source from "../examples/import.tsx?raw";
import { Example, Submitted } from "../site/example";
import { mount } from "../site/mount";

const GOOD = `Deliveries in March

SKU;Quantity;Price;Due
PEN-12;1 200;0,45;9 March 2027
INK-7;30;4,50;2027-03-12
`;
const WRONG = `SKU,Quantity,Price,Due
PEN-12,some,0.45,03/04/2027
INK-7,30,4.50,2027-03-12
`;

function Sample({ name, text }: { name: string; text: string }): ReactElement {
  return (
    <a download={name} href={`data:text/csv;charset=utf-8,${encodeURIComponent(text)}`}>
      {name}
    </a>
  );
}

function Page(): ReactElement {
  const [rows, setRows] = useState<Delivery[]>();
  return (
    <Example
      title="CSV import"
      lead="A file as a spreadsheet saves it becomes typed rows, or errors that name their row and column."
      tips={[
        <>
          Import <Sample name="march.csv" text={GOOD} />, with a title and decimal commas.
        </>,
        <>
          Import <Sample name="wrong.csv" text={WRONG} />, whose date has two readings.
        </>,
      ]}
      files={{ "import.tsx": source, "field.tsx": field }}
      outcome={<Submitted values={rows} />}
    >
      <ImportForm onImport={setRows} />
    </Example>
  );
}

mount("import", <Page />);
