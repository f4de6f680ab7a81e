import { browserSearch, isSameQuery, watchUrl, writeHistory } from "./browser.js";
import { countWrite, timeUntilTurn } from "./pacing.js";
import type { RouterWrites } from "./router-writes.js";

/** How a change is written to the URL. */
export interface QueryWriteOptions {
  /** Whether it replaces the history entry or adds one. Default: `"replace"`. */
  history?: "replace" | "push";
  /** Milliseconds to wait for more changes before the URL is written. Default: 0. */
  debounce?: number;
}

/** A router's way to change the URL. `href` starts with `?`. */
export type Navigate = (href: string, options: { replace: boolean }) => unknown;

/** A change to a query. It is kept as a function, to be applied to the URL as it is by then. */
export type Edit = (search: string) => string;

/** The edits that will make the next history call. */
interface Queue {
  /** The page that they are meant for. */
  readonly path: string;
  readonly edits: Edit[];
  isPush: boolean;
  /** What the edits last gave, and the query that they were applied to. */
  result: string;
  base: string;
}

const RETRY_DELAY = 1000;

/** The page's query, with the writes that are still on their way laid over it. Queries have no `?`. */
export class UrlStore {
  readonly #routerWrites: RouterWrites | undefined;
  #traversals = 0;
  readonly #listeners = new Set<() => void>();
  #navigate: Navigate | undefined;
  /** The query that a provider gave. */
  #given: string | undefined;
  /** With no router, `given` stands in for this query of the browser's, until that changes. */
  #covered: string | undefined;
  #queue: Queue | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #unwatch: (() => void) | undefined;

  /** Only a provider can have a router, so only it brings `routerWrites`, and their bytes. */
  constructor(routerWrites?: RouterWrites) {
    this.#routerWrites = routerWrites;
  }

  /** How often Back or Forward has been used. */
  get traversals(): number {
    return this.#traversals;
  }

  /** The query. A render passes its provider's `search`, which may not have been given yet. */
  getSearch(given = this.#given): string {
    const base = this.#baseSearch(given);
    if (this.#queue?.path !== location.pathname) this.#dropQueue();
    const queue = this.#queue;
    if (queue && queue.base !== base) {
      queue.base = base;
      queue.result = queue.edits.reduce((search, edit) => edit(search), base);
    }
    return queue?.result ?? base;
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    this.#unwatch ??= this.#watch();
    return () => {
      this.#listeners.delete(listener);
      // StrictMode comes straight back.
      queueMicrotask(() => this.#listeners.size === 0 && this.#rest());
    };
  };

  readonly notify = (): void => this.#listeners.forEach((listener) => listener());

  /** Takes what a provider was rendered with. */
  give(search: string | undefined, navigate: Navigate | undefined): void {
    if (search !== this.#given) this.#covered = browserSearch();
    this.#given = search;
    this.#navigate = navigate;
  }

  /** Changes the query at once for readers, and in the URL as soon as it may. */
  write(edit: Edit, { history, debounce = 0 }: QueryWriteOptions): void {
    const before = this.getSearch();
    const result = edit(before);
    const isChange = !isSameQuery(result, before);
    if (isChange) {
      const path = location.pathname;
      const queue = (this.#queue ??= { path, edits: [], isPush: false, result, base: before });
      queue.edits.push(edit);
      queue.isPush ||= history === "push";
      queue.result = result;
    }
    // A write that changes nothing can hurry what is queued, but does not put it off.
    if (isChange || (this.#queue && debounce === 0)) this.#schedule(debounce);
    if (isChange) this.notify();
  }

  /** Writes what is queued, now. */
  readonly flush = (): void => {
    const search = this.getSearch();
    const queue = this.#queue;
    if (!queue) return;
    // Dropped before the commit, because a router may render, and a component write again, inside it.
    this.#dropQueue();
    if (!isSameQuery(search, queue.base) && !this.#commit(search, queue.isPush)) {
      this.#queue = queue;
      this.#schedule(RETRY_DELAY);
    }
    this.notify();
  };

  /** The query less what is queued: the browser's or the provider's, or where a router is bound. */
  #baseSearch(given: string | undefined): string {
    const own = browserSearch();
    if (own !== this.#covered) this.#covered = undefined;
    const isEarly = given !== this.#given;
    const isInForce = isEarly || this.#navigate || this.#covered !== undefined;
    const search = isInForce ? (given ?? own) : own;
    // A render with a query that is not committed yet may be discarded, so it must change nothing.
    if (!isEarly) this.#routerWrites?.hear(search);
    return this.#routerWrites?.destination(search) ?? search;
  }

  #schedule(delay: number): void {
    clearTimeout(this.#timer);
    const wait = Math.max(delay, timeUntilTurn());
    this.#timer = wait > 0 ? setTimeout(this.flush, wait) : undefined;
    if (wait === 0) queueMicrotask(() => this.#timer === undefined && this.flush());
  }

  /** Gives whether the write was taken. */
  #commit(search: string, isPush: boolean): boolean {
    const navigate = this.#navigate;
    const routerWrites = this.#routerWrites;
    countWrite();
    if (navigate && routerWrites) {
      const href = `?${search}${location.hash}`;
      return routerWrites.send(search, () => navigate(href, { replace: !isPush }));
    }
    const isTaken = writeHistory(search, isPush);
    if (isTaken) this.#covered = undefined;
    return isTaken;
  }

  #watch(): () => void {
    return watchUrl({
      // Write before the link is followed: a later write would cancel a slow router's navigation,
      // and Back should find what was typed.
      onLink: () => {
        this.flush();
        this.#routerWrites?.keepLatest();
      },
      onTraverse: () => {
        this.#traversals++;
        this.#cancel();
      },
      onPush: () => this.#routerWrites?.includes(browserSearch()) || this.#cancel(),
      onChange: this.notify,
    });
  }

  /** Stops watching. The queue is written first, since Back could no longer cancel it. */
  #rest(): void {
    this.flush();
    this.#cancel();
    this.#unwatch?.();
    this.#unwatch = undefined;
  }

  #cancel(): void {
    this.#dropQueue();
    this.#routerWrites?.clear();
  }

  #dropQueue(): void {
    clearTimeout(this.#timer);
    this.#timer = this.#queue = undefined;
  }
}
