import { isEqual } from "../base/equal.js";
import { joinKey, type Path, splitPath } from "../base/names.js";
import { isFile } from "../base/raw.js";
import type { Values } from "../base/values.js";
import type { Param } from "../parser/model.js";
import type { ContainerWriting, Writer } from "../parser/writing.js";
import { assertNullReadsBack, cannotWrite, undoAction } from "./common.js";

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

/** A value as the JSON data that reads back as it: by name, with dates and big numbers as text. */
export function toData(param: Param, given: unknown, name: string, writer: Writer): unknown {
  const value = undoAction(param, given);
  const { structure, write } = param.type;
  if (value == null) {
    assertNullReadsBack(param, name);
    return null;
  }
  if (!structure) {
    // Written even if the text is not needed, so that `NaN` is refused and does not become null.
    const text =
      (write || typeof value === "bigint") && writer.writeSingle(param.type, value, name, "form");
    if (isFile(value)) throw cannotWrite(name, "JSON cannot hold a file");
    const isNative = !write || typeof value === param.type.primitive;
    return isNative && typeof value !== "bigint" ? value : text;
  }
  if (structure.toText) return structure.toText(value, name, writer);
  const member = structure.memberFor?.(param, value, name, "form", writer);
  if (member) return toData(member, value, name, writer);
  const data: object = structure.kind === "list" || structure.kind === "tuple" ? [] : {};
  for (const [key, child, item] of writer.childrenOf(structure, value, name)) {
    // In an object, a param with `from` is not looked for under its name.
    const [from] = [child.options.from ?? []].flat();
    const place = joinKey(name, key);
    putAt(data, from ? splitPath(from) : [key], toData(child, item, place, writer), place);
  }
  return data;
}

/** A `json` field is one entry, whose text reads back through `inner`. */
export function jsonWriting(inner: Param): ContainerWriting {
  return {
    toText(value, name, writer) {
      try {
        return JSON.stringify(toData(inner, value, name, writer));
      } catch (error) {
        throw cannotWrite(name, `it cannot be JSON (${(error as Error).message})`);
      }
    },
  };
}
