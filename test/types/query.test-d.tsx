import { DictionaryParser, int, list, str } from "dictform";
import { QueryProvider, useQueryForm, useQueryParams } from "dictform/react";
import { expectTypeOf } from "vitest";

const filters = new DictionaryParser()
  .addParam("q", str)
  .addParam("tags", list(str), { default: [] })
  .addParam("sort", str, { choices: ["new", "price"], default: "new" })
  .addParam("p", int, { dest: "page", default: 1 });

export function Params() {
  const { values, texts, errors, set, href } = useQueryParams(filters, { history: "push" });
  expectTypeOf(values).toEqualTypeOf<{
    q: string | null;
    tags: string[];
    sort: "new" | "price";
    page: number;
  }>();
  expectTypeOf(errors.page).toEqualTypeOf<string | undefined>();
  expectTypeOf(texts).toEqualTypeOf<{
    readonly q: string;
    readonly sort: string;
    readonly page: string;
  }>();
  set({ q: "a" }, { shallow: true, scroll: true });
  set({ page: null, tags: ["a"] as const }, { debounce: 100 });
  set(({ page }) => ({ page: page + 1 }));
  // @ts-expect-error a patch is by dest
  set({ p: 2 });
  // @ts-expect-error it is not among the choices
  href({ sort: "old" });
  return <a href={href()}>Here</a>;
}

export function Form() {
  const form = useQueryForm(filters, {
    clearOnEdit: ["page"],
    onSubmit: (values) => expectTypeOf(values.page).toEqualTypeOf<number>(),
  });
  form.setValue("page", 2);
  // @ts-expect-error there is no such dest
  useQueryForm(filters, { clearOnEdit: ["p"] });
  // @ts-expect-error the URL holds the starting values
  useQueryForm(filters, { defaultValues: { q: "a" } });
  return (
    <QueryProvider hash search={new URLSearchParams()} navigate={(_, { replace }) => replace}>
      <form {...form.props} />
    </QueryProvider>
  );
}
