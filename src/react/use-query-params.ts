import { useEffect, useMemo, useRef, useState } from "react";
import type { Values } from "../base/values.js";
import { planOf } from "../parser/dictionary-parser.js";
import type { Infer, Parser, WithFields, Writable } from "../parser/infer.js";
import { QueryFollower, type Snapshot, snapshotOf } from "../url/query-follower.js";
import { createQueryReader } from "../url/query-reader.js";
import { changesOfPatch, clearAll, readQuery } from "../url/query-values.js";
import { applyChanges, type Change, type Edit, type QueryWriteOptions } from "../url/url-store.js";
import type { ByDest } from "./dests.js";
import { useUrlScope } from "./url-context.js";
import { useCommitEffect } from "./use-commit-effect.js";

/** New values by dest. `null` takes a param out of the URL, so that it has its default. */
export type QueryPatch<Data> = { readonly [Key in keyof Data]?: Writable<Data[Key]> | null };

/** The text of each param that is not a list or a group. */
type QueryTexts<Data> = {
  readonly [
    Key in keyof Data as [NonNullable<Data[Key]>] extends [
      readonly unknown[] | ReadonlySet<unknown> | Record<string, unknown>,
    ]
      ? never
      : Key
  ]-?: string;
};

/** The URL as typed state. For a parser from `fromSchema`, `Fields` is the input of its schema. */
export interface QueryHandle<Data = Values, Fields = Data> {
  /**
   * Every param. A bad one has its default, or `null`: so has a required one that is missing.
   *
   * One that did not change keeps its identity.
   */
  readonly values: Data;
  /** The bad params, by dest. An error about the whole query is under `""`. */
  readonly errors: ByDest<Fields, string> & { readonly ""?: string };
  /** Each single-valued param's text, as last set or as in the URL, valid or not. For an input's `value`. */
  readonly texts: QueryTexts<Fields>;
  /**
   * Changes the patched keys and keeps the rest of the URL.
   *
   * `null` or blank text takes a param out, and `undefined` skips it. A file is a `TypeError`.
   * Inside `startTransition`, the old page stays on screen while the new one suspends.
   */
  set(
    patch: QueryPatch<Fields> | ((values: Data) => QueryPatch<Fields>),
    options?: QueryWriteOptions,
  ): void;
  /** Takes all the parser's params out of the URL. */
  reset(): void;
  /**
   * The URL that `set(patch)` would give, for a link. It leaves out any `#place` in the page.
   *
   * Under a `<base>` it is a whole URL, except in a server's HTML. A plain `<a>` loads the page
   * again; `set`, or a router's link, does not.
   */
  href(patch?: QueryPatch<Fields>): string;
}

/**
 * Reads and writes the page's query through a parser. It needs no provider in a plain app.
 *
 * - A write renders only the hooks whose params changed, and those that have called `href`, since a
 *   link holds the other keys too. A router's own navigation renders all of them.
 * - `validateAsync` rules do not run, since a URL is read during a render. Each hook calls a
 *   `default` function for itself, so it should give the same value each time.
 * - Another script's `pushState` is seen where the browser has the Navigation API, and elsewhere at
 *   the next render. No global is patched.
 *
 * @example
 * const { values, set } = useQueryParams(filters);
 * <button onClick={() => set({ page: values.page + 1 })}>Next</button>
 */
export function useQueryParams<P extends Parser, Fields = Infer<P>>(
  parser: WithFields<P, Fields>,
  options: QueryWriteOptions = {},
): QueryHandle<Infer<P>, Fields> {
  // The follower changes between renders, where the React Compiler cannot see it.
  "use no memo";
  const plan = planOf(parser);
  const [scope, serverSearch] = useUrlScope();
  const { urlStore } = scope;
  const [edits, setEdits] = useState<readonly Edit[]>([]);
  const [follower] = useState(() => new QueryFollower(setEdits));
  const [read] = useState(createQueryReader);
  const shown: Snapshot =
    serverSearch === undefined
      ? follower.snapshotFor(edits, snapshotOf(urlStore, scope.early))
      : { search: serverSearch, link: `?${serverSearch}` };
  const { search, setTexts, link } = shown;
  const view = useMemo(() => read(plan, search, setTexts), [read, plan, search, setTexts]);

  // `set` and `reset` keep their identity even if the parser and the options are built in render.
  const latest = useRef({ plan, options });
  useCommitEffect(() => {
    latest.current = { plan, options };
    follower.commit(plan, edits, shown);
    follower.hear(snapshotOf(urlStore));
  });
  // Not a layout effect, which would stop while a `<Suspense>` shows its fallback.
  useEffect(() => {
    const hear = (edit?: Edit): void => follower.hear(snapshotOf(urlStore), edit);
    hear();
    return urlStore.subscribe(hear);
  }, [urlStore, follower]);
  /** Once the component is gone, the page that it was on. A late write is for that page alone. */
  const leftPage = useRef<string | undefined>(undefined);
  useCommitEffect(() => {
    const page = urlStore.page();
    leftPage.current = undefined;
    return () => void (leftPage.current = page);
  }, [urlStore]);

  const commands = useMemo((): Pick<QueryHandle, "set" | "reset"> => {
    function write(changes: Change[], own: QueryWriteOptions = {}): void {
      if (leftPage.current && leftPage.current !== urlStore.page()) return;
      const given = Object.entries(own).filter(([, value]) => value != null);
      urlStore.write(changes, { ...latest.current.options, ...Object.fromEntries(given) });
    }
    return {
      set(patch, own) {
        const { plan } = latest.current;
        const values =
          typeof patch === "function" ? patch(readQuery(plan, urlStore.getSearch()).values) : patch;
        write(changesOfPatch(plan, values), own);
      },
      reset: () => write(clearAll(latest.current.plan), { debounce: 0 }),
    };
  }, [urlStore]);

  return useMemo(() => {
    function href(patch: object = {}): string {
      follower.followAll();
      // Other keys may have changed since this render, as they cause none until now.
      const query = serverSearch ?? urlStore.getSearch(scope.early);
      const patched = applyChanges(changesOfPatch(plan, patch), query);
      return serverSearch === undefined ? urlStore.href(patched) : `?${patched}`;
    }
    return { ...view, ...commands, href } as never;
    // oxlint-disable-next-line react/exhaustive-deps -- A memoized child must see that `href` gives new links.
  }, [view, commands, plan, link, serverSearch, scope, urlStore, follower]);
}
