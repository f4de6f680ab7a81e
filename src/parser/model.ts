import type { Path } from "../base/names.js";
import type { Entries } from "../base/raw.js";
import type { Values } from "../base/values.js";
import type { Consult } from "./ask-schema.js";
import type { Fault, Invalid } from "./faults.js";
import type { Limits } from "./limits.js";
import type { ParamInfo, ParseOptions } from "./options.js";
import type { ContainerWriting } from "./writing.js";

/** Returned in place of a value once its fault is recorded. Throwing would cost a stack trace. */
export const FAILED: unique symbol = Symbol();
export type Failed = typeof FAILED;

/** The control that suits a type, as attributes of an `<input>`. */
export interface InputHints {
  type?: string;
  inputMode?: "none" | "text" | "tel" | "url" | "email" | "numeric" | "decimal" | "search";
  step?: number | "any";
  autoComplete?: string;
}

/** Between a number as JavaScript spells it and as a locale does. */
export interface Respelling {
  toLocal(plain: string): string;
  toPlain(local: string): string;
}

/**
 * Reads a value, writes it back and describes its control. Make your own with `custom`:
 * of the members below only `name` and `input` are public.
 */
export interface ParamType<Value = unknown, Input = unknown> {
  /** For types only: `[what it takes as JSON]`, where that is not its value. Not public. */
  "~input"?(input: Input): void;
  readonly name: string;
  readonly input?: InputHints;
  read(raw: unknown, field: Field): Value | Failed;
  /** The text or file that reads back as `value`, or `undefined` if there is none. */
  write?(value: unknown): string | Blob | undefined;
  /**
   * The text for the type's own control, where that differs from `write`.
   * With `isExact` it says more if that alone would not read back.
   */
  display?(value: unknown, isExact?: boolean): string;
  /** The English message for the code `type`. */
  readonly hint?: string;
  /** The English message for the code `required`, where "Fill in this field" does not fit. */
  readonly requiredHint?: string;
  /** The part of a spreadsheet's date cell that it reads, as ISO text. Without it, it gets a `Date`. */
  readonly datePart?: "date" | "time" | "datetime";
  /** Set on a number type that knows which mark begins a fraction, so that a table need not ask. */
  readonly locale?: string;
  /** @internal A number input spells its value as JavaScript does, whatever the locale. */
  readonly "~numberInput"?: Respelling;
  /** The JSON Schema keywords that describe its values more closely than `primitive` does. */
  readonly jsonSchema?: Readonly<Values>;
  /** The bounds that make sense for the type. Any other is a wrong definition. */
  readonly bounds?: Bounds;
  /** What `coerce: false` insists on. */
  readonly primitive?: "string" | "number" | "bigint" | "boolean";
  /** Takes the entries under its name (`name.key`, `name[0]`), and gets them as `Entries`. */
  readonly nested?: boolean;
  /** For a type that declares no shape but may want one: the entries under its name as one value. */
  fromEntries?(entries: Entries, field: Field): unknown;
  /** What it is made of, for tools. */
  readonly structure?: Structure;
  readonly secret?: boolean;
  readonly hasAsyncRules?: boolean;
  /** The raw value that stands in when a form sends nothing. */
  absent?(field: Field): unknown;
  /** Whether a raw value that is present still counts as blank. */
  isEmpty?(raw: unknown, field: Field): boolean;
  /** Settles a repeated name, or gives `undefined` to leave it to the usual rule. */
  merge?(raws: unknown[]): unknown;
  /** Entries as ordinary data, for `before` and `onInvalid: "keep"`. */
  toPlain?(raw: unknown): unknown;
}

/** What a container is made of, and how it writes its values. */
export type Structure = ContainerWriting &
  (
    | { kind: "object"; plan: Plan }
    | { kind: "variant"; tag: Param; plans: ReadonlyMap<string, Plan> }
    | { kind: "list"; item: Param; separator?: string; yields: "array" | "frozenArray" | "set" }
    | { kind: "tuple"; items: readonly Param[] }
    | { kind: "dict"; item: Param; keys?: Param }
    | { kind: "oneOf" | "pipe"; members: readonly Param[] }
    | { kind: "json"; inner: Param }
    | { kind: "lazy"; resolve(): ParamType }
  );

/** One step after conversion. Gives the value to go on with, or `FAILED`. */
export type Rule = (value: unknown, field: Field, raw: unknown, earlier: Values) => unknown;

