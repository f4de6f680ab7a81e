import type { ReactElement } from "react";
import { literal } from "./literal.js";

/** What a field was given, and what the parser made of it. The playground shows these too. */
export function Reading({
  raw,
  value,
  isRefused,
  isSecret,
}: {
  raw: unknown;
  value: unknown;
  isRefused: boolean;
  isSecret: boolean;
}): ReactElement {
  if (isSecret) return <code>withheld</code>;
  const before = raw === undefined ? "absent" : literal(raw, Infinity);
  if (isRefused) return <code>{before}</code>;
  const after = literal(value, Infinity);
  return (
    <code>
      {before !== after && `${before} → `}
      <b>{after}</b>
    </code>
  );
}
