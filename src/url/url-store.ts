import { isSameQuery, navigateEventOf, splitUrl, type UrlParts, watchUrl } from "./browser.js";
import { countWrite, timeUntilTurn } from "./pacing.js";

/**
 * How a change is written to the URL.
 *
 * - A write keeps other keys as they are spelled, the hash and `history.state`. Writes that are due
 *   together make one history entry, which is shallow only if all are and no load is under way.
 * - Safari refuses more than 100 history calls in 30 seconds. After 40 in that time, writes go out
 *   one each 600 ms. One that the browser refuses is tried again each second. One that the page
 *   cancels through the Navigation API is undone.
 * - A write that is still waiting goes out when a link is clicked, a query form is submitted or the
 *   last hook unmounts. Back and Forward cancel it, a reload loses it, and it never lands on
 *   another page.
 */
export interface QueryWriteOptions {
  /** Whether it replaces the history entry or adds one. Default: `"replace"`. */
  history?: "replace" | "push";
  /** Milliseconds to wait for more changes to the same params before the URL is written. Default: 0. */
  debounce?: number;
  /** Asks the router not to run its loaders, or the server. Default: `false`. */
  shallow?: boolean;
  /** Whether the page scrolls to its top. Default: `false`. */
  scroll?: boolean;
}

/** A change to a query. It is kept as a function, to be applied to the URL as it is by then. */
export type Edit = (search: string) => string;

/** A param's text as it was set, and what the URL got for it. */
export type SetText = readonly [text: string, inUrl: string];

/** The texts that were set on this page, by the names of their params. */
export type SetTexts = ReadonlyMap<string, SetText | undefined>;

/** A change to one param. */
export interface Change {
  readonly name: string;
  readonly edit: Edit;
  readonly text?: SetText;
}

/** Applies changes to a query, in their order. */
export function applyChanges(changes: Iterable<{ edit: Edit }>, search: string): string {
  for (const { edit } of changes) search = edit(search);
  return search;
}

/** A param's latest change, until it is in the URL. */
interface Queued {
  readonly edit: Edit;
  /** When its debounce ends, or 0. */
  due: number;
  /** Its own options, and those of the changes that it took the place of. */
  readonly options: QueryWriteOptions[];
}

const RETRY_DELAY = 1000;
/** Debounced writes from one event can be timed a few milliseconds apart, and belong in one entry. */
const SAME_MOMENT = 10;

/** The page's query, with the writes that are still on their way laid over it. Queries have no `?`. */
export class UrlStore {
  #traversals = 0;
  #texts: SetTexts = new Map();
  readonly #listeners = new Set<(edit?: Edit) => void>();
  /** By the names of the params. */
  readonly #queue = new Map<string, Queued>();
  /** The page that the queue and the texts are meant for. */
  #page: string | undefined;
  /** The query that was last written. */
  #sent: string | undefined;
  /** The URL as it was last read. A `popstate` event does not say where it came from. */
  #lastHref = "";
  #timer: ReturnType<typeof setTimeout> | undefined;
  #unwatch: (() => void) | undefined;

  /** How often Back or Forward has been used. */
  get traversals(): number {
    return this.#traversals;
  }

  /** The texts that go with the last `getSearch`. Each write makes a new map. */
  get texts(): SetTexts {
    return this.#texts;
  }

  /** Tells one page from another. */
  page(href = location.href): string {
    return this.split(href)[0];
  }

