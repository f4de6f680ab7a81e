import type { Values } from "../../base/values.js";
import { bool } from "../../param-types/bool.js";
import { oneOf, pipe } from "../../param-types/combine.js";
import { date } from "../../param-types/date.js";
import { datetime, datetimeIn } from "../../param-types/datetime.js";
import { dict } from "../../param-types/dict.js";
import { email } from "../../param-types/email.js";
import { bigint, decimal } from "../../param-types/exact.js";
import { file } from "../../param-types/file.js";
import { json } from "../../param-types/json.js";
import { list, set } from "../../param-types/list.js";
import { localDate } from "../../param-types/local-date.js";
import { localFloat, localInt } from "../../param-types/local-number.js";
import { float, int } from "../../param-types/number.js";
import { password, str } from "../../param-types/text.js";
import { time } from "../../param-types/time.js";
import { tuple } from "../../param-types/tuple.js";
import { url } from "../../param-types/url.js";
import { untyped } from "../../parser/define.js";
import type { TypeLike } from "../../parser/options.js";

/** Reads the arguments of one long form. Each method refuses a wrong one with its path. */
export interface Arguments {
  has(key: string): boolean;
  text(key: string, example: string): string;
  /** The rule in `of`, as the type and options of an item. */
  item(): { type: TypeLike; options: Values };
  /** A rule as one type. `isInside` says that it reads a part of the value, not the value itself. */
  member(key: string, isInside: boolean): TypeLike;
  members(isInside: boolean): TypeLike[];
  object(): TypeLike;
  variant(): TypeLike;
}

export interface BuiltIn {
  /** The keys of a long form that are the type's arguments, and not options. */
  keys: string[];
  make(given: Arguments): TypeLike;
}

function collection(make: typeof list | typeof set): BuiltIn {
  return {
    keys: ["of", "separator"],
    make(given) {
      const { type, options } = given.item();
      const separator = given.has("separator") && { separator: given.text("separator", ",") };
      return (make as typeof list)(type, { ...options, ...separator });
    },
  };
}

/** The types that a rule names with no argument. */
const PLAIN_TYPES = {
  any: untyped,
  str,
  password,
  email,
  url,
  int,
  float,
  decimal,
  bigint,
  bool,
  date,
  time,
  datetime,
  file,
};

/** The types that are made from one text, each with that argument's key and an example of it. */
const TYPES_FROM_TEXT = {
  datetimeIn: { make: datetimeIn, key: "timeZone", example: "Europe/Berlin" },
  localInt: { make: localInt, key: "locale", example: "de-DE" },
  localFloat: { make: localFloat, key: "locale", example: "de-DE" },
  localDate: { make: localDate, key: "locale", example: "de-DE" },
};

/** The type behind each rule name that is no container. `fromRules` infers its values from it. */
export type SingleTypes = typeof PLAIN_TYPES & {
  [Name in keyof typeof TYPES_FROM_TEXT]: ReturnType<(typeof TYPES_FROM_TEXT)[Name]["make"]>;
};

/** The type names of the format. None is ever removed, or given another meaning. */
export function builtInTypes(): Map<string, BuiltIn> {
  const containers: Record<string, BuiltIn> = {
    list: collection(list),
    set: collection(set),
    tuple: {
      keys: ["of"],
      make: (given) => tuple(...(given.has("of") ? given.members(true) : [])),
    },
    dict: {
      keys: ["of", "keys"],
      make(given) {
        const { type, options } = given.item();
        return dict(type, {
          ...options,
          ...(given.has("keys") && { keys: given.member("keys", true) }),
        });
      },
    },
    oneOf: { keys: ["of"], make: (given) => oneOf(...given.members(false)) },
    pipe: { keys: ["of"], make: (given) => pipe(...given.members(false)) },
    json: {
      keys: ["of"],
      make: (given) => json(given.has("of") ? given.member("of", false) : undefined),
    },
    object: { keys: ["fields", "options"], make: (given) => given.object() },
    variant: { keys: ["by", "cases"], make: (given) => given.variant() },
  };
  const types = new Map<string, BuiltIn>();
  for (const [name, type] of Object.entries(PLAIN_TYPES))
    types.set(name, { keys: [], make: () => type });
  for (const [name, { make, key, example }] of Object.entries(TYPES_FROM_TEXT))
    types.set(name, { keys: [key], make: (given) => make(given.text(key, example)) });
  for (const [name, builtIn] of Object.entries(containers)) types.set(name, builtIn);
  return types;
}
