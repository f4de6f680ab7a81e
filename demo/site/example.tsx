import { type ReactElement, type ReactNode, useEffect, useRef, useState } from "react";
import { Code } from "./code";
import { CopyButton } from "./copy-button";
import { literal } from "../../src/devtools/literal";
import { Sheet, SheetTabs } from "./sheet";

interface ExampleProps {
  title: string;
  lead: string;
  /** Things to try. */
  tips: ReactNode[];
  /** The text of the very files that the page runs, by name. */
  files: Record<string, string>;
  /** The sheet under the form. */
  outcome: ReactNode;
  children: ReactNode;
}

function Source({ files }: Pick<ExampleProps, "files">): ReactElement {
  const names = Object.keys(files);
  const [name, setName] = useState(names[0]!);
  const tabs = Object.fromEntries(names.map((each) => [each, each]));
  return (
    <Sheet
      tint="blue"
      title="Source"
      note="as it runs here"
      action={<CopyButton getText={() => files[name]!}>Copy file</CopyButton>}
    >
      <SheetTabs label="Files" tabs={tabs} value={name} onChange={setName}>
        <div className="pad">
          <Code kind="module">{files[name]!}</Code>
        </div>
      </SheetTabs>
    </Sheet>
  );
}

/** A working example beside its source. */
export function Example(props: ExampleProps): ReactElement {
  const { title, lead, tips, files, outcome, children } = props;
  return (
    <>
      <div className="intro">
        <div>
          <h1>{title}</h1>
          <p>{lead}</p>
        </div>
        <ul className="tips" aria-label="Things to try">
          {tips.map((tip, index) => (
            <li key={index}>{tip}</li>
          ))}
        </ul>
      </div>
      <div className="set example">
        <div className="stack">
          <Sheet tint="canary" title="Form" note="try it">
            <div className="pad">{children}</div>
          </Sheet>
          {outcome}
        </div>
        <Source files={files} />
      </div>
    </>
  );
}

/** What a form's handler was given, brought into view when it arrives. */
export function Submitted({ values }: { values: object | undefined }): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (values) box.current?.scrollIntoView({ block: "nearest" });
  }, [values]);
  return (
    <Sheet tint="green" title="Typed values" note="what your handler gets">
      <div className="pad" ref={box} aria-live="polite">
        {values ? (
          <Code kind="value">{literal(values, 56)}</Code>
        ) : (
          <p className="quiet">Nothing yet. The handler runs only for a valid form.</p>
        )}
      </div>
    </Sheet>
  );
}
