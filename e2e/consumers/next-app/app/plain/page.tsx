// A server component can import these only if dictform/react has kept its "use client".
import { QueryProvider } from "dictform/react";
import { Filters } from "../products/filters";
import { DirectForm } from "./direct-form";

export default function PlainPage() {
  return (
    <QueryProvider>
      <Filters />
      <DirectForm />
    </QueryProvider>
  );
}
