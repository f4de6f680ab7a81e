import { act, fireEvent, render, renderHook, screen } from "@testing-library/react";
import { DictionaryParser, int, list, password, str } from "dictform";
import { useQueryParams } from "dictform/react";
import { StrictMode } from "react";
import { describe, expect, test, vi } from "vitest";
import { filters, go, open, refuse, startEachAfresh, wait } from "./query-support.js";

startEachAfresh();

function mount(parser = filters, options = undefined) {
  const { result, unmount } = renderHook(() => useQueryParams(parser, options), {
    wrapper: StrictMode,
  });
  const set = (patch, own?) => act(() => result.current.set(patch, own));
  return { result, set, unmount };
}

describe("reading", () => {
  test("a bad param falls back and is reported, and the good ones parse", () => {
    open("?p=0&min=cheap&q=%E0%A4%A&sort=price&__proto__[x]=1&tags[999999999]=a");
    const { values, errors } = mount().result.current;
    expect(values).toMatchObject({ page: 1, min: null, sort: "price", tags: ["a"] });
    expect(Object.keys(errors)).toEqual(["min", "page"]);
    expect(errors.page).toBe("Enter 1 or more");
  });

  test("a rule over two params makes its dest fall back", () => {
    open("?min=9&max=2");
    expect(mount().result.current).toMatchObject({
      values: { min: 9, max: null },
      errors: { max: "Too low" },
    });
  });

  test("a missing required param is null, and is not handed to a check", () => {
    const parser = new DictionaryParser()
      .addParam("code", str, { required: true })
      .check(({ code }) => code.length > 2);
    expect(mount(parser).result.current).toMatchObject({
      values: { code: null },
      errors: { code: "Fill in this field" },
    });
  });

  test("a query past a limit gives the defaults and an error", () => {
    open("?tags=a&tags=b&tags=c");
    const parser = new DictionaryParser({ limits: { entries: 2 } }).addParam("tags", list(str));
    const { values, errors } = mount(parser).result.current;
    expect(values).toEqual({ tags: null });
    expect(Object.keys(errors)).toHaveLength(1);
  });

  test("async rules do not run", () => {
    open("?q=a");
    const validateAsync = vi.fn();
    const parser = new DictionaryParser().addParam("q", str, { validateAsync });
    expect(mount(parser).result.current.values.q).toBe("a");
    expect(validateAsync).not.toHaveBeenCalled();
  });

  test("all hooks agree, and what did not change keeps its identity", () => {
    open("?tags=a&site=https://example.test/");
    const parser = filters.extend().addParam("site", str, { action: (text) => new URL(text) });
    const [first, second] = [mount(parser), mount(parser)];
    const before = second.result.current;
    first.set({ page: 2 });
    const after = second.result.current;
    expect(after.values.page).toBe(2);
    expect(after.values.tags).toBe(before.values.tags);
    expect(after.values.site).toBe(before.values.site);
    expect(after.errors).toBe(before.errors);
    expect(after.set).toBe(before.set);
  });

  test("another parser's write, or a parser built in render, leaves values as they were", () => {
    open("?ids=1");
    const { result } = renderHook(() =>
      useQueryParams(new DictionaryParser().addParam("ids", list(int))),
    );
    const { values } = result.current;
    mount().set({ q: "a" });
    expect(result.current.values).toBe(values);
  });
});

