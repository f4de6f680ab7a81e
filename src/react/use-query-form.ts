import { useMemo, useState } from "react";
import { type BindingOptions, QueryBinding } from "../form/features/query-binding.js";
import { errorsOfQuery, textsOfQuery } from "../form/features/query-texts.js";
import type { FormOptions } from "../form/store/form-options.js";
import { planOf } from "../parser/dictionary-parser.js";
import type { Infer, Parser, WithFields } from "../parser/infer.js";
import { holdsSecret } from "../shape/structure.js";
import type { FormHandle } from "./form-handle.js";
import { useUrlScope } from "./url-context.js";
import { useCommitEffect } from "./use-commit-effect.js";
import { useForm } from "./use-dict-parser.js";

/** The options of `useQueryForm`. The URL takes the place of defaults and of a server. */
export interface QueryFormOptions<Data, Fields = Data>
  extends
    Omit<FormOptions<Data>, "action" | "result" | "defaultValues" | "debounce" | "keepUnmounted">,
    BindingOptions<keyof Fields & string> {}

/**
 * A form bound to the URL in both directions, for search and filter pages.
 *
 * It takes the options of `useDictParser` less `action`, `result`, `defaultValues` and
 * `keepUnmounted`, those of {@link QueryWriteOptions}, and `clearOnEdit`: dests to take out when
 * any other param changes. With `history: "push"`, give text inputs a `debounce`, or each keystroke
 * is an entry. `debounce` is also the wait before `validateAsync`, and a submit writes at once.
 * Read results from `useQueryParams`, since `form.values` leaves out a field while it is invalid.
 *
 * - While an input with invalid text has the focus, only Back or Forward replaces it.
 * - While a `check` fails, the params that it compares stay out of the URL. With a `check`, `when`
 *   or `validate`, the form's edits share one debounce, so that the URL stays valid.
 * - A text input shows a bad param as it came, with its error. A date input or a select is empty,
 *   and a checkbox shows its default.
 * - A param with no control has the URL's value, and `setValue`, or a submit button with its name,
 *   writes it there. Under a hidden `<Activity>`, `setValue` and `reset` write at once.
 * - A reset takes all the parser's params out of the URL. `reset(values)` then writes `values`.
 * - With no JavaScript the form has `method="get"`. A browser sends nothing for an unticked box, so
 *   put a hidden input with the value `false` beside one whose default is `true`.
 * - A `password` is never written, and gives the form `method="post"`.
 *
 * @example
 * const form = useQueryForm(filters, { clearOnEdit: ["page"] });
 * return <form {...form.props}><input {...form.field("q")} /></form>;
 */
export function useQueryForm<P extends Parser, Fields = Infer<P>>(
  parser: WithFields<P, Fields>,
  options: NoInfer<QueryFormOptions<Infer<P>, Fields>> = {},
): FormHandle<Infer<P>, Fields> {
  const plan = planOf(parser);
  // The query to start from: the server's while hydrating. Later ones reach the form with no render.
  const [{ urlStore, early }, serverSearch] = useUrlScope();
  const [search] = useState(() => serverSearch ?? urlStore.getSearch(early));
  const [result] = useState(() => ({ errors: errorsOfQuery(plan, search) }));
  const onSubmit: FormOptions["onSubmit"] = (values, context) => {
    // Not afterwards, when the handler may have gone to another page.
    binding.submit(values, context.submitter);
    return options.onSubmit?.(values as Infer<P>, context as never);
  };
  const form = useForm(
    parser,
    { ...(options as FormOptions), onSubmit, result, keepUnmounted: false },
    () => textsOfQuery(plan, search),
  );

  const [binding] = useState(() => new QueryBinding(form["~scope"].store, urlStore, search));
  useCommitEffect(() => binding.configure(options));
  useCommitEffect(() => binding.start(), [binding]);
  // Where there is no Navigation API, a render is the only sign of a router's link.
  useCommitEffect(binding.follow);
  return useMemo(() => bindToQuery(form, binding), [form, binding]) as never;
}

function bindToQuery(form: FormHandle, { setValue, reset, attach }: QueryBinding): FormHandle {
  // With no JavaScript the browser writes the URL itself, unless a password would be in it.
  const { params } = form["~scope"].plan;
  const method = params.some(({ type }) => holdsSecret(type, new Set())) ? "post" : "get";
  // Copied as descriptors: reading the getters would make the component follow every one of them.
  const copy = Object.defineProperties({}, Object.getOwnPropertyDescriptors(form)) as FormHandle;
  return Object.assign(copy, { setValue, reset, props: { ...form.props, ref: attach, method } });
}
