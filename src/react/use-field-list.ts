import { useMemo } from "react";
import { Rows } from "../form/features/rows.js";
import type { Infer, Parser, Writable } from "../parser/infer.js";
import type { Dest, IfList, RowAt } from "./dests.js";
import { useScope } from "./form-context.js";
import { useDynamicField } from "./use-dynamic-field.js";

/** The rows of a list, and the ways to change them. */
export interface FieldList<Row = unknown, Path extends string = string> {
  /** Give each row's element its `key`, and build its fields' dests from `dest`. */
  readonly rows: readonly { key: string; index: number; dest: `${Path}[${number}]` }[];
  append(value?: Writable<Row>): void;
  insert(index: number, value?: Writable<Row>): void;
  remove(index: number): void;
  move(from: number, to: number): void;
}

/** The rows of a list, inside `<ParsedForm>`. Text, files, focus and errors follow their row. */
export function useFieldList<P extends Parser, Path extends Dest<Infer<P>>>(
  parser: P,
  dest: Path & IfList<Infer<P>, Path>,
): FieldList<RowAt<Infer<P>, Path>, Path>;
/** The rows of a list, inside `<ParsedForm>`. */
export function useFieldList(dest: string): FieldList;
export function useFieldList(parserOrDest: Parser | string, givenDest?: string): FieldList {
  const dest = givenDest ?? (parserOrDest as string);
  const { store, plan } = useScope("useFieldList");
  const [list, keys] = useDynamicField(store, dest, () => new Rows(store, dest, plan));
  return useMemo(() => {
    const { append, insert, remove, move } = list;
    const rows = keys.map((key, index) => ({ key, index, dest: `${dest}[${index}]` as const }));
    return { rows, append, insert, remove, move };
  }, [list, keys, dest]);
}
