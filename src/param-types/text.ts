import { TEXT_BOUNDS } from "../parser/bounds.js";
import { fail } from "../parser/faults.js";
import type { Failed, Field, ParamType } from "../parser/model.js";
import { isExactNumber } from "./numeral.js";

export function writeText(value: unknown): string | undefined {
  return typeof value === "string" ? value : undefined;
}

function readText(raw: unknown, field: Field): string | Failed {
  if (typeof raw === "string") return raw;
  const isSpelled = isExactNumber(raw) || typeof raw === "boolean" || typeof raw === "bigint";
  return isSpelled ? String(raw) : fail(field, "type", raw);
}

/** Text as typed. Numbers and booleans are spelled out; objects and files are refused. */
export const str: ParamType<string> = {
  name: "str",
  hint: "Enter text",
  primitive: "string",
  bounds: TEXT_BOUNDS,
  read: readText,
  write: writeText,
};

/** Text that never goes in a message, an error object, a reply, a draft or a URL. */
export const password: ParamType<string> = {
  name: "password",
  hint: "Enter text",
  primitive: "string",
  input: { type: "password" },
  secret: true,
  bounds: TEXT_BOUNDS,
  read: readText,
  write: writeText,
};
