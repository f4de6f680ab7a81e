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

/** The props of `<QueryProvider>`. */
export interface QueryProviderProps {
  /** The query as the server, the router or a test has it. */
  search?: string | URLSearchParams;
  /** The router's way to change the URL. `href` starts with `?`. Default: the History API. */
  navigate?: Navigate;
  /** Whether the query lives in the hash, as in `#/list?page=2`. */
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
 * @example
 * <QueryProvider search={location.search} navigate={navigate}>{children}</QueryProvider>
 */
export function QueryProvider(props: QueryProviderProps): ReactElement {
  // Queued writes and form bindings belong to one of the two queries, so a switch starts afresh.
  return <Provider key={props.hash ? "hash" : "search"} {...props} />;
}
