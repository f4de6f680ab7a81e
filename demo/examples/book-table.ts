// In a framework with server actions, this file begins with "use server".
import { type Reply, toReply } from "dictform";
import { countFreeSeats } from "./backend";
import { booking } from "./booking";

export type Answer = Reply & { confirmation?: string };

export async function bookTable(_last: Answer | null, data: FormData): Promise<Answer> {
  // The browser has checked it already, but anyone can post to a server.
  const result = booking.safeParse(data);
  if (!result.success) return toReply(booking, data, result);

  const { time, guests } = result.data;
  const free = await countFreeSeats(time);
  if (guests > free) {
    const errors = { guests: `Only ${free} seats are left at ${time}` };
    return toReply(booking, data, { errors });
  }
  return { ...toReply(booking, data), confirmation: `Booked for ${guests} at ${time}` };
}
