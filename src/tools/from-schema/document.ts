import { isEqual } from "../../base/equal.js";
import { joinKey, type Path, valueAtPath } from "../../base/names.js";
import { isKnownFormat, regexOf } from "./formats.js";
import {
  findUnsupported,
  isFileSchema,
  itemSchemas,
  jsonTypeOf,
  type Keywords,
  listedIn,
  type Schema,
} from "./keywords.js";

/** One way to satisfy a schema: at most one `type`, and no `$ref`, `allOf`, `anyOf` or `oneOf`. */
export type Alternative = Keywords & { type?: string };

/** Each `allOf` of unions multiplies their number. */
const MAX_ALTERNATIVES = 10_000;

export function wrongSchema(path: string, advice: string): TypeError {
  return new TypeError(`fromSchema: ${path ? `at '${path}', ` : ""}${advice}`);
}

/** What kind of value an alternative takes: its JSON type, one of ours, or `any`. */
export function kindOf(schema: Alternative): string {
  if (schema["~type"]) return schema["~type"];
  if (isFileSchema(schema)) return "File";
  if (schema.type) return schema.type;
  if (schema.properties ?? schema.additionalProperties) return "object";
  return (schema.items ?? schema.prefixItems) ? "array" : "any";
}

function ownAlternatives(schema: Keywords): Alternative[] {
  const listed = listedIn(schema);
  const declared = schema.type ?? (listed && [...new Set(listed.map(jsonTypeOf))]);
  const types = declared ? [declared].flat() : [undefined];
  return types.flatMap((type) => {
    const values = listed?.filter(
      (value) => jsonTypeOf(value) === type!.replace("integer", "number"),
    );
    return values?.length === 0 ? [] : { ...schema, type, const: undefined, enum: values };
  });
}

/** A JSON Schema with its `$ref`s, and the questions that reading a form asks of it. */
export class SchemaDocument {
  readonly #alternatives = new Map<Schema, Alternative[]>();
  readonly #branches = new Map<Schema[], Schema[]>();
  readonly #pairs = new Map<Schema, Map<Schema, Schema>>();

  /** `isPlain`: no library stands behind it, so it is enforced here. */
  constructor(
    readonly root: Schema,
    readonly isPlain: boolean,
  ) {}

  resolve(ref: string, path = ""): Schema {
    const isLocal = ref === "#" || ref.startsWith("#/");
    const keys = decodeURIComponent(ref).split("/").slice(1);
    const unescaped = keys.map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
    const target = isLocal ? valueAtPath(this.root, unescaped) : undefined;
    if (typeof target === "boolean" || (typeof target === "object" && target)) return target;
    throw wrongSchema(
      path,
      `the $ref '${ref}' leads nowhere in this schema. Only local ones are followed`,
    );
  }

  /** Throws for anything that cannot be honoured. A path that `hasType` picks may have any format. */
  check(hasType: (path: string) => boolean): void {
    const seen = new Set<Schema>();
    const visit = (schema: Schema | undefined, path: string): void => {
      if (schema === undefined || typeof schema === "boolean" || seen.has(schema)) return;
      if (jsonTypeOf(schema) !== "object") throw wrongSchema(path, "this is no JSON Schema");
      seen.add(schema);
      const keyword = findUnsupported(schema, this.isPlain, schema === this.root);
      if (keyword) throw wrongSchema(path, `the keyword '${keyword}' is not supported as given`);
      const { $ref, format, pattern, properties = {}, patternProperties = {} } = schema;
      if (this.isPlain && format && !isKnownFormat(format) && !hasType(path)) {
        throw wrongSchema(
          path,
          `the format '${format}' is not supported: give the field a type in 'types'`,
        );
      }
      for (const source of [pattern ?? "", ...Object.keys(patternProperties)]) {
        try {
          regexOf(source);
        } catch {
          throw wrongSchema(path, `the pattern '${source}' is no regular expression`);
        }
      }
      const { allOf = [], anyOf = [], oneOf = [], not, propertyNames } = schema;
      if ($ref !== undefined) visit(this.resolve($ref, path), path);
      for (const part of [...allOf, ...anyOf, ...oneOf, not, propertyNames]) visit(part, path);
      for (const [key, part] of Object.entries(properties)) visit(part, joinKey(path, key));
      const [first, rest] = itemSchemas(schema);
      first.forEach((part, index) => visit(part, joinKey(path, index)));
      const others = [rest, schema.additionalProperties, ...Object.values(patternProperties)];
      for (const part of others) visit(part, `${path}[]`);
      // Another path to the same schema may have no type.
      if (hasType(path) && format) seen.delete(schema);
    };
    visit(this.root, "");
  }

