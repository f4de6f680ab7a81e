import type { Values } from "../../base/values.js";
import { toType } from "../../parser/define.js";
import { DictionaryParser, planOf } from "../../parser/dictionary-parser.js";
import type { Infer, InputOfSchema, Leaf } from "../../parser/infer.js";
import type { Param, ParamType } from "../../parser/model.js";
import type { ParserOptions, TypeLike } from "../../parser/options.js";
import { addToPlan } from "../../parser/plan.js";
import type { StandardSchema } from "../../parser/standard-schema.js";
import { plansOf, shapesOf } from "../../shape/structure.js";
import { TypeBuilder } from "./build.js";
import { converterOf, describe, type Description } from "./describe.js";
import { SchemaDocument, wrongSchema } from "./document.js";
import { jsonTypeOf } from "./keywords.js";
import { planWith } from "./objects.js";
import { createReader } from "./reader.js";
import { libraryAuthority, plainAuthority } from "./verdict.js";

/** A recursive schema has paths without end, so past five levels any text is taken. */
type PathsIn<Prefix extends string, Value, Depth extends unknown[]> = Depth["length"] extends 5
  ? `${Prefix}${string}`
  : | Prefix
    | (unknown extends Value
        ? `${Prefix}${"." | "["}${string}`
        : Value extends ReadonlySet<infer Item> | readonly (infer Item)[]
          ? PathsIn<`${Prefix}[${"" | number}]`, Item, [...Depth, 0]>
          : Value extends Leaf
            ? never
            : Value extends object
              ? {
                  [Key in keyof Value & string]-?: PathsIn<
                    string extends Key ? `${Prefix}[]` : `${Prefix}.${Key}`,
                    Value[Key],
                    [...Depth, 0]
                  >;
                }[keyof Value & string]
              : never);

type TypePath<Input> = unknown extends Input
  ? string
  : Input extends unknown
    ? { [Key in keyof Input & string]-?: PathsIn<Key, Input[Key], []> }[keyof Input & string]
    : never;

/** The options of `fromSchema`. The parser's own, such as `messages` and `limits`, may be among them. */
export interface SchemaOptions<Input = unknown> extends Pick<
  ParserOptions,
  "description" | "before" | "form" | "messages" | "limits"
> {
  /** The JSON Schema of the schema's input, for a library that offers none. */
  jsonSchema?: object;
  /** The types that read some fields in place of the usual ones, by a path such as `items[].price`. */
  types?: { readonly [Path in TypePath<Input>]?: TypeLike };
}

/** A parser whose fields are those of a schema's `Input`, and whose result is its `Output`. */
export type SchemaParser<Output = Values, Input = Output> = DictionaryParser<Output> & {
  /** For types only. Not public. */
  readonly "~schemaInput": Input;
};

/** The params of an object, or of every object in a union. A case's own show when its tag is chosen. */
function paramsOf(type: ParamType): Param[] {
  const params = new Map<string, Param>();
  const shapes = shapesOf(type);
  const plans = shapes.flatMap(plansOf);
  const [variant] = shapes;
  for (const param of plans.flatMap((plan) => plan.params)) {
    const { name } = param;
    if (params.has(name) && !param.type.secret) continue;
    if (plans.every((plan) => plan.slots.name.has(name))) params.set(name, param);
    else if (variant?.kind === "variant") {
      const when = (earlier: Partial<Values>): unknown =>
        variant.plans.get(earlier[variant.tag.dest] as string)?.slots.name.has(name);
      params.set(name, { ...param, options: { ...param.options, when } });
    } else
      params.set(name, {
        ...param,
        required: false,
        options: { ...param.options, required: false },
      });
  }
  return [...params.values()];
}

function descriptionOf(
  schema: StandardSchema | undefined,
  jsonSchema: object | undefined,
): Description {
  if (jsonSchema) return { schema: jsonSchema, defaults: [], converts: [], isFixed: false };
  const described = describe(schema!, "input");
  if (described) return described;
  const { vendor } = schema!["~standard"];
  const advice = vendor === "valibot" ? "wrap it in toStandardJsonSchema, or pass" : "pass";
  throw wrongSchema(
    "",
    `this ${vendor} schema offers no JSON Schema: ${advice} the option jsonSchema`,
  );
}

