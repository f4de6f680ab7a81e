import { bool, decimal, DictionaryParser, type Infer, int, list, str } from "dictform";
import { FieldError, ParsedForm, useQueryForm, useQueryParams } from "dictform/react";
import { findProducts } from "./catalog";
import { Field } from "./field";

const KINDS = ["pens", "paper", "desk"] as const;

export const filters = new DictionaryParser()
  .addParam("q", str, { dest: "query", default: "" })
  .addParam("kind", list(str), { dest: "kinds", choices: KINDS, default: [] })
  .addParam("max", decimal, { min: 0 })
  .addParam("in-stock", bool, { dest: "inStock", default: false })
  .addParam("page", int, { min: 1, default: 1 });

export type Filters = Infer<typeof filters>;

export function SearchForm() {
  const form = useQueryForm(filters, { debounce: 200, clearOnEdit: ["page"] });
  return (
    <ParsedForm form={form} role="search">
      <div className="columns">
        <Field dest="query" label="Search" type="search" />
        <Field dest="max" label="Highest price" />
      </div>
      <fieldset className="choices">
        <legend>Kind</legend>
        {KINDS.map((value) => (
          <label key={value}>
            <input {...form.field("kinds", { value })} /> {value}
          </label>
        ))}
        <FieldError dest="kinds" />
      </fieldset>
      <Field dest="inStock" label="In stock only" />
    </ParsedForm>
  );
}

// No props and no provider: the URL is the state that both components share.
export function SearchResults() {
  const { values, set } = useQueryParams(filters, { history: "push" });
  const { count, products, hasMore } = findProducts(values);
  const { page } = values;
  return (
    <div className="results">
      <ul aria-label="Products">
        {products.map(({ name, price }) => (
          <li key={name}>
            {name} <b>€{price}</b>
          </li>
        ))}
      </ul>
      <output>
        {count} found, page {page}
      </output>
      <button type="button" disabled={page === 1} onClick={() => set({ page: page - 1 })}>
        Previous
      </button>
      <button type="button" disabled={!hasMore} onClick={() => set({ page: page + 1 })}>
        Next
      </button>
    </div>
  );
}
