import { tagOf } from "../base/raw.js";
import type { Fault } from "./faults.js";
import type { FactsByCode, Issue, IssueCode } from "./messages.js";

const MAX_SHOWN = 80;

function cut(text: string): string {
  return text.length > MAX_SHOWN ? text.slice(0, MAX_SHOWN) + "…" : text;
}

function show(value: unknown): string {
  if (value === undefined) return "…";
  if (typeof value !== "object" || !value) return cut(String(value));
  return Array.isArray(value) ? "[…]" : "{…}";
}

/**
 * The base of every error that a parser throws. `issues` lists every fault, and a subclass's
 * `param` is the full path by name. The message is for developers, and cuts long values short.
 */
export class ParserError extends Error {
  override name = "ParserError";
  /** Every fault of the parse, not only the one thrown. */
  issues: Issue[] = [];
}

/** A value could not be read as its param's type. */
export class ParserTypeError extends ParserError {
  override name = "ParserTypeError";

  constructor(
    readonly param: string,
    readonly value: unknown,
    readonly expected: string,
    given: string = typeof value,
  ) {
    super(
      `Invalid value '${show(value)}' for parameter '${cut(param)}', expected '${expected}' not '${given}'`,
    );
  }
}

/** A required param was blank. */
export class ParserRequiredParameterError extends ParserError {
  override name = "ParserRequiredParameterError";

  constructor(readonly param: string) {
    super(`Missing required parameter '${cut(param)}'`);
  }
}

/** A value was not among its param's `choices`. */
export class ParserInvalidChoiceError extends ParserError {
  override name = "ParserInvalidChoiceError";

  constructor(
    readonly param: string,
    readonly value: unknown,
    readonly choices: readonly unknown[],
  ) {
    const listed = choices.map((choice) =>
      typeof choice === "string" ? `'${choice}'` : show(choice),
    );
    super(
      `Parameter '${cut(param)}' must be one of '[${listed.join(", ")}]', not '${show(value)}'`,
    );
  }
}

/** A strict parse met a key that is not declared. */
export class ParserInvalidParameterError extends ParserError {
  override name = "ParserInvalidParameterError";

  constructor(readonly param: string) {
    super(`Invalid parameter '${cut(param)}'`);
  }
}

/** The data is not something that a parser reads. */
export class ParserInvalidDataTypeError extends ParserError {
  override name = "ParserInvalidDataTypeError";

  constructor(given: string) {
    super(`Invalid type for 'data', must be a dict or dict-like object, not '${given}'`);
  }
}

/** A value broke any other rule, or the data passed a limit. */
export class ParserValidationError extends ParserError {
  override name = "ParserValidationError";

  constructor(
    readonly param: string,
    readonly value: unknown,
    readonly code: IssueCode,
    reason: string,
  ) {
    super(param ? `Invalid value for parameter '${cut(param)}': ${reason}` : reason);
  }
}

/** `addParam` was given a name or a dest for the second time. */
export class ParserDuplicateKeyError extends ParserError {
  override name = "ParserDuplicateKeyError";

  constructor(readonly param: string) {
    super(`Duplicate key '${param}': give each parameter its own name and dest`);
  }
}

/** What was given, in dictparse's words: `str`, `list`, `dict`. */
function kindOf(value: unknown): string {
  if (value == null) return "None";
  if (typeof value === "string") return "str";
  if (typeof value === "boolean") return "bool";
  if (typeof value === "number") return Number.isInteger(value) ? "int" : "float";
  if (Array.isArray(value)) return "list";
  const tag = tagOf(value);
  return tag === "Object" ? "dict" : tag.toLowerCase();
}

function errorFor({ issue, context, raw }: Fault): ParserError {
  const { name, value, code } = context;
  switch (code) {
    case "required":
      return new ParserRequiredParameterError(name);
    case "unknown":
      return new ParserInvalidParameterError(name);
    case "type":
      return new ParserTypeError(name, value, context.expected, kindOf(raw));
    case "choice":
      return new ParserInvalidChoiceError(name, value, (context as FactsByCode["choice"]).choices);
    case "data":
      return new ParserInvalidDataTypeError(kindOf(raw));
    default:
      return new ParserValidationError(name, value, code, issue.message);
  }
}

/** As in dictparse: a missing param first, then an unknown one, then the rest in order. */
export function firstError(faults: Fault[]): ParserError {
  const withCode = (code: IssueCode): Fault | undefined =>
    faults.find(({ issue }) => issue.code === code);
  const error = errorFor(withCode("required") ?? withCode("unknown") ?? faults[0]!);
  error.issues = faults.map(({ issue }) => issue);
  return error;
}
