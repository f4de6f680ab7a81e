import type { Reply, ServerErrors } from "../../base/form-errors.js";
import type { Values } from "../../base/values.js";
import type { Writable } from "../../parser/infer.js";
import type { ParseOptions } from "../../parser/options.js";
import type { Result } from "../../parser/parse.js";
import type { Changes } from "./changes.js";

/** What `onSubmit` is given besides the values. */
export interface SubmitContext<Data = {}> {
  /** What the form sends, files included. */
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
   *
   * Any of those may be missing, whatever the type says. A submit parses
   * `new FormData(form, submitter)` afresh, so autofill, a `formdata` listener and the button's own
   * value count, and so do inputs that you disable meanwhile. The line breaks that `wrap="hard"`
   * adds are in `formData` and in a post, but not in the values. With `method="dialog"`, the dialog
   * closes after a good submit.
   *
   * A submit that waits for async rules sends what is in the form by then, validated in its turn. A
   * reset calls it off.
   */
  onSubmit?(values: Data, context: SubmitContext<Data>): unknown;
  /**
   * Called for a refused submit.
   *
   * The first wrong input in document order takes the focus, and any `<details>` around it opens.
   * If this handler mounts or shows that input, it takes the focus then, unless the person has
   * pressed a key, clicked or scrolled.
   */
  onInvalid?(result: Result<Data>): void;
  /** Called after each change. */
  // A rest parameter, so that code which passes only the result on to this option still compiles.
  onChange?(result: Result<Data>, ...context: ChangeContext[]): void;
  /** Called when a handler or a rule throws. Default: `reportError`. */
  onError?(error: unknown): void;
  /**
   * By dest. New ones reach every field that has no unsaved edit.
   *
   * - An edit is unsaved when the field is dirty, and differs from what the last accepted submit
   *   sent. A submit that throws or is answered with errors has saved nothing.
   * - While a save is under way, what it sent stays as it is. If it succeeds, the defaults that
   *   came meanwhile reach those fields. One that has not changed is taken for a refetch from
   *   before the save, and does not, unless the record has another `id`.
   * - The focused input is not respelled: `4,50` stays when its default becomes 4.5, and so does a
   *   space at the end that the server trimmed.
   * - A list with no unsaved edit takes the new rows. If only its fields have unsaved edits, and
   *   the new rows are as many and in the same order, its other fields are updated row by row. A
   *   row is the same if its `id` is, or with no `id` if its old values are not found in another
   *   row. Otherwise the list stays whole as it is, until it is saved or reset.
   * - An untouched field submits its default exactly, even where its input cannot show it: a value
   *   that a `<select>` has never offered, a moment in the hour that a clock change repeats, or a
   *   line break in a one-line input.
   */
  defaultValues?: Writable<Fields>;
  /**
   * With `true`, a field whose control is unmounted keeps its value, and is validated and submitted.
   * With `false`, no warning tells of the values that a submit leaves out.
   *
   * A field with no input holds its last text or files, or else what `defaultValues`, `setValue`,
   * `append`, a draft or its param gave it. That covers a row's `id` with no input, and ticked
   * boxes that a search has filtered out. It counts for `dirty` and drafts, and is in `values`, in
   * `formData` and in a post by the browser, with no hidden input.
   *
   * - A variant's other cases are not sent, nor is an input that was disabled when it unmounted.
   * - A post before hydration, or with no JavaScript, has only the inputs that the server rendered.
   * - Half a date in a date input stays an error while it is unmounted, but comes back blank, since
   *   the browser does not give its text.
   */
  keepUnmounted?: boolean;
  /**
   * When a field's error first shows. A submit shows all. Default: `"change"`.
   *
   * A `check` with no dest waits for a submit. Boxes or radios of one name are left as one field.
   * Junk in a date or number input is an error, though the browser reports it as blank. Nothing is
   * validated or rewritten during IME composition. After a blur by pointer, errors neither appear
   * nor clear until the click has landed, so the button does not move from under it.
   */
  showErrors?: "change" | "blur" | "submit";
  /**
   * A React 19 form action, or a URL to post to. It follows `onSubmit`, unless that returned
   * errors. A function may return `{ errors, formErrors }` too.
   *
   * - Once a post to a URL is handed to the browser, `isSubmitting` is false again. The same values
   *   are not posted again for five seconds, unless the post has another `target` or the person has
   *   come back to the page. After that they can be, since the post may have been stopped or have
   *   ended in a download.
   * - A button's own `formAction` is validated first and then left to the browser, or for a
   *   function to React, which resets the form afterwards. To keep the values, use one action and
   *   give the buttons a `name` and `value`.
   */
  action?: string | ((formData: FormData) => unknown);
  /**
   * The server's last `toReply`. Its values are read on mount; a later one changes only the errors.
   */
  result?: (ServerErrors & Partial<Pick<Reply, "entries">>) | null;
  /**
   * Reads disabled controls too. In HTML they are absent, and the browser never posts them to a
   * URL.
   */
  includeDisabled?: boolean;
  /** Milliseconds between an edit and its `validateAsync`, or a slow async schema. Default: 250. */
  debounce?: number;
  /** The form's id, and the start of its fields' ids. Default: from `useId`. */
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
