import {
  type ReactElement,
  type ReactNode,
  useInsertionEffect,
  useState,
  useSyncExternalStore,
} from "react";
import { HashStore, type Navigate, ProvidedStore } from "../url/provided-store.js";
import { neverChanges, UrlContext, type UrlScope } from "./url-context.js";
import { useCommitEffect } from "./use-commit-effect.js";

/**
 * The props of `<QueryProvider>`.
 *
 * @inline
 */
export interface QueryProviderProps {
  /**
   * The query as the server, the router or a test has it. With no `navigate`, it stands in for the
   * browser's query until that changes.
   */
  search?: string | URLSearchParams;
  /**
   * The router's way to change the URL: `(href, { replace, shallow, scroll })`. `href` starts with
   * `?` and ends with any hash. `shallow` and `scroll` are there if a write gave them. Return the
   * router's promise, if it gives one. Default: the History API, which a router does not see.
   */
  navigate?: Navigate;
  /**
   * Whether the query lives in the hash, as in `#/list?page=2`. `navigate` then gets the query
   * alone, and `href()` suits the router's `<Link>`. With no `navigate`, it suits a plain `<a>`.
   */
  hash?: boolean;
  children?: ReactNode;
}

/** Whether the component was first rendered on a server. */
function useIsFromServer(): boolean {
  const isHydrating = useSyncExternalStore(
    neverChanges,
    () => false,
    () => true,
  );
  return useState(isHydrating)[0];
}

function commitScope(scope: UrlScope): void {
  scope.early = undefined;
}

function Provider({ search, navigate, hash, children }: QueryProviderProps): ReactElement {
  const [urlStore] = useState(() => new (hash ? HashStore : ProvidedStore)(navigate));
  const serverSearch = search?.toString().replace(/^\?/, "");
  // A page from a cache may have been rendered for another query than the browser has.
  const given = useIsFromServer() && !navigate ? undefined : serverSearch;
  const fresh: UrlScope = { urlStore, serverSearch, early: given };
  // A new scope renders every hook, in step with the router. The echo of a write needs no render.
  const [last, setLast] = useState({ given, scope: fresh });
  const scope = given === last.given || urlStore.isEcho(given) ? last.scope : fresh;
  if (given !== last.given) setLast({ given, scope });
  // Before the children's effects, which may read or write.
  useInsertionEffect(() => {
    urlStore.give(given, navigate);
    commitScope(scope);
  });
  // Where there is no Navigation API, a render is the only sign of a router's link.
  useCommitEffect(() => urlStore.notify());
  return <UrlContext.Provider value={scope}>{children}</UrlContext.Provider>;
}

/**
 * Optional: gives the URL hooks a router, a query in the hash, or the query for server rendering
 * and tests.
 *
 * A router may be slow: `values` has the latest write while older ones are still arriving. If the
 * router blocks a write, `values` goes back a second after its promise settles, or after 10 seconds
 * if there is none. Text typed before hydration is kept and written.
 *
 * @example
 * <QueryProvider search={location.search} navigate={navigate}>{children}</QueryProvider>
 */
export function QueryProvider(props: QueryProviderProps): ReactElement {
  // Queued writes and form bindings belong to one of the two queries, so a switch starts afresh.
  return <Provider key={props.hash ? "hash" : "search"} {...props} />;
}
