import { type Context, createContext, useContext, useSyncExternalStore } from "react";
import { UrlStore } from "../url/url-store.js";

/** What the URL hooks are given. */
export interface UrlScope {
  readonly urlStore: UrlStore;
  /** The query on the server, which hydration must repeat. */
  readonly serverSearch?: string;
  /** A provider's new query, until it is committed. A page's first render must have it already. */
  early?: string;
}

/** Nothing is ever written to this store on a server, so requests can share it. */
export const UrlContext: Context<UrlScope> = /* @__PURE__ */ createContext<UrlScope>({
  urlStore: /* @__PURE__ */ new UrlStore(),
});

/** A subscription to what only differs between a server's render and the browser's. */
export function neverChanges(): () => void {
  return () => {};
}

/** The scope, and the server's query for as long as a render has to use that. */
export function useUrlScope(): [scope: UrlScope, serverSearch: string | undefined] {
  const scope = useContext(UrlContext);
  const { urlStore, serverSearch = "" } = scope;
  // Where the browser agrees with the server, hydration needs no second render.
  const isAgreed = (): boolean =>
    typeof document !== "undefined" &&
    urlStore.href(urlStore.getSearch(scope.early)) === `?${serverSearch}`;
  const search = useSyncExternalStore(
    neverChanges,
    () => undefined,
    () => (isAgreed() ? undefined : serverSearch),
  );
  return [scope, search];
}
