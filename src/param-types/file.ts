import { isFile } from "../base/raw.js";
import { fail } from "../parser/faults.js";
import type { ParamType } from "../parser/model.js";

/** The standard type of the files that systems often send with none, or with another. */
const TYPE_BY_EXTENSION: Record<string, string> = {
  csv: "text/csv",
  tsv: "text/tab-separated-values",
  txt: "text/plain",
  md: "text/markdown",
  json: "application/json",
  zip: "application/zip",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  docx: "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
  heic: "image/heic",
};

/** Types that tell less than the name does. Windows gives a CSV file Excel's, if Excel opens it. */
const VAGUE_TYPE =
  /^$|^text\/plain$|\/(octet-stream|vnd\.ms-excel|(x-)?csv|(x-)?comma-separated-values|x-zip-compressed)$/;

/** Either the extension or the type is enough. */
function isAccepted({ name = "", type }: File, kinds: string[]): boolean {
  const lowerName = name.toLowerCase();
  const mimes = [type.split(";")[0]!.toLowerCase()];
  const extension = lowerName.slice(lowerName.lastIndexOf(".") + 1 || Infinity);
  if (VAGUE_TYPE.test(mimes[0]!) && Object.hasOwn(TYPE_BY_EXTENSION, extension)) {
    mimes.push(TYPE_BY_EXTENSION[extension]!);
  }
  return kinds.some((kind) => {
    if (kind.startsWith(".")) return lowerName.endsWith(kind);
    if (!kind.endsWith("/*")) return mimes.includes(kind);
    return kind === "*/*" || mimes.some((mime) => mime.startsWith(kind.slice(0, -1)));
  });
}

/** A size as people say it, rounded down so that a file of the size shown fits. */
export function formatSize(bytes: number): string {
  const [size, unit] = bytes >= 1e6 ? [1e6, "MB"] : bytes >= 1e3 ? [1e3, "kB"] : [1, "B"];
  return `${Math.floor((bytes * 10) / size) / 10} ${unit}`;
}

/**
 * An uploaded file. An untouched input is blank; a named empty file is a file.
 *
 * An empty `application/octet-stream` file named `blob` or `undefined` is blank too, since that is
 * how an untouched input can reach a server action.
 */
export const file: ParamType<File> = {
  name: "file",
  hint: "Choose a file",
  requiredHint: "Make a selection",
  input: { type: "file" },
  bounds: {
    accept({ accept }) {
      const kinds = typeof accept === "string" && accept.toLowerCase().match(/[^\s,]+/g);
      if (!kinds || !kinds.every((kind) => /^\.|\//.test(kind))) return;
      const facts = { accept, hint: `Choose a file of type ${kinds.join(" or ")}` };
      return (value, field) =>
        isAccepted(value as File, kinds) ? value : fail(field, "accept", value, facts);
    },
    maxSize({ maxSize }) {
      if (typeof maxSize !== "number" || !(maxSize >= 0)) return;
      const facts = { maxSize, hint: `Choose a file of ${formatSize(maxSize)} or less` };
      return (value, field) =>
        (value as File).size <= maxSize ? value : fail(field, "maxSize", value, facts);
    },
  },
  read: (raw, field) =>
    isFile(raw) && typeof raw.type === "string" ? raw : fail(field, "type", raw),
  write: (value) => (isFile(value) ? value : undefined),
};
