import { DictionaryParser, email, file, type Infer, int, password, str } from "dictform";
import { ParsedForm } from "dictform/react";
import { isNameFree } from "./backend";
import { Field } from "./field";

const signup = new DictionaryParser()
  .addParam("full-name", str, { dest: "name", required: true, trim: true })
  .addParam("username", str, {
    required: true,
    minLength: 3,
    // Debounced, aborted when stale, and awaited by a submit.
    validateAsync: async (name, { signal }) =>
      (await isNameFree(name, signal)) || "That name is taken",
  })
  .addParam("email", email, { required: true })
  .addParam("age", int, { min: 13 })
  .addParam("password", password, { required: true, minLength: 8 })
  .addParam("confirm", password, { required: true })
  .addParam("avatar", file, { accept: "image/*", maxSize: 1_000_000 })
  .check((user) => user.password === user.confirm || "Enter the same password", {
    dest: "confirm",
    needs: ["password", "confirm"],
  });

export type User = Infer<typeof signup>;

export function SignUp({ onSignUp }: { onSignUp(user: User): void }) {
  return (
    <ParsedForm parser={signup} showErrors="blur" onSubmit={onSignUp}>
      <div className="columns">
        <Field dest="name" label="Full name" autoComplete="name" />
        <Field dest="username" label="Username" autoComplete="username" />
        <Field dest="email" label="Email" autoComplete="email" />
        <Field dest="age" label="Age (optional)" />
        <Field dest="password" label="Password" autoComplete="new-password" />
        <Field dest="confirm" label="Password again" autoComplete="new-password" />
      </div>
      <Field dest="avatar" label="Picture (optional)" />
      <button>Create account</button>
    </ParsedForm>
  );
}