  /** The query. A render passes a provider's new `search` as `early`, until it is committed. */
  getSearch(early?: string): string {
    this.#lastHref = location.href;
    if (this.#page !== this.page()) this.#forget();
    this.#page = this.page();
    return applyChanges(this.#queue.values(), this.baseSearch(early));
  }

  /** A link to this page with another query. */
  href(search: string): string {
    const [page] = splitUrl(location.href);
    // A `<base>` would take a relative link elsewhere. A router would put its base path before a path.
    return `${splitUrl(document.baseURI)[0] === page ? "" : page}?${search}`;
  }

  /** A listener is given the edit, where the change is a write. */
  subscribe(listener: (edit?: Edit) => void): () => void {
    this.#listeners.add(listener);
    this.#unwatch ??= this.#watch();
    return () => {
      this.#listeners.delete(listener);
      // StrictMode comes straight back.
      queueMicrotask(() => this.#listeners.size === 0 && this.#rest());
    };
  }

  notify(edit?: Edit): void {
    this.#listeners.forEach((listener) => listener(edit));
  }

  /** Changes the query at once for readers, and in the URL as soon as it may. */
  write(changes: readonly Change[], options: QueryWriteOptions): void {
    const before = this.getSearch();
    const isChange = !isSameQuery(applyChanges(changes, before), before);
    const due = options.debounce ? Date.now() + options.debounce : 0;
    const texts = (this.#texts = new Map(this.#texts));
    for (const { name, edit, text } of changes) {
      const old = this.#queue.get(name);
      texts.set(name, text);
      if (isChange)
        this.#queue.set(name, { edit, due, options: [...(old?.options ?? []), options] });
      // A write that changes nothing can hurry what is queued, but does not put it off.
      else if (old && !due) old.due = 0;
    }
    this.#schedule();
    this.notify((search) => applyChanges(changes, search));
  }

  /** Writes what is queued, now. With `until`, only what is due by then. */
  flush(until = Infinity): void {
    // This also drops what was meant for another page.
    this.getSearch();
    const due = [...this.#queue].filter(([, queued]) => queued.due <= until);
    const writes = due.map(([, queued]) => queued);
    const base = this.baseSearch();
    const search = applyChanges(writes, base);
    let delay = 0;
    // Taken out before the commit, because a router may render, and a component write again, inside it.
    for (const [name] of due) this.#queue.delete(name);
    if (!isSameQuery(search, base)) {
      const options = writes.flatMap((queued) => queued.options);
      countWrite();
      if (!this.commit((this.#sent = search), options)) {
        for (const [name, queued] of due) this.#queue.set(name, this.#queue.get(name) ?? queued);
        delay = RETRY_DELAY;
      }
    }
    this.#schedule(delay);
    this.notify();
  }

  protected split(href: string): UrlParts {
    return splitUrl(href);
  }

  /** The query less what is queued. */
  protected baseSearch(_early?: string): string {
    return this.split(location.href)[1];
  }

  /** Makes one history call for writes with these `options`. Gives `false` if it is to be tried again. */
  protected commit(search: string, options: readonly QueryWriteOptions[]): boolean {
    const [page, , fragment] = this.split(location.href);
    const method = options.some(({ history }) => history === "push") ? "pushState" : "replaceState";
    try {
      // A whole URL, since a relative one would be resolved against any `<base>`.
      const href = page + (search && `?${search}`) + fragment;
      const event = navigateEventOf(() => history[method](history.state, "", href));
      // Past its rate limit Safari throws, and Chrome does nothing. An event means that the page said no.
      if (!isSameQuery(this.split(location.href)[1], search)) return !!event;
    } catch {
      return false;
    }
    if (options.some(({ scroll }) => scroll)) scrollTo(0, 0);
    return true;
  }

  /** Whether the browser's query is one that this store wrote. */
  protected isOwn(search: string): boolean {
    return this.#sent !== undefined && isSameQuery(search, this.#sent);
  }

  /**
   * Writes before a link is followed: a later write would cancel a slow router's navigation,
   * and Back should find what was typed.
   */
  protected onLink(href: string): void {
    if (href[0] !== "#") this.flush();
  }

  /** Drops all that has not reached the URL. */
  protected cancel(): void {
    this.#forget();
  }

  #forget(): void {
    this.#queue.clear();
    this.#texts = new Map();
    this.#sent = undefined;
    this.#schedule();
  }

  #schedule(delay = 0): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (this.#queue.size === 0) return;
    const due = Math.min(...[...this.#queue.values()].map((queued) => queued.due));
    const wait = Math.max(due - Date.now(), delay, timeUntilTurn());
    const land = (): void => this.flush(Math.max(due + SAME_MOMENT, Date.now()));
    if (wait > 0) this.#timer = setTimeout(land, wait);
    else queueMicrotask(() => this.#timer === undefined && land());
  }

  #watch(): () => void {
    const onTraverse = (): void => {
      this.#traversals++;
      this.cancel();
    };
    return watchUrl({
      onLink: (href) => this.onLink(href),
      onTraverse,
      onPush: (from) => {
        const old = from ?? this.#lastHref;
        const [, search] = this.split(location.href);
        const isExpected = search === this.split(old)[1] || this.isOwn(search);
        // A jump within the page, or the landing of one param, leaves the others queued.
        if (isExpected && this.page(old) === this.page()) return;
        if (from) this.cancel();
        else onTraverse();
      },
      onChange: () => this.notify(),
    });
  }

  /** Stops watching. The queue is written first, since Back could no longer cancel it. */
  #rest(): void {
    this.flush();
    this.cancel();
    this.#unwatch?.();
    this.#unwatch = undefined;
  }
}
