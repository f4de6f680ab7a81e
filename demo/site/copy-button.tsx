import { type ReactElement, useEffect, useState } from "react";

interface CopyButtonProps {
  children: string;
  getText(): string;
}

/** Copies a text, and says whether that worked. */
export function CopyButton({ children, getText }: CopyButtonProps): ReactElement {
  const [outcome, setOutcome] = useState("");
  useEffect(() => {
    if (!outcome) return;
    const timer = setTimeout(() => setOutcome(""), 2500);
    return () => clearTimeout(timer);
  }, [outcome]);

  async function copy(): Promise<void> {
    const text = getText();
    try {
      await navigator.clipboard.writeText(text);
      setOutcome("Copied");
    } catch {
      setOutcome("The browser refused to copy");
    }
  }

  return (
    <span className="copy">
      <button type="button" onClick={copy}>
        {children}
      </button>
      <span role="status">{outcome}</span>
    </span>
  );
}
