import type { Path } from "../../base/names.js";
import type { Values } from "../../base/values.js";
import { lazy } from "../../param-types/lazy.js";
import type { TypeLike } from "../../parser/options.js";
import type { BuiltIn } from "./built-in.js";
import { refuse } from "./place.js";

/** A rule, taken apart. The options are still as they were written. */
export interface Built {
  type: TypeLike;
  options: Values;
}

/** A rule in `$types`, or the whole of the rules as `$self`. */
export interface Named {
  readonly rule: unknown;
  readonly path: Path;
  /** The named rules that read the very same value, and not a part of it. */
  readonly leadsTo: Set<Named>;
  isBegun?: boolean;
  built?: Built;
}

/** What all the rules of one call share. */
export interface Names {
  readonly given: ReadonlyMap<string, TypeLike>;
  readonly named: ReadonlyMap<string, Named>;
  readonly builtIn: ReadonlyMap<string, BuiltIn>;
  /** What each stand-in made by `selfReference` stands for. */
  readonly references: Map<TypeLike, Named>;
  /** Checks that must wait until every named rule is built. */
  readonly afterwards: (() => unknown)[];
}

function reaches(from: Named, to: Named, seen = new Set<Named>()): boolean {
  if (from === to) return true;
  if (seen.has(from)) return false;
  seen.add(from);
  return [...from.leadsTo].some((next) => reaches(next, to, seen));
}

/** Notes that `from` hands its value on to `to`. A circle of these would never finish a parse. */
export function link(path: Path, from: Named, to: Named): void {
  if (reaches(to, from))
    refuse(path, "a type can hold itself only inside an object, a list or a dict");
  from.leadsTo.add(to);
}

/** The type of a named rule that is still being built, for use inside itself. */
export function selfReference(named: Named, { references }: Names): TypeLike {
  const type = lazy(() => {
    if (named.built) return named.built.type;
    throw new TypeError("a value written in the rules cannot hold the type that it belongs to");
  });
  references.set(type, named);
  return type;
}

export function refuseName(path: Path, name: string, { given, named, builtIn }: Names): never {
  const known = new Set([...builtIn.keys(), ...named.keys(), ...given.keys()]);
  return refuse(path, `${JSON.stringify(name)} is no type. Use one of: ${[...known].join(", ")}`);
}
