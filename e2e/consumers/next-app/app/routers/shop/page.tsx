import { setTimeout } from "node:timers/promises";
import { LinkedShop } from "../linked-shop";

export default async function ShopPage({ searchParams }: PageProps<"/routers/shop">) {
  const search = await searchParams;
  await setTimeout(150);
  return <LinkedShop loaded={JSON.stringify(search)} />;
}
