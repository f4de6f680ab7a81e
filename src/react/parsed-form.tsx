import {
  type ComponentPropsWithoutRef,
  forwardRef,
  type ReactElement,
  type ReactNode,
  type Ref,
  useCallback,
  useImperativeHandle,
  useMemo,
  useRef,
} from "react";
import type { Values } from "../base/values.js";
import type { FormOptions } from "../form/store/form-options.js";
import type { Infer, Parser, WithFields } from "../parser/infer.js";
import { CommandsContext, FormContext } from "./form-context.js";
import type { FormHandle } from "./form-handle.js";
import { useForm } from "./use-dict-parser.js";

type Attributes = Omit<ComponentPropsWithoutRef<"form">, keyof FormOptions | "children"> & {
  ref?: Ref<HTMLFormElement>;
};

type Children<Data, Fields> = ReactNode | ((form: FormHandle<Data, Fields>) => ReactNode);

/** The props of a `<ParsedForm>` that makes its own handle. */
export type ParsedFormProps<P extends Parser, Fields = Infer<P>> = Attributes &
  FormOptions<Infer<P>, NoInfer<Fields>> & {
    parser: WithFields<P, Fields>;
    form?: undefined;
    children?: Children<Infer<P>, NoInfer<Fields>>;
  };

/** The props of a `<ParsedForm>` that is given a handle. Its options are the hook's. */
export type HandledFormProps<Data, Fields = Data> = Attributes & {
  form: FormHandle<Data, Fields>;
  parser?: undefined;
  children?: Children<Data, Fields>;
};

const OPTION_NAMES =
  "onSubmit onInvalid onChange onError defaultValues keepUnmounted showErrors action result includeDisabled debounce id " +
  "strict extra before ignoreRequired partial coerce freeze messages limits";

interface Forwarded {
  formRef: Ref<HTMLFormElement>;
}

function Form({
  form,
  formRef,
  children,
  ...attributes
}: HandledFormProps<Values> & Forwarded): ReactElement {
  const element = useRef<HTMLFormElement | null>(null);
  const { ref: attach, ...props } = form.props;
  // The caller's ref may be new on each render, which must not detach the form each time.
  const ref = useCallback(
    (node: HTMLFormElement | null) => {
      element.current = node;
      attach(node);
    },
    [attach],
  );
  useImperativeHandle(formRef, () => element.current!, []);
  const { props: formProps, setValue, setErrors, validate, submit, reset, focus } = form;
  const commands = useMemo(
    () => ({ props: formProps, commands: { setValue, setErrors, validate, submit, reset, focus } }),
    [formProps, setValue, setErrors, validate, submit, reset, focus],
  );
  return (
    <FormContext.Provider value={form["~scope"]}>
      <CommandsContext.Provider value={commands}>
        <form {...props} {...attributes} ref={ref}>
          {typeof children === "function" ? children(form) : children}
        </form>
      </CommandsContext.Provider>
    </FormContext.Provider>
  );
}

function OwnForm({ parser, formRef, ...props }: ParsedFormProps<Parser> & Forwarded): ReactElement {
  const names = OPTION_NAMES.split(" ");
  const entries = Object.entries(props);
  const form = useForm(parser, Object.fromEntries(entries.filter(([key]) => names.includes(key))));
  const attributes = Object.fromEntries(entries.filter(([key]) => !names.includes(key)));
  return <Form {...attributes} form={form} formRef={formRef} />;
}

/**
 * A `<form>` that parses on change and on submit. It takes `parser` and the options of
 * `useDictParser`, or `form` with a handle, and any attribute of a form.
 */
export const ParsedForm = /* @__PURE__ */ forwardRef<
  HTMLFormElement,
  ParsedFormProps<Parser> | HandledFormProps<Values>
>(function ParsedForm(props, ref) {
  return props.form ? <Form {...props} formRef={ref} /> : <OwnForm {...props} formRef={ref} />;
}) as unknown as {
  <Data, Fields = Data>(props: HandledFormProps<Data, Fields>): ReactElement;
  <P extends Parser, Fields = Infer<P>>(props: ParsedFormProps<P, Fields>): ReactElement;
};
