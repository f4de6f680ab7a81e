import { QueryProvider } from "dictform/react";
import type { ReactNode } from "react";
import { useLocation, useNavigate } from "react-router";

export function ReactRouterQuery({ hash, children }: { hash?: boolean; children: ReactNode }) {
  const { search, state } = useLocation();
  const navigate = useNavigate();
  return (
    <QueryProvider
      hash={hash}
      search={search}
      navigate={(href, { replace, shallow, scroll }) =>
        navigate(href, {
          replace,
          state,
          preventScrollReset: !scroll,
          defaultShouldRevalidate: shallow ? false : undefined,
        })
      }
    >
      {children}
    </QueryProvider>
  );
}
