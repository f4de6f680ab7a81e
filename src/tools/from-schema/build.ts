import { joinKey } from "../../base/names.js";
import { lazy } from "../../param-types/lazy.js";
import { float } from "../../param-types/number.js";
import { password, str } from "../../param-types/text.js";
import { defineParam } from "../../parser/define.js";
import type { ParamType } from "../../parser/model.js";
import type { ParamOptions, TypeLike } from "../../parser/options.js";
import type { Description } from "./describe.js";
import { type Alternative, kindOf, type SchemaDocument, wrongSchema } from "./document.js";
import { regexOf } from "./formats.js";
import { itemSchemas, type Schema } from "./keywords.js";
import { listInput, tupleInput } from "./lists.js";
import { objectInput } from "./objects.js";
import { anyType, boundsOf, isPasswordName, scalarType, unlessConverted } from "./scalars.js";
import type { Slot } from "./slot.js";
import { type Case, type Member, unionInput, variantInput } from "./unions.js";
import { problemsOf } from "./validate.js";

function shapeOf(alternatives: Alternative[]): Slot["shape"] {
  if (alternatives.length === 0) return "single";
  const isTuple = (one: Alternative): boolean => itemSchemas(one)[0].length > 0;
  if (alternatives.every((one) => kindOf(one) === "object" || isTuple(one))) return "group";
  return alternatives.every((one) => /^(array|Set)$/.test(kindOf(one))) ? "list" : "single";
}

/** Turns a JSON Schema into the types that read a form for it. */
export class TypeBuilder {
  readonly #document: SchemaDocument;
  readonly #description: Description;
  readonly #given: ReadonlyMap<string, TypeLike | undefined>;
  readonly #unused: Set<string>;
  /** `undefined` while the type is being built. To meet it again then is recursion. */
  readonly #built = new Map<Schema, ParamType | undefined>();

  constructor(
    document: SchemaDocument,
    description: Description,
    types: ReadonlyMap<string, TypeLike | undefined>,
  ) {
    this.#document = document;
    this.#description = description;
    this.#given = types;
    this.#unused = new Set(types.keys());
  }

  /** The type of the whole input. */
  build(): ParamType {
    const { root } = this.#document;
    const alternatives = this.#valuesOf(root);
    if (alternatives.length === 0 || alternatives.some((one) => kindOf(one) !== "object")) {
      throw wrongSchema(
        "",
        "the schema must be of an object. For one value, give it to addParam as the type",
      );
    }
    const type = this.#typeOf(root, "");
    const [unused] = this.#unused;
    if (unused === undefined) return type;
    throw wrongSchema(
      "",
      `'types' names '${unused}', which is no path of the schema. Paths look like items[].qty`,
    );
  }

