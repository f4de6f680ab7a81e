"use server";

import { toReply } from "dictform";
import { redirect } from "next/navigation";
import { isRegistered } from "../signup/users";
import { subscription } from "./parser";

export async function subscribe(data: FormData) {
  if (await isRegistered(subscription.parseDict(data).email)) {
    return toReply(subscription, data, { errors: { email: "Already subscribed" } });
  }
  redirect("/welcome");
}
