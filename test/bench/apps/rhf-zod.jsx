import { zodResolver } from "@hookform/resolvers/zod";
import { useForm } from "react-hook-form";
import { signup } from "./zod-schema.js";

const resolver = zodResolver(signup);

export function App({ onSubmit }) {
  const { register, handleSubmit, formState } = useForm({ mode: "onChange", resolver });
  const { errors } = formState;
  return (
    <form onSubmit={handleSubmit(onSubmit)}>
      <input {...register("name")} />
      <span>{errors.name?.message}</span>
      <input type="email" {...register("email")} />
      <span>{errors.email?.message}</span>
      <input type="number" {...register("age", { valueAsNumber: true })} />
      <span>{errors.age?.message}</span>
      <input type="checkbox" {...register("news")} />
      <button>Sign up</button>
    </form>
  );
}
