import { type ReactElement, useMemo } from "react";
import { CopyButton } from "../site/copy-button";
import { findHazards } from "./hazards";
import { MAX_LINK_LENGTH, toHash } from "./link";
import { PRESETS } from "./presets";
import { type Language, LANGUAGES } from "./state";
import { useSession } from "./use-session";
import { Workbench } from "./workbench";

function Hold({ hazards, onTrust }: { hazards: string[]; onTrust(): void }): ReactElement {
  return (
    <div className="notice hold" role="alert">
      <p>
        <strong>This link’s rules have not been run.</strong> What is listed here can be slow enough
        to freeze the tab. Read the rules first.
      </p>
      <ul>
        {hazards.map((hazard) => (
          <li key={hazard}>
            <code>{hazard}</code>
          </li>
        ))}
      </ul>
      <button type="button" onClick={onTrust}>
        Run these rules
      </button>
    </div>
  );
}

export function Playground(): ReactElement {
  const { state, generation, isForeign, linkProblem, edit, open, trust } = useSession();
  const hazards = useMemo(() => (isForeign ? findHazards(state) : []), [isForeign, state]);
  const hash = useMemo(() => toHash(state), [state]);
  return (
    <>
      <div className="intro">
        <h1>
          Declare it once. <mark>Read it anywhere.</mark>
        </h1>
        <p>
          One parser turns a React form, a query string or JSON into typed values, and says what is
          wrong with the rest. Change anything below.
        </p>
      </div>
      <div className="toolbar">
        <div className="presets" role="group" aria-label="Presets">
          {PRESETS.map((preset) => (
            <button
              key={preset.title}
              type="button"
              aria-pressed={preset.rules === state.rules}
              onClick={() => open(preset)}
            >
              {preset.title}
            </button>
          ))}
        </div>
        <label>
          Messages
          <select
            value={state.language}
            onChange={(event) => edit({ language: event.target.value as Language })}
          >
            {Object.entries(LANGUAGES).map(([code, name]) => (
              <option key={code} value={code} lang={code}>
                {name}
              </option>
            ))}
          </select>
        </label>
        {hash.length > MAX_LINK_LENGTH ? (
          <p className="quiet">Too much to keep in a link</p>
        ) : (
          <CopyButton getText={() => new URL(hash, location.href).href}>Copy link</CopyButton>
        )}
      </div>
      {linkProblem && (
        <p className="notice" role="alert">
          <strong>This link cannot be opened.</strong> {linkProblem} Here is the first preset
          instead.
        </p>
      )}
      {hazards.length > 0 && <Hold hazards={hazards} onTrust={trust} />}
      <Workbench key={generation} state={state} isHeld={hazards.length > 0} onChange={edit} />
    </>
  );
}
