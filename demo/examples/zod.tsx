import { fromSchema } from "dictform";
import { ParsedForm } from "dictform/react";
import { z } from "zod";
import { Field } from "./field";

// The schema that you have, as it is. It needs no z.coerce.
const schema = z
  .object({
    email: z.email("That is no email address").transform((text) => text.toLowerCase()),
    adults: z.int().min(1, "Someone has to come"),
    children: z.int().min(0).default(0),
    budget: z.number().positive().optional(),
    breakfast: z.boolean(),
  })
  .refine(({ adults, children }) => adults + children <= 6, {
    path: ["children"],
    error: "A room sleeps six at most",
  });

const room = fromSchema(schema);

export type Room = z.output<typeof schema>;

export function RoomForm({ onBook }: { onBook(room: Room): void }) {
  return (
    <ParsedForm parser={room} defaultValues={{ adults: 2 }} onSubmit={onBook}>
      <Field dest="email" label="Email" />
      <div className="columns">
        <Field dest="adults" label="Adults" />
        <Field dest="children" label="Children" />
      </div>
      <Field dest="budget" label="Budget for a night" />
      <Field dest="breakfast" label="With breakfast" />
      <button>Book</button>
    </ParsedForm>
  );
}
