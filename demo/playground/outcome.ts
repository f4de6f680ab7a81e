import { type DictionaryParser, explain, type Explanation, type Result } from "dictform";
import { messageOf } from "./rules";
import { type Language, MESSAGES } from "./state";

export type Input = FormData | URLSearchParams | string;

export interface Outcome {
  result: Result<object>;
  report: Explanation[];
}

/** The params in a query, with or without the URL around it. */
export function readQuery(text: string): URLSearchParams {
  const query = text
    .trim()
    .replace(/^[^=&?]*\?/, "")
    .replace(/#.*/s, "");
  return new URLSearchParams(query);
}

/** One parse and its explanation, or why the rules could not give one. */
export function run(
  parser: DictionaryParser,
  input: Input,
  language: Language,
): Outcome | { problem: string } {
  const options = { messages: MESSAGES[language] };
  try {
    return { result: parser.safeParse(input, options), report: explain(parser, input, options) };
  } catch (error) {
    return { problem: messageOf(error) };
  }
}

/** The values, with dots for each one that the report withholds. */
export function withoutSecrets({ result, report }: Outcome): object {
  const secrets = new Set(report.filter(({ secret }) => secret).map(({ dest }) => dest));
  const entries = Object.entries(result.data).map(([dest, value]) => [
    dest,
    secrets.has(dest) && value !== null ? "••••••••" : value,
  ]);
  return Object.fromEntries(entries);
}
