import { useEffect, useState } from "react";
import { fromHash, MAX_LINK_LENGTH, toHash } from "./link";
import { type Preset, PRESETS, stateOf } from "./presets";
import type { State } from "./state";

interface Session {
  state: State;
  /** Counts the times that the state was replaced whole, for the parts that keep their own copy. */
  generation: number;
  /** Whether the rules came in a link, and the reader has not yet vouched for them. */
  isForeign: boolean;
  isEdited?: boolean;
  linkProblem?: string;
}

interface Commands {
  edit(patch: Partial<State>): void;
  open(preset: Preset): void;
  trust(): void;
}

/** Browsers cap how often the history may be written. */
const SAVE_DELAY = 400;

/** The first preset, reading the page's own query if that is meant for it. */
function startState({ search }: Location): State {
  const state = stateOf(PRESETS[0]);
  const params = new URLSearchParams(search);
  const isMeant = Object.keys(JSON.parse(state.rules) as object).some((name) => params.has(name));
  return isMeant ? { ...state, source: "query", query: search } : state;
}

function readUrl(generation: number): Session {
  const { state, problem } = fromHash(location.hash);
  return {
    state: state ?? startState(location),
    generation,
    isForeign: !!state,
    linkProblem: problem,
  };
}

/** The playground's state: read from the URL, and kept there so that a reload loses nothing. */
export function useSession(): Session & Commands {
  const [session, setSession] = useState(() => readUrl(0));
  useEffect(() => {
    const reopen = (): void => setSession(({ generation }) => readUrl(generation + 1));
    addEventListener("hashchange", reopen);
    return () => removeEventListener("hashchange", reopen);
  }, []);

  const { state, isEdited } = session;
  useEffect(() => {
    const hash = toHash(state);
    if (!isEdited || hash.length > MAX_LINK_LENGTH) return;
    const timer = setTimeout(() => history.replaceState(null, "", hash), SAVE_DELAY);
    return () => clearTimeout(timer);
  }, [state, isEdited]);

  return {
    ...session,
    edit: (patch) =>
      setSession((last) => ({ ...last, state: { ...last.state, ...patch }, isEdited: true })),
    open: (preset) =>
      setSession(({ state: { view, language }, generation }) => ({
        state: { ...stateOf(preset), view, language },
        generation: generation + 1,
        isForeign: false,
        isEdited: true,
      })),
    trust: () => setSession((last) => ({ ...last, isForeign: false })),
  };
}
