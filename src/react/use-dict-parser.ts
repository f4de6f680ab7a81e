import { useEffect, useId, useMemo, useRef, useState, useTransition } from "react";
import { FormBinding } from "../form/store/form-binding.js";
import type { FormOptions } from "../form/store/form-options.js";
import type { Transition } from "../form/store/submit.js";
import type { Texts } from "../form/values/texts.js";
import { planOf } from "../parser/dictionary-parser.js";
import type { Infer, Parser } from "../parser/infer.js";
import { holds } from "../shape/structure.js";
import { createCommands, createHandle } from "./create-handle.js";
import type { FormHandle, FormProps, FormScope } from "./form-handle.js";
import { useCommitEffect } from "./use-commit-effect.js";
import { useTracker } from "./use-tracker.js";

/** A parser built in render whose defaults are random would otherwise render for ever. */
const MAX_ECHOES = 3;

function createProps(
  { binding, plan, id }: FormScope,
  action: FormOptions["action"],
  transition: Transition,
): FormProps {
  const props: FormProps = {
    id,
    ref: binding.attach,
    action: action as string | undefined,
    onSubmit(event) {
      // React bubbles events out of portals, so one form's submit can reach another's handler.
      if (event.nativeEvent.target !== binding.store.form) return;
      event.stopPropagation();
      binding.submission.handle(event.nativeEvent as SubmitEvent, transition);
    },
  };
  // React sets both for an action of its own.
  if (typeof action === "function") return props;
  // A submit before hydration must not put what was typed, passwords included, in the address.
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
  const [binding] = useState(() => new FormBinding(plan, { ...options, id }, getStartTexts?.()));
  const [isActing, transition] = useTransition();
  const view = useTracker(binding.store);

  const echoes = useRef(0);
  useCommitEffect(() => {
    const version = view.tracker.getVersion();
    binding.update(plan, { ...options, id }, echoes.current < MAX_ECHOES);
    echoes.current = view.tracker.getVersion() === version ? 0 : echoes.current + 1;
  });
  useEffect(() => {
    if (!isActing) binding.submission.endAction();
  }, [binding, isActing]);

  const scope = useMemo(() => ({ binding, plan, id }), [binding, plan, id]);
  const commands = useMemo(() => createCommands(binding), [binding]);
  const props = useMemo(
    () => createProps(scope, action, transition as Transition),
    [scope, action, transition],
  );
  return useMemo(() => createHandle(scope, view, props, commands), [scope, view, props, commands]);
}

/**
 * Binds a parser to a form. Inputs stay uncontrolled and need only a `name`.
 *
 * @example
 * const form = useDictParser(signup, { onSubmit: createUser });
 * return <form {...form.props}><input {...form.field("age")} /> {form.errors.age}</form>;
 */
export function useDictParser<P extends Parser>(
  parser: P,
  options: FormOptions<Infer<P>> = {},
): FormHandle<Infer<P>> {
  return useForm(parser, options as FormOptions) as never;
}
