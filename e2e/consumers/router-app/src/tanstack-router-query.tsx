import { useMatches, useNavigate, useSearch } from "@tanstack/react-router";
import { QueryProvider } from "dictform/react";
import type { ReactNode } from "react";
import { parseSearch, stringifySearch } from "./tanstack-search";

export function TanStackRouterQuery({ children }: { children: ReactNode }) {
  // Not `useLocation`, which has the next page's URL while this page still shows.
  const search = useSearch({ strict: false, select: stringifySearch });
  const to = useMatches({ select: (matches) => matches.at(-1)!.pathname });
  const navigate = useNavigate();
  return (
    <QueryProvider
      search={search}
      navigate={(href, { replace, scroll = false }) =>
        navigate({
          to,
          search: parseSearch(href.split("#")[0]),
          hash: true,
          state: true,
          replace,
          resetScroll: scroll,
          hashScrollIntoView: false,
        })
      }
    >
      {children}
    </QueryProvider>
  );
}
