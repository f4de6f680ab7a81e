import { isEqual } from "../base/equal.js";
import { joinKey, type Path, splitPath } from "../base/names.js";
import { type Entry, isBlank, isFile, isRecord, pairsOf } from "../base/raw.js";
import type { Values } from "../base/values.js";
import type { Param, ParamType, Plan, Structure } from "../parser/model.js";
import { inputType, isSecret } from "../shape/structure.js";

/**
 * Where entries are going. A `query` leaves out defaults and passwords and takes no files.
 * A `formQuery` is a query that will be read under form rules, where absent is not the default.
 * A `control` shows a value, so it takes each type's display text and makes no promise to read back.
 */
export type Target = "form" | "query" | "formQuery" | "control";

function isAddress(target: Target): boolean {
  return target === "query" || target === "formQuery";
}

/** Whether leaving out a param of this type gives `false` or `[]`, whatever its default. */
function hasFormRule(type: ParamType, target: Target): boolean {
  return target !== "query" && !!inputType(type).absent;
}

function cannotWrite(name: string, cause: string): TypeError {
  return new TypeError(`Cannot write parameter '${name}': ${cause}`);
}

function jsonOf(value: unknown, name: string, inner: Param): string {
  try {
    return JSON.stringify(toData(inner, value, name));
  } catch (error) {
    throw cannotWrite(name, `it cannot be JSON (${(error as Error).message})`);
  }
}

/** A value as the JSON data that reads back as it: by name, with dates and big numbers as text. */
function toData(param: Param, given: unknown, name: string): unknown {
  const value = unapply(param, given);
  const { structure, write } = param.type;
  if (value == null) {
    assertNullReadsBack(param, name);
    return null;
  }
  if (!structure) {
    // Written even if the text is not needed, so that `NaN` is refused and does not become null.
    const text =
      (write || typeof value === "bigint") && writeSingle(param.type, value, name, "form");
    const isNative = !write || typeof value === param.type.primitive;
    return isNative && typeof value !== "bigint" ? value : text;
  }
  if (structure.kind === "json") return jsonOf(value, name, structure.inner);
  const member = memberFor(structure, param, value, name, "form");
  if (member) return toData(member, value, name);
  const parts = partsOf(structure, value, name);
  const data: object = structure.kind === "list" || structure.kind === "tuple" ? [] : {};
  for (const [key, part, item] of parts) {
    // In an object, a param with `from` is not looked for under its name.
    const [from] = [part.options.from ?? []].flat();
    const place = joinKey(name, key);
    putAt(data, from ? splitPath(from) : [key], toData(part, item, place), place);
  }
  return data;
}

function putAt(data: object, [key, ...rest]: Path, item: unknown, name: string): void {
  const held = Object.hasOwn(data, key!) ? (data as Values)[key!] : undefined;
  const isFromEnd = typeof key === "number" && key < 0;
  const isTaken = rest.length > 0 ? Object(held) !== held : !isEqual(held, item);
  if (isFromEnd || (held !== undefined && isTaken)) {
    throw cannotWrite(name, "its from path has no place of its own");
  }
  const value = rest.length > 0 ? (held ?? (typeof rest[0] === "number" ? [] : {})) : item;
  // Assigning would take a key named `__proto__` for the prototype.
  Object.defineProperty(data, key!, { value, enumerable: true, configurable: true });
  if (rest.length > 0) putAt(value as object, rest, item, name);
}

function assertNullReadsBack({ options }: Param, name: string): void {
  if (options.default != null && !options.when) {
    throw cannotWrite(name, "null would read back as its default");
  }
}

function unapply({ options }: Param, value: unknown): unknown {
  return options.write && value != null ? options.write(value) : value;
}

