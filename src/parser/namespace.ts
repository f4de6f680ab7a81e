import type { Values } from "../base/values.js";
import type { Plan } from "./model.js";
import type { ParamInfo } from "./options.js";

/**
 * The methods of a `NameSpace`. They are not enumerable.
 *
 * @inline
 */
export interface NameSpaceMethods<Data> {
  /** The value at `dest`, or `fallback` (default `null`) if the result has no such key. */
  get<Dest extends keyof Data>(dest: Dest): Data[Dest];
  get<Dest extends string, Fallback = null>(
    dest: Dest,
    fallback?: Fallback,
  ): Dest extends keyof Data ? Data[Dest] | Fallback : Fallback;
  /** The param's name, dest, type and options with its `value` here, or `null` if undeclared. */
  getParam<Dest extends keyof Data>(dest: Dest): ParamInfo & { value: Data[Dest] };
  getParam(dest: string): (ParamInfo & { value: unknown }) | null;
  /** The values as a plain object. */
  toDict<const Excluded extends keyof Data = never>(options?: {
    exclude?: readonly Excluded[];
  }): [Excluded] extends [never] ? Data : Omit<Data, Excluded>;
}

/**
 * What `parseDict` gives: a plain object with one property for each dest, and the methods `get`,
 * `getParam` and `toDict`, which are not enumerable. So a dest cannot have one of those names, nor
 * a `__dunder__` name.
 */
export type NameSpace<Data = Values> = Data & NameSpaceMethods<Data>;

export function createNameSpace<Data>(plan: Plan, values: Values): NameSpace<Data> {
  const space: Values = { ...values };
  const methods = {
    get: (dest: string, fallback: unknown = null) =>
      Object.hasOwn(values, dest) ? toDict()[dest] : fallback,
    getParam(dest: string) {
      const param = plan.params[plan.slots.dest.get(dest)!];
      return param ? { ...param.options, value: methods.get(dest) } : null;
    },
    toDict,
  };

  // `values` still holds any kept extra key that a method hides.
  function toDict({ exclude = [] }: { exclude?: readonly string[] } = {}): Values {
    const dict = { ...values, ...space };
    for (const dest of exclude) delete dict[dest];
    return dict;
  }

  for (const [name, value] of Object.entries(methods)) {
    Object.defineProperty(space, name, { value, enumerable: false });
  }
  return (Object.isFrozen(values) ? Object.freeze(space) : space) as NameSpace<Data>;
}
