/** The URL as it was last read. A `popstate` event does not say where it came from. */
let lastHref = "";

/** The browser's query, without its `?`. */
export function browserSearch(): string {
  lastHref = location.href;
  return location.search.slice(1);
}

/** Whether more than the hash has changed. */
function hasMovedFrom(href: string): boolean {
  return href.split("#")[0] !== location.href.split("#")[0];
}

/** The entries of a query that has no `?` before it. Its first key may still start with one. */
export function paramsOf(search: string): URLSearchParams {
  return new URLSearchParams(`?${search}`);
}

function canonical(search: string): string {
  const params = paramsOf(search);
  params.sort();
  return String(params);
}

/** Routers and browsers differ in what they escape, and some routers sort the keys. */
export function isSameQuery(a: string, b: string): boolean {
  return a === b || canonical(a) === canonical(b);
}

/** Writes the query and tells whether that worked. Past its rate limit Safari throws; Chrome is silent. */
export function writeHistory(search: string, isPush: boolean): boolean {
  // A whole URL, since a relative one would be resolved against any `<base>`.
  const url = new URL(location.href);
  url.search = search && `?${search}`;
  try {
    history[isPush ? "pushState" : "replaceState"](history.state, "", url.href);
  } catch {
    return false;
  }
  return isSameQuery(browserSearch(), search);
}

/** The ways in which the browser reports on its URL. */
export interface UrlEvents {
  /** A link was clicked, and has yet to be followed. */
  onLink(): void;
  /** Back or Forward was used. */
  onTraverse(): void;
  /** A new entry has another path or query. Only the Navigation API reports this. */
  onPush(): void;
  /** The URL may have changed, in one of those ways or in any other. */
  onChange(): void;
}

interface EntryChange extends Event {
  navigationType?: string | null;
  from?: { url: string | null };
}

/** Listens to the browser, until the function it gives is called. */
export function watchUrl(events: UrlEvents): () => void {
  const { navigation } = window as { navigation?: EventTarget & { currentEntry: unknown } };

  function onClick(event: Event): void {
    const isLink = (target: EventTarget): boolean =>
      (target as Element).matches?.("a[href]:not([href^='#'])");
    if (event.composedPath().some(isLink)) events.onLink();
  }

  function onPopState(): void {
    // The Navigation API has reported this traversal already, unless it is off, as in a sandboxed frame.
    if (navigation?.currentEntry) return;
    // A link to a place in the page fires this too. It leaves a hash, and no state.
    const mayBeJump = location.href.includes("#") && history.state == null;
    if (!mayBeJump || hasMovedFrom(lastHref)) events.onTraverse();
    events.onChange();
  }

  function onEntryChange({ navigationType, from }: EntryChange): void {
    if (navigationType === "traverse") events.onTraverse();
    if (navigationType === "push" && hasMovedFrom(from?.url ?? "")) events.onPush();
    // Next.js writes the URL from an insertion effect, where React forbids updates.
    queueMicrotask(events.onChange);
  }

  function listen(method: "addEventListener" | "removeEventListener"): void {
    window[method]("click", onClick, true);
    // Ahead of a router's listener, whose render would read the new URL.
    window[method]("popstate", onPopState, true);
    navigation?.[method]("currententrychange", onEntryChange);
  }

  listen("addEventListener");
  return () => listen("removeEventListener");
}
