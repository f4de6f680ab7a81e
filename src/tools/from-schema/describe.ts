import { isEqual } from "../../base/equal.js";
import type { StandardSchema } from "../../parser/standard-schema.js";
import { wrongSchema } from "./document.js";
import type { Keywords, Schema } from "./keywords.js";
import { isConverted, type ZodNode } from "./zod.js";

/** A library's schema as JSON Schema, with what JSON cannot hold beside it. */
export interface Description {
  readonly schema: Schema;
  /** By their `~default`: values, or functions that give them. */
  readonly defaults: unknown[];
  /** By their `~converts`. */
  readonly converts: ((text: string) => boolean)[];
  /** Whether none of the user's functions is in it, so that it cannot be async. */
  readonly isFixed: boolean;
}

type Converter = (options: { target: string; libraryOptions?: object }) => Keywords;

type Notes = { -readonly [Key in Exclude<keyof Description, "schema">]: Description[Key] };

const FILE: Keywords = { type: "string", format: "binary" };

function classKeywords(name: string | undefined): Keywords {
  if (name === "File" || name === "Blob") return FILE;
  return name ? { "~type": name } : {};
}

function noteDefault(notes: Notes, get: () => unknown): number {
  const value = get();
  // Such as `() => new Date()` or a random id, which must not be fixed at start-up.
  const isVarying = value instanceof Date || !isEqual(value, get());
  return notes.defaults.push(isVarying ? get : value) - 1;
}

function zodOptions(notes: Notes, io: "input" | "output"): object {
  function override({ zodSchema, jsonSchema }: { zodSchema: ZodNode; jsonSchema: Keywords }): void {
    const { def, bag } = zodSchema._zod;
    const checks = [def, ...(def.checks ?? []).map((check) => check._zod.def)];
    const has = (test: (check: (typeof checks)[number]) => unknown): boolean => checks.some(test);
    if (def.type === "pipe" || def.type === "transform" || has(({ check }) => check === "custom")) {
      notes.isFixed = false;
    }
    if (has(({ check, pattern }) => check === "overwrite" || /[ims]/.test(pattern?.flags ?? ""))) {
      jsonSchema["~inexact"] = true;
    }
    if (def.type === "pipe" && def.in!._zod.def.type === "transform") {
      jsonSchema["~inexact"] = true;
      jsonSchema["~converts"] = notes.converts.push((text) => isConverted(def.in!, text)) - 1;
    }
    if (has(({ format }) => format === "time")) jsonSchema.format = "local-time";
    if (has(({ local }) => local)) jsonSchema.format = "local-date-time";
    if (def.type === "custom") Object.assign(jsonSchema, classKeywords(bag.Class?.name));
    if (def.type === "date") jsonSchema["~type"] = "Date";
    if (/^(bigint|map|symbol|function)$/.test(def.type)) jsonSchema["~type"] = def.type;
    if (def.type === "literal" && def.values!.every((value) => typeof value === "bigint")) {
      Object.assign(jsonSchema, { "~type": "bigint", const: undefined, enum: undefined });
    }
    if (def.type === "undefined" || def.type === "void") jsonSchema.not = {};
    if (def.type === "set") {
      const items = converterOf(def.valueType!, io)?.({ target: "draft-2020-12", libraryOptions });
      Object.assign(jsonSchema, { "~type": "Set", items });
    }
    // Zod leaves out a default that comes after a transform, since it is no input.
    const isInput = jsonSchema.default !== undefined || jsonSchema["~type"] === "bigint";
    if (def.type === "default" && isInput)
      jsonSchema["~default"] = noteDefault(notes, () => def.defaultValue);
  }
  const libraryOptions = { unrepresentable: "any", override };
  return libraryOptions;
}

interface ValibotPart {
  type: string;
  default?: unknown;
  class?: { name: string };
  requirement?: unknown;
  value?: StandardSchema;
}

function valibotOptions(notes: Notes): object {
  return {
    // What is left out are rules, which the schema applies itself.
    errorMode: "ignore",
    overrideSchema({
      valibotSchema: part,
      jsonSchema,
    }: {
      valibotSchema: ValibotPart;
      jsonSchema: Keywords;
    }) {
      const { type, default: fallback } = part;
      if (type === "file" || type === "blob") return FILE;
      if (type === "date") return { "~type": "Date" };
      if (type === "instance") return classKeywords(part.class!.name);
      if (type === "undefined" || type === "void") return { not: {} };
      if (/^(bigint|map|set|symbol|function)$/.test(type)) return { "~type": type };
      if (typeof fallback !== "function") return;
      return { ...jsonSchema, "~default": noteDefault(notes, fallback as () => unknown) };
    },
    overrideAction({
      valibotAction: part,
      jsonSchema,
    }: {
      valibotAction: ValibotPart;
      jsonSchema: Keywords;
    }) {
      const { type, requirement } = part;
      if (type === "iso_date_time") return { ...jsonSchema, format: "local-date-time" };
      if (type === "iso_time") return { ...jsonSchema, format: "local-time" };
      if (type === "iso_time_second") return { ...jsonSchema, format: undefined };
      const hasFlags = requirement instanceof RegExp && /[ims]/.test(requirement.flags);
      if (hasFlags || /^(trim|to_\w+_case|normalize)/.test(type))
        return { ...jsonSchema, "~inexact": true };
    },
  };
}

interface ArkTypeGap {
  code: string;
  base?: Keywords;
  domain?: string;
  proto?: { name: string };
  unit?: unknown;
}

function arkTypeOptions(): object {
  function fallback({ code, base, domain, proto, unit }: ArkTypeGap): Keywords | undefined {
    if (code === "date") return { "~type": "Date" };
    if (code === "proto") return classKeywords(proto!.name);
    if (code === "domain") return { "~type": domain };
    return typeof unit === "bigint" ? { "~type": "bigint" } : base;
  }
  return { fallback: { default: fallback } };
}

/** The Standard JSON Schema converter of a schema, if it has one. */
export function converterOf(schema: StandardSchema, io: "input" | "output"): Converter | undefined {
  return (schema["~standard"] as { jsonSchema?: Record<string, Converter> }).jsonSchema?.[io];
}

/** What a schema takes or gives, or `undefined` if its library does not say. */
export function describe(schema: StandardSchema, io: "input" | "output"): Description | undefined {
  const convert = converterOf(schema, io);
  if (!convert) return;
  const { vendor } = schema["~standard"];
  const notes: Notes = { defaults: [], converts: [], isFixed: vendor === "zod" };
  let libraryOptions;
  if (vendor === "zod") libraryOptions = zodOptions(notes, io);
  else if (vendor === "valibot") libraryOptions = valibotOptions(notes);
  else if (vendor === "arktype") libraryOptions = arkTypeOptions();
  try {
    const described = convert({ target: "draft-2020-12", libraryOptions });
    return { ...notes, schema: described };
  } catch (error) {
    if (io === "output") return;
    throw wrongSchema(
      "",
      `${vendor} cannot describe this schema (${String(error)}): pass the option jsonSchema`,
    );
  }
}
