import type { ReactNode } from "react";
import { NextQuery } from "../query";

export const dynamic = "force-dynamic";

export default function RoutersLayout({ children }: { children: ReactNode }) {
  return <NextQuery>{children}</NextQuery>;
}