describe("writing", () => {
  test("only the patched keys change, and the hash and the state stay", async () => {
    open("??x&utm=a%20b&p=2&flag&min=bad#top", { key: 7 });
    mount().set({ page: 3, q: "hat", min: undefined });
    await wait();
    expect(location.search + location.hash).toBe("??x&utm=a%20b&p=3&flag&min=bad&q=hat#top");
    expect(history.state).toEqual({ key: 7 });
  });

  test("a default, null and blank text take a param out", async () => {
    open("?p=2&sort=price&q=a&tags[]=x");
    mount().set({ page: 1, sort: null, q: "", tags: [] });
    await wait();
    expect(location.href).toMatch(/\/shop$/);
  });

  test("a write takes out a param's older name", async () => {
    open("?query=old");
    const { result, set } = mount(new DictionaryParser().addParam("q", str, { from: "query" }));
    set({ q: "new" });
    await wait();
    expect([result.current.values.q, location.search]).toEqual(["new", "?q=new"]);
  });

  test("reset keeps other keys, and href writes nothing", async () => {
    open("?utm=1&q=a&p=2");
    const { result } = mount();
    expect(result.current.href({ page: 3 })).toBe("?utm=1&q=a&p=3");
    await wait();
    expect(location.search).toBe("?utm=1&q=a&p=2");
    act(() => result.current.reset());
    await wait();
    expect(location.search).toBe("?utm=1");
  });

  test("an unknown dest is an error that names it", () => {
    expect(() => mount().result.current.set({ p: 2 })).toThrow("no param with the dest 'p'");
  });

  test("a password is never written", async () => {
    const login = new DictionaryParser().addParam("user", str).addParam("key", password);
    const { result, set } = mount(login.extend().addParam("proxy", login));
    const patch = { key: "sesame", proxy: { user: "a", key: "sesame" } };
    expect(result.current.href(patch)).toBe("?proxy.user=a");
    set(patch);
    await wait();
    expect(location.search).toBe("?proxy.user=a");
  });

  test("values change at once, and writes in one tick make one entry", async () => {
    const push = vi.spyOn(history, "pushState");
    const { result, set } = mount();
    set(({ page }) => ({ page: page + 1 }), { history: "push" });
    set(({ page }) => ({ page: page + 1 }));
    mount().set({ q: "a" }, { history: "push" });
    expect([result.current.values.page, location.search]).toEqual([3, ""]);
    await wait();
    expect(location.search).toBe("?p=3&q=a");
    expect(push).toHaveBeenCalledOnce();
  });

  test("a write that changes nothing makes no entry", async () => {
    const push = vi.spyOn(history, "pushState");
    const { set } = mount(filters, { history: "push" });
    set({ page: 2 });
    set({ page: 1 });
    await wait();
    expect(push).not.toHaveBeenCalled();
  });

  test("no 30 seconds hold more than 90 history calls", async () => {
    const times = [];
    const replace = history.replaceState.bind(history);
    vi.spyOn(history, "replaceState").mockImplementation((...call) => {
      times.push(Date.now());
      replace(...call);
    });
    const { set } = mount().result.current;
    await act(async () => {
      for (let page = 2; page <= 200; page++) {
        set({ page });
        await Promise.resolve();
        vi.advanceTimersByTime(200);
      }
    });
    await wait(600);
    expect(location.search).toBe("?p=200");
    const counts = times.map((from) => times.filter((at) => at >= from && at < from + 30_000));
    expect(Math.max(...counts.map(({ length }) => length))).toBeLessThanOrEqual(90);
  });

  test.each([
    ["throws", refuse],
    ["is ignored", () => {}],
  ])("a write that %s is tried again", async (_, write) => {
    vi.spyOn(history, "replaceState").mockImplementationOnce(write);
    const { result, set } = mount();
    set({ q: "a" });
    await wait();
    expect([result.current.values.q, location.search]).toEqual(["a", ""]);
    await wait(1000);
    expect(location.search).toBe("?q=a");
  });
});

describe("a queued write", () => {
  const debounced = () => mount(filters, { debounce: 300 });

  test("is laid over what another script wrote meanwhile", async () => {
    debounced().set({ q: "a" });
    open("?utm=1");
    await wait(300);
    expect(location.search).toBe("?utm=1&q=a");
  });

  test("is cancelled by Back, and Forward does not bring it back", async () => {
    const { result, set } = debounced();
    set({ page: 2 }, { history: "push", debounce: 0 });
    await wait();
    set({ q: "a" });
    await go(-1);
    await wait(300);
    expect([result.current.values.page, result.current.values.q]).toEqual([1, null]);
    await go(1);
    expect([result.current.values.page, location.search]).toEqual([2, "?p=2"]);
  });

  test("never lands on another page", async () => {
    debounced().set({ q: "a" });
    history.pushState(null, "", "/about");
    await wait(300);
    expect(location.search).toBe("");
  });

  test("outlasts a jump to a place in the page", async () => {
    debounced().set({ q: "a" });
    location.hash = "results";
    await wait(300);
    expect(location.search + location.hash).toBe("?q=a#results");
  });

  test("lands before a link is followed", () => {
    let seen;
    const follow = (event) => {
      event.preventDefault();
      seen = location.search;
    };
    render(
      <a href="/about" onClick={follow}>
        About
      </a>,
    );
    debounced().set({ q: "a" });
    fireEvent.click(screen.getByText("About"));
    expect(seen).toBe("?q=a");
  });

  test("lands when the last hook unmounts, which leaves no timer or listener", async () => {
    await wait();
    const [add, remove] = ["add", "remove"].map((verb) => vi.spyOn(window, `${verb}EventListener`));
    const { set, unmount } = debounced();
    set({ q: "a" });
    unmount();
    await wait();
    expect(location.search).toBe("?q=a");
    expect(vi.getTimerCount()).toBe(0);
    expect(add.mock.calls.map(([type]) => type)).toContain("popstate");
    expect(remove.mock.calls).toEqual(expect.arrayContaining(add.mock.calls));
  });

  test("from an unmounted component is for its own page alone", async () => {
    const { set, unmount } = mount();
    unmount();
    set({ q: "a" });
    await wait();
    expect(location.search).toBe("?q=a");
    history.pushState(null, "", "/about");
    set({ q: "b" });
    await wait();
    expect(location.search).toBe("");
  });
});