function writeSingle(type: ParamType, value: unknown, name: string, target: Target): string | Blob {
  let text;
  if (type.structure?.kind === "json") text = jsonOf(value, name, type.structure.inner);
  else if (target === "control" && type.display) text = type.display(value);
  else if (type.write) text = type.write(value);
  else if (isFile(value)) text = value;
  else if (value instanceof Date) text = value.toJSON() ?? undefined;
  else if (typeof value !== "object" && typeof value !== "function") text = String(value);
  // A control can hold what its type would refuse: half a number, or "" to clear it.
  if (text === undefined && target === "control" && typeof value !== "object") text = String(value);
  if (text === undefined) {
    throw cannotWrite(name, `the value is no ${type.name}. After an action, give a write option`);
  }
  if (isAddress(target) && isFile(text)) throw cannotWrite(name, "an address cannot hold a file");
  return text;
}

/** The param that writes `value` for a `lazy`, `pipe` or `oneOf`. */
function memberFor(
  structure: Structure,
  outer: Param,
  value: unknown,
  name: string,
  target: Target,
) {
  const standIn = (type: ParamType): Param => ({
    ...outer,
    type,
    options: { ...outer.options, write: undefined },
  });
  if (structure.kind === "lazy") return standIn(structure.resolve());
  if (structure.kind !== "pipe" && structure.kind !== "oneOf") return;
  if (structure.members.length === 1) return structure.members[0];
  // In a pipe the first type meets the text, but it may take a later one to spell the value.
  for (const member of structure.members) {
    const { structure: shape } = inputType(member.type);
    const isOtherShape =
      shape?.kind === "object" &&
      structure.kind === "oneOf" &&
      !Object.keys(value as object).every((key) => shape.plan.slots.dest.has(key));
    try {
      if (!isOtherShape && writeParam(member, value, name, isAddress(target) ? target : "form"))
        return member;
    } catch {
      // The next member may be able to write it.
    }
  }
  if (target === "control") return structure.members[0];
  throw cannotWrite(name, `the value is no ${outer.type.name}`);
}

/** The children of a container's value: each one's key in a name, its param and its value. */
function partsOf(
  structure: Structure,
  value: unknown,
  name: string,
): [string | number, Param, unknown][] {
  if (structure.kind === "list" || structure.kind === "tuple") {
    const isSized =
      structure.kind === "list" || (value as unknown[]).length === structure.items.length;
    if (!(Array.isArray(value) || value instanceof Set) || !isSized) {
      throw cannotWrite(name, `the value is no ${structure.kind}`);
    }
    const paramAt = (index: number): Param =>
      structure.kind === "list" ? structure.item : structure.items[index]!;
    return [...value].map((item, index) => [index, paramAt(index), item]);
  }
  if (!isRecord(value)) throw cannotWrite(name, "the value is no object");
  if (structure.kind === "dict")
    return [...pairsOf(value)].map(([key, item]) => [key, structure.item, item]);
  const plan =
    structure.kind === "variant"
      ? structure.plans.get((value as Values)[structure.tag.dest] as string)
      : (structure as { plan: Plan }).plan;
  if (!plan) throw cannotWrite(name, "the value is none of the variant's cases");
  return presentParams(plan, value as Values).map((param) => [
    param.name,
    param,
    (value as Values)[param.dest],
  ]);
}

function presentParams(plan: Plan, values: Values): Param[] {
  // An instance of a class may have getters, but nothing is read from Object.prototype.
  const isPresent = (dest: string): boolean => Object.hasOwn(values, dest) || !(dest in {});
  return plan.params.filter(({ dest }) => isPresent(dest) && values[dest] !== undefined);
}

function writeList(
  structure: Structure & { kind: "list" },
  value: unknown,
  name: string,
  target: Target,
): Entry[] {
  const { item, separator } = structure;
  const isRepeated = !inputType(item.type).nested;
  const entries = partsOf(structure, value, name).flatMap(([index, , itemValue]) => {
    const written = writeParam(item, itemValue, isRepeated ? name : joinKey(name, index), target);
    if (target === "control") return written;
    const [[, text = ""] = []] = written;
    if (isRepeated && isBlank(text)) throw cannotWrite(name, "a blank item would be dropped");
    if (separator && typeof text === "string" && text.includes(separator)) {
      throw cannotWrite(name, `an item holds the separator '${separator}'`);
    }
    return written;
  });
  if (entries.length === 0) return [[name, ""]];
  return separator && isRepeated
    ? [[name, entries.map(([, text]) => text).join(separator)]]
    : entries;
}

