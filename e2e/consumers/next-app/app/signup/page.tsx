"use client";

import { FieldError, ParsedForm, useDictParser } from "dictform/react";
import { useActionState } from "react";
import { register } from "./actions";
import { signup } from "./parser";

export default function SignupPage() {
  const [result, action] = useActionState(register, null);
  const form = useDictParser(signup, { action, result });
  return (
    <ParsedForm form={form}>
      <label>
        Email <input {...form.field("email")} />
      </label>
      <FieldError dest="email" />
      <label>
        Password <input {...form.field("password")} />
      </label>
      <FieldError dest="password" />
      <label>
        Age <input {...form.field("age")} />
      </label>
      <FieldError dest="age" />
      <label>
        Plan
        <select {...form.field("plan")}>
          <option value="free">Free</option>
          <option value="pro">Pro</option>
        </select>
      </label>
      <label>
        Avatar <input {...form.field("avatar")} />
      </label>
      <FieldError dest="avatar" />
      <button disabled={form.isSubmitting}>Sign up</button>
    </ParsedForm>
  );
}
