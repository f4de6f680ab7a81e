import { act } from "@testing-library/react";
import { bool, date, DictionaryParser, float, int, list, str } from "dictform";
import { afterEach, beforeEach, vi } from "vitest";

export const filters = new DictionaryParser()
  .addParam("q", str)
  .addParam("min", float, { min: 0 })
  .addParam("max", float)
  .addParam("tags", list(str), { default: [] })
  .addParam("sort", str, { choices: ["new", "price"], default: "new" })
  .addParam("since", date)
  .addParam("stock", bool, { default: true })
  .addParam("p", int, { dest: "page", min: 1, default: 1 })
  .check(({ min, max }) => min === null || max === null || min <= max || "Too low", {
    dest: "max",
  });

export const open = (href, state = null) => history.replaceState(state, "", href);

/** Lets time pass, and queued writes land. */
export const wait = (time = 0) => act(async () => void (await vi.advanceTimersByTimeAsync(time)));

export async function go(delta) {
  history.go(delta);
  await wait(10);
}

/** What Safari does past its cap. */
export function refuse() {
  throw new DOMException("Too many history calls", "SecurityError");
}

let now = Date.now();

/** Gives each test a fake clock, an empty query and the whole of the cap on history calls. */
export function startEachAfresh() {
  beforeEach(() => {
    vi.useFakeTimers({ now: (now += 3_600_000) });
    history.pushState(null, "", "/shop");
  });
  afterEach(async () => {
    await wait();
    vi.restoreAllMocks();
    vi.useRealTimers();
  });
}
