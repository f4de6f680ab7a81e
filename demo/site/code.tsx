import { classHighlighter, highlightCode } from "@lezer/highlight";
import { parser } from "@lezer/javascript";
import { type ReactElement, type ReactNode, useMemo } from "react";

const GRAMMARS = {
  module: parser.configure({ dialect: "ts jsx" }),
  value: parser.configure({ top: "SingleExpression" }),
};

interface CodeProps {
  children: string;
  kind: keyof typeof GRAMMARS | "text";
}

function highlight(text: string, kind: CodeProps["kind"]): ReactNode[][] {
  if (kind === "text") return text.split("\n").map((line) => [line]);
  const lines: ReactNode[][] = [[]];
  const addToken = (token: string, classes: string): void => {
    const line = lines.at(-1)!;
    line.push(
      classes ? (
        <span key={line.length} className={classes}>
          {token}
        </span>
      ) : (
        token
      ),
    );
  };
  highlightCode(text, GRAMMARS[kind].parse(text), classHighlighter, addToken, () => lines.push([]));
  return lines;
}

/** Coloured code. A long line wraps under its own indent, so that nothing scrolls sideways. */
export function Code({ children, kind }: CodeProps): ReactElement {
  const text = children.trimEnd();
  const lines = useMemo(() => highlight(text, kind), [text, kind]);
  const hangs = text.split("\n").map((line) => Math.max(line.search(/\S/), 0) + 2);
  return (
    <pre className="code">
      <code>
        {lines.map((tokens, index) => (
          <span
            key={index}
            className="line"
            style={{ paddingLeft: `${hangs[index]}ch`, textIndent: `-${hangs[index]}ch` }}
          >
            {tokens}
            {"\n"}
          </span>
        ))}
      </code>
    </pre>
  );
}
