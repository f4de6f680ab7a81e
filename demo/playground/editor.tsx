import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { json } from "@codemirror/lang-json";
import { bracketMatching, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { type ReactElement, useEffect, useEffectEvent, useRef, useState } from "react";

interface EditorProps {
  label: string;
  defaultValue: string;
  onChange(text: string): void;
}

/** An uncontrolled JSON editor. Tab is left unbound, so that it moves the focus on. */
export default function Editor({ label, defaultValue, onChange }: EditorProps): ReactElement {
  const parent = useRef<HTMLDivElement>(null);
  const [doc] = useState(defaultValue);
  const report = useEffectEvent(onChange);
  useEffect(() => {
    const view = new EditorView({
      parent: parent.current!,
      doc,
      extensions: [
        json(),
        history(),
        lineNumbers(),
        indentOnInput(),
        bracketMatching(),
        syntaxHighlighting(classHighlighter),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
        EditorView.updateListener.of(({ docChanged, state }) => {
          if (docChanged) report(state.doc.toString());
        }),
      ],
    });
    return () => view.destroy();
  }, [doc, label]);
  return <div className="editor" ref={parent} />;
}
