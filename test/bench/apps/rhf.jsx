import { useForm } from "react-hook-form";

const required = "Fill this in";
const pattern = { value: /^\S+@\S+$/, message: "Enter an email address" };
const validate = (age) => (Number.isInteger(age) && age >= 13) || "Enter a whole number from 13";

export function App({ onSubmit }) {
  const { register, handleSubmit, formState } = useForm({ mode: "onChange" });
  const { errors } = formState;
  return (
    <form onSubmit={handleSubmit(onSubmit)}>
      <input {...register("name", { required })} />
      <span>{errors.name?.message}</span>
      <input type="email" {...register("email", { required, pattern })} />
      <span>{errors.email?.message}</span>
      <input type="number" {...register("age", { valueAsNumber: true, validate })} />
      <span>{errors.age?.message}</span>
      <input type="checkbox" {...register("news")} />
      <button>Sign up</button>
    </form>
  );
}
