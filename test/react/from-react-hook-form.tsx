import { zodResolver } from "@hookform/resolvers/zod";
import { fromSchema } from "dictform";
import { useDictParser } from "dictform/react";
import { useForm } from "react-hook-form";
import { z } from "zod";

const schema = z.object({
  name: z.string().min(1, "Required"),
  age: z.number().min(13, "You must be 13 or older"),
});
type Props = { save(values: z.output<typeof schema>): void };

export function Before({ save }: Props) {
  const { register, handleSubmit, formState } = useForm({ resolver: zodResolver(schema) });
  return (
    <form onSubmit={handleSubmit(save)}>
      <input {...register("name")} aria-label="Name" />
      {formState.errors.name?.message}
      <input {...register("age", { valueAsNumber: true })} aria-label="Age" />
      {formState.errors.age?.message}
      <button>Save</button>
    </form>
  );
}

const parser = fromSchema(schema);

export function After({ save }: Props) {
  const form = useDictParser(parser, { onSubmit: save, showErrors: "submit" });
  return (
    <form {...form.props}>
      <input {...form.field("name")} aria-label="Name" />
      {form.errors.name}
      <input {...form.field("age")} aria-label="Age" />
      {form.errors.age}
      <button>Save</button>
    </form>
  );
}
