import { joinKey } from "../base/names.js";
import { isBlank } from "../base/raw.js";
import type { Param } from "../parser/model.js";
import type { ContainerWriting } from "../parser/writing.js";
import { inputType } from "../shape/structure.js";
import { cannotWrite } from "./common.js";

function isCollection(value: unknown): value is Iterable<unknown> {
  return Array.isArray(value) || value instanceof Set;
}

/** Single items repeat the list's name, or are joined by `separator`. Rows get an index each. */
export function listWriting(item: Param, separator?: string): ContainerWriting {
  return {
    childrenOf(value, name) {
      if (!isCollection(value)) throw cannotWrite(name, "the value is no list");
      return [...value].map((itemValue, index) => [index, item, itemValue]);
    },
    writeChildren(children, name, target, writer) {
      const isRepeated = !inputType(item.type).nested;
      const entries = children.flatMap(([index, , value]) => {
        const itemName = isRepeated ? name : joinKey(name, index);
        const written = writer.writeParam(item, value, itemName, target);
        if (target === "control") return written;
        const [[, text = ""] = []] = written;
        if (isRepeated && isBlank(text)) throw cannotWrite(name, "a blank item would be dropped");
        if (separator && typeof text === "string" && text.includes(separator)) {
          throw cannotWrite(name, `an item holds the separator '${separator}'`);
        }
        return written;
      });
      return separator && isRepeated
        ? [[name, entries.map(([, text]) => text).join(separator)]]
        : entries;
    },
  };
}

/** A tuple is written as a group whose keys are its positions. */
export function tupleWriting(items: readonly Param[]): ContainerWriting {
  return {
    childrenOf(value, name) {
      if ((value as unknown[]).length !== items.length || !isCollection(value)) {
        throw cannotWrite(name, "the value is no tuple");
      }
      return [...value].map((item, index) => [index, items[index]!, item]);
    },
  };
}
