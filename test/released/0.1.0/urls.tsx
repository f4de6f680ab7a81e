import assert from "node:assert/strict";
import { test } from "node:test";
import { render, renderHook } from "@testing-library/react";
import { DictionaryParser, int, parseQuery, str } from "dictform";
import { QueryProvider, useQueryForm, useQueryParams } from "dictform/react";
import { command, control, type } from "./page.js";

const filters = new DictionaryParser().addParam("q", str).addParam("page", int, { default: 1 });

test("useQueryParams reads and writes the page's URL", async () => {
  history.replaceState(null, "", "/?q=a&page=x&other=1");
  const { result } = renderHook(() => useQueryParams(filters, { history: "replace", debounce: 0 }));
  assert.deepEqual(result.current.values, { q: "a", page: 1 });
  assert.ok(result.current.errors.page);
  assert.equal(result.current.href({ q: null, page: 3 }), "?page=3&other=1");

  const entries = history.length;
  await command(() => result.current.set(({ page }) => ({ page: page + 1 }), { history: "push" }));
  assert.deepEqual([parseQuery(filters).data, history.length], [{ q: "a", page: 2 }, entries + 1]);
  await command(() => result.current.reset());
  assert.equal(location.search, "?other=1");
});

test("<QueryProvider> gives the query, and takes the writes", async () => {
  const calls: unknown[] = [];
  const { result } = renderHook(() => useQueryParams(filters), {
    wrapper: ({ children }) => (
      <QueryProvider
        search="?q=given"
        navigate={async (href, { replace }) => calls.push(href, replace)}
      >
        {children}
      </QueryProvider>
    ),
  });
  await command(() => result.current.set({ page: 2 }));
  assert.deepEqual(calls, ["?q=given&page=2", true]);
});

function Search() {
  const form = useQueryForm(filters, {
    clearOnEdit: ["page"],
    history: "replace",
    debounce: 0,
    showErrors: "blur",
  });
  return (
    <form {...form.props}>
      <input {...form.field("q")} />
    </form>
  );
}

test("useQueryForm binds a form to the URL", async () => {
  history.replaceState(null, "", "/?q=a&page=2");
  render(<Search />);
  assert.equal(control("q").value, "a");
  await type("q", "b");
  assert.equal(location.search, "?q=b");
});
