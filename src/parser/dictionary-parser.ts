import { inDevelopment } from "../base/development.js";
import { runAsyncRules } from "./async-rules.js";
import { type Reading, readWithSchemas } from "./await-schemas.js";
import { defineParam } from "./define.js";
import { firstError } from "./errors.js";
import { type Fault, isThenable } from "./faults.js";
import type {
  ChoiceFor,
  Declared,
  DeepReadonly,
  IfSet,
  Infer,
  Keys,
  Narrowed,
  OutputBeforeInference,
  ParamValue,
  Parsed,
  Parser,
  Settled,
} from "./infer.js";
import type { Check, Field, ParamType, Plan, Verdict } from "./model.js";
import { createNameSpace, type NameSpace } from "./namespace.js";
import type { ParamInfo, ParamOptions, ParseOptions, ParserOptions, TypeLike } from "./options.js";
import { readRoot, type Result, startRun, toResult } from "./parse.js";
import { addToPlan, createPlan } from "./plan.js";
import { needsAsync } from "./read-field.js";
import { objectType } from "./read-object.js";
import type { StandardIssue, StandardResult, StandardSchema } from "./standard-schema.js";

/** The plan behind a parser. */
export function planOf(parser: Parser): Plan {
  const plan = (parser as { "~plan"?: Plan } | undefined)?.["~plan"];
  if (!plan) throw new TypeError("Expected a DictionaryParser");
  return plan;
}

function startSyncRun(plan: Plan, data: unknown, options?: ParseOptions): Field {
  if (plan.hasAsyncRules) throw needsAsync();
  return startRun(plan, data, options);
}

export function parseSync<Data>(plan: Plan, data: unknown, options?: ParseOptions): Result<Data> {
  const root = startSyncRun(plan, data, options);
  return toResult(readRoot(plan, data, root), root);
}

async function readAsync(
  plan: Plan,
  data: unknown,
  options?: ParseOptions & { signal?: AbortSignal },
): Promise<Reading> {
  options?.signal?.throwIfAborted();
  const read = readWithSchemas(plan, data, options, true);
  // With no async schema, the rules are asked within the call.
  const [values, root] = isThenable(read) ? await read : read;
  await runAsyncRules(root, values, options?.signal);
  return [values, root];
}

export async function parseAsync<Data>(
  plan: Plan,
  data: unknown,
  options?: ParseOptions & { signal?: AbortSignal },
): Promise<Result<Data>> {
  return toResult(...(await readAsync(plan, data, options)));
}

/** Parses for a Standard Schema's caller, with a promise only if there is something to wait for. */
export function validateStandard<Data>(
  plan: Plan,
  data: unknown,
  options?: ParseOptions,
  toIssue = ({ issue }: Fault): StandardIssue => issue,
): StandardResult<Data> | Promise<StandardResult<Data>> {
  function finish([values, root]: Reading): StandardResult<Data> {
    const result = toResult<Data>(values, root);
    return result.success ? { value: result.data } : { issues: root.run.faults.map(toIssue) };
  }
  const read = plan.hasAsyncRules
    ? readAsync(plan, data, options)
    : readWithSchemas(plan, data, options, false);
  return isThenable(read) ? read.then(finish) : finish(read);
}

/**
 * Declares fields once, and reads them from a `FormData`, a query, an object or JSON text.
 *
 * It reads `FormData`, `URLSearchParams`, `URL`, `Location`, `Map`, any object (own keys only;
 * `process.env` too), and text that holds a JSON object, with or without a byte-order mark. Those
 * from an iframe, jsdom or `node:vm` work alike. Anything else is the error `data`. A parser keeps
 * no state from a parse, and never changes its input. No input changes a prototype or is read from
 * one, and `__proto__` keys are dropped.
 *
 * @example
 * const signup = new DictionaryParser()
 *   .addParam("full-name", str, { dest: "name", required: true })
 *   .addParam("age", int, { min: 13 });
 */
export class DictionaryParser<
  out Shape = {},
  const in out Defaults extends ParserOptions = {},
  Names = unknown,