  /** The alternatives other than `null`. */
  #valuesOf(schema: Schema): Alternative[] {
    return this.#document.alternativesOf(schema).filter(({ type }) => type !== "null");
  }

  #allows(schema: Schema): (value: unknown) => boolean {
    return (value) => problemsOf(this.#document, schema, value).length === 0;
  }

  #slotOf(schema: Schema, path: string, name: string, isRequired: boolean): Slot {
    const { isPlain } = this.#document;
    const all = this.#document.alternativesOf(schema);
    const values = this.#valuesOf(schema);
    const note = <Key extends keyof Alternative>(key: Key): Alternative[Key] =>
      all.find((one) => one[key] !== undefined)?.[key];

    this.#unused.delete(path);
    let type = this.#given.get(path) ?? this.#typeOf(schema, path);
    const isOpenText = type === str && !this.#given.has(path) && !note("enum");
    if (isOpenText && isPasswordName(name)) type = password;
    const converts = this.#description.converts[note("~converts") ?? -1];
    if (converts && !this.#given.has(path)) type = unlessConverted(type as ParamType, converts);
    const reader = defineParam(name, type, { label: note("title") });

    const shape = shapeOf(values);
    const allows = this.#allows(schema);
    const fallback = this.#description.defaults[note("~default") ?? -1] ?? note("default");
    const fillsDefault = isPlain && fallback !== undefined && !!name;
    const isNeeded = isRequired && !fillsDefault && !(isPlain && note("readOnly"));
    const isText = values.some((one) => kindOf(one) === "string");
    const blank = values.length < all.length ? null : isText ? "" : undefined;

    const isBox = reader.type.primitive === "boolean";
    const refusesBlank = shape === "list" ? !allows([]) : !isBox && (blank !== "" || !allows(""));
    const required = isNeeded && blank !== null && refusesBlank;
    const isListed =
      values.length > 0 && values.every((one) => one.enum && !/object|array/.test(one.type!));
    // Alternatives that differ only in their media type are one file input.
    const isFile = values.every((one) => kindOf(one) === "File" && one.contentMediaType);
    const options: ParamOptions = {
      ...(values.length === 1 && boundsOf(values[0]!)),
      ...(values.length > 1 &&
        isFile && { accept: values.map((one) => one.contentMediaType).join() }),
      choices: isListed && (isNeeded || !isBox) ? values.flatMap((one) => one.enum!) : undefined,
      required: required || undefined,
      default: fallback ?? undefined,
      description: note("description"),
    };
    const stated = Object.entries({ ...reader.options, ...options }).filter(
      ([, value]) => value !== undefined,
    );
    const shown = {
      ...reader,
      required,
      options: Object.freeze(Object.fromEntries(stated)) as never,
    };
    return { shown, reader, shape, isRequired: isNeeded, blank, fillsDefault, allows };
  }

  #typeOf(schema: Schema, path: string): ParamType {
    const build = (): ParamType => this.#unionOf(this.#valuesOf(schema), path);
    // A type that is given for one path must not reach the other uses of a shared schema.
    const isInside = (given: string): boolean => given.startsWith(path) && given !== path;
    if ([...this.#given.keys()].some(isInside)) return build();
    const built = this.#built;
    if (!built.has(schema)) built.set(schema, undefined).set(schema, build());
    return built.get(schema) ?? lazy(() => built.get(schema)!);
  }

  #unionOf(alternatives: Alternative[], path: string): ParamType {
    const objects = alternatives.filter((one) => kindOf(one) === "object");
    const variant = this.#variantOf(objects, path);
    const members = alternatives
      .filter((one) => !variant || !objects.includes(one))
      .map((one) => this.#memberOf(one, this.#singleOf(one, path), kindOf(one)));
    if (variant) members.push(this.#memberOf({ anyOf: objects }, variant, "object"));

    const types = new Set(members.map(({ param }) => param.type));
    if (types.size <= 1) return [...types][0] ?? anyType();
    if (members.every(({ kind }) => kind === "integer" || kind === "number")) return float;
    // `z.email().or(z.literal(""))` is an optional email, and keeps that control.
    const open = members.filter((_, index) => alternatives[index]?.enum?.join() !== "");
    return open.length === 1 ? open[0]!.param.type : unionInput(members);
  }

  #memberOf(schema: Schema, type: ParamType, kind: string): Member {
    return { param: defineParam("", type), kind, allows: this.#allows(schema) };
  }

  #variantOf(objects: Alternative[], path: string): ParamType | undefined {
    const tag = this.#document.tagOf(objects);
    if (!tag) return;
    const { name, values } = tag;
    const cases = objects.map((object, index): Case => {
      const type = this.#objectOf(object, path);
      return {
        tags: [...values[index]!, ...(object.required?.includes(name) ? [] : [undefined])],
        type,
        params: type.structure?.kind === "object" ? type.structure.plan.params : [],
        seesExtras: object.additionalProperties !== undefined,
      };
    });
    const isRequired = cases.every(({ tags }) => !tags.includes(undefined));
    const anyOf = objects.map(({ properties }) => properties![name]!);
    return variantInput(this.#slotOf({ anyOf }, joinKey(path, name), name, isRequired), cases);
  }

  #singleOf(schema: Alternative, path: string): ParamType {
    const kind = kindOf(schema);
    if (kind === "object") return this.#objectOf(schema, path);
    if (kind === "array" || kind === "Set") {
      const [first, rest] = itemSchemas(schema);
      const item = this.#slotOf(rest, `${path}[]`, "", false);
      if (first.length === 0) return listInput(item, kind === "Set");
      const slotAt = (part: Schema, index: number): Slot =>
        this.#slotOf(part, joinKey(path, index), "", index < (schema.minItems ?? 0));
      return tupleInput(first.map(slotAt), item);
    }
    const type = scalarType(schema);
    if (type) return type;
    throw wrongSchema(
      path,
      `no text is known to spell a ${kind}: give the field a type in 'types'`,
    );
  }

  #objectOf(schema: Alternative, path: string): ParamType {
    const { required = [], patternProperties = {}, propertyNames = true } = schema;
    // With nothing said about its keys, an object is free-form.
    const isFree = !schema.properties && !schema.patternProperties;
    const rest = schema.additionalProperties ?? (isFree || undefined);
    const properties = new Map(Object.entries(schema.properties ?? {}));
    // A record with listed keys is a group of fields.
    const names = this.#valuesOf(propertyNames);
    const listed = names.every((one) => one.enum)
      ? names.flatMap((one) => one.enum!.map(String))
      : [];
    const patterns = Object.entries(patternProperties);
    for (const key of [...listed, ...required]) {
      const matching = patterns.find(([pattern]) => regexOf(pattern).test(key));
      if (!properties.has(key)) properties.set(key, matching?.[1] ?? rest ?? true);
    }
    const slots = Array.from(properties, ([key, part]) =>
      this.#slotOf(part, joinKey(path, key), key, required.includes(key)),
    );
    const restSlotOf = (part: Schema): Slot => this.#slotOf(part, `${path}[]`, "", false);
    const restSlot = rest === undefined ? undefined : restSlotOf(rest);
    const patternSlots = patterns.map(
      ([pattern, part]) => [regexOf(pattern), restSlotOf(part)] as const,
    );
    const anySlot = restSlot ?? patternSlots[0]?.[1];
    return objectInput(
      {
        slots,
        restFor:
          anySlot && ((key) => patternSlots.find(([regex]) => regex.test(key))?.[1] ?? restSlot),
        each: slots.length === 0 && rest !== false ? anySlot : undefined,
        hasLibrary: !this.#document.isPlain,
      },
      schema.description,
    );
  }
}
