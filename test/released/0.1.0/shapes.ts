// Every type that `dictform` exports, with the members that it was released with.
// A type may gain members. If it loses one, or one stops fitting, this file does not compile.
import type {
  Explanation,
  Infer,
  Issue,
  IssueCode,
  JsonSchema,
  Limits,
  MessageContext,
  Messages,
  NameSpace,
  ParamInfo,
  ParamOptions,
  ParamType,
  ParseOptions,
  Parser,
  ParserOptions,
  Reply,
  Result,
  StandardResult,
  TableIssue,
  TableOptions,
  TableResult,
  Writable,
} from "dictform";
import type { Gives, Holds, Same, Takes } from "./support.js";

type Code =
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
type Verdict = boolean | string | null | undefined | void;
type Bound = number | bigint | string;
type Range = { unit: "number" | "date" | "time" };
type Length = { unit: "characters" | "items" };
type Data = { n: number; tags: string[] };

interface Place {
  dest: string;
  name: string;
  path: (string | number)[];
}
interface ReleasedIssue extends Place {
  code: IssueCode;
  message: string;
}
interface ReleasedLimits {
  entries: number;
  depth: number;
  textLength: number;
  bodyBytes: number;
}
interface Outcome {
  errors: Record<string, string>;
  formErrors: string[];
}

export interface ReleasedParseOptions {
  strict?: boolean;
  extra?: "ignore" | "keep" | "error" | ParamType | Parser;
  before?: (raw: unknown) => unknown;
  action?: (value: unknown) => unknown;
  ignoreRequired?: readonly string[];
  partial?: boolean;
  coerce?: boolean;
  freeze?: boolean;
  form?: boolean;
  messages?: Messages;
  limits?: Partial<ReleasedLimits>;
}

interface ReleasedParamOptions {
  min?: Bound | Date;
  max?: Bound | Date;
  step?: Bound;
  minLength?: number;
  maxLength?: number;
  pattern?: string | RegExp;
  accept?: string;
  maxSize?: number;
  action?: (value: number) => string;
  choices?: readonly string[] | ReadonlySet<string>;
  validate?: (value: string, earlier: Partial<Data>) => Verdict;
  write?: (value: string) => number;
  messages?: Messages;
  trim?: boolean;
  before?: (raw: unknown) => unknown;
  required?: boolean;
  regex?: string | RegExp;
  validateAsync?: (value: string, context: { signal: AbortSignal }) => Promise<Verdict>;
  label?: string;
  description?: string;
  dest?: string;
  when?: (earlier: Partial<Data>) => unknown;
  from?: string | readonly string[];
  default?: unknown;
  onInvalid?: "error" | "default" | "keep";
}

interface ReleasedTableOptions extends ReleasedParseOptions {
  header?: number | readonly string[];
  footer?: number;
  transpose?: boolean;
  columns?: boolean;
  dateCells?: "utc" | "local";
}

interface ReleasedExplanation extends Place {
  status: "given" | "pending" | "defaulted" | "blank" | "refused" | "kept" | "skipped";
  raw: unknown;
  value: unknown;
  secret: boolean;
  issues: Issue[];
}

export type Options = [
  Holds<Takes<ParseOptions, ReleasedParseOptions>>,
  Holds<Takes<ParserOptions, ReleasedParseOptions & { description?: string }>>,
  Holds<Takes<ParamOptions<number, string, string, Data>, ReleasedParamOptions>>,
  Holds<Takes<TableOptions, ReleasedTableOptions>>,
  Holds<Takes<Limits, ReleasedLimits>>,
  Holds<Takes<Messages, { [Key in Code]?: string | ((issue: MessageContext<Key>) => string) }>>,
  Holds<Takes<Writable<Data>, { readonly n?: number; readonly tags?: readonly string[] }>>,
];

export type Results = [
  Holds<Code extends IssueCode ? true : false>,
  Holds<Gives<Issue, ReleasedIssue>>,
  Holds<Takes<Issue, ReleasedIssue>>,
  Holds<Gives<Result<Data>, Outcome & { issues: Issue[]; success: boolean }>>,
  Holds<Same<Extract<Result<Data>, { success: true }>["data"], Data>>,
  Holds<Same<Extract<Result<Data>, { success: false }>["data"], Partial<Data>>>,
  Holds<
    Gives<TableResult<Data[]>, Outcome & { issues: TableIssue[]; success: boolean; data: Data[] }>
  >,
  Holds<
    Gives<
      TableIssue,
      ReleasedIssue & {
        row: number | null;
        column: number | null;
        heading: string | null;
        reason: string;
      }
    >
  >,
  Holds<Gives<Reply, Outcome & { entries: [string, string][] }>>,
  Holds<Takes<Reply, Outcome & { entries: [string, string][] }>>,
  Holds<Gives<Explanation, ReleasedExplanation>>,
  Holds<Gives<JsonSchema, Record<string, unknown>>>,
  Holds<
    Gives<Extract<StandardResult<Data>, { value: unknown }>, { value: Data; issues?: undefined }>
  >,
  Holds<
    Gives<
      Exclude<StandardResult<Data>, { value: unknown }>,
      { issues: readonly { message: string }[] }
    >
  >,
  Holds<
    Gives<
      NameSpace<Data>,
      Data & { get(dest: "n"): number; getParam(dest: string): ParamInfo | null; toDict(): unknown }
    >
  >,
];

export type Declarations = [
  Holds<Same<Infer<Parser<Data>>, Data>>,
  Holds<Same<Infer<ParamType<Date>>, Date>>,
  Holds<
    Gives<
      Parser,
      {
        params: readonly ParamInfo[];
        description: string | undefined;
        "~standard": { version: 1; vendor: string };
      }
    >
  >,
  Holds<
    Gives<
      ParamInfo,
      { name: string; dest: string; type: ParamType } & {
        [Key in Exclude<keyof ReleasedParamOptions, "dest">]?: unknown;
      }
    >
  >,
  Holds<Gives<ParamType, { name: string; input?: object }>>,
  Holds<
    Gives<
      NonNullable<ParamType["input"]>,
      { type?: string; inputMode?: string; step?: number | "any"; autoComplete?: string }
    >
  >,
];

export type MessageFacts = [
  Holds<
    Gives<
      MessageContext,
      Place & { code: IssueCode; value: unknown; label: string | undefined; expected: string }
    >
  >,
  Holds<Gives<MessageContext<"type">, { example?: string; skipped?: boolean }>>,
  Holds<Gives<MessageContext<"ambiguous">, { readings: readonly string[] }>>,
  Holds<Gives<MessageContext<"choice">, { choices: readonly unknown[] }>>,
  Holds<Gives<MessageContext<"min">, Range & { min: Bound }>>,
  Holds<Gives<MessageContext<"max">, Range & { max: Bound }>>,
  Holds<Gives<MessageContext<"step">, Range & { step: Bound }>>,
  Holds<Gives<MessageContext<"minLength">, Length & { minLength: number }>>,
  Holds<Gives<MessageContext<"maxLength">, Length & { maxLength: number }>>,
  Holds<Gives<MessageContext<"accept">, { accept: string }>>,
  Holds<Gives<MessageContext<"maxSize">, { maxSize: number }>>,
  Holds<Gives<MessageContext<"limit">, { limit: string; allowed: number }>>,
];
