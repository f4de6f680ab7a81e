import type { FormErrors } from "../../base/form-errors.js";
import type { Reply } from "../../base/form-errors.js";
import type { Values } from "../../base/values.js";
import type { Writable } from "../../parser/infer.js";
import type { ParseOptions } from "../../parser/options.js";
import type { Result } from "../../parser/parse.js";

/** What `onSubmit` is given besides the values. */
export interface SubmitContext {
  formData: FormData;
  /** The button that was pressed, if any. */
  submitter: HTMLButtonElement | HTMLInputElement | null;
  form: HTMLFormElement;
}

/** The options of `useDictParser` and `<ParsedForm>`. A form's own rules always hold. */
export interface FormOptions<Data = Values> extends Omit<ParseOptions, "action" | "form"> {
  /**
   * Called with the parsed values, only if they are valid. May be async, and may return
   * `{ errors, formErrors }`. A button with `formNoValidate` sends the values that do parse.
   */
  onSubmit?(values: Data, context: SubmitContext): unknown;
  /** Called for a refused submit. */
  onInvalid?(result: Result<Data>): void;
  /** Called after each change. */
  onChange?(result: Result<Data>): void;
  /** Called when a handler or a rule throws. Default: `reportError`. */
  onError?(error: unknown): void;
  /** By dest. A later change updates only the fields that have not been edited. */
  defaultValues?: Writable<Data>;
  /** When a field's error first shows. A submit shows all. Default: `"change"`. */
  showErrors?: "change" | "blur" | "submit";
  /** A React form action, or a URL to post to. */
  action?: string | ((formData: FormData) => unknown);
  /** The server's last `toReply`. */
  result?: (FormErrors & Partial<Pick<Reply, "entries">>) | null;
  /** Reads disabled controls too. In HTML they are absent. */
  includeDisabled?: boolean;
  /** Milliseconds between an edit and its `validateAsync`. Default: 250. */
  debounce?: number;
  /** The form's id, and the start of its fields' ids. */
  id?: string;
}

/** The options that the parser reads. */
export function parseOptionsOf(options: FormOptions): ParseOptions {
  const { strict, extra, before, ignoreRequired, partial, coerce, freeze, messages, limits } =
    options;
  return {
    strict,
    extra,
    before,
    ignoreRequired,
    partial,
    coerce,
    freeze,
    messages,
    limits,
    form: true,
  };
}

export function hasErrors(answer: unknown): answer is FormErrors {
  const { errors, formErrors } = Object(answer) as FormErrors;
  return Object.values(errors ?? {}).some(Boolean) || !!formErrors?.length;
}
