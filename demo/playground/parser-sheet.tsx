import { formatHelp, toJsonSchema } from "dictform";
import { type ReactElement, useMemo, useState } from "react";
import { Code } from "../site/code";
import { CopyButton } from "../site/copy-button";
import { Sheet, SheetTabs } from "../site/sheet";
import { Guard } from "./guard";
import { JsonEditor } from "./json-editor";
import { ParamControls } from "./param-controls";
import { type Compiled, formatRules, isObject, type Rules } from "./rules";
import { type State, VIEWS } from "./state";
import { toTypeScript } from "./to-typescript";

const LISTINGS = {
  typescript: {
    kind: "module",
    action: "Copy TypeScript",
    write: ({ rules }: Compiled) => toTypeScript(rules),
  },
  help: { kind: "text", action: "Copy help", write: ({ parser }: Compiled) => formatHelp(parser) },
  schema: {
    kind: "value",
    action: "Copy JSON Schema",
    write: ({ parser }: Compiled) => formatRules(toJsonSchema(parser)),
  },
} as const;

function Listing({
  view,
  compiled,
}: {
  view: keyof typeof LISTINGS;
  compiled: Compiled;
}): ReactElement {
  const { kind, action, write } = LISTINGS[view];
  const text = useMemo(() => write(compiled), [write, compiled]);
  return (
    <div className="listing">
      <CopyButton getText={() => text}>{action}</CopyButton>
      <Code kind={kind}>{text}</Code>
    </div>
  );
}

/** The rules, if they are a plain object of params. They need not be valid. */
function readGroup(text: string): Rules | undefined {
  try {
    const rules: unknown = JSON.parse(text);
    const isGroup = isObject(rules) && !Object.keys(rules).some((key) => key.startsWith("$"));
    return isGroup ? rules : undefined;
  } catch {
    return undefined;
  }
}

function Controls({
  text,
  onChange,
}: {
  text: string;
  onChange(text: string): void;
}): ReactElement {
  const [group] = useState(() => readGroup(text));
  if (group) return <ParamControls defaultRules={group} onChange={onChange} />;
  return (
    <p className="pad quiet">
      These controls edit a plain object of params. Edit these rules under “JSON rules”.
    </p>
  );
}

interface ParserSheetProps {
  state: State;
  compiled: Compiled | undefined;
  problem: string | undefined;
  onChange(patch: Partial<State>): void;
}

/** The parser: two ways to edit it, and three things made from it. */
export function ParserSheet({
  state,
  compiled,
  problem,
  onChange,
}: ParserSheetProps): ReactElement {
  const { view, rules } = state;
  const setRules = (text: string): void => onChange({ rules: text });

  function renderView(): ReactElement {
    if (view === "controls") return <Controls text={rules} onChange={setRules} />;
    if (view === "rules")
      return <JsonEditor label="Rules as JSON" defaultValue={rules} onChange={setRules} />;
    return compiled ? <Listing view={view} compiled={compiled} /> : <Waiting />;
  }

  return (
    <Sheet tint="blue" title="Parser" note="declare it once">
      <SheetTabs
        label="Views of the parser"
        tabs={VIEWS}
        value={view}
        onChange={(next) => onChange({ view: next })}
      >
        <Guard retryOn={rules}>{renderView()}</Guard>
      </SheetTabs>
      <div className="rules-problem" role="status">
        {problem && (
          <p className="notice">
            <strong>
              These rules make no parser{compiled && ", so the last good ones stay in use"}.
            </strong>{" "}
            {problem}
          </p>
        )}
      </div>
    </Sheet>
  );
}

/** Stands in for whatever needs a parser. */
export function Waiting(): ReactElement {
  return <p className="pad quiet">Waiting for rules that can run.</p>;
}
