import { looksWestern } from "./western.js";

/** Windows-1252 from 0x80 to 0x9F. Node 20 decodes these bytes as control characters. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

function decodeAs(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding);
  const text = decoder.decode(bytes);
  if (decoder.encoding !== "windows-1252") return text;
  return text.replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252[control.charCodeAt(0) - 0x80]!);
}

/** The byte order of UTF-16, from its mark or else from the zero bytes beside its separators. */
function utf16Of(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const start = bytes.subarray(0, 1000);
  const zerosAt = (parity: number): number =>
    start.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (bytes.length % 2 || Math.abs(even - odd) < start.length / 10) return;
  return odd > even ? "utf-16le" : "utf-16be";
}

function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/**
 * The text of a file. Unicode shows itself, so `encoding` is for the files that are not in it.
 * Bytes that cannot be told become U+FFFD, which the table then reports at its cell.
 */
export function decode(bytes: Uint8Array, encoding?: string): string {
  const utf16 = bytes.length > 0 && utf16Of(bytes);
  if (utf16) return decodeAs(bytes, utf16);
  const utf8 = decodeUtf8(bytes);
  // ISO-2022-JP is written in ASCII's bytes, and so is valid UTF-8 too.
  if (utf8 !== undefined && !(encoding && utf8.length === bytes.length)) return utf8;
  const isMarkedUtf8 = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  if (isMarkedUtf8) return decodeAs(bytes, "utf-8");
  if (encoding) return decodeAs(bytes, encoding);
  const western = decodeAs(bytes, "windows-1252");
  return looksWestern(western) ? western : decodeAs(bytes, "utf-8");
}

/** What a file is instead, if its first bytes or characters show that it is no CSV. */
export function otherFormat(start: string): string | undefined {
  if (start.startsWith("PK\x03\x04")) return "a workbook or a ZIP archive";
  if (start.startsWith("\xd0\xcf\x11\xe0")) return "an Excel workbook";
  if (start.startsWith("\x1f\x8b")) return "a compressed file";
  if (start.startsWith("%PDF-")) return "a PDF file";
  if (/^\s*<(?:\?xml|!doctype|html|table)\b/i.test(start))
    return "a workbook or a page in HTML or XML";
  if (/^\s*(?:\[\s*)?\{\s*"/.test(start)) return "JSON";
}
