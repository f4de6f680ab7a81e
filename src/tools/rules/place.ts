import { joinPath, type Path } from "../../base/names.js";
import { isPlainObject } from "../../base/values.js";
import type { Values } from "../../base/values.js";

/** An error that already names its path, so that `at` does not add another. */
class BadRules extends TypeError {}

export function refuse(path: Path, cause: string): never {
  throw new BadRules(`Bad rules${path.length > 0 ? ` at ${joinPath(path)}` : ""}: ${cause}`);
}

/** Runs a definition, and adds the path to whatever it objects to. */
export function at<Made>(path: Path, define: () => Made): Made {
  try {
    return define();
  } catch (error) {
    if (error instanceof BadRules || !(error instanceof Error)) throw error;
    return refuse(path, error.message.replace(/^Parameter '.*?': /, ""));
  }
}

/** A value in a few words, for a message. */
export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40));
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) return "an array";
  return typeof value === "object" && value ? "an object" : String(value);
}

export function objectAt(path: Path, value: unknown, holding: string): Values {
  if (isPlainObject(value)) return value;
  return refuse(path, `expected an object of ${holding}, not ${describe(value)}`);
}

export function textAt(path: Path, value: unknown, example: string): string {
  if (typeof value === "string" && value) return value;
  return refuse(path, `expected text such as ${JSON.stringify(example)}, not ${describe(value)}`);
}