/**
 * A parser from a Standard Schema of an object. dictform's types read the text, and the schema has
 * the last word: its messages, refinements, defaults, transforms and output type.
 *
 * Its bounds become attributes of `field()`, and a `title` becomes the label. Text is a `password`
 * if its format is `password`, it is `writeOnly`, or its key is like `confirmPassword`. `pick`,
 * `omit`, `route`, `partial` and `ignoreRequired` are a `TypeError`: change the schema instead.
 * While any field is wrong, ArkType's transformed values are left out of the result, and so are all
 * values of a schema that transforms the whole object.
 *
 * **A blank** gives the schema nothing if the field is optional or has a default, `null` if it is
 * required and nullable, `""` for a required string, `false` for a form's checkbox, and `[]` for a
 * required list or, in a form, one with a default. An optional group is blank if all its fields
 * are. In JSON, a `null` or `""` that the schema allows stays, and a required key must be there.
 *
 * **An async schema** is a `TypeError` in `safeParse` and the URL hooks, which cannot wait. A form
 * asks it about the first values too, debounces it once it has proved slow, and holds `onChange`
 * and a submit until it answers. The data is then read again, so an `action` may run twice. A
 * transform that throws refuses the value, but an async rule that rejects makes the parse reject.
 * All of this holds for a schema as one param's type too.
 *
 * **JSON Schema** is validated by dictform. It fills in defaults, drops undeclared keys unless
 * `additionalProperties` is given, and does not require a `readOnly` property. It follows local
 * `$ref`s, `allOf`, `anyOf`, `oneOf`, `not`, `nullable` and `discriminator`, but not `if`,
 * `contains` or `unevaluatedProperties`. It knows the formats `email`, `uri`, `url`, `uuid`,
 * `date`, `date-time`, `time`, `hostname`, `ipv4`, `ipv6`, `byte`, `binary`, `password` and
 * OpenAPI's number formats. For any other, give that path one of the `types`.
 *
 * @example
 * const signup = fromSchema(z.object({ name: z.string().min(1, "Required"), age: z.int().min(13) }));
 */
export function fromSchema<Schema extends StandardSchema<object>>(
  schema: Schema,
  options?: SchemaOptions<InputOfSchema<Schema>>,
): SchemaParser<Infer<Schema>, InputOfSchema<Schema>>;
/** A parser from a plain JSON Schema, as of OpenAPI. Pass `Data` to type its result. */
export function fromSchema<Data extends object = Record<string, unknown>>(
  jsonSchema: object & { readonly "~standard"?: undefined } & (
      | { readonly [keyword: string]: unknown }
      | { readonly type?: unknown }
    ),
  options?: Omit<SchemaOptions<NoInfer<Data>>, "jsonSchema">,
): SchemaParser<Data>;
export function fromSchema(given: object, options: SchemaOptions = {}): unknown {
  const { jsonSchema, types = {}, ...parserOptions } = options;
  const library =
    (given as Partial<StandardSchema> | undefined)?.["~standard"] && (given as StandardSchema);
  if (!library && (jsonTypeOf(given) !== "object" || jsonSchema)) {
    throw wrongSchema("", "give it a Standard Schema, or else a JSON Schema object alone");
  }
  const described = descriptionOf(library, library ? jsonSchema : given);
  const { schema, isFixed } = described;
  const document = new SchemaDocument(schema, !library);
  const typesByPath = new Map(Object.entries(types).filter(([, type]) => type));
  document.check((path) => typesByPath.has(path));
  const type = new TypeBuilder(document, described, typesByPath).build();

  const description = document.alternativesOf(schema)[0]!.description;
  const parser = new DictionaryParser({ description, ...parserOptions });
  const plan = planOf(parser);
  const params = paramsOf(type);
  for (const param of params) addToPlan(plan, param);
  plan.hasAsyncRules = [...typesByPath].some(([path, one]) => toType(one, path).hasAsyncRules);
  const authority = library
    ? libraryAuthority(library, document, isFixed)
    : plainAuthority(document);
  plan.schemaReader = {
    ...createReader(planWith(params), type, authority),
    describe: (io, target) => library && (converterOf(library, io)?.(target) as Values | undefined),
  };
  return parser;
}
