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
import { Echoes } from "../url/router-writes.js";
import { AddressStore, type Navigate } from "../url/url-store.js";
import { useCommitEffect } from "./use-commit-effect.js";

/** The props of `<QueryProvider>`. */
export interface QueryProviderProps {
  /** The query as the server, the router or a test has it. */
  search?: string | URLSearchParams;
  /** The router's way to change the address. `href` starts with `?`. Default: the History API. */
  navigate?: Navigate;
  children?: ReactNode;
}

/** What the address hooks are given. */
interface AddressScope {
  address: AddressStore;
  /** The query that stands in for the browser's. A page's first render must have it already. */
  given?: string;
  /** The query on the server, which hydration must repeat. */
  serverSearch?: string;
}

/** Nothing is ever written to this store on a server, so requests can share it. */
const AddressContext = /* @__PURE__ */ createContext<AddressScope>({
  address: /* @__PURE__ */ new AddressStore(),
});

function neverChanges(): () => void {
  return () => {};
}

/** The address store and its query. Without `isLive`, a change of query renders nothing. */
export function useAddress(isLive: boolean): [AddressStore, string] {
  const { address, given, serverSearch = "" } = useContext(AddressContext);
  const search = useSyncExternalStore(
    isLive ? address.subscribe : neverChanges,
    () => address.getSearch(given),
    () => serverSearch,
  );
  return [address, search];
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

function createAddress(): AddressStore {
  const address: AddressStore = new AddressStore(new Echoes(() => address.notify()));
  return address;
}

/** Optional: gives the address hooks the query for server rendering and tests, and a router. */
export function QueryProvider({ search, navigate, children }: QueryProviderProps): ReactElement {
  const [address] = useState(createAddress);
  const serverSearch = search?.toString().replace(/^\?/, "");
  // A page from a cache may have been rendered for another query than the browser has.
  const given = useIsFromServer() && !navigate ? undefined : serverSearch;
  // Before the children's effects, which may read or write.
  useInsertionEffect(() => address.give(given, navigate));
  // Where there is no Navigation API, a render is the only sign of a router's link.
  useCommitEffect(() => address.notify());
  const scope = useMemo(() => ({ address, given, serverSearch }), [address, given, serverSearch]);
  return <AddressContext.Provider value={scope}>{children}</AddressContext.Provider>;
}
