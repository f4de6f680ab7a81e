import { FormDevtools } from "dictform/devtools";
import { ParsedForm } from "dictform/react";
import { signup } from "./signup.js";

export const App = () => (
  <ParsedForm parser={signup}>
    <FormDevtools />
  </ParsedForm>
);
