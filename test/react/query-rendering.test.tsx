import { act, fireEvent, render, renderHook, screen } from "@testing-library/react";
import { decimal, DictionaryParser, int, list, password, str } from "dictform";
import { QueryProvider, useQueryParams } from "dictform/react";
import { memo, Profiler, StrictMode, Suspense, useEffect, useState, useTransition } from "react";
import { describe, expect, test, vi } from "vitest";
import { go, open, startEachAfresh, wait } from "./query-support.js";

startEachAfresh();

const paging = new DictionaryParser().addParam("page", int, { default: 1 }).addParam("q", str);
const theme = new DictionaryParser().addParam("theme", str);

/** A router that shows each write 100 ms late, with its keys sorted. */
function SlowRouter({ children }) {
  const [search, setSearch] = useState("");
  function navigate(href) {
    const params = new URLSearchParams(href);
    params.sort();
    setTimeout(() => setSearch(String(params)), 100);
  }
  return (
    <QueryProvider search={search} navigate={navigate}>
      {children}
    </QueryProvider>
  );
}

const wrappers = [
  ["no provider", StrictMode],
  ["a router", SlowRouter],
] as const;

describe.each(wrappers)("with %s", (_, wrapper) => {
  function mount(children) {
    const page = {};
    const report = (handle) => void Object.assign(page, handle);
    function Writer() {
      const handle = useQueryParams(paging);
      useEffect(() => report(handle));
      return null;
    }
    render(
      <>
        <Writer />
        {children}
      </>,
      { wrapper },
    );
    return async (patch) => {
      act(() => page.set(patch));
      await wait(200);
    };
  }

  test("a write renders no hook whose params stay the same", async () => {
    const onRender = vi.fn();
    const Theme = () => useQueryParams(theme).values.theme;
    const set = mount(
      <Profiler id="theme" onRender={onRender}>
        <Theme />
      </Profiler>,
    );
    onRender.mockClear();
    await set({ q: "a b", page: 2 });
    await set({ q: null });
    expect(onRender).not.toHaveBeenCalled();
  });

  test("a link still gets the other keys, even in a memoized child", async () => {
    const Link = memo(({ href }) => <a href={href({ theme: "dark" })}>Dark</a>);
    const Theme = () => <Link href={useQueryParams(theme).href} />;
    await mount(<Theme />)({ page: 2 });
    expect(screen.getByText("Dark")).toHaveAttribute("href", "?page=2&theme=dark");
  });

  test("a hook that skipped a write has it for a handler, and for a new parser", async () => {
    function Theme() {
      const [[parser, link], setState] = useState([theme, ""]);
      const { values, href } = useQueryParams(parser);
      return <button onClick={() => setState([paging, href()])}>{link + values.page}</button>;
    }
    await mount(<Theme />)({ page: 2 });
    fireEvent.click(screen.getByRole("button"));
    expect(screen.getByRole("button")).toHaveTextContent("?page=22");
  });

  describe("a transition", () => {
    function mountPages() {
      const loaded = new Set([1, 3]);
      let finish;
      const loading = new Promise((resolve) => (finish = resolve));
      function Results() {
        const { page } = useQueryParams(paging).values;
        if (!loaded.has(page)) throw loading;
        return <p>Page {page}</p>;
      }
      function Pager() {
        const { values, texts, set, href } = useQueryParams(paging);
        const [isPending, startTransition] = useTransition();
        return (
          <>
            <button onClick={() => startTransition(() => set({ page: 2 }))}>Next</button>
            <input value={texts.q} onChange={(event) => set({ q: event.target.value })} />
            <a href={href()}>{`${values.page}${isPending ? " pending" : ""}`}</a>
            <Suspense fallback="Loading">
              <Results />
            </Suspense>
          </>
        );
      }
      const set = mount(<Pager />);
      return { set, load: () => act(async () => finish(loaded.add(2))) };
    }

    async function start() {
      await act(async () => fireEvent.click(screen.getByText("Next")));
      await wait(200);
    }

    function expectShown(page, status) {
      expect(screen.getByText(`Page ${page}`)).toBeVisible();
      expect(screen.getByRole("link").textContent).toBe(status);
    }

    test("keeps the old page while it is pending, and lets typing through", async () => {
      const { load } = mountPages();
      await start();
      expectShown(1, "1 pending");
      await act(async () => {
        fireEvent.change(screen.getByRole("textbox"), { target: { value: "a b" } });
      });
      await wait(200);
      expect(screen.getByRole("textbox")).toHaveValue("a b");
      expectShown(1, "1 pending");
      await load();
      expectShown(2, "2");
      expect(screen.getByRole("textbox")).toHaveValue("a b");
    });

    test("gives way to a later write of its key", async () => {
      const { set } = mountPages();
      await start();
      await set({ page: 3 });
      expectShown(3, "3");
    });

    test("is not needed to leave a page that is suspended", async () => {
      const { set } = mountPages();
      await set({ page: 2 });
      expect(screen.getByText("Loading")).toBeVisible();
      await set({ page: 3 });
      expectShown(3, "3");
    });
  });
});

