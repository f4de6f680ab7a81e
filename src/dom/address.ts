/** How a write enters the history. */
export type HistoryMode = "replace" | "push";

/** A router's way to change the address. `href` starts with `?`. */
export type Navigate = (href: string, options: { replace: boolean }) => unknown;

/** A change to a query. It is kept as a function, to be applied to the address as it is by then. */
export type Edit = (search: string) => string;

/** Safari refuses more than 100 history calls in 30 seconds. This makes at most 90, leaving some. */
const WINDOW = 30_000;
const BURST = 40;
const SPACING = 600;
const RETRY_DELAY = 1000;

/** The cap is the page's, so every store on it counts together. */
let writeTimes: number[] = [];

function waitForTurn(): number {
  const now = Date.now();
  writeTimes = writeTimes.filter((time) => time <= now && now - time < WINDOW);
  return writeTimes.length < BURST ? 0 : Math.max(0, writeTimes.at(-1)! + SPACING - now);
}

function bare(search: string): string {
  return search.replace(/^\?/, "");
}

/** Routers and browsers differ in what they escape. */
function isSameQuery(a: string, b: string): boolean {
  return a === b || String(new URLSearchParams(a)) === String(new URLSearchParams(b));
}

/** The page's query, with the writes that are still on their way laid over it. */
export class AddressStore {
  /** Counts the times that Back or Forward was used. */
  traversals = 0;
  private readonly listeners = new Set<() => void>();
  /** A query given from outside, and the browser's own at the time. It holds until that changes. */
  private given: { search: string; over: string | undefined } | undefined;
  private navigate: Navigate | undefined;
  private isFlushing = false;
  private lastGiven: string | undefined;
  /** Queries handed to the router that it has not shown yet. */
  private sent: string[] = [];
  private queue:
    | { edits: Edit[]; path: string; isPush: boolean; view?: [base: string, search: string] }
    | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(search?: string, navigate?: Navigate) {
    this.give(search, navigate);
  }

  /** The query without its `?`. */
  readonly getSearch = (): string => {
    const base = this.baseSearch();
    const { queue } = this;
    if (queue?.path !== globalThis.location?.pathname || !queue) return base;
    if (queue.view?.[0] !== base)
      queue.view = [base, queue.edits.reduce((search, edit) => edit(search), base)];
    return queue.view[1];
  };

  /** What the server rendered with, which hydration must repeat. */
  readonly getServerSearch = (): string => this.lastGiven ?? "";

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    this.listen();
    return () => {
      this.listeners.delete(listener);
      if (this.listeners.size > 0) return;
      // With no one left to hear Back, a queued write cannot wait. StrictMode comes straight back.
      queueMicrotask(() => {
        if (this.listeners.size > 0) return;
        this.flush();
        this.dropQueue();
        this.listen("removeEventListener");
      });
    };
  };

  /** Takes what a provider was rendered with. */
  give(given: string | undefined, navigate: Navigate | undefined): void {
    this.navigate = navigate;
    const search = given === undefined ? undefined : bare(given);
    if (search === this.lastGiven) return;
    this.lastGiven = search;
    // A slow router shows our writes one by one, and an old one must not undo a newer.
    const echo = this.sent.findIndex((sent) => isSameQuery(sent, search ?? ""));
    this.sent = echo < 0 ? [] : this.sent.slice(echo + 1);
    this.given = search === undefined ? undefined : { search, over: globalThis.location?.search };
    this.notify();
  }

  /** Changes the query at once for readers, and in the address as soon as it may. */
  write(edit: Edit, history: HistoryMode = "replace", debounce = 0): void {
    const before = this.getSearch();
    const search = edit(before);
    if (isSameQuery(search, before)) {
      if (this.queue && debounce === 0) this.schedule(0);
      return;
    }
    if (this.queue?.path !== location.pathname)
      this.queue = { edits: [], path: location.pathname, isPush: false };
    const { queue } = this;
    queue.edits.push(edit);
    queue.isPush ||= history === "push";
    queue.view = [this.baseSearch(), search];
    this.schedule(debounce);
    this.notify();
  }

  private baseSearch(): string {
    const own = globalThis.location?.search;
    // With a router that reports its own query, the browser's may be a step behind or ahead.
    const isGiven = this.given && (this.navigate || this.given.over === own);
    if (!isGiven) this.given = undefined;
    if (!isGiven && this.sent.some((sent) => isSameQuery(sent, own))) {
      this.sent = this.sent.slice(this.sent.findIndex((sent) => isSameQuery(sent, own)) + 1);
    }
    return this.sent.at(-1) ?? this.given?.search ?? bare(own ?? "");
  }

  private listen(method: "addEventListener" | "removeEventListener" = "addEventListener"): void {
    window[method]("popstate", this.onTraverse);
    window[method]("pagehide", this.onLeave);
    (window as { navigation?: EventTarget }).navigation?.[method](
      "currententrychange",
      this.onEntryChange,
    );
  }

  private readonly onTraverse = (): void => {
    this.traversals++;
    this.dropQueue();
    this.sent = [];
    this.notify();
  };

  private readonly onLeave = (): void => this.dropQueue();

  private readonly onEntryChange = (event: Event): void => {
    const { navigationType } = event as { navigationType?: string | null };
    // A link was followed, and what was queued was meant for the entry left behind.
    const isElsewhere = navigationType === "push" || navigationType === "traverse";
    if (isElsewhere && this.sent.length === 0 && !this.isFlushing) this.dropQueue();
    // Next.js writes the address from an insertion effect, where React forbids updates.
    queueMicrotask(this.notify);
  };

  private readonly notify = (): void => this.listeners.forEach((listener) => listener());

  private dropQueue(): void {
    clearTimeout(this.timer);
    this.timer = this.queue = undefined;
  }

  private schedule(delay: number): void {
    clearTimeout(this.timer);
    const wait = Math.max(delay, waitForTurn());
    this.timer = wait > 0 ? setTimeout(() => this.flush(), wait) : undefined;
    if (wait === 0) queueMicrotask(() => this.timer === undefined && this.flush());
  }

  private flush(): void {
    const { queue } = this;
    if (!queue) return;
    const search = this.getSearch();
    if (queue.path === location.pathname && !isSameQuery(search, this.baseSearch())) {
      writeTimes.push(Date.now());
      if (!this.commit(search, queue.isPush)) return this.schedule(RETRY_DELAY);
    }
    // A router may have rendered, and a component written again, before `commit` returned.
    if (this.queue === queue && this.getSearch() === search) this.dropQueue();
    if (queue.path !== location.pathname) this.dropQueue();
    this.notify();
  }

  /** Gives whether the write was taken. Safari throws when it is not, and Chrome says nothing. */
  private commit(search: string, isPush: boolean): boolean {
    const { navigate } = this;
    const { hash } = location;
    this.isFlushing = true;
    try {
      if (navigate) {
        this.sent.push(search);
        navigate(`?${search}${hash}`, { replace: !isPush });
        return true;
      }
      const url = new URL(location.href);
      url.search = search;
      history[isPush ? "pushState" : "replaceState"](history.state, "", url.href);
      if (!isSameQuery(location.search, search)) return false;
      this.given = undefined;
      return true;
    } catch {
      this.sent.pop();
      return false;
    } finally {
      this.isFlushing = false;
    }
  }
}