function dictKeyName(name: string, key: string, item: Param): string {
  if (!item.type.nested || !/[.[]|^$/.test(key)) return `${name}.${key}`;
  if (key === "" || key.includes("]"))
    throw cannotWrite(name, `a name cannot hold the key '${key}'`);
  return `${name}[${key}]`;
}

function writeGroup(structure: Structure, value: unknown, name: string, target: Target): Entry[] {
  const parts = partsOf(structure, value, name);
  const write = (keepDefaults: boolean): Entry[] =>
    parts.flatMap(([key, part, item]) => {
      if (structure.kind === "dict")
        return writeParam(part, item, dictKeyName(name, `${key}`, part), target);
      const isLeftOut =
        !keepDefaults &&
        isAddress(target) &&
        !hasFormRule(part.type, target) &&
        isDefault(part, item);
      return isLeftOut ? [] : writeParam(part, item, joinKey(name, key), target);
    });
  // A group with nothing to show for it would read back as `null`, and a row would vanish.
  const shortest = write(false);
  const isEnough = !isAddress(target) || shortest.some(([, text]) => !isBlank(text));
  const entries = isEnough ? shortest : write(true);
  return entries.length > 0 ? entries : [[name, ""]];
}

/** Whether an absent param reads as `value`. A default from a function may differ next time. */
function isDefault({ options, required }: Param, value: unknown): boolean {
  return !required && isEqual(options.default ?? null, value);
}

/** The entries that read back as `given`. */
export function writeParam(param: Param, given: unknown, name: string, target: Target): Entry[] {
  const { type, options } = param;
  const { structure } = type;
  if (isAddress(target) && isSecret(type)) return [];
  const value = unapply(param, given);
  if (value == null) {
    if (target !== "control") assertNullReadsBack(param, name);
    // A form reads an absent box as false, and a blank one as unanswered.
    return target === "query" || inputType(type).nested ? [] : [[name, ""]];
  }
  if (!structure || structure.kind === "json") {
    const text = writeSingle(type, value, name, target);
    if (target !== "control" && isBlank(text) && !isBlank(options.default)) {
      throw cannotWrite(name, "blank text would read back as its default");
    }
    return [[name, text]];
  }
  const member = memberFor(structure, param, value, name, target);
  if (member) return writeParam(member, value, name, target);
  return structure.kind === "list"
    ? writeList(structure, value, name, target)
    : writeGroup(structure, value, name, target);
}

/** The entries of one top-level param, as few as will read back. */
export function writeEntries(param: Param, value: unknown, target: Target): Entry[] {
  if (target === "control") return writeParam(param, value, param.name, target);
  const isForm = target === "form" || hasFormRule(param.type, target);
  // A default skips `action`, so it can be a value that no text gives. Blank always gives it.
  const needsBlank = !inputType(param.type).absent && param.options.action;
  if (isDefault(param, value) && (!isForm || needsBlank)) return isForm ? [[param.name, ""]] : [];
  const entries = writeParam(param, value, param.name, target);
  const isEmpty = entries.length === 1 && entries[0]![0] === param.name && entries[0]![1] === "";
  // An empty list is what an absent one means in a form, and blank text is no news to a query.
  const isImplied = isForm ? inputType(param.type).structure?.kind === "list" : !param.type.nested;
  return isEmpty && isImplied ? [] : entries;
}

/** The entries of every param that `values` has. */
export function writeValues(plan: Plan, values: Values, target: Target): Entry[] {
  return presentParams(plan, values).flatMap((param) => {
    const entries = writeEntries(param, values[param.dest], target);
    // Under `partial` an absent list is left as it was, so an emptied one has to be sent.
    const isCleared = target === "form" && plan.defaults?.partial && entries.length === 0;
    return isCleared ? [[param.name, ""]] : entries;
  });
}
