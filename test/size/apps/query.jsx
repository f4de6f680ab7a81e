import { useQueryParams } from "dictform/react";
import { signup } from "./signup.js";

export function App() {
  const { values, set } = useQueryParams(signup);
  return <button onClick={() => set({ age: values.age + 1 })}>{JSON.stringify(values)}</button>;
}
