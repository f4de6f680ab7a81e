import { type ReactElement, useMemo, useState } from "react";
import { Sheet } from "../site/sheet";
import { Guard } from "./guard";
import { InputSheet } from "./input-sheet";
import { readQuery, run } from "./outcome";
import { ParserSheet, Waiting } from "./parser-sheet";
import { ResultView } from "./result-view";
import { compile } from "./rules";
import type { State } from "./state";

interface WorkbenchProps {
  state: State;
  /** While true, the rules can be read and edited but nothing is built from them. */
  isHeld: boolean;
  onChange(patch: Partial<State>): void;
}

/** Parser, input and result, side by side. */
export function Workbench({ state, isHeld, onChange }: WorkbenchProps): ReactElement {
  const { rules, source, query, json, language } = state;
  const latest = useMemo(() => (isHeld ? {} : compile(rules)), [isHeld, rules]);
  // Rules are broken for most of the time that they are being typed.
  const [compiled, setCompiled] = useState(latest.compiled);
  if (latest.compiled && latest.compiled !== compiled) setCompiled(latest.compiled);

  const [formData, setFormData] = useState(() => new FormData());
  const input = useMemo(
    () => ({ form: formData, query: readQuery(query), json })[source],
    [source, formData, query, json],
  );
  const outcome = useMemo(
    () => compiled && run(compiled.parser, input, language),
    [compiled, input, language],
  );
  const report = outcome && "report" in outcome ? outcome.report : [];
  const secrets = report.filter(({ secret }) => secret).map(({ name }) => name);

  function renderOutcome(): ReactElement {
    if (!outcome) return <Waiting />;
    if ("problem" in outcome) return <p className="notice">{outcome.problem}</p>;
    return <ResultView outcome={outcome} language={language} />;
  }

  return (
    <div className="set workbench">
      <ParserSheet state={state} compiled={compiled} problem={latest.problem} onChange={onChange} />
      <InputSheet
        state={state}
        compiled={compiled}
        input={input}
        secrets={secrets}
        onRead={setFormData}
        onChange={onChange}
      />
      <Sheet tint="green" title="Result" note="typed, or told why not">
        <Guard retryOn={outcome}>{renderOutcome()}</Guard>
      </Sheet>
    </div>
  );
}
