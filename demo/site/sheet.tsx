import { Tabs } from "radix-ui";
import { type ReactElement, type ReactNode, useId } from "react";

interface SheetProps {
  tint: "blue" | "canary" | "green";
  title: string;
  /** A few words after the title. */
  note?: string;
  /** A control at the end of the header. */
  action?: ReactNode;
  children: ReactNode;
}

/** One leaf of the carbon-copy set that the site is drawn as: code, input or result. */
export function Sheet({ tint, title, note, action, children }: SheetProps): ReactElement {
  const id = useId();
  return (
    <section className="sheet" data-tint={tint} aria-labelledby={id}>
      <header>
        <h2 id={id}>{title}</h2>
        {note && <p>{note}</p>}
        {action}
      </header>
      {children}
    </section>
  );
}

interface SheetTabsProps<Name extends string> {
  label: string;
  tabs: Record<Name, string>;
  value: Name;
  onChange(name: Name): void;
  /** The content of the chosen tab. */
  children: ReactNode;
}

export function SheetTabs<Name extends string>(props: SheetTabsProps<Name>): ReactElement {
  const { label, tabs, value, onChange, children } = props;
  return (
    <Tabs.Root className="tabs" value={value} onValueChange={(name) => onChange(name as Name)}>
      <Tabs.List aria-label={label}>
        {Object.entries<string>(tabs).map(([name, title]) => (
          <Tabs.Trigger key={name} value={name}>
            {title}
          </Tabs.Trigger>
        ))}
      </Tabs.List>
      <Tabs.Content key={value} value={value}>
        {children}
      </Tabs.Content>
    </Tabs.Root>
  );
}
