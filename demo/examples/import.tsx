import { date, decimal, DictionaryParser, file, type Infer, int, str } from "dictform";
import { parseCsv } from "dictform/csv";
import { ErrorSummary, ParsedForm } from "dictform/react";
import { Field } from "./field";

const delivery = new DictionaryParser()
  .addParam("sku", str, { required: true })
  .addParam("qty", int, { required: true, min: 1, label: "Quantity" })
  .addParam("price", decimal)
  .addParam("due", date);

const upload = new DictionaryParser().addParam("table", file, {
  required: true,
  accept: ".csv,.tsv,text/csv",
  maxSize: 1_000_000,
});

export type Delivery = Infer<typeof delivery>;

export function ImportForm({ onImport }: { onImport(rows: Delivery[]): void }) {
  async function read({ table }: Infer<typeof upload>) {
    const result = await parseCsv(delivery, table);
    // Each message names its row and column, as the spreadsheet does.
    if (!result.success) return { formErrors: result.issues.map(({ message }) => message) };
    onImport(result.data);
  }

  return (
    <ParsedForm parser={upload} onSubmit={read}>
      <Field dest="table" label="A CSV file" />
      <ErrorSummary />
      <button>Import</button>
    </ParsedForm>
  );
}
