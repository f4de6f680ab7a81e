import { isEqual } from "../../base/equal.js";
import type { Path } from "../../base/names.js";
import { isFile, tagOf } from "../../base/raw.js";
import type { Values } from "../../base/values.js";
import { MAX_ISSUES } from "../../parser/faults.js";
import type { SchemaDocument } from "./document.js";
import { regexOf } from "./formats.js";
import { itemSchemas, jsonTypeOf, type Keywords, listedIn, type Schema } from "./keywords.js";
import {
  fileProblem,
  numberProblem,
  type Problem,
  problem,
  sizeProblem,
  textProblem,
} from "./problems.js";

function hasType(value: unknown, type: string): boolean {
  if (type === "integer") return Number.isInteger(value);
  return type === (isFile(value) ? "string" : jsonTypeOf(value));
}

/** What `types` may give in place of JSON, as JSON. */
function asJson(value: unknown): unknown {
  if (typeof value === "bigint") return Number(value);
  if (value instanceof Date) return value.toJSON();
  return value instanceof Set ? [...value] : value;
}

/** The same text for equal values, so that a repeated item is found in one pass. */
function fingerprint(value: unknown): string {
  return JSON.stringify(value, (_key, given: unknown) => {
    if (isFile(given)) return [given.name, given.size, given.lastModified];
    const item = asJson(given);
    if (jsonTypeOf(item) !== "object") return item;
    const keys = Object.getOwnPropertyNames(item).sort();
    return Object.fromEntries(keys.map((key) => [key, (item as Values)[key]]));
  });
}

function under(key: string | number, found: Problem[], into: Problem[]): void {
  for (const one of found)
    if (into.length < MAX_ISSUES) into.push({ ...one, path: [key, ...one.path] });
}

/** How near a branch of a union came: wrong type, then wrong choice or tag, then anything else. */
function nearness(found: Problem[]): number {
  if (found.some(({ code, path }) => code === "type" && path.length === 0)) return 0;
  return found.some(({ code, path }) => code === "choice" && path.length <= 1) ? 1 : 2;
}

/** One validation of a value against JSON Schema. */
class Validator {
  readonly #document: SchemaDocument;
  /** Without this, each level of a recursive union would double the work. */
  readonly #known = new Map<Schema, Map<unknown, Problem[]>>();

  constructor(document: SchemaDocument) {
    this.#document = document;
  }

  check(schema: Schema, given: unknown): Problem[] {
    if (typeof schema === "boolean") return schema ? [] : [problem("unknown")];
    if (given === null && schema.nullable) return [];
    const ownType = schema["~type"];
    if (ownType) return [tagOf(given), typeof given].includes(ownType) ? [] : [problem("type")];

    const value = asJson(given);
    const { type, $ref, allOf = [], anyOf, oneOf, not } = schema;
    if (type && ![type].flat().some((one) => hasType(value, one))) return [problem("type")];
    const choices = listedIn(schema);
    if (choices && !choices.some((choice) => isEqual(choice, value))) {
      return [problem("choice", { choices: choices.filter((choice) => choice !== null) })];
    }
    const found = this.#checkOwn(schema, value);
    if ($ref !== undefined) found.push(...this.#checkOnce(this.#document.resolve($ref), given));
    for (const part of allOf) found.push(...this.check(part, given));
    if (anyOf) found.push(...this.#checkUnion(schema, anyOf, given));
    if (oneOf) found.push(...this.#checkUnion(schema, oneOf, given));
    if (not !== undefined && this.check(not, given).length === 0) found.push(problem("custom"));
    return found;
  }

  #checkOnce(schema: Schema, value: unknown): Problem[] {
    const known = this.#known.get(schema) ?? new Map<unknown, Problem[]>();
    this.#known.set(schema, known);
    // Set beforehand, since an OpenAPI case may refer back to the union that lists it.
    if (!known.has(value)) known.set(value, []).set(value, this.check(schema, value));
    return known.get(value)!;
  }

  #checkOwn(schema: Keywords, value: unknown): Problem[] {
    let found;
    if (typeof value === "number") found = numberProblem(schema, value);
    else if (typeof value === "string") found = textProblem(schema, value);
    else if (isFile(value)) found = fileProblem(schema, value);
    else if (Array.isArray(value)) return this.#checkArray(schema, value);
    else if (typeof value === "object" && value) return this.#checkObject(schema, value as Values);
    return found ? [found] : [];
  }

  #checkArray(schema: Keywords, items: unknown[]): Problem[] {
    const [first, rest] = itemSchemas(schema);
    const wrongSize = sizeProblem(items.length, schema.minItems, schema.maxItems, "items");
    const found = wrongSize ? [wrongSize] : [];
    const seen = new Set<string>();
    items.forEach((item, index) => {
      const isMissing = item === undefined;
      under(
        index,
        isMissing ? [problem("required")] : this.check(first[index] ?? rest, item),
        found,
      );
      if (schema.uniqueItems && seen.size === seen.add(fingerprint(item)).size) {
        under(index, [problem("custom", { hint: "Remove this repeated item" })], found);
      }
    });
    return found;
  }

