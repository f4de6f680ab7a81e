import { parseAsBoolean, parseAsInteger, parseAsString, useQueryStates } from "nuqs";
import { NuqsAdapter } from "nuqs/adapters/react";

const params = {
  name: parseAsString,
  email: parseAsString,
  age: parseAsInteger,
  news: parseAsBoolean.withDefault(false),
};

function Page() {
  const [values, set] = useQueryStates(params);
  return <button onClick={() => set({ age: values.age + 1 })}>{JSON.stringify(values)}</button>;
}

export function App() {
  return (
    <NuqsAdapter>
      <Page />
    </NuqsAdapter>
  );
}