test("Back and Forward render only the hooks that they concern", async () => {
  const onRender = vi.fn();
  history.pushState(null, "", "?page=2");
  renderHook(() => onRender(useQueryParams(theme).values.theme));
  await go(-1);
  history.pushState(null, "", "?theme=dark");
  act(() => void dispatchEvent(new PopStateEvent("popstate")));
  expect(onRender.mock.calls).toEqual([[null], ["dark"]]);
});

describe("texts", () => {
  const parser = new DictionaryParser()
    .addParam("q", str, { trim: true, minLength: 3, from: "query" })
    .addParam("city", str, { default: "Oslo" })
    .addParam("price", decimal)
    .addParam("key", password)
    .addParam("p", int, { dest: "page", default: 1 })
    .addParam("tags", list(str));

  function mount() {
    const { result } = renderHook(() => useQueryParams(parser), { wrapper: StrictMode });
    return { result, set: (patch, own?) => act(() => result.current.set(patch, own)) };
  }

  test("are as in the URL, valid or not, and a list has none", () => {
    open("?query=a&p=two&price=1.50&tags=a");
    expect(mount().result.current.texts).toEqual({
      q: "a",
      city: "",
      price: "1.50",
      key: "",
      page: "two",
    });
  });

  test.each([
    ["q", " wool hat ", "wool hat", "?q=+wool+hat+"],
    ["city", "Oslo", "Oslo", ""],
    ["price", "-1.50", "-1.50", "?price=-1.50"],
    ["key", "sesame", null, ""],
  ])("%s takes each key of %j", async (dest, text, value, search) => {
    const { result, set } = mount();
    for (const key of text) {
      set({ [dest]: result.current.texts[dest] + key });
      await wait();
    }
    const { texts, values } = result.current;
    expect([texts[dest], values[dest], location.search]).toEqual([text, value, search]);
  });

  test("are shared by all hooks, and a value that is no text is spelled", () => {
    const [first, second] = [mount(), mount()];
    first.set({ q: " ", page: 1 });
    expect(second.result.current.texts).toMatchObject({ q: " ", page: "1" });
    second.set({ q: null, page: 20 });
    expect(first.result.current.texts).toMatchObject({ q: "", page: "20" });
  });

  test("give way to Back and to a reset", async () => {
    const { result, set } = mount();
    set({ page: 2, q: " " }, { history: "push" });
    await wait();
    await go(-1);
    expect(result.current.texts).toMatchObject({ q: "", page: "" });
    set({ city: "Oslo" });
    act(() => result.current.reset());
    expect(result.current.texts.city).toBe("");
  });

  test("a number still cannot be set to text", () => {
    expect(() => mount().result.current.set({ page: "two" })).toThrow("parameter 'p'");
  });
});
