import { type ReactElement, useId, useRef, useState } from "react";
import { literal } from "../../src/devtools/literal";
import {
  optionsFor,
  readOption,
  showOption,
  typeNameOf,
  TYPES,
  withOption,
  withType,
} from "./param-edits";
import { formatRules, type Rules, toLongForm } from "./rules";

interface Row {
  key: number;
  name: string;
  rule: unknown;
  isNew?: boolean;
}

interface ParamRowProps {
  row: Row;
  problem: string | undefined;
  onChange(row: Row): void;
  onRemove(): void;
}

function summarize(rule: unknown): string {
  const { $type: _type, required: _required, label: _label, ...options } = toLongForm(rule);
  const parts = Object.entries(options).map(
    ([key, value]) => `${key}: ${literal(value, Infinity)}`,
  );
  return parts.join(", ") || "options";
}

function ParamRow({ row, problem, onChange, onRemove }: ParamRowProps): ReactElement {
  const { name, rule } = row;
  const problemId = useId();
  const type = typeNameOf(rule);
  const long = toLongForm(rule);
  const setRule = (next: unknown): void => onChange({ ...row, rule: next });
  return (
    <fieldset className="param" aria-label={`Param ${name}`}>
      <input
        aria-label="Name"
        aria-invalid={problem !== undefined}
        aria-describedby={problem && problemId}
        value={name}
        onChange={(event) => onChange({ ...row, name: event.target.value })}
        // oxlint-disable-next-line jsx-a11y/no-autofocus -- only a row that was just asked for
        autoFocus={row.isNew}
        autoCapitalize="off"
        spellCheck={false}
      />
      <select
        aria-label="Type"
        value={type}
        onChange={(event) => setRule(withType(rule, event.target.value))}
      >
        {[...new Set([...TYPES, type])].map((each) => (
          <option key={each}>{each}</option>
        ))}
      </select>
      <label>
        <input
          type="checkbox"
          checked={long.required === true}
          onChange={(event) =>
            setRule(withOption(rule, "required", event.target.checked || undefined))
          }
        />
        required
      </label>
      <button type="button" aria-label={`Remove ${name}`} onClick={onRemove}>
        ×
      </button>
      {problem && (
        <span id={problemId} role="alert">
          {problem}
        </span>
      )}
      <details>
        <summary>{summarize(rule)}</summary>
        <div key={type} className="options">
          {optionsFor(type).map((key) => (
            <label key={key}>
              {key}
              <input
                defaultValue={showOption(long[key])}
                placeholder={key === "choices" ? "one, two" : undefined}
                onChange={(event) =>
                  setRule(withOption(rule, key, readOption(type, key, event.target.value)))
                }
                autoCapitalize="off"
                spellCheck={false}
              />
            </label>
          ))}
        </div>
        {!TYPES.includes(type) && <p className="quiet">Edit what it holds under “JSON rules”.</p>}
      </details>
    </fieldset>
  );
}

function nameProblem({ key, name }: Row, rows: Row[]): string | undefined {
  if (name === "") return "Enter a name";
  if (name.startsWith("$")) return "Begin the name with something other than $";
  if (rows.some((row) => row.key !== key && row.name === name))
    return "Another param has this name";
}

interface ParamControlsProps {
  /** A short group. Later changes are not read: the rows hold states that JSON cannot, such as twins. */
  defaultRules: Rules;
  onChange(text: string): void;
}

/** Adds, changes and removes the top-level params of some rules. */
export function ParamControls({ defaultRules, onChange }: ParamControlsProps): ReactElement {
  const [rows, setRows] = useState<Row[]>(() =>
    Object.entries(defaultRules).map(([name, rule], key) => ({ key, name, rule })),
  );
  const addButton = useRef<HTMLButtonElement>(null);

  function update(next: Row[]): void {
    setRows(next);
    if (next.some((row) => nameProblem(row, next))) return;
    onChange(formatRules(Object.fromEntries(next.map(({ name, rule }) => [name, rule]))));
  }

  function add(): void {
    let number = rows.length + 1;
    while (rows.some(({ name }) => name === `param${number}`)) number++;
    const key = (rows.at(-1)?.key ?? 0) + 1;
    update([...rows, { key, name: `param${number}`, rule: "str", isNew: true }]);
  }

  return (
    <div className="params">
      {rows.map((row) => (
        <ParamRow
          key={row.key}
          row={row}
          problem={nameProblem(row, rows)}
          onChange={(next) => update(rows.map((each) => (each === row ? next : each)))}
          onRemove={() => {
            update(rows.filter((each) => each !== row));
            addButton.current?.focus({ preventScroll: true });
          }}
        />
      ))}
      <button type="button" ref={addButton} onClick={add}>
        Add a param
      </button>
    </div>
  );
}
