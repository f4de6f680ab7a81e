import * as z from "zod";

export const signup = z.object({
  name: z.string().min(1),
  email: z.email(),
  age: z.int().min(13),
  news: z.boolean(),
});
