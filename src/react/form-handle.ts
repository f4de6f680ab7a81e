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
 */
export interface FormHandle<Data = Values, Fields = Data> {
  /** Spread these on the `<form>`. */
  readonly props: FormProps;
  /** The attributes of a field's control. With `{ value }`, of one radio or checkbox of a group. */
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
  /** Errors about the whole form, and those of fields that have no enabled control. */
  readonly formErrors: readonly string[];
  /** The fields that differ from their defaults. */
  readonly dirty: ByDest<Fields, true>;
  /** The fields that the person has left. */
  readonly touched: ByDest<Fields, true>;
  /** Whether there is no error, shown or not, and no async rule to wait for. */
  readonly isValid: boolean;
  readonly isDirty: boolean;
  readonly isValidating: boolean;
  readonly isSubmitting: boolean;
  /** Submits since the start or the last reset, refused ones too. */
  readonly submitCount: number;
  /** Puts a typed value in a field's controls, as an edit would. */
  setValue<Path extends Dest<Fields>>(
    dest: Path,
    value: Writable<ValueAt<Fields, Path>> | null,
  ): void;
  /** Shows errors from elsewhere, by dest or as `{ errors, formErrors }`, in place of the last ones. */
  setErrors(errors: ByDest<Fields, ErrorTree> | ServerErrors): void;
  /** Validates some dests, or all, and shows their errors. For one step of a long form. */
  validate(dests?: readonly Dest<Fields>[]): Promise<boolean>;
  submit(): void;
  /** Goes back to the defaults. `values` become the new ones. */
  reset(values?: Writable<Fields>, options?: ResetOptions): void;
  /** Focuses a field, now or when its control next mounts. */
  focus(dest: Dest<Fields>): void;
  /** For the library's own components. Not public. */
  readonly "~scope": FormScope;
}

/** Any form's handle, whatever its values. */
export type AnyForm = Pick<FormHandle, "props" | "~scope">;
