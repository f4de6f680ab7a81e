import { type ReactElement, useMemo, useState, useSyncExternalStore } from "react";
import type { FormStore } from "../form/store/form-store.js";
import { refusalOf } from "../form/store/refusals.js";
import { useScope } from "../react/form-context.js";
import type { AnyForm } from "../react/form-handle.js";
import { type FieldReport, Inspector } from "./inspect.js";
import { literal } from "./literal.js";
import { Reading } from "./reading.js";
import * as styles from "./styles.js";

/** A long list has thousands of fields, and the panel renders on every keystroke. */
const MAX_ROWS = 100;

/** Counts a form's changes, so that the panel has a snapshot to compare. */
function follow(store: FormStore) {
  const inspector = new Inspector(store);
  let version = 1;
  return {
    inspector,
    getVersion: (): number => version,
    subscribe(listener: () => void): () => void {
      const update = (): void => {
        inspector.noteSecrets();
        version++;
        listener();
      };
      update();
      return store.listeners.subscribe(update);
    },
  };
}

function readAll(inspector: Inspector, filter: string, _version: number) {
  inspector.noteSecrets();
  const places = inspector.places().filter(({ dest }) => dest.includes(filter));
  return {
    fields: places.slice(0, MAX_ROWS).map((place) => inspector.report(place)),
    moreCount: places.length - MAX_ROWS,
    strayNames: inspector.strayNames(),
  };
}

function Row({ field, onClick }: { field: FieldReport; onClick(): void }): ReactElement {
  const { dest, text, value, defaultText, isSecret, flags, error } = field;
  return (
    <tr>
      <th scope="row" style={styles.CELL}>
        <button type="button" style={styles.LINK} onClick={onClick}>
          {dest}
        </button>
      </th>
      <td style={styles.CELL}>
        {(text !== undefined || value !== undefined) && (
          <Reading raw={text} value={value} isRefused={value === undefined} isSecret={isSecret} />
        )}
      </td>
      <td style={styles.CELL}>
        {defaultText !== undefined && (
          <code>{isSecret ? "withheld" : literal(defaultText, Infinity)}</code>
        )}
      </td>
      <td style={styles.CELL}>{flags.join(", ")}</td>
      <td style={{ ...styles.CELL, ...styles.ERROR }}>{error}</td>
    </tr>
  );
}

function Fields({
  store,
  inspector,
  version,
}: {
  store: FormStore;
  inspector: Inspector;
  version: number;
}): ReactElement {
  const [filter, setFilter] = useState("");
  const { fields, moreCount, strayNames } = readAll(inspector, filter, version);
  const refusal = useMemo(() => version && refusalOf(store), [store, version]);
  return (
    <>
      {refusal && (
        <p style={{ ...styles.NOTE, ...styles.ERROR }}>
          The last submit did not go through: {refusal}
        </p>
      )}
      {strayNames.length > 0 && (
        <p style={styles.NOTE}>
          No param has these controls’ names: <code>{strayNames.join(", ")}</code>
        </p>
      )}
      <input
        // It names no form, so that Enter here submits nothing and a reset leaves it alone.
        form="dictform-devtools"
        type="search"
        aria-label="Filter the fields"
        placeholder="Filter the fields"
        style={styles.FILTER}
        value={filter}
        onChange={(event) => {
          event.stopPropagation();
          setFilter(event.target.value);
        }}
      />
      <table style={styles.TABLE}>
        <thead>
          <tr>
            {["Field", "Text → value", "Default", "State", "Error"].map((heading) => (
              <th key={heading} scope="col" style={styles.CELL}>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {fields.map((field) => (
            <Row key={field.dest} field={field} onClick={() => store.focus.toField(field.dest)} />
          ))}
        </tbody>
      </table>
      {moreCount > 0 && <p style={styles.NOTE}>{moreCount} more fields. Filter to see them.</p>}
    </>
  );
}

export function Panel({ form }: { form?: AnyForm }): ReactElement | null {
  const { store } = useScope("<FormDevtools>", form);
  const { inspector, subscribe, getVersion } = useMemo(() => follow(store), [store]);
  // Nothing on the server, where the form has no controls to tell of.
  const version = useSyncExternalStore(subscribe, getVersion, () => 0);
  const [isOpen, setIsOpen] = useState(true);
  if (version === 0) return null;
  return (
    <details
      open={isOpen}
      aria-label="Form devtools"
      style={styles.PANEL}
      onToggle={(event) => setIsOpen(event.currentTarget.open)}
    >
      <summary style={styles.HEADING}>dictform</summary>
      {isOpen && <Fields store={store} inspector={inspector} version={version} />}
    </details>
  );
}
