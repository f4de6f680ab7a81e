import { useEffect, useId, useMemo, useRef, useState, useTransition } from "react";
import type { FormOptions } from "../form/store/form-options.js";
import { FormStore } from "../form/store/form-store.js";
import type { Transition } from "../form/store/submission.js";
import type { Texts } from "../form/values/texts.js";
import { planOf } from "../parser/dictionary-parser.js";
import type { Infer, Parser, WithFields } from "../parser/infer.js";
import { holds } from "../shape/structure.js";
import { createCommands, createHandle } from "./create-handle.js";
import type { FormHandle, FormProps, FormScope } from "./form-handle.js";
import { isRenderedIn } from "./is-rendered-in.js";
import { useCommitEffect } from "./use-commit-effect.js";
import { useTracker } from "./use-tracker.js";

/** A parser built in render whose defaults are random would otherwise render for ever. */
const MAX_RENDER_LOOPS = 3;

function createProps(
  { store, plan, id }: FormScope,
  action: FormOptions["action"],
  transition: Transition,
): FormProps {
  const props: FormProps = {
    id,
    ref: store.attach,
    action: action as string | undefined,
    onSubmit(event) {
      // React bubbles events out of portals, so one form's submit can reach another's handler.
      if (event.nativeEvent.target !== store.form) return;
      // Only for React's handlers: `stopPropagation` would also keep it from the document.
      Object.assign(event, { isPropagationStopped: () => true });
      store.submission.handleEvent(event.nativeEvent as SubmitEvent, transition);
    },
  };
  // React sets both for an action of its own.
  if (typeof action === "function") return props;
  // A submit before hydration must not put what was typed, passwords included, in the URL.
  props.method = "post";
  const seen = new Set();
  if (plan.params.some(({ type }) => holds(type, (part) => part.input?.type === "file", seen))) {
    props.encType = "multipart/form-data";
  }
  return props;
}

/** `useDictParser`, with what to show at first for a form that is bound to something else. */
export function useForm(
  parser: Parser,
  options: FormOptions,
  getStartTexts?: () => Texts,
): FormHandle {
  const plan = planOf(parser);
  const ownId = useId();
  const { id = ownId, action } = options;
  const storeOptions = { ...options, id, isRenderedIn };
  const [store] = useState(() => new FormStore(plan, storeOptions, getStartTexts?.()));
  const [isActing, transition] = useTransition();
  const view = useTracker(store);

  const renderLoops = useRef(0);
  useCommitEffect(() => {
    const before = view.tracker.getView();
    store.configure(plan, storeOptions, renderLoops.current < MAX_RENDER_LOOPS);
    renderLoops.current = view.tracker.getView() === before ? 0 : renderLoops.current + 1;
  });
  useEffect(() => {
    if (!isActing) store.submission.endAction();
  }, [store, isActing]);

  const scope = useMemo(() => ({ store, plan, id }), [store, plan, id]);
  const commands = useMemo(() => createCommands(store), [store]);
  const props = useMemo(
    () => createProps(scope, action, transition as Transition),
    [scope, action, transition],
  );
  return useMemo(() => createHandle(scope, view, props, commands), [scope, view, props, commands]);
}

/**
 * Binds a parser to a form. Inputs stay uncontrolled and need only a `name`.
 *
 * A keystroke reads only the controls of its own name. Other params are validated again only if
 * their `when` or `validate` looks at earlier values; every `check` runs again. A parser that is
 * built during render keeps the form's state, but each render then costs a full parse and renders
 * every `useField`. The same goes for a `messages` object that holds functions.
 *
 * @example
 * const form = useDictParser(signup, { onSubmit: createUser });
 * return <form {...form.props}><input {...form.field("age")} /> {form.errors.age}</form>;
 */
export function useDictParser<P extends Parser, Fields = Infer<P>>(
  parser: WithFields<P, Fields>,
  options: NoInfer<FormOptions<Infer<P>, Fields>> = {},
): FormHandle<Infer<P>, Fields> {
  return useForm(parser, options as FormOptions) as never;
}
