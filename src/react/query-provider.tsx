import { createContext, type ReactElement, type ReactNode, useContext, useState } from "react";
import { AddressStore, type Navigate } from "../dom/address.js";
import { useCommitEffect } from "./use-commit-effect.js";

/** The props of `<QueryProvider>`. */
export interface QueryProviderProps {
  /** The query as the server, the router or a test has it. */
  search?: string | URLSearchParams;
  /** The router's way to change the address. Default: the History API. */
  navigate?: Navigate;
  children?: ReactNode;
}

/** Nothing is ever written to this on a server, so requests can share it. */
const AddressContext = /* @__PURE__ */ createContext(/* @__PURE__ */ new AddressStore());

export function useAddress(): AddressStore {
  return useContext(AddressContext);
}

/** Optional: gives the address hooks the query for server rendering and tests, and a router. */
export function QueryProvider({ search, navigate, children }: QueryProviderProps): ReactElement {
  const text = search?.toString();
  const [address] = useState(() => new AddressStore(text, navigate));
  useCommitEffect(() => address.give(text, navigate));
  return <AddressContext.Provider value={address}>{children}</AddressContext.Provider>;
}
