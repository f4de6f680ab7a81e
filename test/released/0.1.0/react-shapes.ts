// Every type that `dictform/react` exports, with the members that it was released with.
// A type may gain members. If it loses one, or one stops fitting, this file does not compile.
import type { ParamInfo, Parser, Reply, Result } from "dictform";
import type {
  AutoFieldProps,
  ByDest,
  ControlHandle,
  Dest,
  FieldHandle,
  FieldList,
  FieldProps,
  FormHandle,
  FormOptions,
  FormProps,
  ParsedFormProps,
  QueryHandle,
  QueryPatch,
  QueryWriteOptions,
  SubmitContext,
  ValueAt,
} from "dictform/react";
import type { ReactElement, ReactNode, Ref } from "react";
import type { ReleasedParseOptions } from "./shapes.js";
import type { Gives, Holds, Same, Takes } from "./support.js";

type Data = { n: number; rows: { sku: string }[] };
type Dests = "n" | "rows" | `rows[${number}]` | `rows[${number}].sku`;
type Errors = {
  errors?: Readonly<Record<string, string | undefined>>;
  formErrors?: readonly string[];
};
type WriteOptions = { history?: "replace" | "push"; debounce?: number };

interface ReleasedFormOptions extends Omit<ReleasedParseOptions, "action" | "form"> {
  onSubmit?: (values: Data, context: SubmitContext) => unknown;
  onInvalid?: (result: Result<Data>) => void;
  onChange?: (result: Result<Data>) => void;
  onError?: (error: unknown) => void;
  defaultValues?: Partial<Data>;
  showErrors?: "change" | "blur" | "submit";
  action?: string | ((formData: FormData) => unknown);
  result?: (Errors & { entries?: Reply["entries"] }) | null;
  includeDisabled?: boolean;
  debounce?: number;
  id?: string;
}

interface ReleasedFormHandle {
  props: FormProps;
  field: (dest: "n", choice?: { value: number }) => FieldProps;
  values: Partial<Data>;
  errors: { n?: string };
  formErrors: readonly string[];
  dirty: { n?: true };
  touched: { n?: true };
  isValid: boolean;
  isDirty: boolean;
  isValidating: boolean;
  isSubmitting: boolean;
  submitCount: number;
  setValue: (dest: "n", value: number | null) => void;
  setErrors: (errors: { n?: string } | Errors) => void;
  validate: (dests?: readonly Dests[]) => Promise<boolean>;
  submit: () => void;
  reset: (values?: Partial<Data>) => void;
}

interface ReleasedFormProps {
  id: string;
  ref: (form: HTMLFormElement | null) => void;
  onSubmit: (event: { nativeEvent: Event; stopPropagation(): void }) => void;
  action?: string;
  method?: string;
  encType?: string;
}

interface ReleasedFieldProps {
  name: string;
  id: string;
  type?: string;
  inputMode?: string;
  autoComplete?: string;
  required?: boolean;
  min?: number | string;
  max?: number | string;
  step?: number | string;
  minLength?: number;
  maxLength?: number;
  pattern?: string;
  accept?: string;
  multiple?: boolean;
  value?: string;
  defaultValue?: string | string[];
  defaultChecked?: boolean;
  "aria-invalid"?: true;
  "aria-describedby"?: string;
}

interface ReleasedFieldHandle {
  props: FieldProps;
  value: number | undefined;
  error: string | undefined;
  dirty: boolean;
  touched: boolean;
  required: boolean;
  isValidating: boolean;
}

interface ReleasedFieldList {
  rows: readonly { key: string; index: number; dest: `rows[${number}]` }[];
  append: (value?: { sku?: string }) => void;
  insert: (index: number, value?: { sku?: string }) => void;
  remove: (index: number) => void;
  move: (from: number, to: number) => void;
}

interface ReleasedControlHandle {
  value: number | null;
  onChange: (value: number | null | undefined) => void;
  onBlur: () => void;
  ref: (target: { focus(): void } | null) => void;
  hidden: ReactElement;
}

interface ReleasedQueryHandle {
  values: Data;
  errors: { n?: string; ""?: string };
  set: (
    patch: QueryPatch<Data> | ((values: Data) => QueryPatch<Data>),
    options?: WriteOptions,
  ) => void;
  reset: () => void;
  href: (patch?: QueryPatch<Data>) => string;
}

interface ReleasedParsedFormProps extends ReleasedFormOptions {
  parser: Parser<Data>;
  children?: ReactNode | ((form: FormHandle<Data>) => ReactNode);
  ref?: Ref<HTMLFormElement>;
  className?: string;
}

export type Options = [
  Holds<Takes<FormOptions<Data>, ReleasedFormOptions>>,
  Holds<Takes<ParsedFormProps<Parser<Data>>, ReleasedParsedFormProps>>,
  Holds<Takes<QueryWriteOptions, WriteOptions>>,
  Holds<Takes<QueryPatch<Data>, { n?: number | null; rows?: readonly { sku?: string }[] | null }>>,
];

export type Handles = [
  Holds<Gives<FormHandle<Data>, ReleasedFormHandle>>,
  Holds<Gives<FormProps, ReleasedFormProps>>,
  Holds<Gives<FieldProps, ReleasedFieldProps>>,
  Holds<Gives<FieldHandle<number>, ReleasedFieldHandle>>,
  Holds<Gives<FieldList<{ sku: string }, "rows">, ReleasedFieldList>>,
  Holds<Gives<ControlHandle<number>, ReleasedControlHandle>>,
  Holds<Gives<QueryHandle<Data>, ReleasedQueryHandle>>,
  Holds<
    Gives<
      SubmitContext,
      {
        formData: FormData;
        submitter: HTMLButtonElement | HTMLInputElement | null;
        form: HTMLFormElement;
      }
    >
  >,
  Holds<
    Gives<AutoFieldProps, { dest: string; label: string; param: ParamInfo; children: ReactNode }>
  >,
];

/** Each of these was released with a default for every type argument. */
export type WithNoArguments = [
  FormOptions,
  FormHandle,
  FieldHandle,
  FieldList,
  ControlHandle,
  QueryHandle,
];

export type Paths = [
  Holds<Takes<{ dest: Dest<Data> }, { dest: Dests }>>,
  Holds<"other" extends Dest<Data> ? false : true>,
  Holds<Same<ValueAt<Data, "rows[0].sku">, string>>,
  Holds<Same<ByDest<Data, 1>["rows[0].sku"], 1 | undefined>>,
];
