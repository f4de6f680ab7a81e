import { NextQuery } from "../query";
import { Filters } from "./filters";
import { filters } from "./parser";

export default async function ProductsPage({ searchParams }: PageProps<"/products">) {
  const { q = "", page = 1 } = filters.safeParse(await searchParams).data;
  return (
    <NextQuery>
      <Filters />
      <h1>
        Results for “{q}”, page {page}
      </h1>
    </NextQuery>
  );
}
