import * as z from "zod";

/** `number(schema)` and `box` say how a number and a checkbox are read from text. */
export function zodSchemas(number, box) {
  const item = z.object({
    sku: z.string().min(2).max(40),
    qty: number(z.int().min(1).max(999)),
    price: number(z.number().min(0)),
    gift: box,
  });
  return {
    signup: z.object({
      name: z.string().min(2).max(80),
      username: z.string().min(3).max(20),
      email: z.email(),
      bio: z.string().max(500).optional(),
      age: number(z.int().min(13).max(120)),
      seats: number(z.int().min(1).max(500)),
      budget: number(z.number().min(0)),
      terms: box,
      news: box,
      plan: z.enum(["free", "pro", "team"]),
      start: z.iso.date(),
      topics: z.array(z.string()),
    }),
    rows: z.object({ items: z.array(item) }),
    query: z.object({
      q: z.string().max(100).default(""),
      page: number(z.int().min(1)).default(1),
      size: number(z.int().min(1).max(100)).default(20),
      sort: z.enum(["new", "price", "rating"]).default("new"),
      min: number(z.number().min(0)).optional(),
      max: number(z.number().min(0)).optional(),
      stock: box,
      since: z.iso.date().optional(),
    }),
  };
}
