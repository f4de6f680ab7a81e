import { isRecord, tagOf } from "../base/raw.js";

/** `JSON.parse` less a leading byte-order mark. Gives `undefined` for broken text. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ""));
  } catch {
    return undefined;
  }
}

/** The record that `data` is or holds, or `undefined` if it is no source. */
export function openSource(data: unknown): object | undefined {
  const source = typeof data === "string" ? parseJson(data) : data;
  if (isRecord(source)) return source;
  const tag = tagOf(source);
  if (tag === "URL" || tag === "Location") return new URLSearchParams((source as URL).search);
}
