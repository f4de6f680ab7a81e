/** A URL in three parts: all that comes before its query, the query with no `?`, and the rest. */
export type UrlParts = [page: string, search: string, fragment: string];

/** Splits a URL around its ordinary query. */
export function splitUrl(href: string): UrlParts {
  return /([^?#]*)\??([^#]*)(.*)/.exec(href)!.slice(1) as UrlParts;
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

function navigationApi(): (EventTarget & { currentEntry: unknown }) | undefined {
  return (window as { navigation?: EventTarget & { currentEntry: unknown } }).navigation;
}

/** Runs `write`, and gives the event with which the Navigation API let the page cancel it, if any. */
export function navigateEventOf(write: () => void): Event | undefined {
  let event: Event | undefined;
  const note = (heard: Event): void => void (event ??= heard);
  navigationApi()?.addEventListener("navigate", note, true);
  try {
    write();
  } finally {
    navigationApi()?.removeEventListener("navigate", note, true);
  }
  return event;
}

/** The ways in which the browser reports on its URL. */
export interface UrlEvents {
  /** A link was clicked, and has yet to be followed. */
  onLink(href: string): void;
  /** Back or Forward was used. */
  onTraverse(): void;
  /** There is a new entry, after the one at `from`. With no `from`, it may be an old one with a hash. */
  onPush(from?: string): void;
  /** The URL may have changed, in one of those ways or in any other. */
  onChange(): void;
}

interface EntryChange extends Event {
  navigationType?: string | null;
  from?: { url: string };
}

/** Listens to the browser, until the function it gives is called. */
export function watchUrl(events: UrlEvents): () => void {
  const navigation = navigationApi();

  function onClick(event: Event): void {
    for (const target of event.composedPath() as Element[])
      if (target.matches?.("a[href]")) events.onLink(target.getAttribute("href")!);
  }

  function onPopState(): void {
    // The Navigation API has reported this traversal already, unless it is off, as in a sandboxed frame.
    if (navigation?.currentEntry) return;
    // A new hash fires this too. It leaves no state.
    if (location.href.includes("#") && history.state == null) events.onPush();
    else events.onTraverse();
    events.onChange();
  }

  function onEntryChange({ navigationType, from }: EntryChange): void {
    if (navigationType === "traverse") events.onTraverse();
    if (navigationType === "push") events.onPush(from?.url);
    // Next.js writes the URL from an insertion effect, where React forbids updates.
    queueMicrotask(events.onChange);
  }

  function listen(method: "addEventListener" | "removeEventListener"): void {
    window[method]("click", onClick, true);
    // Ahead of a router's listener, whose render would read the new URL.
    window[method]("popstate", onPopState, true);
    window[method]("hashchange", events.onChange);
    navigation?.[method]("currententrychange", onEntryChange);
  }

  listen("addEventListener");
  return () => listen("removeEventListener");
}
