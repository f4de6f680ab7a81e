import type { Messages, MessageContext } from "../parser/messages.js";

/** A message for every code. */
export type MessageSet = Required<Messages>;

/** What to say of a wrong value, for each family of types. */
export interface TypeWording {
  text: string;
  email: string;
  url: string;
  whole: string;
  number: string;
  bool: string;
  date: string;
  time: string;
  datetime: string;
  file: string;
  json: string;
  list: string;
  group: string;
  /** For a custom type, or several types at once. */
  other: string;
  skipped: string;
  rounded: string;
  withExample(message: string, example: string): string;
  writeAs(suggestion: string): string;
  brokenJson(line: number, column: number): string;
  cellError(error: string): string;
}

type Family = Exclude<keyof TypeWording, "withExample" | "writeAs" | "brokenJson" | "cellError">;

interface TypeFacts {
  family: Family;
  /** A value that the type reads. */
  example?: string;
  /** Its value is picked, not typed. */
  isPicked?: true;
}

/** What the translations know of each built-in type. One that is not here gets general wording. */
const TYPES: Record<string, TypeFacts> = {
  str: { family: "text" },
  password: { family: "text" },
  email: { family: "email", example: "name@example.com" },
  url: { family: "url", example: "https://example.com" },
  int: { family: "whole" },
  bigint: { family: "whole" },
  float: { family: "number" },
  decimal: { family: "number" },
  bool: { family: "bool", isPicked: true },
  date: { family: "date", example: "2027-03-09" },
  time: { family: "time", example: "09:30" },
  datetime: { family: "datetime", example: "2027-03-09 14:30" },
  file: { family: "file", isPicked: true },
  json: { family: "json" },
  list: { family: "list", isPicked: true },
  set: { family: "list", isPicked: true },
  tuple: { family: "list" },
  dict: { family: "group" },
};

/** The message for the code `type`. */
export function typeMessage(issue: MessageContext<"type">, wording: TypeWording): string {
  if (issue.skipped) return wording.skipped;
  if (issue.rounded) return wording.rounded;
  if (issue.cellError) return wording.cellError(issue.cellError);
  if (issue.suggestion) return wording.writeAs(issue.suggestion);
  if (issue.line) return wording.brokenJson(issue.line, issue.column!);
  if (!Object.hasOwn(TYPES, issue.expected)) return wording.other;
  const { family, example: stockExample } = TYPES[issue.expected]!;
  const example = issue.example ?? stockExample;
  return example ? wording.withExample(wording[family], example) : wording[family];
}

/** Whether a value of this type is picked, not typed. */
export function isPicked(expected: string): boolean {
  return !!TYPES[expected]?.isPicked;
}

const MAX_CHOICES_NAMED = 8;

/** The message for the code `choice`. */
export function choiceMessage(
  choices: readonly unknown[],
  wording: { tick: string; few: string; many: string; separator?: string },
): string {
  if (choices.length === 1 && choices[0] === true) return wording.tick;
  if (choices.length > MAX_CHOICES_NAMED) return wording.many;
  return wording.few + choices.join(wording.separator ?? ", ");
}

/** The kinds of file in an `accept` option. */
export function fileKinds(accept: string): string[] {
  return accept.toLowerCase().match(/[^\s,]+/g) ?? [];
}

/** `1 Tag`, `3 Tage`. */
export function counted(count: number | bigint | string, one: string, many: string): string {
  return `${count} ${Number(count) === 1 ? one : many}`;
}
