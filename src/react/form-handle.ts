import type { ErrorTree, ServerErrors } from "../base/form-errors.js";
import type { Values } from "../base/values.js";
import type { Changes } from "../form/store/changes.js";
import type { FieldProps } from "../form/store/field-props.js";
import type { FormStore } from "../form/store/form-store.js";
import type { ResetOptions } from "../form/store/resets.js";
import type { Writable } from "../parser/infer.js";
import type { Plan } from "../parser/model.js";
import type { ItemOf } from "../parser/options.js";
import type { ByDest, Dest, PartialValues, ValueAt } from "./dests.js";

/** What components under a form need of it. It changes only with the parser or the id. */
export interface FormScope {
  /** @internal */
  readonly store: FormStore;
  /** @internal */
  readonly plan: Plan;
  readonly id: string;
}

/** What to spread on a `<form>`. */
export interface FormProps {
  id: string;
  ref(form: HTMLFormElement | null): void;
  onSubmit(event: { nativeEvent: Event; stopPropagation(): void }): void;
  // React 18's types know no function here, and its forms are given none.
  action?: string;
  method?: string;
  encType?: string;
}

/**
 * A form's state and commands. A component renders again only when a member that it reads changes.
 * For a parser from `fromSchema`, `Fields` is the input of its schema and `Data` the output.
 *
 * A read in an event handler counts too. The commands keep their identity for the life of the form,
 * and take effect at once, also under a hidden `<Activity>`: a `submit()` or `validate()` on the
 * next line sees the change. The same goes for a list's functions and a widget's `onChange`.
 */
export interface FormHandle<Data = Values, Fields = Data> {
  /** Spread these on the `<form>`. */
  readonly props: FormProps;
  /**
   * The attributes of a field's control. With `{ value }`, of one radio or checkbox of a group.
   *
   * Numbers get a text input with a number pad. For `type="number"` or `"range"`, set `type` after
   * the spread: `min`, `max` and `step` are there for it, and `step` is `"any"` where HTML would
   * count from another start than the parser does. Put your own `aria-describedby` after the spread
   * too.
   *
   * A plain named input also gets its default, `aria-invalid` and its error's id, but only once the
   * form has mounted. With `field()` they are in the server's HTML.
   */
  field<Path extends Dest<Fields>>(
    dest: Path,
    choice?: { value: ItemOf<ValueAt<Fields, Path>> },
  ): FieldProps;
  /** The params that parse, by dest. */
  readonly values: Partial<Data>;
  /** Every value that parses, at any depth, with rows in their places. For totals and previews. */
  readonly partialValues: PartialValues<Data>;
  /** The parsed values that differ from the defaults, for a PATCH. */
  readonly changes: Changes<Data>;
  /** The errors that show, by dest. */
  readonly errors: ByDest<Fields, string>;
  /**
   * Errors about the whole form. An error whose control is missing, disabled or `type="hidden"` is
   * here too, as `label: message`.
   */
  readonly formErrors: readonly string[];
  /** The fields that differ from their current defaults. One that is typed back is clean again. */
  readonly dirty: ByDest<Fields, true>;
  /** The fields that the person has left. */
  readonly touched: ByDest<Fields, true>;
  /**
   * No field has an error, shown or not, no `check` fails, and no async rule is awaited or has
   * thrown. A server's `formErrors` do not count.
   */
  readonly isValid: boolean;
  /** Whether any field is dirty. */
  readonly isDirty: boolean;
  /** Whether an async rule is awaited. */
  readonly isValidating: boolean;
  /** Whether a submit is under way, with its async rules, `onSubmit` and a function `action`. */
  readonly isSubmitting: boolean;
  /** Submits since the start or the last reset, refused ones too. */
  readonly submitCount: number;
  /** Puts a typed value in a field's controls as an edit would, and fires React's `onChange`. */
  setValue<Path extends Dest<Fields>>(
    dest: Path,
    value: Writable<ValueAt<Fields, Path>> | null,
  ): void;
  /**
   * Shows errors from elsewhere, by dest or as `{ errors, formErrors }`, in place of the last ones.
   *
   * They go by dest, or by name where no dest matches, and may be nested. Of a list of messages the
   * first shows. Like those from `onSubmit` or `result`, they do not block the next submit.
   */
  setErrors(errors: ByDest<Fields, ErrorTree> | ServerErrors): void;
  /**
   * Validates some dests, or all, shows their errors and focuses the first. For a wizard's step.
   */
  validate(dests?: readonly Dest<Fields>[]): Promise<boolean>;
  /**
   * Submits, with no submitter. During a save, it submits once that has ended, if there are newer
   * edits.
   */
  submit(): void;
  /** Goes back to the defaults, and clears errors and flags. `values` become the new defaults. */
  reset(values?: Writable<Fields>, options?: ResetOptions): void;
  /** Focuses a field, now or when its control next mounts. */
  focus(dest: Dest<Fields>): void;
  /** For the library's own components. Not public. */
  readonly "~scope": FormScope;
}

/** Any form's handle, whatever its values. */
export type AnyForm = Pick<FormHandle, "props" | "~scope">;
