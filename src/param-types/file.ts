import { isFile } from "../base/raw.js";
import { fail } from "../parser/faults.js";
import type { ParamType } from "../parser/model.js";

/** Either the extension or the type is enough: systems disagree on the type of a CSV file. */
function isAccepted({ name = "", type }: File, kinds: string[]): boolean {
  const mime = type.split(";")[0]!.toLowerCase();
  return kinds.some((kind) => {
    if (kind.startsWith(".")) return name.toLowerCase().endsWith(kind);
    return kind.endsWith("/*")
      ? kind === "*/*" || mime.startsWith(kind.slice(0, -1))
      : mime === kind;
  });
}

/** A size as people say it, rounded down so that a file of the size shown fits. */
export function formatSize(bytes: number): string {
  const [size, unit] = bytes >= 1e6 ? [1e6, "MB"] : bytes >= 1e3 ? [1e3, "kB"] : [1, "B"];
  return `${Math.floor((bytes * 10) / size) / 10} ${unit}`;
}

/** An uploaded file. An untouched input is blank; a named empty file is a file. */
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
