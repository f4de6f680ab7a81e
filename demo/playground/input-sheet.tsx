import type { ReactElement } from "react";
import { literal } from "../../src/devtools/literal";
import { Sheet, SheetTabs } from "../site/sheet";
import { Guard } from "./guard";
import { JsonEditor } from "./json-editor";
import { LiveForm } from "./live-form";
import type { Input } from "./outcome";
import { Waiting } from "./parser-sheet";
import type { Compiled } from "./rules";
import { SOURCES, type State } from "./state";

function RawEntries({
  entries,
  secrets,
}: {
  entries: FormData | URLSearchParams;
  secrets: string[];
}): ReactElement {
  const pairs = [...entries];
  return (
    <section className="part" aria-label="Raw entries">
      <h3>
        Raw entries <code>{entries instanceof FormData ? "FormData" : "URLSearchParams"}</code>
      </h3>
      {pairs.length === 0 && <p className="quiet">None.</p>}
      <ul className="entries">
        {pairs.map(([name, value], index) => (
          <li key={index}>
            {name}=<b>{secrets.includes(name) ? "withheld" : literal(value)}</b>
          </li>
        ))}
      </ul>
    </section>
  );
}

interface InputSheetProps {
  state: State;
  compiled: Compiled | undefined;
  input: Input;
  /** The names whose values must not be shown. */
  secrets: string[];
  onRead(data: FormData): void;
  onChange(patch: Partial<State>): void;
}

/** The data to parse, from one of three sources. */
export function InputSheet(props: InputSheetProps): ReactElement {
  const { state, compiled, input, secrets, onRead, onChange } = props;

  function renderSource(): ReactElement {
    if (state.source === "json") {
      return (
        <JsonEditor
          label="JSON input"
          defaultValue={state.json}
          onChange={(json) => onChange({ json })}
        />
      );
    }
    if (state.source === "query") {
      return (
        <label className="pad field">
          A query string, or a whole URL
          <textarea
            rows={5}
            value={state.query}
            onChange={(event) => onChange({ query: event.target.value })}
            autoCapitalize="off"
            spellCheck={false}
          />
        </label>
      );
    }
    if (!compiled) return <Waiting />;
    return (
      <LiveForm
        key={state.language + compiled.text}
        parser={compiled.parser}
        language={state.language}
        defaultEntries={state.form}
        onRead={onRead}
        onEdit={(form) => onChange({ form })}
      />
    );
  }

  return (
    <Sheet tint="canary" title="Input" note="from anywhere">
      <SheetTabs
        label="Sources"
        tabs={SOURCES}
        value={state.source}
        onChange={(source) => onChange({ source })}
      >
        <Guard retryOn={compiled}>
          {renderSource()}
          {compiled && typeof input !== "string" && (
            <RawEntries entries={input} secrets={secrets} />
          )}
        </Guard>
      </SheetTabs>
    </Sheet>
  );
}
