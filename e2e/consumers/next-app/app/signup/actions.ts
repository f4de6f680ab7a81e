"use server";

import { type Reply, toReply } from "dictform";
import { redirect } from "next/navigation";
import { signup } from "./parser";
import { createUser, isRegistered } from "./users";

export async function register(_last: Reply | null, data: FormData): Promise<Reply> {
  const result = signup.safeParse(data);
  if (!result.success) return toReply(signup, data, result);
  if (await isRegistered(result.data.email)) {
    return toReply(signup, data, { errors: { email: "Sign in with this address instead" } });
  }
  await createUser(result.data);
  redirect("/welcome");
}
