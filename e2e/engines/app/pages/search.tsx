import { DictionaryParser, bool, int, str } from "dictform";
import {
  FieldError,
  ParsedForm,
  QueryProvider,
  useQueryForm,
  useQueryParams,
} from "dictform/react";

const filters = new DictionaryParser()
  .addParam("q", str, { default: "" })
  .addParam("max", int)
  .addParam("stock", bool, { default: true })
  .addParam("page", int, { default: 1 });

function Search() {
  const form = useQueryForm(filters, { debounce: 0 });
  const { values, errors, set } = useQueryParams(filters);
  return (
    <>
      <ParsedForm form={form}>
        <input {...form.field("q")} aria-label="Search in a form" />
        <input {...form.field("max")} aria-label="Highest price" />
        <input {...form.field("stock")} aria-label="In stock" />
        <FieldError dest="max" />
      </ParsedForm>
      <input
        id="controlled"
        aria-label="Search in a controlled input"
        value={values.q}
        onChange={(event) => set({ q: event.target.value })}
      />
      <button id="next" onClick={() => set({ page: values.page + 1 }, { history: "push" })}>
        Next
      </button>
      <p id="values">{JSON.stringify(values)}</p>
      <p id="errors">{JSON.stringify(errors)}</p>
    </>
  );
}

export default function SearchPage({ search }) {
  return (
    <QueryProvider search={search}>
      <Search />
    </QueryProvider>
  );
}
