import { Entries, isAllBlank } from "../base/raw.js";
import { ANY_BOUNDS } from "../parser/bounds.js";
import { defineParam } from "../parser/define.js";
import type { InferInput } from "../parser/infer-input.js";
import type { Infer } from "../parser/infer.js";
import { FAILED, type Param, type ParamType } from "../parser/model.js";
import type { TypeLike } from "../parser/options.js";
import { toPlain } from "../parser/read-field.js";
import { lazyWriting } from "../write/member.js";
import { readMember } from "./combine.js";
import { readOnce } from "./rereading.js";

/**
 * A type that is looked up when it is first needed, so that a parser can hold itself. TypeScript
 * needs the recursive type spelled out.
 *
 * @example
 * const child: ParamType<Topic> = lazy(() => topic);
 * const topic = new DictionaryParser().addParam("children", list(child), { default: [] });
 */
export function lazy<Type extends TypeLike>(
  getType: () => Type,
): ParamType<Infer<Type>, [InferInput<Type>]> {
  let member: Param | undefined;
  const resolve = (): ParamType => (member ??= defineParam("", getType())).type;
  return {
    name: "lazy",
    nested: true,
    structure: { kind: "lazy", resolve, ...lazyWriting(resolve) },
    bounds: ANY_BOUNDS,
    // A container reads `secret` while it is being defined, when `getType` cannot be called yet.
    get secret() {
      return member?.type.secret;
    },
    absent: (field) => resolve().absent?.(field),
    isEmpty: (raw, field) =>
      resolve().nested
        ? !!resolve().isEmpty?.(raw, field)
        : raw instanceof Entries && isAllBlank(raw),
    toPlain: (raw) => toPlain(raw, resolve()),
    read(raw, field) {
      resolve();
      const value = readOnce(getType, field, raw, () =>
        readMember(field, { ...member!, required: field.param.required }, raw),
      );
      return value === FAILED ? FAILED : (value as Infer<Type>);
    },
  };
}