  #checkObject(schema: Keywords, object: Values): Problem[] {
    const { properties = {}, patternProperties = {}, dependentRequired = {} } = schema;
    // Undeclared keys are not enumerable, so that they count here and stay out of the result.
    const keys = new Set(
      Object.getOwnPropertyNames(object).filter((key) => object[key] !== undefined),
    );
    const required = new Set(schema.required?.filter((key) => !this.#isReadOnly(properties[key])));
    for (const [key, needed] of Object.entries(dependentRequired)) {
      if (keys.has(key)) for (const other of needed) required.add(other);
    }
    const wrongSize = sizeProblem(keys.size, schema.minProperties, schema.maxProperties, "items");
    const found = wrongSize ? [wrongSize] : [];
    for (const key of new Set([...Object.keys(properties), ...required, ...keys])) {
      if (!keys.has(key)) {
        if (required.has(key)) under(key, [problem("required")], found);
        continue;
      }
      const parts = Object.entries(patternProperties).flatMap(([pattern, part]) =>
        regexOf(pattern).test(key) ? [part] : [],
      );
      if (Object.hasOwn(properties, key)) parts.push(properties[key]!);
      if (parts.length === 0) parts.push(schema.additionalProperties ?? true);
      if (this.check(schema.propertyNames ?? true, key).length > 0)
        parts.splice(0, Infinity, false);
      for (const part of parts) under(key, this.check(part, object[key]), found);
    }
    return found;
  }

  /** In OpenAPI a read-only property is required of responses only. */
  #isReadOnly(schema: Schema = true): boolean {
    return (
      this.#document.isPlain && this.#document.alternativesOf(schema).some((one) => one.readOnly)
    );
  }

  #checkUnion(schema: Keywords, union: Schema[], value: unknown): Problem[] {
    const document = this.#document;
    const results = document.branchesOf(schema, union).map((branch) => this.check(branch, value));
    const passed = results.filter((found) => found.length === 0).length;
    if (passed > 0) return passed > 1 && union === schema.oneOf ? [problem("custom")] : [];

    const objects = document.alternativesOf(schema).filter(({ properties }) => properties);
    const tag = jsonTypeOf(value) === "object" && document.tagOf(objects);
    if (tag) {
      const given = (value as Values)[tag.name];
      const choices = tag.values.flat();
      const path: Path = [tag.name];
      if (given === undefined) return [{ ...problem("required"), path }];
      if (!choices.includes(given)) return [{ ...problem("choice", { choices }), path }];
      const isOtherCase = (found: Problem[]): boolean =>
        found.some((one) => isEqual(one.path, path));
      const chosen = results.find((found) => nearness(found) > 0 && !isOtherCase(found));
      if (chosen) return chosen;
    }
    const best = Math.max(...results.map(nearness));
    const nearest = results.filter((found) => nearness(found) === best);
    const isChoice = best === 1 && nearest.every(([first]) => first!.path.length === 0);
    if (!isChoice) return nearest[0] ?? [problem("custom")];
    return [problem("choice", { choices: nearest.flatMap(([first]) => first!.facts.choices) })];
  }
}

/** What is wrong with a value, by the schema as it is written. */
export function problemsOf(document: SchemaDocument, schema: Schema, value: unknown): Problem[] {
  return new Validator(document).check(schema, value);
}
