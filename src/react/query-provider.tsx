import {
  createContext,
  type ReactElement,
  type ReactNode,
  useContext,
  useInsertionEffect,
  useMemo,
  useState,
  useSyncExternalStore,
} from "react";
import { RouterWrites } from "../url/router-writes.js";
import { UrlStore, type Navigate } from "../url/url-store.js";
import { useCommitEffect } from "./use-commit-effect.js";

/** The props of `<QueryProvider>`. */
export interface QueryProviderProps {
  /** The query as the server, the router or a test has it. */
  search?: string | URLSearchParams;
  /** The router's way to change the URL. `href` starts with `?`. Default: the History API. */
  navigate?: Navigate;
  children?: ReactNode;
}

/** What the URL hooks are given. */
interface UrlScope {
  urlStore: UrlStore;
  /** The query that stands in for the browser's. A page's first render must have it already. */
  given?: string;
  /** The query on the server, which hydration must repeat. */
  serverSearch?: string;
}

/** Nothing is ever written to this store on a server, so requests can share it. */
const UrlContext = /* @__PURE__ */ createContext<UrlScope>({
  urlStore: /* @__PURE__ */ new UrlStore(),
});

function neverChanges(): () => void {
  return () => {};
}

/** The URL store and its query. Without `isLive`, a change of query renders nothing. */
export function useUrlStore(isLive: boolean): [UrlStore, string] {
  const { urlStore, given, serverSearch = "" } = useContext(UrlContext);
  const search = useSyncExternalStore(
    isLive ? urlStore.subscribe : neverChanges,
    () => urlStore.getSearch(given),
    () => serverSearch,
  );
  return [urlStore, search];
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

function createUrlStore(): UrlStore {
  const urlStore: UrlStore = new UrlStore(new RouterWrites(() => urlStore.notify()));
  return urlStore;
}

/** Optional: gives the URL hooks the query for server rendering and tests, and a router. */
export function QueryProvider({ search, navigate, children }: QueryProviderProps): ReactElement {
  const [urlStore] = useState(createUrlStore);
  const serverSearch = search?.toString().replace(/^\?/, "");
  // A page from a cache may have been rendered for another query than the browser has.
  const given = useIsFromServer() && !navigate ? undefined : serverSearch;
  // Before the children's effects, which may read or write.
  useInsertionEffect(() => urlStore.give(given, navigate));
  // Where there is no Navigation API, a render is the only sign of a router's link.
  useCommitEffect(() => urlStore.notify());
  const scope = useMemo(() => ({ urlStore, given, serverSearch }), [urlStore, given, serverSearch]);
  return <UrlContext.Provider value={scope}>{children}</UrlContext.Provider>;
}
