"use client";

import { QueryProvider } from "dictform/react";
import { useRouter, useSearchParams } from "next/navigation";
import type { ReactNode } from "react";

export function NextQuery({ children }: { children: ReactNode }) {
  const router = useRouter();
  return (
    <QueryProvider
      search={useSearchParams()}
      navigate={(href, { replace }) =>
        replace ? router.replace(href, { scroll: false }) : router.push(href, { scroll: false })
      }
    >
      {children}
    </QueryProvider>
  );
}
