import type { Path } from "../base/names.js";

/**
 * Why a value was refused. The facts are what a message function is given besides the issue.
 *
 * - `required`: a required value is blank.
 * - `type`: the type cannot read the value. Facts, where they apply: `suggestion` (pasted text as
 *   it should be written), `example`, `skipped` (a clock change), `line` and `column` (broken
 *   JSON), and `cellError` and `rounded` (tables).
 * - `ambiguous`: the text has two `readings`, as `03/04/2027` does.
 * - `multiple`: one name has different values.
 * - `choice`: the value is not among the `choices`. A near miss has a `suggestion`.
 * - `regex`, `pattern`: the text does not match.
 * - `min`, `max`, `step`: the bound by its name, and `unit`: `"number"`, `"date"` or `"time"`.
 * - `minLength`, `maxLength`: the bound by its name, and `unit`: `"characters"` or `"items"`.
 * - `accept`, `maxSize`: a file's type or size, with the bound by its name.
 * - `unknown`: an undeclared key, under `strict`.
 * - `custom`: your own rule, or a Standard Schema.
 * - `limit`: the input passed the `limit` whose value is `allowed`.
 * - `data`: the input is no source, or the body is broken. Broken JSON has `line` and `column`,
 *   from 1, if the text is within `limits.textLength`.
 */
export type IssueCode =
  | "required"
  | "type"
  | "ambiguous"
  | "multiple"
  | "choice"
  | "regex"
  | "pattern"
  | "min"
  | "max"
  | "step"
  | "minLength"
  | "maxLength"
  | "accept"
  | "maxSize"
  | "unknown"
  | "custom"
  | "limit"
  | "data";

/** One fault. `dest` is `""` for the form as a whole. */
export interface Issue {
  code: IssueCode;
  /** The key in `errors`, such as `items[2].qty`. */
  dest: string;
  /** The same place by name, as a control would carry it. */
  name: string;
  /** `dest`, split. */
  path: Path;
  message: string;
}

type BoundValue = number | bigint | string;
type Range = { unit: "number" | "date" | "time" };
type Length = { unit: "characters" | "items" };
/** What the refused text most likely means, written so that it is read. */
type Suggestion = { suggestion?: string };
/** Where JSON text is broken. Both count from 1. */
type JsonBreak = { line?: number; column?: number };

/** What each code knows besides the issue itself. */
export interface FactsByCode {
  type: Suggestion &
    JsonBreak & {
      /** There for the types that depend on a locale or take a unit. */
      example?: string;
      /** The clocks skip this time. */
      skipped?: boolean;
      /** The error that a table's cell shows, such as `#N/A`. */
      cellError?: string;
      /** A spreadsheet has rounded the number to a form such as `1.2E+15`. */
      rounded?: boolean;
    };
  /** Each way to read the text, written so that it has only that reading. */
  ambiguous: { readings: readonly string[] };
  choice: Suggestion & { choices: readonly unknown[] };
  min: Range & { min: BoundValue };
  max: Range & { max: BoundValue };
  step: Range & { step: BoundValue };
  minLength: Length & { minLength: number };
  maxLength: Length & { maxLength: number };
  accept: { accept: string };
  maxSize: { maxSize: number };
  /** `limit` is the option's name, and `allowed` its value. */
  limit: { limit: string; allowed: number };
  data: JsonBreak;
}

export type Facts<Code extends IssueCode> = Code extends keyof FactsByCode
  ? FactsByCode[Code]
  : object;

/**
 * What a message function is given: the issue's `code`, `dest`, `name` and `path`, the refused
 * `value`, the param's `label`, the type's name as `expected`, and the facts of its {@link
 * IssueCode}. `value` is `undefined` for a password, and for a whole list or group, which could
 * hold one. Text that your own rule or schema returns is passed on as it is.
 */
export type MessageContext<Code extends IssueCode = IssueCode> = Omit<Issue, "message"> & {
  /** The value refused. Never a password, nor anything that could hold one. */
  value: unknown;
  label: string | undefined;
  /** The name of the param's type. */
  expected: string;
} & Facts<Code>;

/**
 * Messages by code: text, or a function of a {@link MessageContext}. The first of these wins:
 *
 * 1. Text that a rule returns, or throws as `Invalid`
 * 2. The param's `messages`. An item without its own takes its list's.
 * 3. The call's
 * 4. The parser's, a nested one before the one around it
 * 5. The built-in English
 */
export type Messages = {
  [Code in IssueCode]?: string | ((issue: MessageContext<Code>) => string);
};

const MAX_CHOICES_NAMED = 8;

function counted(count: BoundValue, units: string): string {
  return `${count} ${Number(count) === 1 ? units.slice(0, -1) : units}`;
}

/** The stock messages. Each type brings those that only it needs, so an unused type costs nothing. */
export const ENGLISH: Messages = {
  required: "Fill in this field",
  ambiguous: ({ readings }) => `This could be misread. Write it as ${readings.join(" or ")}`,
  multiple: "Give only one value",
  choice: ({ choices }) => {
    if (choices.length === 1 && choices[0] === true) return "Tick this box to continue";
    const isNameable = choices.length > 0 && choices.length <= MAX_CHOICES_NAMED;
    return isNameable ? `Choose one of: ${choices.join(", ")}` : "Choose one of the options";
  },
  regex: "Use the format asked for",
  pattern: "Use the format asked for",
  min: ({ min, unit }) => `Enter ${min} or ${unit === "number" ? "more" : "later"}`,
  max: ({ max, unit }) => `Enter ${max} or ${unit === "number" ? "less" : "earlier"}`,
  step: ({ step, unit }) =>
    `Use steps of ${unit === "number" ? step : counted(step, unit === "date" ? "days" : "seconds")}`,
  minLength: ({ minLength, unit }) =>
    `${unit === "items" ? "Add" : "Use"} at least ${counted(minLength, unit)}`,
  maxLength: ({ maxLength, unit }) =>
    `${unit === "items" ? "Add" : "Use"} no more than ${counted(maxLength, unit)}`,
  unknown: "Remove this field",
  limit: ({ limit, allowed }) => `Send less data: limits.${limit} allows ${allowed}`,
  data: "Send a form, a query or a JSON object",
};
