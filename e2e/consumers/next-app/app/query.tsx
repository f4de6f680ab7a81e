"use client";

import { QueryProvider } from "dictform/react";
import { useRouter, useSearchParams } from "next/navigation";
import type { ReactNode } from "react";

export function NextQuery({ children }: { children: ReactNode }) {
  const router = useRouter();
  return (
    <QueryProvider
      search={useSearchParams()}
      navigate={(href, { replace, shallow, scroll = false }) => {
        const url = location.pathname + href;
        // Next.js follows the History API without asking the server.
        if (shallow) history[replace ? "replaceState" : "pushState"](null, "", url);
        else router[replace ? "replace" : "push"](href, { scroll: false });
        if (scroll) scrollTo(0, 0);
      }}
    >
      {children}
    </QueryProvider>
  );
}
