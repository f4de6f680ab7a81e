"use client";

import { useQueryParams } from "dictform/react";
import Link from "next/link";
import { filters } from "./parser";

export function Filters() {
  const { values, texts, errors, set, href } = useQueryParams(filters);
  return (
    <nav>
      <input
        aria-label="Search"
        value={texts.q}
        onChange={(event) => set({ q: event.target.value, page: null }, { debounce: 200 })}
      />
      <p>{errors.page ?? `Page ${values.page}`}</p>
      <Link href={href({ page: values.page + 1 })}>Next</Link>
    </nav>
  );
}
