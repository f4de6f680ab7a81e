import { useMemo, useRef, useState } from "react";
import type { Values } from "../base/values.js";
import { planOf } from "../parser/dictionary-parser.js";
import type { Infer, Parser, Writable } from "../parser/infer.js";
import { createQueryReader } from "../url/query-reader.js";
import { clearEdit, patchEdit, readQuery } from "../url/query-values.js";
import type { Edit, QueryWriteOptions } from "../url/url-store.js";
import type { ByDest } from "./dests.js";
import { useUrlStore } from "./query-provider.js";
import { useCommitEffect } from "./use-commit-effect.js";

/** New values by dest. `null` takes a param out of the URL, so that it has its default. */
export type QueryPatch<Data> = { readonly [Key in keyof Data]?: Writable<Data[Key]> | null };

/** The URL as typed state. */
export interface QueryHandle<Data = Values> {
  /** Every param. A bad one has its default, or `null`: so has a required one that is missing. */
  readonly values: Data;
  /** The bad params, by dest. An error about the whole query is under `""`. */
  readonly errors: ByDest<Data, string> & { readonly ""?: string };
  /** Changes the patched keys and keeps the rest of the URL. */
  set(
    patch: QueryPatch<Data> | ((values: Data) => QueryPatch<Data>),
    options?: QueryWriteOptions,
  ): void;
  /** Takes all the parser's params out of the URL. */
  reset(): void;
  /** The URL that `set(patch)` would give, relative to this page, for a link. It has no hash. */
  href(patch?: QueryPatch<Data>): string;
}

/**
 * Reads and writes the page's query through a parser. It needs no provider in a plain app.
 *
 * @example
 * const { values, set } = useQueryParams(filters);
 * <button onClick={() => set({ page: values.page + 1 })}>Next</button>
 */
export function useQueryParams<P extends Parser>(
  parser: P,
  options: QueryWriteOptions = {},
): QueryHandle<Infer<P>> {
  const plan = planOf(parser);
  const [urlStore, search] = useUrlStore(true);
  const [read] = useState(createQueryReader);
  const state = useMemo(() => read(plan, search), [read, plan, search]);

  // `set` and `reset` keep their identity even if the parser and the options are built in render.
  const latest = useRef({ plan, options });
  useCommitEffect(() => {
    latest.current = { plan, options };
  });
  /** Once the component is gone, the page that it was on. A late write is for that page alone. */
  const leftPath = useRef<string | undefined>(undefined);
  useCommitEffect(() => {
    const path = location.pathname;
    leftPath.current = undefined;
    return () => void (leftPath.current = path);
  }, []);

  const commands = useMemo((): Pick<QueryHandle, "set" | "reset"> => {
    function write(edit: Edit, own?: QueryWriteOptions): void {
      if (leftPath.current && leftPath.current !== location.pathname) return;
      const { history, debounce } = latest.current.options;
      urlStore.write(edit, {
        history: own?.history ?? history,
        debounce: own?.debounce ?? debounce,
      });
    }
    return {
      set(patch, own) {
        const { plan } = latest.current;
        const values =
          typeof patch === "function" ? patch(readQuery(plan, urlStore.getSearch()).values) : patch;
        write(patchEdit(plan, values), own);
      },
      reset: () => write(clearEdit(latest.current.plan), { debounce: 0 }),
    };
  }, [urlStore]);

  return useMemo(() => {
    const href = (patch: object = {}): string => `?${patchEdit(plan, patch)(search)}`;
    return { ...state, ...commands, href } as never;
  }, [state, commands, plan, search]);
}
