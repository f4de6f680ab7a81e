import type { Explanation } from "dictform";
import type { ReactElement } from "react";
import { Code } from "../site/code";
import { literal } from "../site/literal";
import { type Outcome, withoutSecrets } from "./outcome";
import type { Language } from "./state";

function Reading({
  entry,
  isGroup,
}: {
  entry: Explanation;
  isGroup: boolean;
}): ReactElement | null {
  const { status, raw, value, secret } = entry;
  if (isGroup || entry.dest === "" || status === "skipped") return null;
  if (secret) return <code>withheld</code>;
  const before = raw === undefined ? "absent" : literal(raw, Infinity);
  if (status === "refused") return <code>{before}</code>;
  const after = literal(value, Infinity);
  return (
    <code>
      {before !== after && `${before} → `}
      <b>{after}</b>
    </code>
  );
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
              {/* What a group holds comes right after it, and says it all. */}
              <Reading
                entry={entry}
                isGroup={(report[index + 1]?.path.length ?? 0) > entry.path.length}
              />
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
