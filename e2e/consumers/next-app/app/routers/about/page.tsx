import { setTimeout } from "node:timers/promises";

export default async function AboutPage() {
  await setTimeout(150);
  return <h1>About us</h1>;
}
