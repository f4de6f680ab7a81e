"use client";

import Link from "next/link";
import type { ReactNode } from "react";
// The tests copy this file in from the router app.
import { Shop } from "./shop";

function ShopLink({ to, children }: { to: string; children: ReactNode }) {
  return (
    <Link href={to.startsWith("/") ? `/routers${to}` : to} prefetch={false}>
      {children}
    </Link>
  );
}

export function LinkedShop({ loaded }: { loaded: string }) {
  return <Shop Link={ShopLink} loaded={loaded} />;
}
