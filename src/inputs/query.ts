import { parseSync, planOf } from "../parser/dictionary-parser.js";
import type { Infer, Parser, WithOptions } from "../parser/infer.js";
import type { ParseOptions } from "../parser/options.js";
import type { Result } from "../parser/parse.js";

/** The query in a text that is a query, or a whole or relative URL. */
function searchOf(text: string): string {
  // Before its `?`, a URL has a scheme or a path. A bare query may hold a `?` in a value.
  const isUrl = /^(?:[a-z][a-z\d+.-]*:\/\/|\.{0,2}\/|[^=&]*[?#])/i.test(text);
  const [beforeHash = ""] = text.split("#", 1);
  if (!isUrl) return beforeHash;
  return beforeHash.includes("?") ? beforeHash.slice(beforeHash.indexOf("?")) : "";
}

/** `Location`, spelled so that the declarations compile without the DOM's types too. */
type PageLocation = typeof globalThis extends { location: infer Value } ? Value : never;

/**
 * Reads a query string, the text of a whole or relative URL, a `URL` or a `Location`.
 *
 * With no input it reads `window.location`. A bad param is missing from `data`: to have its default
 * and no error, give it `onInvalid: "default"`.
 */
export function parseQuery<P extends Parser, const Options extends ParseOptions = {}>(
  parser: P,
  input: string | URL | PageLocation | URLSearchParams | undefined = globalThis.location,
  options?: Options & ParseOptions,
): Result<WithOptions<Infer<P>, Options>> {
  if (input === undefined) throw new TypeError("There is no window here: give parseQuery a URL");
  const data = typeof input === "string" ? new URLSearchParams(searchOf(input)) : input;
  return parseSync(planOf(parser), data, options);
}
