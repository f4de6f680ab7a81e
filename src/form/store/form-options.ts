import type { Reply, ServerErrors } from "../../base/form-errors.js";
import type { Values } from "../../base/values.js";
import type { Writable } from "../../parser/infer.js";
import type { ParseOptions } from "../../parser/options.js";
import type { Result } from "../../parser/parse.js";
import type { Changes } from "./changes.js";

/** What `onSubmit` is given besides the values. */
export interface SubmitContext<Data = {}> {
  formData: FormData;
  /** The button that was pressed, if any. */
  submitter: HTMLButtonElement | HTMLInputElement | null;
  form: HTMLFormElement;
  /** The parsed values that differ from the defaults, for a PATCH. */
  changes: Changes<Data>;
}

/** What `onChange` is given besides the result. */
export interface ChangeContext {
  /** True for typing, `setValue` and a list's functions. False for new defaults, a reset or a draft. */
  isEdit: boolean;
}

/** The options of `useDictParser` and `<ParsedForm>`. A form's own rules always hold. */
export interface FormOptions<Data = Values, Fields = Data> extends Omit<
  ParseOptions,
  "action" | "form"
> {
  /**
   * Called with the parsed values, only if they are valid. May be async, and may return
   * `{ errors, formErrors }`. A button with `formNoValidate` sends the values that do parse.
   */
  onSubmit?(values: Data, context: SubmitContext<Data>): unknown;
  /** Called for a refused submit. */
  onInvalid?(result: Result<Data>): void;
  /** Called after each change. */
  // A rest parameter, so that code which passes only the result on to this option still compiles.
  onChange?(result: Result<Data>, ...context: ChangeContext[]): void;
  /** Called when a handler or a rule throws. Default: `reportError`. */
  onError?(error: unknown): void;
  /** By dest. New ones reach every field that has no unsaved edit. */
  defaultValues?: Writable<Fields>;
  /**
   * With `true`, a field whose control is unmounted keeps its value, and is validated and submitted.
   * With `false`, no warning tells of the values that a submit leaves out.
   */
  keepUnmounted?: boolean;
  /** When a field's error first shows. A submit shows all. Default: `"change"`. */
  showErrors?: "change" | "blur" | "submit";
  /** A React form action, or a URL to post to. */
  action?: string | ((formData: FormData) => unknown);
  /** The server's last `toReply`. */
  result?: (ServerErrors & Partial<Pick<Reply, "entries">>) | null;
  /** Reads disabled controls too. In HTML they are absent. */
  includeDisabled?: boolean;
  /** Milliseconds between an edit and its `validateAsync`, or a slow async schema. Default: 250. */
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