> {
  // The variance above is declared because TypeScript gives up on working it out (error 2590).
  private readonly "~plan": Plan;

  /** For types only: the params by name. Not public. */
  "~names"?(params: Names): void;

  /** Takes a `description`, and a default for any parse option. */
  constructor(options?: Defaults & ParserOptions) {
    this["~plan"] = createPlan(options);
  }

  get description(): string | undefined {
    return this["~plan"].description;
  }

  /** The params in declaration order, for tools. */
  get params(): readonly ParamInfo[] {
    return this["~plan"].params.map((param) => param.options);
  }

  /** The parser as a type. Not public. */
  get "~type"(): ParamType {
    return objectType(this["~plan"]);
  }

  /** Standard Schema v1. It answers with a promise only for async rules and schemas. */
  get "~standard"(): StandardSchema<Parsed<Shape, Defaults>>["~standard"] {
    return {
      version: 1,
      vendor: "dictform",
      validate: (data) => validateStandard(this["~plan"], data) as never,
    };
  }

  /**
   * Adds a param to this parser, and returns the parser with a wider type. Separate statements work
   * too, but only a chain carries the types. With no type, the value is passed as it came.
   *
   * A name or dest that is used twice throws `ParserDuplicateKeyError`. Any other wrong definition
   * is a `TypeError` that says how to fix it: an unknown option, `"int"` or `Number` as a type, or
   * a bound that does not fit the type.
   */
  addParam<
    Name extends string,
    Type extends TypeLike | undefined = undefined,
    Given extends keyof ParamOptions = never,
    Output = OutputBeforeInference<Type, Given>,
    const Choice extends ChoiceFor<Output> = never,
    Dest extends string = Name,
    Required extends boolean = false,
    const Default extends DeepReadonly<Narrowed<Output, Choice>> | IfSet<Output> | null = never,
    Condition = never,
    Policy extends ParamOptions["onInvalid"] = "error",
  >(
    name: Name,
    type?: Type,
    options?: Omit<ParamOptions<Infer<Type>, Output, Choice, Declared<Shape>>, "when"> & {
      dest?: Dest;
      required?: Required;
      default?:
        | Default
        | IfSet<OutputBeforeInference<Type, Given>>
        | (() => Default | IfSet<OutputBeforeInference<Type, Given>>);
      when?: (earlier: Partial<Declared<Shape>>) => Condition;
      onInvalid?: Policy;
    } & Keys<Given>,
  ): DictionaryParser<
    Shape &
      Record<
        NoInfer<Dest>,
        Settled<ParamValue<Narrowed<Output, Choice>, Required, Default, Condition, Policy>>
      >,
    Defaults,
    Names &
      Record<
        // With `from`, the value may be under any key.
        "from" extends Given ? string : NoInfer<Name>,
        // Spelled out, since a user's declaration files could not name a type of ours.
        {
          dest: NoInfer<Dest>;
          type: Type;
          choice: "action" extends Given ? never : Choice;
          isRequired: "when" extends Given ? false : Required;
        }
      >
  > {
    addToPlan(this["~plan"], defineParam(name, type, options));
    return this as never;
  }

  /**
   * Adds a rule over several params. It runs once the dests in `needs` (default: all) are valid.
   * Its error goes on `dest`, else in `formErrors`.
   *
   * In a nested parser, an error with no `dest` goes on the group. A check is skipped if `partial`
   * left out one of its `needs`.
   */
  check<const Needs extends keyof Declared<Shape> & string = keyof Declared<Shape> & string>(
    validate: (values: Pick<Declared<Shape>, NoInfer<Needs>> & Partial<Declared<Shape>>) => Verdict,
    options?: { dest?: (keyof Shape & string) | (string & {}); needs?: readonly Needs[] },
  ): this {
    const plan = this["~plan"];
    if (typeof validate !== "function") throw new TypeError("check takes a function of the values");
    const unknown = options?.needs?.find((dest) => !plan.slots.dest.has(dest));
    if (unknown) {
      const advice = inDevelopment(() => ": add a param with that dest first");
      throw new TypeError(`check needs '${unknown}'${advice ?? ""}`);
    }
    plan.checks.push({ ...options, validate } as Check);
    return this;
  }

  /** An independent copy to add to. */
  extend(): DictionaryParser<Shape, Defaults, Names> {
    const { params, checks, defaults, description, schemaReader } = this["~plan"];
    const copy = new DictionaryParser<Shape, Defaults, Names>({
      ...defaults,
      description,
    } as Defaults);
    for (const param of params) addToPlan(copy["~plan"], param);
    copy["~plan"].checks.push(...checks);
    copy["~plan"].schemaReader = schemaReader;
    return copy;
  }

  /**
   * Gives the values, or throws a `ParserError` for the first fault.
   *
   * It throws for a missing param first, then for an unknown one, then for the rest in order.
   */
  parseDict<const Options extends ParseOptions = {}>(
    data: unknown,
    options?: Options & ParseOptions,
  ): NameSpace<Parsed<Shape, Defaults, Options>> {
    const plan = this["~plan"];
    const root = startSyncRun(plan, data, options);
    const result = toResult<{}>(readRoot(plan, data, root), root);
    if (!result.success) throw firstError(root.run.faults);
    return createNameSpace(plan, result.data);
  }

  /**
   * Gives the values and every error. Never throws because of the data.
   *
   * Like `parseDict`, it throws a `TypeError` if the parser has async rules, so that none is
   * skipped. Behind `lazy`, such a rule is only found when the data reaches it.
   */
  safeParse<const Options extends ParseOptions = {}>(
    data: unknown,
    options?: Options & ParseOptions,
  ): Result<Parsed<Shape, Defaults, Options>> {
    return parseSync(this["~plan"], data, options);
  }

  /** Like `safeParse`, and awaits `validateAsync` rules and async schemas. Rejects if `signal` aborts. */
  safeParseAsync<const Options extends ParseOptions = {}>(
    data: unknown,
    options?: Options & ParseOptions & { signal?: AbortSignal },
  ): Promise<Result<Parsed<Shape, Defaults, Options>>> {
    return parseAsync(this["~plan"], data, options);
  }
}
