import { act, fireEvent, render, screen } from "@testing-library/react";
import { QueryProvider, useQueryForm, useQueryParams } from "dictform/react";
import { useEffect, useState } from "react";
import { hydrateRoot } from "react-dom/client";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { filters, open, refuse, startEachAfresh, wait } from "./query-support.js";
import { serverHtml } from "./server-html.js";

startEachAfresh();

function Page() {
  const form = useQueryForm(filters);
  const { values } = useQueryParams(filters);
  return (
    <form {...form.props}>
      <input {...form.field("q")} aria-label="q" />
      <output>{values.q}</output>
      <a href="?q=ab" onClick={(event) => event.preventDefault()}>
        Link
      </a>
    </form>
  );
}

const input = () => screen.getByLabelText("q");
const shown = () => [input().value, screen.getByRole("status").textContent];

async function type(value) {
  fireEvent.input(input(), { target: { value } });
  await wait();
}

describe("with a router", () => {
  /** A router that shows a query only when the test says so. */
  function mountRouter(navigate = vi.fn(), search = "") {
    const tree = (text) => (
      <QueryProvider search={text} navigate={navigate}>
        <Page />
      </QueryProvider>
    );
    const { rerender } = render(tree(search));
    return { navigate, show: (text) => rerender(tree(text)) };
  }

  test("navigate gets a relative href with the hash, and the history is left alone", async () => {
    open("#top");
    const { navigate } = mountRouter(vi.fn(), "?utm=1");
    await type("a b");
    expect(navigate.mock.calls).toEqual([["?utm=1&q=a+b#top", { replace: true }]]);
    expect(location.search).toBe("");
  });

  test("old writes that it echoes, in its own spelling, undo nothing", async () => {
    const { show } = mountRouter(vi.fn(), "utm=1");
    for (const text of ["a", "a b", "a", "a c"]) await type(text);
    for (const echo of ["q=a&utm=1", "q=a%20b&utm=1", "q=a&utm=1", "q=a%20c&utm=1"]) {
      show(echo);
      expect(shown()).toEqual(["a c", "a c"]);
    }
    show("q=a&utm=1");
    expect(shown()).toEqual(["a", "a"]);
  });

  test("a link to a write that it skipped is no echo", async () => {
    const { show } = mountRouter(vi.fn(), "q=a");
    await type("ab");
    await type("a");
    fireEvent.click(screen.getByText("Link"));
    show("q=ab");
    expect(shown()).toEqual(["ab", "ab"]);
  });

  test.each([
    ["a promise", async () => {}, 1000],
    ["nothing", () => {}, 10_000],
  ])("a write that it blocks, returning %s, is given up", async (_, navigate, patience) => {
    mountRouter(navigate, "q=a");
    await type("b");
    await wait(patience - 1);
    expect(shown()).toEqual(["b", "b"]);
    await wait(1);
    expect(shown()).toEqual(["a", "a"]);
  });

  test("a write that it is still loading is waited for", async () => {
    mountRouter(() => new Promise(() => {}));
    await type("b");
    await wait(60_000);
    expect(shown()).toEqual(["b", "b"]);
  });

  test("a write that makes it throw is tried again", async () => {
    const { navigate } = mountRouter();
    navigate.mockImplementationOnce(refuse);
    await type("a");
    await wait(1000);
    expect(navigate.mock.calls.map(([href]) => href)).toEqual(["?q=a", "?q=a"]);
  });

  test("a write that it has not shown does not show on the next page", async () => {
    const { show } = mountRouter();
    await type("a");
    history.pushState(null, "", "/about");
    show("");
    expect(shown()).toEqual(["", ""]);
  });

  test("a new page never renders with the last page's query", () => {
    const seen = vi.fn();
    function Results() {
      const { page } = useQueryParams(filters).values;
      useEffect(() => void seen(page), [page]);
      return null;
    }
    const tree = (key, search) => (
      <QueryProvider search={search} navigate={() => {}}>
        <Results key={key} />
      </QueryProvider>
    );
    render(tree("first", "p=3")).rerender(tree("second", "p=7"));
    expect(seen.mock.calls).toEqual([[3], [7]]);
  });

  test("given only navigate, the browser's URL is the echo", async () => {
    function App() {
      const [, setHref] = useState("");
      const navigate = (href) =>
        setTimeout(() => {
          open(href);
          setHref(href);
        }, 100);
      return (
        <QueryProvider navigate={navigate}>
          <Page />
        </QueryProvider>
      );
    }
    render(<App />);
    await type("a");
    await wait(50);
    await type("ab");
    await wait(50);
    expect([location.search, ...shown()]).toEqual(["?q=a", "ab", "ab"]);
    await wait(50);
    expect([location.search, ...shown()]).toEqual(["?q=ab", "ab", "ab"]);
  });
});

describe("with only search", () => {
  const tree = (search) => (
    <QueryProvider search={search}>
      <Page />
    </QueryProvider>
  );

  test("it stands in for the browser's query, and writes start from it", async () => {
    const { rerender } = render(tree(new URLSearchParams("q=a&p=2")));
    expect(shown()).toEqual(["a", "a"]);
    await type("b");
    expect([location.search, ...shown()]).toEqual(["?q=b&p=2", "b", "b"]);
    rerender(tree("?q=c"));
    expect(shown()).toEqual(["c", "c"]);
    await type("");
    expect([location.search, ...shown()]).toEqual(["", "", ""]);
  });

  test.each([
    ["the same query", tree("?q=a"), "a"],
    ["another query", tree("?q=cached"), "cached"],
    ["no provider", <Page key="page" />, ""],
  ])("a page rendered with %s hydrates, and then follows the browser", async (_, page, first) => {
    // React 18 warns of layout effects when it renders for a server where there is a document.
    const error = vi.spyOn(console, "error").mockImplementation(() => {});
    const container = document.body.appendChild(document.createElement("div"));
    container.innerHTML = serverHtml(page);
    error.mockClear();
    expect(shown()).toEqual([first, first]);

    open("?q=a");
    const onRecoverableError = vi.fn();
    const root = await act(async () => hydrateRoot(container, page, { onRecoverableError }));
    onTestFinished(() => {
      act(() => root.unmount());
      container.remove();
    });
    expect([location.search, ...shown()]).toEqual(["?q=a", "a", "a"]);
    expect(onRecoverableError).not.toHaveBeenCalled();
    expect(error).not.toHaveBeenCalled();
  });
});
