import { act, renderHook } from "@testing-library/react";
import { QueryProvider, useQueryParams } from "dictform/react";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { filters, go, open, startEachAfresh, wait } from "./query-support.js";

startEachAfresh();

/** Mounts a hook, under a provider if there are `props` for one. */
function mount(props?, options?) {
  const wrapper = props && (({ children }) => <QueryProvider {...props}>{children}</QueryProvider>);
  const { result } = renderHook(() => useQueryParams(filters, options), { wrapper });
  return { result, set: (patch, own?) => act(() => result.current.set(patch, own)) };
}

function addBase(href) {
  const base = document.head.appendChild(Object.assign(document.createElement("base"), { href }));
  onTestFinished(() => base.remove());
}

describe("a debounced write", () => {
  test("is not hurried by a write of another key", async () => {
    const { result, set } = mount();
    set({ q: "a" }, { debounce: 300 });
    set({ page: 2 });
    await wait(299);
    expect([location.search, result.current.values.q]).toEqual(["?p=2", "a"]);
    await wait(1);
    expect(location.search).toBe("?p=2&q=a");
  });

  test("holds back no write of another key, and lends it no options", async () => {
    const push = vi.spyOn(history, "pushState");
    const { set } = mount();
    set({ page: 2 });
    set({ min: 1 }, { debounce: 100 });
    set({ q: "a" }, { debounce: 300, history: "push" });
    await wait();
    expect(location.search).toBe("?p=2");
    await wait(100);
    expect([location.search, push.mock.calls.length]).toEqual(["?p=2&min=1", 0]);
    await wait(200);
    expect([location.search, push.mock.calls.length]).toEqual(["?p=2&min=1&q=a", 1]);
  });

  test("of two keys lands as one, unless a later write takes one of them", async () => {
    open("?p=3");
    const { set } = mount(undefined, { debounce: 300 });
    for (const q of ["a", "ab"]) {
      set({ q, page: null });
      await wait(200);
    }
    expect(location.search).toBe("?p=3");
    set({ page: 5 }, { debounce: 0 });
    await wait();
    expect(location.search).toBe("?p=5");
    await wait(100);
    expect(location.search).toBe("?p=5&q=ab");
  });

  test("is hurried by a write of its own key", async () => {
    const { set } = mount();
    set({ q: "a" }, { debounce: 300 });
    set({ q: "a" });
    await wait();
    expect(location.search).toBe("?q=a");
  });
});

describe("shallow and scroll", () => {
  test("reach navigate, from the hook or from one write", async () => {
    const navigate = vi.fn();
    const { set } = mount({ search: "", navigate }, { shallow: true });
    set({ q: "a" }, { shallow: undefined });
    await wait();
    set({ page: 2 }, { shallow: false, scroll: true });
    await wait();
    expect(navigate.mock.calls.map(([, options]) => options)).toStrictEqual([
      { replace: true, shallow: true },
      { replace: true, shallow: false, scroll: true },
    ]);
  });

  test.each([
    ["in the same tick", false],
    ["while the router loads", true],
  ])("a shallow write %s does not rob another of its load", async (_, isSent) => {
    const navigate = vi.fn();
    const { set } = mount({ search: "", navigate });
    set({ page: 2 });
    if (isSent) await wait();
    set({ q: "a" }, { shallow: true });
    await wait();
    expect(navigate).toHaveBeenLastCalledWith("?p=2&q=a", { replace: true, shallow: false });
  });

  test("with no router, only scroll moves the page", async () => {
    const scrollTo = vi.spyOn(window, "scrollTo").mockImplementation(() => {});
    const { set } = mount();
    set({ page: 2 }, { shallow: true });
    await wait();
    expect([location.search, scrollTo.mock.calls]).toEqual(["?p=2", []]);
    set({ page: 3 }, { scroll: true });
    await wait();
    expect(scrollTo.mock.calls).toEqual([[0, 0]]);
  });
});

describe("a query in the hash", () => {
  test("is read and written there, and the rest of the URL stays", async () => {
    open("?p=9#/list?p=2&utm=1#top");
    const { result, set } = mount({ hash: true });
    expect(result.current.values.page).toBe(2);
    expect(result.current.href({ page: 5 })).toBe("#/list?p=5&utm=1");
    set({ page: 3, q: "a#b?" }, { history: "push" });
    await wait();
    expect(location.search + location.hash).toBe("?p=9#/list?p=3&utm=1&q=a%23b%3F#top");
    await go(-1);
    expect(result.current.values).toMatchObject({ page: 2, q: null });
  });

  test("starts a hash where there is none, and follows a new one", async () => {
    const { result, set } = mount({ hash: true });
    set({ page: 2 });
    await wait();
    expect(location.search + location.hash).toBe("#?p=2");
    location.hash = "/list?p=4";
    await wait(10);
    expect(result.current.values.page).toBe(4);
  });

  test("a queued write never lands on another route", async () => {
    open("#/list");
    mount({ hash: true }).set({ q: "a" }, { debounce: 300 });
    open("#/about");
    await wait(300);
    expect(location.hash).toBe("#/about");
  });

  test("a router gets the query alone, for writes and for links", async () => {
    open("#/list?p=2");
    const navigate = vi.fn();
    const { result, set } = mount({ hash: true, search: "?p=2", navigate });
    expect(result.current.href({ page: 5 })).toBe("?p=5");
    set({ page: 3 });
    await wait();
    expect(navigate.mock.calls).toEqual([["?p=3", { replace: true }]]);
  });

  test("a navigate that assigns the hash cancels no other write", async () => {
    open("#/list");
    const navigate = (href) => void (location.hash = `/list${href}`);
    const { set } = mount({ hash: true, navigate });
    set({ q: "a" }, { debounce: 300 });
    set({ page: 2 });
    await wait(400);
    expect(location.hash).toBe("#/list?p=2&q=a");
  });

  test("search alone stands in for it", async () => {
    open("#/list");
    const { set } = mount({ hash: true, search: "q=a" });
    set({ page: 2 });
    await wait();
    expect(location.search + location.hash).toBe("#/list?q=a&p=2");
  });
});

test.each([
  ["the query", undefined, "/shop", "/shop?p=2"],
  ["the hash", { hash: true }, "/shop?a=1#/list", "/shop?a=1#/list?p=2"],
])("under a <base>, a link to %s stays on the page", (_, props, from, to) => {
  open(from);
  addBase("/assets/");
  const href = mount(props).result.current.href({ page: 2 });
  expect(new URL(href, document.baseURI).href).toBe(location.origin + to);
});

test.each([
  ["the History API", undefined],
  ["a router", { navigate: (href) => history.replaceState(null, "", href) }],
])("a write through %s that the page cancels is asked once, and undone", async (_, props) => {
  const navigation = new EventTarget();
  vi.stubGlobal("navigation", navigation);
  navigation.addEventListener("navigate", (event) => event.preventDefault());
  const replace = vi.spyOn(history, "replaceState").mockImplementation(() => {
    navigation.dispatchEvent(new Event("navigate", { cancelable: true }));
  });
  const { result, set } = mount(props);
  set({ q: "a" });
  await wait();
  expect([result.current.values.q, result.current.texts.q]).toEqual([null, ""]);
  await wait(3000);
  expect(replace).toHaveBeenCalledOnce();
});
