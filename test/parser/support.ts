import { DictionaryParser } from "dictform";

/** A parser of one param, named `v`. */
export const one = (type?, options?) => new DictionaryParser().addParam("v", type, options);

export const query = (text) => new URLSearchParams(text);

/** A `FormData` from a query string or a list of entries. */
export function form(entries) {
  const data = new FormData();
  for (const [name, value] of typeof entries === "string" ? query(entries) : entries) {
    data.append(name, value);
  }
  return data;
}

/** A result's issues as `dest:code`. */
export const codes = ({ issues }) => issues.map(({ dest, code }) => `${dest}:${code}`);

/** The value of `v`, or else the issues as `dest:code`, under `refused`. */
export function read(parser, data, options?) {
  const result = parser.safeParse(data, options);
  return result.success ? result.data.v : { refused: codes(result) };
}

export const refused = (...issues) => ({ refused: issues });

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown");
}
