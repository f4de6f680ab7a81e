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
  withExample(message: string, example: string): string;
}

type Family = Exclude<keyof TypeWording, "withExample">;

/** The family of each built-in type, and a value that the type reads. */
const TYPES: Record<string, [Family, example?: string]> = {
  str: ["text"],
  password: ["text"],
  email: ["email", "name@example.com"],
  url: ["url", "https://example.com"],
  int: ["whole"],
  bigint: ["whole"],
  float: ["number"],
  decimal: ["number"],
  bool: ["bool"],
  date: ["date", "2027-03-09"],
  time: ["time", "09:30"],
  datetime: ["datetime", "2027-03-09 14:30"],
  file: ["file"],
  json: ["json"],
  list: ["list"],
  set: ["list"],
  tuple: ["list"],
  dict: ["group"],
};

/** The message for the code `type`. */
export function typeMessage(issue: MessageContext<"type">, wording: TypeWording): string {
  if (issue.skipped) return wording.skipped;
  if (!Object.hasOwn(TYPES, issue.expected)) return wording.other;
  const [family, stockExample] = TYPES[issue.expected]!;
  const example = issue.example ?? stockExample;
  return example ? wording.withExample(wording[family], example) : wording[family];
}

/** Whether a value of this type is picked, not typed. */
export function isPicked(expected: string): boolean {
  return /^(bool|file|list|set)$/.test(expected);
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