export type BoundName =
  | "min"
  | "max"
  | "step"
  | "minLength"
  | "maxLength"
  | "pattern"
  | "accept"
  | "maxSize";

/** Makes the rule for each bound, or `undefined` if the bound given makes no sense. */
export type Bounds = { readonly [Name in BoundName]?: (options: ParamInfo) => Rule | undefined };

/** A declaration, prepared once. Items and members are params too, with an empty name. */
export interface Param {
  readonly name: string;
  /** The name as it follows a group's: `.sku`. */
  readonly suffix: string;
  readonly dest: string;
  readonly type: ParamType;
  readonly options: ParamInfo;
  readonly required: boolean;
  /** Has none of the options that act before or around conversion, so those steps are skipped. */
  readonly isPlain: boolean;
  /** `isNested` and `read` are copied from the type: types differ in shape, so reading them is slow. */
  readonly isNested: boolean;
  readonly read: ParamType["read"];
  readonly regex: RegExp | undefined;
  readonly rules: readonly Rule[];
}

/** What a rule answers: `true` or nothing passes, text is the message, `false` the stock one. */
export type Verdict = boolean | string | Invalid | null | undefined | void;

/** A rule over several params, as `check` declares it. */
export interface Check {
  readonly validate: (values: Values) => Verdict;
  readonly dest?: string;
  readonly needs?: readonly string[];
}

/** How a parser from `fromSchema` reads. Its params describe the input, and the schema gives the values. */
export interface SchemaReader {
  /** The JSON Schema of its input or its output. Throws if the library cannot give it. */
  describe(io: "input" | "output", options: { target: string }): Values | undefined;
  /** Takes the place of `readParams`. */
  read(plan: Plan, source: object, parent: Field, values: Values): Values | Failed;
  /** What a query comes to once its `refused` params are taken as absent. */
  readWithout(plan: Plan, query: URLSearchParams, refused: ReadonlySet<unknown>): Values;
}

/** A schema's output at a path of its input, or `undefined` while that is wrong. */
export type OutputAt = (path: Path) => unknown;

/** Reads data into values that can be written back: no schema from `fromSchema` transforms them. */
export type InputsReader = (plan: Plan, data: unknown, options: ParseOptions) => Values;

/** Everything that a parser knows. */
export interface Plan {
  readonly params: Param[];
  /** Position in `params`, by name and by dest. */
  readonly slots: { name: Map<string, number>; dest: Map<string, number> };
  /** Positions of the params that take the entries under their name. */
  readonly containers: number[];
  readonly checks: Check[];
  readonly defaults: ParseOptions | undefined;
  readonly description: string | undefined;
  hasAsyncRules: boolean;
  schemaReader?: SchemaReader;
}

/** One param at one place in the data. Paths are built from the chain, and only for errors. */
export interface Field {
  readonly run: Run;
  readonly settings: ParseOptions;
  readonly param: Param;
  readonly parent: Field | undefined;
  /** The field whose label and messages stand in for an item's or a member's own. */
  readonly owner: Field | undefined;
  readonly key: string | number;
  readonly name: string | number;
  readonly depth: number;
}

/** A value that passed every other rule and awaits its `validateAsync`. */
export interface Pending {
  readonly field: Field;
  readonly raw: unknown;
  readonly value: unknown;
  readonly siblings: Values;
  /** How many faults came before it, which keeps issues in declaration order. */
  readonly position: number;
}

export type FieldReader = (field: Field, raw: unknown, earlier: Values) => unknown;

/** The state of one parse. */
export interface Run {
  /** Lets a cache tell one parse from the next without keeping its data alive. */
  readonly id: number;
  form: boolean;
  readonly limits: Limits;
  readonly callOptions: ParseOptions | undefined;
  readonly faults: Fault[];
  /** Absent in a sync parse. */
  readonly pending: Pending[] | undefined;
  /** Every field is read through this, so that a form can remember and `explain` can watch. */
  read: FieldReader;
  count: number;
  /** Absent in a parse that cannot wait for an async schema. */
  consult?: Consult;
  /** Goes up for each reading that a form must not remember, with all those around it. */
  unrepeatable: number;
  /** Has a parser from `fromSchema` give its input, which can be written back, in place of its output. */
  wantsInput?: boolean;
  /**
   * Told by a parser from `fromSchema` where its values are, since they are not its params' own.
   * It hands over `readInputs` too, so that a form with no such parser does not bundle it.
   */
  onOutput?(outputAt: OutputAt, readInputs: InputsReader): void;
}
