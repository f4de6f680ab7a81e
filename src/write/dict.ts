import { pairsOf } from "../base/raw.js";
import type { Param } from "../parser/model.js";
import type { ContainerWriting } from "../parser/writing.js";
import { assertRecord, cannotWrite } from "./common.js";

/** More of the name follows a nested value's key, so a key with `.` or `[` needs brackets. */
function nameOfKey(name: string, key: string, item: Param): string {
  if (!item.type.nested || !/[.[]|^$/.test(key)) return `${name}.${key}`;
  if (key === "" || key.includes("]"))
    throw cannotWrite(name, `a name cannot hold the key '${key}'`);
  return `${name}[${key}]`;
}

/** A dict writes every value, defaults too, since a key that is left out is lost. */
export function dictWriting(item: Param): ContainerWriting {
  return {
    childrenOf(value, name) {
      assertRecord(value, name);
      return [...pairsOf(value)].map(([key, itemValue]) => [key, item, itemValue]);
    },
    writeChildren: (children, name, target, writer) =>
      children.flatMap(([key, , value]) =>
        writer.writeParam(item, value, nameOfKey(name, `${key}`, item), target),
      ),
  };
}
