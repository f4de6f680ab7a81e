import { isSameQuery, navigateEventOf } from "./browser.js";

/** How long a router has to show a write, once its promise settles or if it returns none. */
const PATIENCE_AFTER_PROMISE = 1000;
const PATIENCE = 10_000;

/** What the writes need to know of their store. */
interface RouterHost {
  page(): string;
  browserSearch(): string;
  onGiveUp(): void;
}

/**
 * The queries that a router was sent and has not shown yet. A slow router shows them one by one,
 * and an old one must not undo a newer.
 */
export class RouterWrites {
  readonly #host: RouterHost;
  #awaited: string[] = [];
  #shown: string | undefined;
  #page: string | undefined;
  #sendCount = 0;
  #wasLoad = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(host: RouterHost) {
    this.#host = host;
  }

  /** Whether the router has yet to show a write that runs its loaders. */
  get isLoading(): boolean {
    return this.#wasLoad && this.#awaited.length > 0;
  }

  /** The query that a router which shows `search` is on its way to. */
  destination(search: string): string {
    return this.#awaitedAfter(search).at(-1) ?? search;
  }

  /** Notes what the router shows. */
  hear(search: string): void {
    this.#awaited = this.#awaitedAfter(search);
    this.#shown = search;
  }

  /** Whether the router was sent `search`, and has yet to show it. */
  includes(search: string): boolean {
    return this.#indexOf(search) >= 0;
  }

  /** Awaits `search`, which `navigate` hands to the router. Gives whether the router took it. */
  send(search: string, isLoad: boolean, navigate: () => unknown): boolean {
    const before = this.#awaited;
    // Recorded before the call, because a router may show the query before `navigate` returns.
    this.#awaited = [...before, search];
    this.#page = this.#host.page();
    try {
      const event = navigateEventOf(() => this.#awaitAnswer(navigate()));
      if (event?.defaultPrevented && !this.includes(this.#host.browserSearch()))
        this.#awaited = before;
      else this.#wasLoad = isLoad;
      return true;
    } catch {
      this.#awaited = before;
      return false;
    }
  }

  /** Forgets all writes but the last, so that an older query now counts as a navigation. */
  keepLatest(): void {
    this.#awaited = this.#awaited.slice(-1);
  }

  clear(): void {
    clearTimeout(this.#timer);
    this.#sendCount++;
    this.#awaited = [];
  }

  #indexOf(search: string): number {
    const isHere = this.#page === this.#host.page();
    return isHere ? this.#awaited.findIndex((sent) => isSameQuery(sent, search)) : -1;
  }

  #awaitedAfter(search: string): string[] {
    if (search === this.#shown && this.#page === this.#host.page()) return this.#awaited;
    const index = this.#indexOf(search);
    // A query that was never sent comes from a link or a redirect, and cancels the writes.
    return index < 0 ? [] : this.#awaited.slice(index + 1);
  }

  /** A write that is blocked, or redirected to where the router already is, is never shown: time it out. */
  #awaitAnswer(answer: unknown): void {
    const count = ++this.#sendCount;
    const wait = (delay: number): void => {
      if (count === this.#sendCount) this.#timer = setTimeout(this.#giveUp, delay);
    };
    clearTimeout(this.#timer);
    if (answer instanceof Promise) void answer.finally(() => wait(PATIENCE_AFTER_PROMISE));
    else wait(PATIENCE);
  }

  readonly #giveUp = (): void => {
    if (this.#awaited.length === 0) return;
    this.keepLatest();
    // If the browser has the last query, the router took it and is only slow to render.
    if (!this.includes(this.#host.browserSearch())) this.clear();
    this.#host.onGiveUp();
  };
}
