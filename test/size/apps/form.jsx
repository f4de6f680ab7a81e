import { FieldError, ParsedForm } from "dictform/react";
import { signup } from "./signup.js";

export function App({ onSubmit }) {
  return (
    <ParsedForm parser={signup} onSubmit={onSubmit}>
      <input name="name" />
      <FieldError dest="name" />
      <input name="email" type="email" />
      <FieldError dest="email" />
      <input name="age" type="number" />
      <FieldError dest="age" />
      <input name="news" type="checkbox" />
      <button>Sign up</button>
    </ParsedForm>
  );
}
