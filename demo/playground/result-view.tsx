import type { Explanation } from "dictform";
import type { ReactElement } from "react";
import { Code } from "../site/code";
import { literal } from "../../src/devtools/literal";
import { Reading } from "../../src/devtools/reading";
import { type Outcome, withoutSecrets } from "./outcome";
import type { Language } from "./state";

/** What a group holds comes right after it, and says it all. */
function hasReading({ dest, status, path }: Explanation, next: Explanation | undefined): boolean {
  return dest !== "" && status !== "skipped" && (next?.path.length ?? 0) <= path.length;
}

function Ledger({ report, language }: { report: Explanation[]; language: Language }): ReactElement {
  return (
    <table className="ledger" aria-label="What happened to each param">
      <thead>
        <tr>
          <th scope="col">Dest</th>
          <th scope="col">What happened</th>
          <th scope="col">Status</th>
        </tr>
      </thead>
      <tbody>
        {report.map((entry, index) => (
          <tr key={index} data-status={entry.status}>
            <th scope="row">{entry.dest || "(all)"}</th>
            <td>
              {hasReading(entry, report[index + 1]) && (
                <Reading
                  raw={entry.raw}
                  value={entry.value}
                  isRefused={entry.status === "refused"}
                  isSecret={entry.secret}
                />
              )}
              {entry.issues.map(({ message }, position) => (
                <p key={position} lang={language}>
                  {message}
                </p>
              ))}
            </td>
            <td>
              <span className="stamp">{entry.status}</span>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** The verdict, the typed values, and the errors by dest with what happened to each param. */
export function ResultView({
  outcome,
  language,
}: {
  outcome: Outcome;
  language: Language;
}): ReactElement {
  const { success, issues } = outcome.result;
  const errors = issues.length === 1 ? "1 error" : `${issues.length} errors`;
  return (
    <>
      <p className="verdict" role="status" data-success={success}>
        <code>success: {String(success)}</code> {success ? "Every param is valid" : errors}
      </p>
      <section className="part" aria-label="Typed values">
        <h3>
          Typed values <code>result.data</code>
        </h3>
        <Code kind="value">{literal(withoutSecrets(outcome))}</Code>
      </section>
      <Ledger report={outcome.report} language={language} />
    </>
  );
}
