import { useMemo } from "react";
import { RenderedFields } from "../form/features/rendered-fields.js";
import { type AddRowOptions, Rows } from "../form/features/rows.js";
import type { Infer, Parser, WithFields, Writable } from "../parser/infer.js";
import type { Dest, IfList, RowAt } from "./dests.js";
import { useScope } from "./form-context.js";
import { useDynamicField } from "./use-dynamic-field.js";

/**
 * The rows of a list, and the ways to change them.
 *
 * The functions keep their identity. An index that the list does not have is a `RangeError`.
 * Several calls in one handler apply in turn, and a `setValue` among them means the indexes as they
 * are by then.
 */
export interface FieldList<Row = unknown, Path extends string = string> {
  /** Give each row's element its `key`, and build its fields' dests from `dest`. */
  readonly rows: readonly { key: string; index: number; dest: `${Path}[${number}]` }[];
  /** Adds a row at the end. What `value` leaves out takes its param's default. */
  append(value?: Writable<Row>, options?: AddRowOptions): void;
  /** Like `append`, at an index. */
  insert(index: number, value?: Writable<Row>, options?: AddRowOptions): void;
  /** Removes a row. If it had the focus, the row that takes its place gets it. */
  remove(index: number): void;
  /** Moves a row, so that its index is `to`. */
  move(from: number, to: number): void;
  /** Exchanges two rows. */
  swap(a: number, b: number): void;
  /** Puts a copy just below a row. It has all that the row sends, right or wrong, an `id` too. */
  duplicate(index: number): void;
}

/** Each row of a long list may have a hook of its own, and they all share one array. */
const rowsByKeys = /* @__PURE__ */ new WeakMap<object, { list: string; rows: FieldList["rows"] }>();

function rowsOf(keys: readonly string[], list: string): FieldList["rows"] {
  const known = rowsByKeys.get(keys);
  if (known?.list === list) return known.rows;
  const rows = keys.map((key, index) => ({ key, index, dest: `${list}[${index}]` as const }));
  rowsByKeys.set(keys, { list, rows });
  return rows;
}

/**
 * The rows of a list, inside `<ParsedForm>`. Text, files, focus and errors follow their row.
 *
 * So do its widgets, nested lists, flags and defaults. In a list of single values, a row's `dest`
 * is its field's. A row that sends nothing is not in the result: a blank single value, or only
 * unticked boxes. A server's error on the whole list clears when a row is added, removed or moved,
 * which reads the whole form. `setValue` on the list replaces its rows as an edit.
 */
export function useFieldList<P extends Parser, Path extends Dest<Fields>, Fields = Infer<P>>(
  parser: WithFields<P, Fields>,
  dest: Path & IfList<Fields, Path>,
): FieldList<RowAt<Fields, Path>, Path>;
/** The rows of a list, inside `<ParsedForm>`. */
export function useFieldList(dest: string): FieldList;
export function useFieldList(parserOrDest: Parser | string, givenDest?: string): FieldList {
  const dest = givenDest ?? (parserOrDest as string);
  const { store, plan } = useScope("useFieldList");
  const [list, keys] = useDynamicField(store, dest, () =>
    RenderedFields.of(store).share(dest, "list", () => new Rows(store, dest, plan)),
  );
  return useMemo(() => {
    const { append, insert, remove, move, swap, duplicate } = list;
    return { rows: rowsOf(keys, dest), append, insert, remove, move, swap, duplicate };
  }, [list, keys, dest]);
}
