import { useMemo, useState, useSyncExternalStore } from "react";
import type { FormOptions } from "../dom/form-options.js";
import {
  errorsOfQuery,
  QueryBinding,
  type BindingOptions,
  textsOfQuery,
} from "../dom/query-binding.js";
import { planOf } from "../parser/dictionary-parser.js";
import type { Infer, Parser } from "../parser/infer.js";
import type { FormHandle } from "./form-handle.js";
import { useAddress } from "./query-provider.js";
import { useCommitEffect } from "./use-commit-effect.js";
import { useForm } from "./use-dict-parser.js";

/** The options of `useQueryForm`. The address takes the place of defaults and of a server. */
export interface QueryFormOptions<Data>
  extends
    Omit<FormOptions<Data>, "action" | "result" | "defaultValues" | "debounce">,
    BindingOptions<keyof Data & string> {}

/** A form bound to the address in both directions, for search and filter pages. */
export function useQueryForm<P extends Parser>(
  parser: P,
  options: QueryFormOptions<Infer<P>> = {},
): FormHandle<Infer<P>> {
  const { history, debounce, clearOnEdit } = options;
  const plan = planOf(parser);
  const address = useAddress();
  // The query to start from: the server's while hydrating. Later ones reach the form with no render.
  const [search] = useState(
    useSyncExternalStore(neverChanges, address.getSearch, address.getServerSearch),
  );
  const [result] = useState(() => ({ errors: errorsOfQuery(plan, search) }));
  const form = useForm(parser, { ...(options as FormOptions), result }, () =>
    textsOfQuery(plan, search),
  );

  const { store } = form["~scope"].binding;
  const [binding] = useState(() => new QueryBinding(store, address, search));
  useCommitEffect(() => binding.start(), [binding]);
  useCommitEffect(() => binding.update({ history, debounce, clearOnEdit }));
  return useMemo(() => bindToQuery(form, binding), [form, binding]) as never;
}

function neverChanges(): () => void {
  return () => {};
}

function bindToQuery(form: FormHandle, { setValue, method }: QueryBinding): FormHandle {
  // Copied as descriptors: reading the getters would make the component follow every one of them.
  const copy = Object.defineProperties({}, Object.getOwnPropertyDescriptors(form)) as FormHandle;
  return Object.assign(copy, { setValue, props: { ...form.props, method } });
}
