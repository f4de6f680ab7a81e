import { DictionaryParser, toSearchParams } from "dictform";

export function parserOf(type, options = {}) {
  return new DictionaryParser().addParam("v", type, options);
}

/** The value read, or `{ error: code }`. */
export function read(type, raw, options = {}) {
  const result = parserOf(type, options).safeParse({ v: raw });
  return result.success ? result.data.v : refused(result.issues[0].code);
}

export function refused(code) {
  return { error: code };
}

export function messageFor(type, raw, options = {}) {
  return parserOf(type, options).safeParse({ v: raw }).errors.v;
}

export function written(type, value) {
  return toSearchParams(parserOf(type), { v: value }).get("v");
}
