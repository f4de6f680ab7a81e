import type { Infer } from "dictform";
import { cookies } from "next/headers";
import type { signup } from "./parser";

export async function isRegistered(address: string): Promise<boolean> {
  return address === "taken@example.test";
}

/** Keeps what the server parsed in a cookie, for the welcome page to show. */
export async function createUser({ email, age, plan, avatar }: Infer<typeof signup>) {
  const upload = avatar && { name: avatar.name, text: await avatar.text() };
  (await cookies()).set("user", JSON.stringify({ email, age, plan, avatar: upload }));
}
