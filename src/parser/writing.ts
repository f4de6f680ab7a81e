import type { Entry } from "../base/raw.js";
import type { Param, ParamType, Structure } from "./model.js";

/**
 * Where entries are going. A `query` leaves out defaults and passwords and takes no files.
 * A `formQuery` is a query that will be read under form rules, where absent is not the default.
 * A `control` shows a value, so it takes each type's display text and makes no promise to read back.
 */
export type Target = "form" | "query" | "formQuery" | "control";

/** One value inside a container: its key in a name, its param and the value itself. */
export type Child = [key: string | number, param: Param, value: unknown];

/**
 * The general writer. A container is handed it rather than importing it, so that an app which
 * only parses does not bundle it.
 */
export interface Writer {
  writeParam(param: Param, value: unknown, name: string, target: Target): Entry[];
  writeSingle(type: ParamType, value: unknown, name: string, target: Target): string | Blob;
  childrenOf(structure: Structure, value: unknown, name: string): Child[];
}

/**
 * How a container writes its values. Each type brings its own, so that an app with no list has no
 * code to write one. What a container leaves out is done as for a nested parser.
 */
export interface ContainerWriting {
  /** For a type that only wraps others: the param that writes `value` in place of `outer`. */
  memberFor?(outer: Param, value: unknown, name: string, target: Target, writer: Writer): Param;
  /** For a container that travels as one entry: that entry's text. */
  toText?(value: unknown, name: string, writer: Writer): string;
  /** Takes a value apart. Throws if it has the wrong shape. */
  childrenOf?(value: unknown, name: string): Child[];
  writeChildren?(children: Child[], name: string, target: Target, writer: Writer): Entry[];
}
