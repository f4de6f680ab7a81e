import { toReply } from "dictform";
import { AutoFields, ParsedForm } from "dictform/react";
import { type ReactElement, useEffect, useRef, useState } from "react";
import type { Compiled } from "./rules";
import { type Language, MESSAGES } from "./state";

interface LiveFormProps {
  parser: Compiled["parser"];
  language: Language;
  /** The entries to start with, as a query. */
  defaultEntries: string;
  onRead(data: FormData): void;
  /** Given the entries as a query, less passwords and files. */
  onEdit(entries: string): void;
}

/** The form that a parser generates. Give it a new key for a new parser or language. */
export function LiveForm({
  parser,
  language,
  defaultEntries,
  onRead,
  onEdit,
}: LiveFormProps): ReactElement {
  const form = useRef<HTMLFormElement>(null);
  const messages = MESSAGES[language];
  const [isSubmitted, setIsSubmitted] = useState(false);
  const [start] = useState(() => {
    if (!defaultEntries) return null;
    const entries = new URLSearchParams(defaultEntries);
    return toReply(parser, entries, parser.safeParse(entries, { form: true, messages }));
  });
  useEffect(() => onRead(new FormData(form.current!)), [onRead]);

  function handleChange(): void {
    const data = new FormData(form.current!);
    setIsSubmitted(false);
    onRead(data);
    onEdit(String(new URLSearchParams(toReply(parser, data).entries)));
  }

  return (
    <ParsedForm
      ref={form}
      className="pad"
      aria-label="Generated form"
      autoComplete="off"
      parser={parser}
      messages={messages}
      result={start}
      onChange={handleChange}
      onSubmit={() => setIsSubmitted(true)}
    >
      <AutoFields />
      <div className="actions">
        <button>Submit</button>
        <output>{isSubmitted && "onSubmit got the typed values"}</output>
      </div>
    </ParsedForm>
  );
}