  /** The branches of a union. OpenAPI's `discriminator` names each by its `$ref`, which is spelled out here. */
  branchesOf({ discriminator }: Keywords, union: Schema[]): Schema[] {
    if (!discriminator) return union;
    const { propertyName: tag, mapping = {} } = discriminator;
    const withTag = (branch: Schema): Schema => {
      const { $ref } = branch as Keywords;
      const name = $ref?.split("/").at(-1);
      const mapped = Object.keys(mapping).filter((key) => [$ref, name].includes(mapping[key]));
      const lists = ({ properties }: Keywords): unknown =>
        this.#expand(properties?.[tag] ?? true, []).every((one) => one.enum);
      if (!name || (mapped.length === 0 && this.#expand(branch, [], union).every(lists)))
        return branch;
      const properties = { [tag]: { enum: mapped.length > 0 ? mapped : [name] } };
      return { allOf: [branch, { properties, required: [tag] }] };
    };
    if (!this.#branches.has(union)) this.#branches.set(union, union.map(withTag));
    return this.#branches.get(union)!;
  }

  alternativesOf(schema: Schema): Alternative[] {
    if (!this.#alternatives.has(schema)) this.#alternatives.set(schema, this.#expand(schema, []));
    return this.#alternatives.get(schema)!;
  }

  /** The alternatives for the value at a path. */
  alternativesAt(path: Path): Alternative[] {
    const inside = (outer: Alternative, key: string | number): Schema => {
      if (typeof key === "string")
        return outer.properties?.[key] ?? outer.additionalProperties ?? false;
      const [first, rest] = itemSchemas(outer);
      return outer.type === "array" && (first[key] ?? rest);
    };
    return path.reduce<Alternative[]>(
      (outers, key) => outers.flatMap((outer) => this.alternativesOf(inside(outer, key))),
      this.alternativesOf(this.root),
    );
  }

  /** The property whose value tells several objects apart, and its values in each. */
  tagOf(objects: Alternative[]): { name: string; values: unknown[][] } | undefined {
    if (objects.length < 2) return;
    for (const name of Object.keys(objects[0]!.properties ?? {})) {
      const tags = objects.map(({ properties }) => this.alternativesOf(properties?.[name] ?? true));
      const values = tags.map((alternatives) => alternatives.flatMap((one) => one.enum ?? []));
      const isListed = tags.every((alternatives) => alternatives.every((one) => one.enum));
      if (isListed && new Set(values.flat()).size === values.flat().length) return { name, values };
    }
  }

  /** `outer` holds the schemas being expanded: an OpenAPI case often extends the union that lists it. */
  #expand(schema: Schema, outer: Schema[], skipped?: Schema[]): Alternative[] {
    if (schema === false) return [];
    if (schema === true || outer.includes(schema)) return [{}];
    const { $ref, allOf = [], anyOf, oneOf, nullable, ...own } = schema;
    if (isEqual(own.not, {})) return [];
    const expand = (part: Schema): Alternative[] => this.#expand(part, [...outer, schema], skipped);
    const parts = [...($ref === undefined ? [] : [this.resolve($ref)]), ...allOf].map(expand);
    for (const union of [anyOf, oneOf]) {
      if (union && union !== skipped) parts.push(this.branchesOf(schema, union).flatMap(expand));
    }
    const all = [...parts, ownAlternatives(own)].reduce((left, right) => {
      if (left.length * right.length > MAX_ALTERNATIVES) {
        throw wrongSchema("", "'allOf' combines too many unions");
      }
      return left.flatMap((one) => right.flatMap((other) => this.#merge(one, other) ?? []));
    });
    return nullable ? [...all, { type: "null" }] : all;
  }

  /** Always the same object for the same two, so that a recursive schema is seen to repeat. */
  #both(one: Schema | undefined, other: Schema | undefined): Schema | undefined {
    if (one === undefined || other === undefined || one === other) return one ?? other;
    const withOne = this.#pairs.get(one) ?? new Map<Schema, Schema>();
    this.#pairs.set(one, withOne);
    if (!withOne.has(other)) withOne.set(other, { allOf: [one, other] });
    return withOne.get(other);
  }

  /** Enough of both for reading and for attributes. Validation goes by the schemas as written. */
  #merge(one: Alternative, other: Alternative): Alternative | undefined {
    const types = new Set([one.type, other.type].filter(Boolean));
    if (types.has("integer")) types.delete("number");
    const isIn = (value: unknown): boolean => other.enum?.some((to) => isEqual(to, value)) ?? true;
    const values = one.enum?.filter(isIn) ?? other.enum;
    if (types.size > 1 || values?.length === 0) return;

    const merged: Alternative = { ...one, ...other, type: [...types][0], enum: values };
    merged.required = [...(one.required ?? []), ...(other.required ?? [])];
    merged.additionalProperties = this.#both(one.additionalProperties, other.additionalProperties);
    if (!Array.isArray(one.items) && !Array.isArray(other.items)) {
      merged.items = this.#both(one.items, other.items);
    }
    if (one.properties && other.properties) {
      const [ours, theirs] = [one, other].map(
        ({ properties }) => new Map(Object.entries(properties!)),
      );
      const keys = [...ours!.keys(), ...theirs!.keys()];
      merged.properties = Object.fromEntries(
        keys.map((key) => [key, this.#both(ours!.get(key), theirs!.get(key))!]),
      );
    }
    return merged;
  }
}
