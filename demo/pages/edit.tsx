import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { type ReactElement, useEffect, useState } from "react";
import { RecipeForm } from "../examples/edit";
import source from "../examples/edit.tsx?raw";
import { editElsewhere, traffic } from "../examples/recipe-api";
import api from "../examples/recipe-api.ts?raw";
import parser from "../examples/recipe.ts?raw";
import { Example } from "../site/example";
import { mount } from "../site/mount";
import { Sheet } from "../site/sheet";

const client = new QueryClient();

function Requests(): ReactElement {
  const [requests, setRequests] = useState<string[]>([]);
  useEffect(() => {
    const note = (event: Event): void =>
      setRequests((earlier) => [...earlier, (event as CustomEvent<string>).detail]);
    traffic.addEventListener("request", note);
    return () => traffic.removeEventListener("request", note);
  }, []);
  return (
    <Sheet tint="green" title="Requests" note="what the server gets">
      <ol className="pad requests">
        {requests.map((request, index) => (
          <li key={index}>{request}</li>
        ))}
      </ol>
    </Sheet>
  );
}

function refetchAfterOtherEdit(): void {
  editElsewhere();
  void client.invalidateQueries();
}

function Page(): ReactElement {
  const [autosave, setAutosave] = useState(false);
  return (
    <Example
      title="Edit"
      lead="A stored record with TanStack Query: it loads late, is refetched while you type, and saves only what you changed."
      tips={[
        "Change the title, then let someone else edit. Yours stays, and theirs arrives.",
        <>
          Add <kbd>Lard</kbd> and save, for an error from the server.
        </>,
        "Turn on autosave, and keep typing while it saves.",
      ]}
      files={{ "edit.tsx": source, "recipe.ts": parser, "recipe-api.ts": api }}
      outcome={<Requests />}
    >
      <div className="edit-options">
        <label>
          <input type="checkbox" checked={autosave} onChange={() => setAutosave(!autosave)} />{" "}
          Autosave
        </label>
        <button type="button" onClick={refetchAfterOtherEdit}>
          Let someone else edit
        </button>
      </div>
      <QueryClientProvider client={client}>
        <RecipeForm autosave={autosave} />
      </QueryClientProvider>
    </Example>
  );
}

mount("edit", <Page />);
